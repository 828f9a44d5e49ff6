"""Fortran 2008: one module, in free form."""

import math
import struct
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from hpl_numpy.export.routines import NOTICE, Routine, Syntax, needed, wrapped
from hpl_numpy.pieces import LINE, SEAM
from hpl_numpy.tables import ON_LINE, ROWS_A_PIECE, Table


def _number(z: complex) -> str:
    return f"({z.real!r}_dp, {z.imag!r}_dp)" if z.imag else f"{z.real!r}_dp"


IGNORES_CASE = True
SYNTAX = Syntax(
    number=_number,
    real_calls={
        "": "{name}({all})",
        "re": "{0}",
        "im": "0 * {0}",
        "floor": "aint({0}) - merge(1, 0, aint({0}) > {0})",
        "choose": "merge({1}, merge({2}, nan, {0} < 1), {0} > 0)",
    },
    complex_calls={
        "": "{name}({all})",
        "widen": "cmplx({0}, kind=dp)",
        "re": "real({0}, dp)",
        "im": "aimag({0})",
        "pow": "power({0}, cmplx({1}, kind=dp))",
        "choose": "merge(cmplx({1}, kind=dp), cmplx({2}, kind=dp), {0} > 0) + 0 * {0}",
    },
)

_TYPES = {"real": "real(dp)", "complex": "complex(dp)", "place": "type(place)"}
_INFINITIES = {math.inf: "infinity", -math.inf: "minus_infinity"}
# Few enough for the 255 lines that may continue a statement.
_NUMBERS_A_STATEMENT = 600
_HELPERS = {
    "real_or_nan": """\
elemental real(dp) function real_or_nan(z)
  complex(dp), intent(in) :: z
  real_or_nan = merge(nan, real(z, dp), abs(aimag(z)) > 0)
end function
""",
    "above": """\
! On the real axis, z + i0.
elemental complex(dp) function above(z)
  complex(dp), intent(in) :: z
  above = merge(cmplx(real(z, dp), 0, dp), z, abs(aimag(z)) <= 0)
end function
""",
    "real_axis": """\
! On the real axis, z - i0 to the right and z + i0 to the left.
elemental complex(dp) function real_axis(z)
  complex(dp), intent(in) :: z
  real_axis = merge(conjg(above(z)), above(z), abs(aimag(z)) <= 0 .and. real(z, dp) > 0)
end function
""",
    "imaginary_axis": """\
! On the imaginary axis, z + 0 above and z - 0 below.
elemental complex(dp) function imaginary_axis(z)
  complex(dp), intent(in) :: z
  imaginary_axis = merge(cmplx(sign(0.0_dp, aimag(z)), aimag(z), dp), z, abs(real(z, dp)) <= 0)
end function
""",
    "power": """\
elemental complex(dp) function power(z, p)
  complex(dp), intent(in) :: z, p
  real(dp) :: x, y
  x = real_or_nan(z)
  y = real_or_nan(p)
  if (x >= 0 .and. abs(y) >= 0) then
    power = x**y
  else if (x < 0 .and. abs(y - aint(y)) <= 0) then
    power = abs(x)**y * (1 - 2 * modulo(y, 2.0_dp))
  else
    power = z**p
  end if
end function
""",
    "angle": """\
elemental real(dp) function angle(x, y)
  real(dp), intent(in) :: x, y
  angle = nan
  if (abs(x) + abs(y) > 0) angle = atan2(y + 0, x)
end function
""",
    "step": """\
elemental real(dp) function step(x)
  real(dp), intent(in) :: x
  step = merge(1.0_dp, merge(0.0_dp, nan, x < 0), x >= 0)
end function
""",
    "hpl": f"""\
! On each piece of the real line, an HPL is a polynomial in t = (a x + b)/(c x + d) and log t.
! Where t = 0, a further piece holds the limits.
pure type(place) function place_of(x) result(at)
  real(dp), intent(in) :: x
  integer :: m
  at%piece = count(abs(x) > [{_number(SEAM)}, 1.0_dp, {_number(1 / SEAM)}]) + merge(4, 0, x < 0)
  m = 4 * at%piece
  at%t = 0
  if (.not. abs(x) > huge(x)) then
    at%t = (matrices(m) * x + matrices(m + 1)) / (matrices(m + 2) * x + matrices(m + 3))
  end if
  if (at%t <= 0) at%piece = at%piece + {len(LINE)}
  at%log_t = log(merge(1.0_dp, at%t, at%t <= 0))
end function

pure real(dp) function row_value(at, row) result(total)
  type(place), intent(in) :: at
  integer, intent(in) :: row
  real(dp) :: factor
  integer :: p, n
  total = 0 * at%t
  do p = rows(row), rows(row + 1) - 1
    factor = 0
    do n = polynomials(p), polynomials(p + 1) - 1
      factor = factor * at%t + coefficients(n)
    end do
    total = total * at%log_t + factor
  end do
end function

pure complex(dp) function hpl(at, word, side)
  type(place), intent(in) :: at
  integer, intent(in) :: word, side
  integer :: row
  row = {ROWS_A_PIECE} * ({ON_LINE} * word + at%piece)
  hpl = cmplx(row_value(at, row), side * row_value(at, row + 1), dp)
end function
""",
}
_PLACE = """
type :: place
  integer :: piece
  real(dp) :: t, log_t
end type
"""


