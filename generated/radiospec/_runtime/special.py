# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""Special functions. scipy is imported when the first one is called."""

from __future__ import annotations

from typing import Any

import numpy as np

from .signature import Values


class _Special:
    def __getattr__(self, name: str) -> Any:
        import scipy.special

        setattr(self, name, getattr(scipy.special, name))
        return getattr(self, name)


special = _Special()


def complex_sqrt(z: Values) -> Values:
    """The principal root. Adding 0j clears a negative zero, which would choose the other."""
    return np.sqrt(z + 0j)


def decaying_sqrt(z: Values) -> Values:
    return np.conjugate(complex_sqrt(np.conjugate(z)))
