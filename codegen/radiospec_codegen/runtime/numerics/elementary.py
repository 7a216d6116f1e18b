"""Real functions whose quickest form depends on which of its loops numpy has vectorised."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from ..natures import nature
from ..signature import Values


def _is_vectorised() -> bool:
    config: Any = np.show_config(mode="dicts")
    simd = config.get("SIMD Extensions", {})
    features = {*simd.get("baseline", ()), *simd.get("found", ())}
    return sys.platform == "linux" and not features.isdisjoint({"AVX512_SKX", "X86_V4"})


VECTORISED = _is_vectorised()
"""Whether exp, the logarithms and tan take several elements at once. sin and cos never do."""


@nature("compound", math="math.sin({0})")
def sin_from_tan(x: Values) -> Values:
    """The error is that of changing x in its last bit."""
    t = np.tan(0.5 * x)
    return 2.0 * t / (1.0 + np.square(t))


@nature("compound", math="math.cos({0})")
def cos_from_tan(x: Values) -> Values:
    square = np.square(np.tan(0.5 * x))
    return (1.0 - square) / (1.0 + square)


@nature("compound", math="math.log10({0})")
def log10_from_log2(x: Values) -> Values:
    """Unlike a multiple of ln x, this is exact at each power of ten from 1e-22 to 1e22."""
    return np.log2(x) * 0.3010299956639812


sin: Callable[[Values], Values] = sin_from_tan if VECTORISED else np.sin
cos: Callable[[Values], Values] = cos_from_tan if VECTORISED else np.cos
log10: Callable[[Values], Values] = np.log10 if VECTORISED else log10_from_log2
