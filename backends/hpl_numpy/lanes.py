"""A Numba type for a row of doubles that stays in vector registers.

Horner's rule is a chain of dependent steps, which a compiler does not spread over points by itself. LLVM cuts
a row into whatever vectors the processor has. Rows mix with plain doubles in arithmetic, so that one
source serves a row of points and a single point.
"""

import math
import operator
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.core import cgutils, config
from numba.core.codegen import get_host_cpu_features
from numba.extending import models, overload, register_model

# Numba's annotations count the typing context among an intrinsic's arguments.
intrinsic: Any = extending.intrinsic

_CHOSEN_FEATURES = config.CPU_FEATURES  # type: ignore[attr-defined]
_FEATURES = get_host_cpu_features() if _CHOSEN_FEATURES is None else _CHOSEN_FEATURES
# Eight vectors in flight hide the latency of a multiplication.
WIDTH = 64 if "+avx512f" in _FEATURES else 32
_VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)
_INT = ir.IntType(32)


class _Lanes(types.Type):
    pass


_LANES = _Lanes("hpl_numpy.lanes")


@register_model(_Lanes)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


def _address(context: Any, builder: Any, kind: Any, array: Any, index: Any) -> Any:
    data = context.make_array(kind)(context, builder, array).data
    return builder.bitcast(builder.gep(data, [index]), _VECTOR.as_pointer())


def _broadcast(builder: Any, value: Any) -> Any:
    if value.type == _VECTOR:
        return value
    first = builder.insert_element(_VECTOR(ir.Undefined), value, _INT(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INT, WIDTH)(None))


@intrinsic
def load(_: Any, array: Any, start: Any) -> Any:
    """The row of the contiguous `array` that begins at `start`."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_address(context, builder, signature.args[0], *args[:2]), align=8)

    return _LANES(array, types.intp), generate


@intrinsic
def store(_: Any, array: Any, start: Any, row: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        builder.store(args[2], _address(context, builder, signature.args[0], *args[:2]), align=8)

    return types.void(array, types.intp, _LANES), generate


@intrinsic
def store_pairs(_: Any, array: Any, start: Any, first: Any, second: Any) -> Any:
    """Store two rows interleaved, as the parts of complex numbers."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        order = [lane + row * WIDTH for lane in range(WIDTH) for row in range(2)]
        pairs = builder.shuffle_vector(args[2], args[3], ir.VectorType(_INT, 2 * WIDTH)(order))
        address = builder.bitcast(
            _address(context, builder, signature.args[0], *args[:2]), pairs.type.as_pointer()
        )
        builder.store(pairs, address, align=8)

    return types.void(array, types.intp, _LANES, _LANES), generate


@intrinsic
def copy_past_cache(_: Any, target: Any, i: Any, source: Any, j: Any) -> Any:
    """target[i] = source[j] without fetching the target, whose items must be aligned to their size."""
    size = target.dtype.bitwidth // 8
    item = ir.VectorType(ir.IntType(64), size // 8).as_pointer()

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> None:
        to, origin = (
            builder.bitcast(_address(context, builder, signature.args[n], *args[n : n + 2]), item)
            for n in (0, 2)
        )
        copy = builder.store(builder.load(origin, align=8), to, align=size)
        copy.set_metadata("nontemporal", builder.module.add_metadata([_INT(1)]))

    return types.void(target, types.intp, source, types.intp), generate


@intrinsic
def fma(_: Any, a: Any, b: Any, c: Any) -> Any:
    """a b + c, in one instruction where the processor has it."""
    wide = _LANES in (a, b, c)

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        args = [_broadcast(builder, arg) for arg in args] if wide else args
        kind = ir.FunctionType(args[0].type, [arg.type for arg in args])
        name = f"llvm.fmuladd.v{WIDTH}f64" if wide else "llvm.fmuladd.f64"
        return builder.call(cgutils.get_or_insert_function(builder.module, kind, name), args)

    return (_LANES if wide else types.float64)(a, b, c), generate


@intrinsic
def nan_unless_zero(_: Any, row: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        is_zero = builder.fcmp_ordered("==", args[0], _VECTOR(None))
        return builder.select(is_zero, args[0], _VECTOR([math.nan] * WIDTH))

    return _LANES(_LANES), generate


def _define(operation: Any, instruction: str) -> None:
    @intrinsic
    def apply(_: Any, a: Any, b: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            return getattr(builder, instruction)(*(_broadcast(builder, arg) for arg in args))

        return _LANES(a, b), generate

    @overload(operation, jit_options={"forceinline": True})
    def choose(a, b):  # type: ignore[no-untyped-def]
        return (lambda a, b: apply(a, b)) if _LANES in (a, b) else None


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
