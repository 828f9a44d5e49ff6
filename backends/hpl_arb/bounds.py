"""The truncation bounds; docs/proofs.md derives them.

They concern F = Σ_j f_j(t) L^j/j!, with L = log t + constant, of which the terms up to t^K are computed. A
*majorant* of F is a number M such that, for every j and every n ≥ K, the coefficient of t^n in f_j is at most
M n/K in modulus.
"""

from flint import acb, arb

from hpl_arb.charts import Form
from hpl_arb.points import Ball

_INTERVAL = arb(0, 1)
_SQUARE = acb(_INTERVAL, _INTERVAL)


def integral_majorant(form: Form, majorant: arb, partial_sums: arb, terms: int) -> arb:
    """A majorant of ∫ form G from one of G, both of `terms` terms.

    For each j, `partial_sums` bounds Σ |r s| over the poles, where s t^(K - 1) is a term of g_j/(t - ζ).
    """
    last = terms - 1
    return (partial_sums + majorant * (abs(form.residue) + (form.size * last + 1) // 2)) / (last - 1)


def tail(radius: arb, terms: int, log_size: arb, degree: int) -> arb:
    """Bounds what F, of majorant 1 and of `degree` in L, has past its first `terms` terms.

    It holds for |t| ≤ radius and |L| ≤ log_size.
    """
    if not radius < 1:
        return arb.pos_inf()
    weight = arb(terms) / (terms - 1)
    logs = arb(1)
    for j in range(degree, 0, -1):
        logs = 1 + logs * log_size / j
    return weight * logs * radius**terms / (1 - radius) ** 2


def log_ceiling(radius: arb, base: arb, degree: int) -> arb:
    """A number Λ with |t| |L|^j ≤ radius Λ^j for all |t| ≤ radius and j ≤ degree.

    Here L = log t - log t₀ with |t₀| = base, and both arguments lie in [0, π].
    """
    return (abs((radius / base).log()) + arb.pi()).max(arb(degree))


def widened(value: Ball, error: arb) -> Ball:
    """A ball that holds whatever lies within `error` of `value`; an `arb` stands for a real quantity."""
    return value + (_INTERVAL if type(value) is arb else _SQUARE) * error
