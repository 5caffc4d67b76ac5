"""An annotation assistant and reader for Arabic."""

__version__ = "0.1.0"
