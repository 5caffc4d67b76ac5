"""How clitics, affixes and endings join a stem."""
