"""Dependency trees, and the parser that proposes them."""
