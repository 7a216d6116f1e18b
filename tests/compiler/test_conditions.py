"""A simplified guard has the truth table of the original."""

import itertools
import random

from radiospec_codegen.graph.algebra import Algebra
from radiospec_codegen.graph.conditions import Conditions
from radiospec_codegen.graph.nodes import ordered


def holds(test, values):
    if test.kind in ("and", "or"):
        return (all if test.kind == "and" else any)(holds(arg, values) for arg in test.args)
    if test.kind == "literal":
        return test.data == "True"
    return values[test.args[0]] == (test.kind == "<")


def atoms(g, count):
    return [g.compare("<", g.variable(f"x{n}"), g.const(0)) for n in range(count)]


def test_random_conditions_keep_their_truth_tables():
    g, rng = Algebra(), random.Random(0)
    tests, logic = atoms(g, 5), Conditions(g)

    def condition(depth):
        if not depth:
            return rng.choice([*tests, *map(g.negate, tests)])
        return g.join(rng.choice(["and", "or"]), condition(depth - 1), condition(depth - 1))

    for _ in range(100):
        test, unless = condition(4), condition(2)
        exact, loose = logic.simplified(test), logic.simplified(test, unless)
        for truths in itertools.product([False, True], repeat=5):
            values = {atom.args[0]: truth for atom, truth in zip(tests, truths, strict=True)}
            assert holds(exact, values) == holds(test, values)
            assert holds(unless, values) or holds(loose, values) == holds(test, values)


def test_a_guard_on_both_branches_loses_the_branch():
    g = Algebra()
    branch, low, high = atoms(g, 3)
    guard = g.join("or", low, high)
    both = g.join("or", g.join("and", branch, guard), g.join("and", g.negate(branch), guard))
    assert branch not in ordered([Conditions(g).simplified(both)])
