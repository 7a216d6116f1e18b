"""The specification ready to read: with plots and measured errors, as LaTeX, PDF and HTML."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from .backends.examples import contains
from .backends.html import site
from .backends.latex import documents, pdf
from .backends.typeset import overviews
from .backends.typeset.annotations import Annotations, ranges_in
from .backends.typeset.blocks import Figure
from .backends.typeset.chapters import chapter
from .evidence.evaluators import as_generated, compiled
from .evidence.running import repeated
from .evidence.trials import Failure, Trials
from .language.definitions import Definition
from .model.library import Library, Module
from .plotting import drawing, sweeps
from .reference.evaluation import Reference

_ERROR_POINTS = 3


def worst_error(definition: Definition, function: Callable[..., Any]) -> float | None:
    """Against 50 digits: infinite for a miss. An integral's reference has only 14, and is slow."""
    if contains(definition, "grid", "Integral"):
        return None
    trials = Trials(definition, as_generated(definition, function), Reference())
    on_arrays = as_generated(definition, function, arrays=True)
    try:
        return float(max(repeated(lambda draw: trials.accuracy(draw, on_arrays), _ERROR_POINTS)))
    except Failure:
        return math.inf


def is_plotted(definition: Definition) -> bool:
    """A main method is one whose author gave it an example."""
    return bool(definition.example if definition.plot is None else definition.plot)


def _plots(module: Module, code: ModuleType) -> Iterator[tuple[Definition, Figure, Any]]:
    for definition in filter(is_plotted, module.definitions):
        function = getattr(code, definition.name)
        if (sweep := sweeps.standard(definition, function)) is not None:
            drawn = sweeps.curves(sweep, function)
            fixed = ", ".join(drawing.setting(*item) for item in sweep.fixed.items())
            caption = f"Computed by {definition.name}{', with ' * bool(fixed)}{fixed}."
            if any(np.isfinite(curve.y).any() for curve in drawn):
                picture = drawing.figure(sweep, drawn, sweeps.valid_between(function, sweep.swept))
                yield definition, Figure(f"{module.name}-{definition.name}", caption), picture


def _findings(
    library: Library, module: Module, kinds: Collection[str], files: dict[str, bytes]
) -> Annotations:
    """Run a module's code. Its plots are added to `files`, in each of these `kinds`."""
    with compiled(library, [module]) as package:
        code = getattr(package, module.name)
        valid = ranges_in(Path(code.__file__).with_name("catalogue.json").read_text("utf-8"))
        if not kinds:
            return Annotations(valid)
        errors = {d: worst_error(d, getattr(code, d.name)) for d in module.definitions}
        figures = {}
        for definition, figure, picture in _plots(module, code):
            figures[definition] = figure
            files.update({f"figures/{figure.name}.{k}": drawing.saved(picture, k) for k in kinds})
    return Annotations(valid, {d: e for d, e in errors.items() if e is not None}, figures)


def render(
    library: Library,
    modules: Sequence[Module],
    formats: Collection[str],
    quick: bool = False,
    progress: Callable[[Module], None] = lambda module: None,
) -> dict[str, bytes]:
    """Each file by its path, for the formats "tex", "pdf" and "html". `quick` runs no code."""
    if "pdf" in formats:
        pdf.pdflatex()
    with_tex = "tex" in formats or "pdf" in formats
    kinds = [] if quick else ["pdf"] * with_tex + ["svg"] * ("html" in formats)
    files: dict[str, bytes] = {}
    chapters = []
    for module in modules:
        progress(module)
        chapters.append(chapter(library, module, _findings(library, module, kinds, files)))
        if with_tex:
            files[f"{module.name}.tex"] = documents.render(chapters[-1]).encode("ascii")
        if "pdf" in formats:
            files[f"{module.name}.pdf"], _ = pdf.typeset(module.name, files)
    if "html" in formats:
        front, errata = overviews.front_page(library, modules), overviews.errata(library, modules)
        files.update(site.files([front, *chapters, errata]))
    return files
