"""Harmonic polylogarithms as balls that are proved to hold the true value."""

from hpl_arb.api import clear_cache, hpl, hpl_all, hpl_many

__all__ = ["clear_cache", "hpl", "hpl_all", "hpl_many"]
