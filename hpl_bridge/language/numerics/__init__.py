"""Numerical evaluation: which parts are numbers, and how balls become digits."""
