"""The graph of a definition can be read after any pass."""

import re

import pytest

from radiospec_codegen.building import BuildError
from radiospec_codegen.driver import graph_text
from radiospec_codegen.passes import pipeline
from support import TOY


def test_a_pass_shows_in_the_text_from_its_turn_on():
    assert "expm1(" not in graph_text(TOY, "toy.near_one", "lowering")
    assert "expm1(" in graph_text(TOY, "toy.near_one", "near_one")
    assert graph_text(TOY, "toy.table_sum") == graph_text(TOY, "toy.table_sum", "row_sums")
    assert graph_text(TOY, "toy.table_sum") != graph_text(TOY, "toy.table_sum", "quotients")


def test_each_pass_has_a_name_of_its_own():
    names = [pipeline.name_of(p) for p in pipeline.PASSES]
    assert len(set(names)) == len(names)
    assert all(graph_text(TOY, "toy.near_one", name) for name in names)


@pytest.mark.parametrize("definition", [d for _, d in TOY], ids=repr)
def test_every_value_is_defined_once_and_every_result_is_named(definition):
    text = graph_text(TOY, f"toy.{definition.name}")
    defined = re.findall(r"^(%\d+) = ", text, re.MULTILINE)
    used = re.findall(r"%\d+", re.sub(r" binding [^#]*", "", text))
    assert sorted(defined) == sorted(set(used)) and " at 0x" not in text
    assert all(re.search(rf"^{q.key} = ", text, re.MULTILINE) for q in definition.outputs)


@pytest.mark.parametrize(
    ("function", "after", "said"),
    [
        ("toy.near_one", "unrolling", "choose from lowering, peaks"),
        ("toy.no", "", "no function"),
    ],
)
def test_an_unknown_name_is_refused(function, after, said):
    with pytest.raises(BuildError, match=said):
        graph_text(TOY, function, after)
