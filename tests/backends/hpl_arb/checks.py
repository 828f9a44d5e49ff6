"""Assertions on balls."""

from flint import acb, arb


def assert_narrow(ball, digits):
    assert 2 * (ball.real.rad() + ball.imag.rad()) <= abs(ball) * arb(10) ** -digits


def assert_encloses(ball, expected, digits):
    """`expected` is a far narrower ball, from another source."""
    assert ball.overlaps(acb(expected))
    assert_narrow(ball, digits)


def from_mpmath(number, digits=70):
    value = acb(arb(number.real), arb(number.imag))
    error = arb(0, 1) * abs(value) * arb(10) ** -digits
    return value + acb(error, error)
