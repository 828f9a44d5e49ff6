"""Harmonic polylogarithms from Mathematica text, with proven digits."""
