"""The stages of the compiler, in order.

declarations  each equation file, executed, gives its formulas as written trees
model         the library: its modules, files and citations
checks        errors of structure, of unit and of coverage, found without numbers
graph         for each definition, one graph of operations with its guards, then calls in it
passes        that graph, made cheaper or better conditioned
back ends     Python from the graph, and the specification from the written trees
"""

from pathlib import Path

from . import building
from .backends.latex import documents
from .graph.listing import listing
from .graph.outlining import kernels
from .model.library import Library
from .model.loading import load
from .passes import pipeline

_SPECIFICATION = "spec"


def build(source: Path) -> dict[str, dict[str, str]]:
    """Every file of a build: for each output folder, its files' paths and texts."""
    library = load(source)  # declarations, model
    building.require_sound(library)  # checks
    if library.name == _SPECIFICATION:
        raise building.BuildError(
            f"rename {library.source.name}: the specification is built into spec/"
        )
    python = building.python_files(library, library.modules)  # graph, passes, back end
    code = building.formatted(python)
    folders = {library.name: code, _SPECIFICATION: documents.library_files(library, code)}
    marker = f"`radiospec build` replaces this folder from {library.source.name}.\n"
    return {name: {**files, building.MARKER: marker} for name, files in folders.items()}


def graph_text(library: Library, function: str, after: str = "") -> str:
    """The graph of `module.name` after "lowering" or a named pass; by default, after the last."""
    passes = pipeline.PASSES
    stages = ["lowering", *map(pipeline.name_of, passes)]
    if after not in ("", *stages):
        raise building.BuildError(f"there is no pass {after!r}: choose from {', '.join(stages)}")
    try:
        _, definition = library.find(function)
    except KeyError:
        raise building.BuildError(f"{library.name} has no function {function!r}") from None
    (kernel,) = kernels(library.modules, only=definition)
    done = passes[: stages.index(after or stages[-1])]
    return listing(kernel.program, pipeline.optimised(kernel.program, done, kernel.roots))
