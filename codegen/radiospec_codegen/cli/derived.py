"""The one place where `calc` works out inputs that the user did not give.

A missing input is derived by calling other generated functions on the same rows. `calc` runs the
steps in order before the function itself, reports their findings by row like its own, and writes
what they give beside the results.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

from .catalogue import Function, Quantity


class Step(NamedTuple):
    """One call. `takes` maps its inputs, and `gives` its results, to the names of a row's values.

    A row's values are those supplied and those that earlier steps gave.
    """

    function: Function
    takes: Mapping[str, str]
    gives: Mapping[str, str]


def helpers(function: Function) -> list[Quantity]:
    """What the user may supply, as flags or columns, besides the function's own inputs."""
    return []


def steps(function: Function, supplied: Collection[str]) -> list[Step]:
    """The calls that derive inputs which are not among the `supplied` inputs and helpers."""
    return []
