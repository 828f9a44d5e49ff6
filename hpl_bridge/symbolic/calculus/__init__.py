"""Derivatives, series, limits and integrals of expressions."""
