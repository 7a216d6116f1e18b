"""Run every check that needs no numbers."""

from __future__ import annotations

from ..language.definitions import Definition
from ..language.origin import DeclarationError
from ..model.library import Library
from . import coverage, dimensions, structure


def errors_in(definition: Definition) -> list[DeclarationError]:
    return (
        list(structure.errors_in(definition))
        or list(dimensions.errors_in(definition))
        or list(coverage.errors_in(definition))
    )


def errors(library: Library) -> list[DeclarationError]:
    found = [error for module in library.modules for error in structure.clashes_in(module)]
    return found + [error for _, definition in library for error in errors_in(definition)]
