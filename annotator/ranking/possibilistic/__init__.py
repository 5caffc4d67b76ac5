"""The discriminative possibilistic classifier of Ayed and colleagues (2015)."""
