"""The action table, and the menus, keys and help that it drives."""