def source(routines: Sequence[Routine], table: Table | None) -> str:
    code = "\n".join(line for routine in routines for line in _functions(routine))
    declarations = [
        "use, intrinsic :: iso_fortran_env, only: dp => real64, int64",
        "implicit none",
        "private",
        *(_statement(f"public :: {routine.name}_real, {routine.name}_complex") for routine in routines),
        "\nreal(dp), parameter :: nan = transfer(-1_int64, 1.0_dp)",
        *((_PLACE, *_tables(table)) if table else ()),
    ]
    return "\n".join(
        [
            textwrap.indent(NOTICE, "! "),
            "!",
            *(
                f"!   {line}"
                for r in routines
                for line in wrapped(f"{r.name}_real({', '.join(r.parameters)})")
            ),
            f"\nmodule {routines[0].name}_module",
            textwrap.indent("\n".join(declarations), "  "),
            "\ncontains\n",
            textwrap.indent("\n".join([*needed(_HELPERS, code), code]), "  "),
            "end module\n",
        ]
    )


def _statement(text: str) -> str:
    return " &\n    ".join(wrapped(text))


def _functions(routine: Routine) -> Iterator[str]:
    yield from _heading(routine, "complex")
    for kind, declaration in _TYPES.items():
        names = (variable.name for variable in routine.variables if variable.type == kind)
        yield from (f"  {declaration} :: {line.rstrip(',')}" for line in wrapped(", ".join(names)))
    yield from (f"  if (.false.) answer = {name}  ! It is not used." for name in routine.unused_parameters)
    yield from (f"  {_statement(f'{name} = {value}')}" for name, _, value in routine.variables)
    yield f"  answer = {routine.result.name}\nend function\n"
    yield from _heading(routine, "real")
    yield "  " + _statement(f"answer = real_or_nan({routine.name}_complex({', '.join(routine.parameters)}))")
    yield "end function\n"


def _heading(routine: Routine, kind: str) -> Iterator[str]:
    parameters = ", ".join(routine.parameters)
    yield _statement(f"elemental {_TYPES[kind]} function {routine.name}_{kind}({parameters}) result(answer)")
    if parameters:
        yield "  " + _statement(f"real(dp), intent(in) :: {parameters}")


def _tables(table: Table) -> Iterator[str]:
    yield from _array("real(dp)", "matrices", (_number(float(e.real)) for p in LINE for e in p.matrix))
    yield from _array("integer", "rows", map(str, table.rows.tolist()))
    yield from _array("integer", "polynomials", map(str, table.polynomials.tolist()))
    for value, name in _INFINITIES.items():
        if value in table.coefficients:
            bits = struct.unpack("q", struct.pack("d", value))[0]
            yield f"real(dp), parameter :: {name} = transfer({bits}_int64, 1.0_dp)"
    coefficients = (_INFINITIES.get(value) or _number(value) for value in table.coefficients.tolist())
    yield from _array("real(dp)", "coefficients", coefficients)


def _array(declaration: str, name: str, entries: Iterable[str]) -> Iterator[str]:
    numbers = list(entries)
    yield f"{declaration} :: {name}(0:{len(numbers) - 1})"
    for start in range(0, len(numbers), _NUMBERS_A_STATEMENT):
        run = numbers[start : start + _NUMBERS_A_STATEMENT]
        yield _statement(f"data {name}({start}:{start + len(run) - 1}) / {', '.join(run)} /")
