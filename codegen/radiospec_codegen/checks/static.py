"""Run every check that needs no numbers."""

from __future__ import annotations

from ..language.definitions import Definition
from ..language.origin import DeclarationError
from ..model.library import Library
from . import coverage, dimensions, structure


def faults_in(definition: Definition) -> list[DeclarationError]:
    return (
        list(structure.faults_in(definition))
        or list(dimensions.faults_in(definition))
        or list(coverage.faults_in(definition))
    )


def faults(library: Library) -> list[DeclarationError]:
    found = [fault for module in library.modules for fault in structure.clashes_in(module)]
    return found + [fault for _, definition in library for fault in faults_in(definition)]
