"""Readers for text that is not Mathematica's: FORM, ginsh and Maple."""
