"""C99, with no library but libm."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from hpl_numpy.export.routines import NOTICE, Routine, Syntax, needed, wrapped
from hpl_numpy.pieces import LINE, SEAM
from hpl_numpy.tables import ON_LINE, ROWS_A_PIECE, Table

_CHOOSE = "{0} == 1 ? {1} : {0} == 0 ? {2} : NAN"

IGNORES_CASE = False
SYNTAX = Syntax(
    number=lambda z: f"({z.real!r} + {z.imag!r} * I)" if z.imag else repr(z),
    real_calls={"": "{name}({all})", "re": "{0}", "im": "0.0 * {0}", "abs": "fabs({0})", "choose": _CHOOSE},
    complex_calls={
        "": "c{name}({all})",
        "widen": "{0}",
        "re": "creal({0})",
        "im": "cimag({0})",
        "pow": "power({all})",
        "choose": _CHOOSE,
    },
)

_TYPES = {"real": "double", "complex": "double complex", "place": "struct place"}
_HELPERS = {
    "real_or_nan": """\
static double real_or_nan(double complex z)
{
    return fabs(cimag(z)) > 0 ? NAN : creal(z);
}
""",
    "above": """\
/* On the real axis, z + i0. */
static double complex above(double complex z)
{
    return cimag(z) == 0 ? creal(z) : z;
}
""",
    "real_axis": """\
/* On the real axis, z - i0 to the right and z + i0 to the left. */
static double complex real_axis(double complex z)
{
    return cimag(z) == 0 && creal(z) > 0 ? conj(above(z)) : above(z);
}
""",
    "imaginary_axis": """\
/* On the imaginary axis, z + 0 above and z - 0 below. */
static double complex imaginary_axis(double complex z)
{
    const double complex upper = fabs(cimag(z)) * I;
    return creal(z) != 0 ? z : cimag(z) < 0 ? -upper : upper;
}
""",
    "power": """\
static double complex power(double complex z, double complex p)
{
    const double real = pow(creal(z), creal(p));
    return cimag(z) == 0 && cimag(p) == 0 && !isnan(real) ? real : cpow(z, p);
}
""",
    "angle": """\
static double angle(double x, double y)
{
    return x == 0 && y == 0 ? NAN : atan2(y + 0.0, x);
}
""",
    "modulo": """\
static double modulo(double x, double y)
{
    const double rest = fmod(x, y);
    return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest + 0.0;
}
""",
    "step": """\
static double step(double x)
{
    return x >= 0 ? 1 : x < 0 ? 0 : NAN;
}
""",
    "hpl": f"""\
/* On each piece of the real line, an HPL is a polynomial in t = (a x + b)/(c x + d) and log t.
   Where t = 0, a further piece holds the limits. */
struct place {{ int piece; double t, log_t; }};

static struct place place_of(double x)
{{
    const double size = fabs(x);
    const int piece = (size > {SEAM!r}) + (size > 1) + (size > {1 / SEAM!r}) + 4 * (x < 0);
    const double *m = matrices + 4 * piece;
    const double t = isinf(x) ? 0 : (m[0] * x + m[1]) / (m[2] * x + m[3]);
    const struct place at = {{t == 0 ? piece + {len(LINE)} : piece, t, t == 0 ? 0 : log(t)}};
    return at;
}}

static double row_value(const struct place *at, long row)
{{
    double total = 0 * at->t;
    for (long p = rows[row]; p < rows[row + 1]; p++) {{
        double factor = 0;
        for (long n = polynomials[p]; n < polynomials[p + 1]; n++)
            factor = factor * at->t + coefficients[n];
        total = total * at->log_t + factor;
    }}
    return total;
}}

static double complex hpl(struct place at, long word, int side)
{{
    const long row = {ROWS_A_PIECE} * ({ON_LINE} * word + at.piece);
    return row_value(&at, row) + side * row_value(&at, row + 1) * I;
}}
""",
}


def source(routines: Sequence[Routine], table: Table | None) -> str:
    code = "\n".join(line for routine in routines for line in _functions(routine))
    signatures = [f"{_signature(routine, kind)};" for routine in routines for kind in ("real", "complex")]
    sections = [
        f"/*\n{textwrap.indent(NOTICE, ' * ')}\n */\n\n#include <complex.h>\n#include <math.h>\n",
        "\n".join(signatures) + "\n",
        *(_tables(table) if table else ()),
        *needed(_HELPERS, code),
        code,
    ]
    return "\n".join(sections)


def _signature(routine: Routine, kind: str) -> str:
    parameters = ", ".join(f"double {parameter}" for parameter in routine.parameters)
    return f"{_TYPES[kind]} {routine.name}_{kind}({parameters or 'void'})"


def _functions(routine: Routine) -> Iterator[str]:
    yield f"{_signature(routine, 'complex')}\n{{"
    yield from (f"    (void) {parameter};" for parameter in routine.unused_parameters)
    yield from (f"    const {_TYPES[kind]} {name} = {value};" for name, kind, value in routine.variables)
    yield f"    return {routine.result.name};\n}}\n"
    yield f"{_signature(routine, 'real')}\n{{"
    yield f"    return real_or_nan({routine.name}_complex({', '.join(routine.parameters)}));\n}}\n"


def _tables(table: Table) -> Iterator[str]:
    yield _array("double matrices", (float(entry.real) for piece in LINE for entry in piece.matrix))
    yield _array("long rows", table.rows.tolist())
    yield _array("long polynomials", table.polynomials.tolist())
    yield _array("double coefficients", table.coefficients.tolist())


def _array(declaration: str, numbers: Iterable[float]) -> str:
    return (
        "\n    ".join(
            [
                f"static const {declaration}[] = {{",
                *wrapped(", ".join(map(repr, numbers)).replace("inf", "INFINITY")),
            ]
        )
        + "\n};\n"
    )
