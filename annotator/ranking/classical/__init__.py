"""What the possibilistic, HMM and MADA rankers share."""
