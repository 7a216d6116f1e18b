"""Other ways to compute a work item. Each gives a function of the inputs, or None."""

import ctypes
import ctypes.util
import functools
import importlib.util
import operator
import subprocess
import tempfile
import types
from pathlib import Path

import numpy as np

from . import by_hand, printed
from .work import LAYERS

FUNCTIONS = ("cos", "exp", "log", "log10", "maximum", "minimum", "sin", "sqrt", "where")
NOT_ELEMENTWISE = ("multipath_inverse", "gain")


def rebound(module, wrap=lambda function: function, **names):
    """The functions of a module, with other values for some of its global names."""
    scope = {**vars(module), **names}
    for name, value in vars(module).items():
        if getattr(value, "__module__", "") == module.__name__ and name not in names:
            scope[name] = wrap(types.FunctionType(value.__code__, scope, name, value.__defaults__))
    return types.SimpleNamespace(**scope)


def on_arrays(work, function):
    """Put layers first, and give each result an array of its own with the full shape, as we do."""

    def call(values):
        args = [np.moveaxis(v, -1, 0) if k in work.layered else v for k, v in values.items()]
        results = function(*args)
        if not isinstance(results, tuple | list):
            return results
        shape = np.broadcast_shapes(*map(np.shape, results))
        return [
            np.array(np.broadcast_to(r, shape))
            if np.shape(r) != shape or any(r is a for a in args)
            else r
            for r in results
        ]

    return call


def plain(work):
    return on_arrays(work, getattr(printed, work.name))


def lambdified(work):
    import sympy

    if work.name in NOT_ELEMENTWISE:
        return None
    # Undefined functions stop sympy from spending minutes on Min, Max and Piecewise.
    traced = rebound(printed, **{name: sympy.Function(name, real=True) for name in FUNCTIONS})
    symbols = [
        sympy.symbols(f"{k}:{LAYERS}") if k in work.layered else sympy.Symbol(k)
        for k in work.ranges
    ]
    expr = getattr(traced, work.name)(*symbols)
    expr = [sympy.sympify(part) for part in expr] if isinstance(expr, tuple) else expr
    modules = [{name: getattr(np, name) for name in FUNCTIONS}, "numpy"]
    return on_arrays(work, sympy.lambdify(symbols, expr, modules, cse=True))


class Text:
    """A numexpr formula in the making, and the arrays that it names."""

    __array_ufunc__ = None

    def __init__(self, text, arrays):
        self.text, self.arrays = text, arrays

    @classmethod
    def form(cls, pattern, *parts):
        arrays, texts = {}, []
        for part in parts:
            if isinstance(part, np.ndarray):
                part = cls(f"<{id(part)}>", {id(part): part})
            arrays.update(getattr(part, "arrays", {}))
            texts.append(
                part.text if isinstance(part, cls) else f"({np.asarray(part).item() + 0.0!r})"
            )
        return cls(pattern.format(*texts), arrays)

    def value(self):
        import numexpr

        text, arrays = self.text, {}
        for key, array in self.arrays.items():
            text = text.replace(f"<{key}>", name := f"v{len(arrays)}")
            arrays[name] = array
        return arrays[text] if text in arrays else numexpr.evaluate(text, arrays)


_NAMES = "add sub mul truediv pow and or lt le gt ge"
_MARKS = "+ - * / ** & | < <= > >="
for _name, _mark in zip(_NAMES.split(), _MARKS.split(), strict=True):
    setattr(Text, f"__{_name}__", lambda a, b, m=_mark: Text.form(f"({{}}{m}{{}})", a, b))
    setattr(Text, f"__r{_name}__", lambda a, b, m=_mark: Text.form(f"({{}}{m}{{}})", b, a))
Text.__neg__ = lambda a: Text.form("(-{})", a)
Text.__abs__ = lambda a: Text.form("abs({})", a)


