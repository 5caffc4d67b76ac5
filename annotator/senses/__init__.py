"""English senses and phrases, and the choice among them in a sentence."""
