"""The benchmark's peers are typed apart from the equations, and must give the same numbers."""

import numpy as np
import pytest

from benchmarks import by_hand, peers
from benchmarks.work import WORK

pytestmark = [
    pytest.mark.parametrize("work", WORK, ids=lambda work: work.name),
    pytest.mark.filterwarnings("ignore::UserWarning"),
]


@pytest.mark.parametrize("shape", ["arrays", "swept", "grid"])
def test_plain_numpy_agrees_over_several_blocks(work, shape):
    values = work.inputs(40_000, shape)
    with np.errstate(all="ignore"):
        expected = peers.plain(work)(values)
    peers.assert_same(work.function(**values, **work.fixed), expected, work.name)


def test_hand_written_math_agrees(work):
    for seed in range(20):
        case = work.inputs(1, "scalar", seed)
        expected = getattr(by_hand, work.name)(*case.values())
        peers.assert_same(work.function(**case, **work.fixed), expected, work.name)
