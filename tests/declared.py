"""Build a few declarations in a scratch folder, and call them on each of the three paths."""

import contextlib
import itertools
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from radiospec_codegen import building
from radiospec_codegen.evidence.evaluators import compiled
from radiospec_codegen.model.library import Library
from radiospec_codegen.model.loading import load
from radiospec_codegen.runtime.engines.plans import TAPED_FROM

PATHS = ("scalar", "small", "large")
_PREAMBLE = """\
from radiospec_codegen.language import *

def q(name, unit="", typical=(0.1, 2), **more):
    return quantity(name, name, unit, name, typical=typical, suffix="", **more)

def eq(name, result, formula, **more):
    return equation(None, result, formula, name=name, **more)

x, y, a, b = map(q, "xyab")
k, n = (q(name, kind="integer", domain=non_negative) for name in "kn")
z, w = (q(name, kind="complex") for name in "zw")
"""
_names = (f"declared{n}_equations" for n in itertools.count())


@contextlib.contextmanager
def library_of(text: str) -> Iterator[Library]:
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, next(_names))
        (source / "one").mkdir(parents=True)
        (source / "__init__.py").touch()
        (source / "one" / "__init__.py").write_text(
            "from radiospec_codegen.language import edition\nedition('One', 'Cases')\n"
        )
        (source / "one" / "cases.py").write_text(_PREAMBLE + text, "utf-8")
        library = load(source)
        building.require_sound(library)
        yield library


@contextlib.contextmanager
def built(text: str) -> Iterator[Any]:
    with library_of(text) as library, compiled(library, library.modules) as package:
        yield package.one


def on_path(path: str, function: Callable[..., Any], inputs: dict[str, Any]) -> Any:
    """The result for these inputs, alone or as the last of an array."""
    if path == "scalar":
        return function(**inputs)
    size = 3 if path == "small" else TAPED_FROM
    return function(**{name: np.full(size, value) for name, value in inputs.items()})[-1]
