# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Special functions. scipy is imported when the first one is called."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..natures import nature
from ..signature import Values
from .branches import lies_between

_FEW = 600
"""Below this many elements, one call of numpy's own function is quicker than several."""


class _Special:
    def __getattr__(self, name: str) -> Any:
        import scipy.special

        setattr(self, name, getattr(scipy.special, name))
        return getattr(self, name)


special = _Special()
J: Values = np.complex128(1j)  # with Python's own 1j, a scalar would raise where numpy gives NaN


@nature(math="cmath.sqrt({0} + 0j)")
def complex_sqrt(z: Values) -> Values:
    """The principal root. numpy's is not vectorised, so the usual case is done in real numbers."""
    if np.size(z) < _FEW or not lies_between(x := np.ascontiguousarray(z.real), 1e-150, 1e150):
        # Adding 0j clears a negative zero, which would choose the other root.
        return np.sqrt(z + 0j)
    x = x + abs(z)
    x *= 0.5
    root = np.empty(z.shape, complex)
    root.real = np.sqrt(x, x)
    x *= 2
    np.divide(z.imag, x, root.imag)
    return root


@nature(math="cmath.sqrt({0}.conjugate() + 0j).conjugate()")
def decaying_sqrt(z: Values) -> Values:
    return np.conjugate(complex_sqrt(np.conjugate(z)))


@nature(math="cmath.exp({0})")
def complex_exp(z: Values) -> Values:
    """exp(z), with its sine and cosine from the tangent of half the angle."""
    if np.size(z) < _FEW:
        return np.exp(z)
    t = np.tan(0.5 * z.imag)
    square = t * t
    scale = np.exp(np.ascontiguousarray(z.real))
    scale /= square + 1
    value = np.empty(z.shape, complex)
    np.multiply(np.subtract(1, square, square), scale, value.real)
    t *= 2
    np.multiply(t, scale, value.imag)
    return value
