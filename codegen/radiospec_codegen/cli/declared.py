"""The declaration behind the function that a command was given."""

from __future__ import annotations

from ..explain.calling import declaration_of
from ..language.definitions import Definition
from ..model.library import Library, Module
from .catalogue import Function
from .errors import UsageError
from .sources import authors_faults


def declaration(function: Function) -> tuple[Library, Module, Definition]:
    try:
        with authors_faults():
            return declaration_of(function.code)
    except ValueError as error:
        raise UsageError(str(error)) from None