def with_numexpr(work):
    if work.name in NOT_ELEMENTWISE:
        return None

    def function(name):
        def call(*args):
            if not any(isinstance(arg, Text) for arg in args):
                return getattr(np, name)(*args)
            return Text.form(f"{name}({','.join(['{}'] * len(args))})", *args)

        return call

    def lazy(value):
        return Text.form("{}", value) if isinstance(value, np.ndarray) else value

    def computed(value):
        return value.value() if isinstance(value, Text) else value

    names = {name: function(name) for name in FUNCTIONS}
    traced = getattr(rebound(printed, step=lambda x: lazy(computed(x)), **names), work.name)

    def run(*args):
        layered = (name in work.layered for name in work.ranges)
        result = traced(
            *(
                list(map(lazy, a)) if many else lazy(a)
                for a, many in zip(args, layered, strict=True)
            )
        )
        return list(map(computed, result)) if isinstance(result, tuple) else computed(result)

    return on_arrays(work, run)


@functools.cache
def _jitted():
    import numba

    libm = ctypes.CDLL(ctypes.util.find_library("m"))
    for bessel in (libm.j0, libm.j1):
        bessel.restype, bessel.argtypes = ctypes.c_double, [ctypes.c_double]
    return rebound(by_hand, numba.njit(error_model="numpy"), j0=libm.j0, j1=libm.j1)


def with_numba(work):
    """A loop over cases, for inputs that are all arrays."""
    import numba

    sample = getattr(by_hand, work.name)(*work.inputs(1, "scalar").values())
    count, names = np.size(sample), ", ".join(work.ranges)
    targets = ", ".join(f"out[{n}, i]" for n in range(count))
    cases = ", ".join(f"{name}[i]" for name in work.ranges)
    scope = {"one": getattr(_jitted(), work.name)}
    exec(
        f"def loop(out, {names}):\n for i in range(out.shape[1]):\n  {targets} = one({cases})",
        scope,
    )
    loop = numba.njit(scope["loop"])

    def call(values):
        out = np.empty((count, len(next(iter(values.values())))), np.asarray(sample).dtype)
        loop(out, *values.values())
        return out if count > 1 else out[0]

    return call


def with_itur(work):
    if work.name != "gases" or not importlib.util.find_spec("itur"):
        return None
    from itur.models import itu676

    order = operator.itemgetter(
        "frequency_ghz", "dry_pressure_hpa", "vapour_density_g_per_m3", "temperature_k"
    )
    return lambda values: itu676.gamma_exact(*order(values)).value


def with_tmm(work):
    if work.name != "wall":
        return None
    import tmm

    def one(f, angle, etas, thicknesses):
        layers = [1, *np.sqrt(etas).conj(), 1], [np.inf, *thicknesses, np.inf]
        s, p = (tmm.coh_tmm(kind, *layers, np.radians(angle), 0.299792458 / f) for kind in "sp")
        return np.conj([s["r"], p["r"], s["t"], p["t"]])

    return lambda values: np.transpose([one(*case) for case in zip(*values.values(), strict=True)])


def in_c(work):
    if work.name != "multipath":
        return None
    with tempfile.TemporaryDirectory() as folder:
        flags = ["-O3", "-march=native", "-ffast-math", "-mprefer-vector-width=512", "-fPIC"]
        source = Path(__file__).with_name("multipath.c")
        subprocess.run(["cc", *flags, "-c", source, "-o", "m.o"], cwd=folder, check=True)
        # Linking without -ffast-math keeps it from switching off subnormal numbers in this process.
        subprocess.run(
            ["cc", "-shared", "m.o", "-o", "m.so", "-lmvec", "-lm"], cwd=folder, check=True
        )
        library = ctypes.CDLL(str(Path(folder, "m.so")))

    def call(values):
        out = np.empty(len(values["distance_km"]))
        pointers = (ctypes.c_void_p(array.ctypes.data) for array in (*values.values(), out))
        library.multipath(ctypes.c_long(out.size), *pointers)
        return out

    return call


def assert_same(ours, theirs, what):
    """The printed forms lose digits in 1 - exp(-x) and the like, hence a part in a million."""
    pairs = zip(ours, theirs, strict=True) if isinstance(ours, tuple) else [(ours, theirs)]
    for place, (a, b) in enumerate(pairs):
        floor = 1e-5 if what.startswith("gain") else 0  # dB, on the flank of a null
        np.testing.assert_allclose(
            np.add(a, 0.0), np.add(b, 0.0), 1e-6, floor, err_msg=f"{what}, result {place}"
        )
