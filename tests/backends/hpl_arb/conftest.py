import mpmath
import pytest
from flint import ctx


@pytest.fixture(autouse=True)
def room_for_comparisons():
    """The tests' own arithmetic is far more precise than the balls that they check."""
    with ctx.workprec(500), mpmath.workdps(80):
        yield
