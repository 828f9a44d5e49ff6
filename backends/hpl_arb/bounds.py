"""The truncation bounds; docs/proofs.md derives them.

They concern F = Σ_j f_j(t) L^j/j!, with L = log t + constant. A *majorant* of F is a number M such that the
coefficient of t^n in f_j is at most M/2^j in modulus, for every j and every n.
"""

from flint import acb, arb

from hpl_arb.charts import Form
from hpl_arb.points import Ball

_INTERVAL = arb(0, 1)
_SQUARE = acb(_INTERVAL, _INTERVAL)


def growth(form: Form, has_logs: bool) -> int:
    """The factor that turns a majorant of G into one of F = ∫ form G, where f_0(0) = 0 and F `has_logs`."""
    return 2 * form.size if has_logs else form.size


def tail(radius: arb, terms: int, log_size: arb, degree: int) -> arb:
    """Bounds what F, of majorant 1 and of `degree` in L, has past t^(terms - 1).

    It holds for |t| ≤ radius and |L| ≤ log_size.
    """
    if not radius < 1:
        return arb.pos_inf()
    weight = arb(1)
    for j in range(degree, 0, -1):
        weight = 1 + weight * log_size / (2 * j)
    return radius**terms / (1 - radius) * weight


def log_ceiling(radius: arb, base: arb, degree: int) -> arb:
    """A number Λ with |t| |L|^j ≤ radius Λ^j for all |t| ≤ radius and j ≤ degree.

    Here L = log t - log t₀ with |t₀| = base, and both arguments lie in [0, π].
    """
    return (abs((radius / base).log()) + arb.pi()).max(arb(degree))


def widened(value: Ball, error: arb) -> Ball:
    """A ball that holds whatever lies within `error` of `value`; an `arb` stands for a real quantity."""
    return value + (_INTERVAL if type(value) is arb else _SQUARE) * error
