"""Stage two: from features to ranked readings."""
