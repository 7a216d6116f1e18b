"""The specification ready to read: with plots and measured errors, as LaTeX, PDF and HTML."""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from pathlib import Path
from typing import Any

from radiospec_codegen.backends.examples import contains
from radiospec_codegen.backends.html import site
from radiospec_codegen.backends.latex import documents, pdf
from radiospec_codegen.backends.typeset import overviews
from radiospec_codegen.backends.typeset.annotations import Annotations, ranges_in
from radiospec_codegen.backends.typeset.blocks import Figure
from radiospec_codegen.backends.typeset.chapters import chapter
from radiospec_codegen.evidence.evaluators import as_generated, compiled
from radiospec_codegen.evidence.running import repeated
from radiospec_codegen.evidence.trials import Failure, Trials
from radiospec_codegen.language.definitions import Definition
from radiospec_codegen.model.library import Library, Module
from radiospec_codegen.reference.evaluation import Reference

from ..catalogue import Function
from . import drawing, sweeps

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


def _annotations(
    library: Library, module: Module, kinds: Collection[str], files: dict[str, bytes]
) -> Annotations:
    """Run a module's code. Its plots are added to `files`, in each of these `kinds`."""
    with compiled(library, [module]) as package:
        code = getattr(package, module.name)
        valid = ranges_in(Path(code.__file__).with_name("catalogue.json").read_text("utf-8"))
        errors, figures = {}, {}
        for definition in module.definitions if kinds else ():
            function = getattr(code, definition.name)
            if (error := worst_error(definition, function)) is not None:
                errors[definition] = error
            sweep = is_plotted(definition) and sweeps.standard(Function.of(function), definition)
            if sweep:
                name = f"{module.name}-{definition.name}"
                picture = drawing.figure(sweep, sweep.curves())
                fixed = ", ".join(drawing.setting(*item) for item in sweep.fixed.items())
                caption = f"Computed by {definition.name}{', with ' if fixed else ''}{fixed}."
                figures[definition] = Figure(name, caption)
                files.update({f"figures/{name}.{k}": drawing.saved(picture, k) for k in kinds})
    return Annotations(valid, errors, figures)


def render(
    library: Library,
    modules: Sequence[Module],
    formats: Collection[str],
    quick: bool = False,
    progress: Callable[[Sequence[Module]], Iterable[Module]] = iter,
) -> dict[str, bytes]:
    """Each file by its path, for the formats "tex", "pdf" and "html". `quick` runs no code."""
    if "pdf" in formats:
        pdf.pdflatex()
    with_tex = "tex" in formats or "pdf" in formats
    wanted = {"pdf": with_tex, "svg": "html" in formats}
    kinds = [kind for kind in wanted if wanted[kind] and not quick]
    files: dict[str, bytes] = {}
    chapters = []
    for module in progress(modules):
        chapters.append(chapter(library, module, _annotations(library, module, kinds, files)))
        if with_tex:
            files[f"{module.name}.tex"] = documents.render(chapters[-1]).encode("ascii")
        if "pdf" in formats:
            files[f"{module.name}.pdf"], _ = pdf.typeset(module.name, files)
    if "html" in formats:
        front, errata = overviews.front_page(library, modules), overviews.errata(library, modules)
        files.update(site.files([front, *chapters, errata]))
    return files
