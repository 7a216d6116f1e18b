"""What several test files share."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from radiospec_codegen.backends.examples import example_of
from radiospec_codegen.model.loading import load

ROOT = Path(__file__).resolve().parent.parent
LIBRARY = load(ROOT / "equations" / "radiospec_equations")
TOY = load(ROOT / "tests" / "data" / "toy_equations")


def radiospec(*words, **options):
    """Run the command in a process of its own."""
    command = [sys.executable, "-m", "radiospec_codegen.cli", *map(str, words)]
    return subprocess.run(command, capture_output=True, check=False, **{"text": True, **options})


def require(present, what):
    """Skip a test that needs a missing system tool; in CI, fail it."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def example_inputs(definition):
    return {q.key: value for q, value in example_of(definition).inputs.items()}


def for_each(definitions, wanted):
    """Run a test for each (module, definition) that is wanted."""
    chosen = [(module, definition) for module, definition in definitions if wanted(definition)]
    names = [f"{module.name}.{definition.name}" for module, definition in chosen]
    return pytest.mark.parametrize(("module", "definition"), chosen, ids=names)
