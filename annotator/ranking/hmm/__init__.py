"""The trigram taggers of Albared and colleagues (2015, 2016)."""
