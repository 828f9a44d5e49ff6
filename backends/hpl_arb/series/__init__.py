"""Truncated series with ball coefficients, in a local variable t and its logarithm."""
