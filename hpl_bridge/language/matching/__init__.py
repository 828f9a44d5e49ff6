"""Patterns, the rules made of them, and substitution into scopes."""
