"""Stage one: how often each label met each word and neighbour."""
