"""The mathematics of words, on exact coefficients and at any weight."""
