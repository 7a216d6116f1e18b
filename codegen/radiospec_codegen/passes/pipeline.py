"""Which rewrites run, and in what order."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from ..graph.algebra import Algebra
from ..graph.nodes import Op
from ..graph.program import Program
from . import (
    closed_form,
    invariants,
    log_domain,
    middle_pieces,
    near_one,
    peaks,
    quotients,
    right_angles,
    row_sums,
    small_powers,
    whole_numbers,
)

Pass = Callable[[Algebra, Sequence[Op]], list[Op]]


def name_of(rewrite: Pass) -> str:
    """A pass is named for its file, unless its function has a name of its own."""
    return rewrite.__module__.rpartition(".")[2] if rewrite.__name__ == "run" else rewrite.__name__


PASSES: tuple[Pass, ...] = (
    peaks.run,
    whole_numbers.run,
    near_one.run,
    right_angles.run,
    closed_form.run,
    log_domain.run,
    small_powers.run,
    middle_pieces.run,
    invariants.out_of_sums,
    invariants.run,
    quotients.run,
    row_sums.run,
)


def optimised(program: Program, passes: Sequence[Pass], roots: list[Op] | None = None) -> list[Op]:
    """The program's roots, or others of its graph, after the passes."""
    roots = program.roots if roots is None else roots
    for rewrite in passes:
        roots = rewrite(program.graph, roots)
    return roots
