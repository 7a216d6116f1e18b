"""A program written against the release keeps working. Later releases may only add."""

import re
import warnings

import pytest

import radiospec
from release import forms
from release.corrections import CORRECTED, DEFAULTS
from release.holding import breaks, hold_function, hold_name, imported, is_close
from support import ROOT

FUNCTIONS, DECLARATIONS = forms.read("functions"), forms.read("declarations")
NAMES = forms.read("names") | forms.read("compiler")


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_keeps_its_parameters_results_and_values(name):
    hold_function("radiospec", FUNCTIONS[name])


@pytest.mark.parametrize("name", NAMES)
def test_every_other_public_name_is_kept(name):
    hold_name(NAMES[name])


def declared(name):
    return imported(f"radiospec_equations.{name}")


@pytest.mark.parametrize("file", sorted({name.rpartition(".")[0] for name in DECLARATIONS}))
def test_a_file_keeps_its_declarations(file):
    """A user's formula reaches a definition's inputs and results through their quantities."""
    for name, line in DECLARATIONS.items():
        if name.rpartition(".")[0] != file:
            continue
        value = declared(name)
        assert line["is"] in [base.__name__ for base in type(value).__mro__], name
        if line["is"] == "Quantity":
            assert (value.key, value.unit) == (line["called"], line["unit"]), name
        else:
            assert value.name == line["called"], name
        for part in line.keys() & {"inputs", "outputs", "keys", "columns"}:
            for home in line[part]:
                quantity = declared(home if "." in home else f"{file}.{home}")
                if part == "outputs":
                    assert value[quantity].quantity.key == quantity.key, (name, home)
                else:
                    assert id(quantity) in map(id, getattr(value, part)), (name, home)


def test_validity_and_threads_keep_their_meaning():
    def too_far():
        return radiospec.p530_12.rain_attenuation_db(
            **FUNCTIONS["p530_12.rain_attenuation_db"]["calls"][0]["inputs"] | {"distance_km": 70}
        )

    with radiospec.validity("warn"), pytest.warns(radiospec.ValidityWarning):
        warned = too_far()
    with radiospec.validity("raise"), pytest.raises(radiospec.ValidityError):
        too_far()
    with radiospec.validity("ignore"), radiospec.threads(1), warnings.catch_warnings():
        warnings.simplefilter("error")
        assert too_far() == warned


def test_each_correction_changes_a_recorded_value_and_is_in_the_changelog():
    named = set(re.findall(r"\w+\.\w+(?!\.?\w)", (ROOT / "CHANGELOG.md").read_text("utf-8")))
    for name, field, value, place in CORRECTED:
        assert name in named, f"CHANGELOG.md does not name {name}"
        if name in FUNCTIONS:
            released = FUNCTIONS[name]["calls"][place]["gives"][field]
        else:
            table = NAMES[f"radiospec.{name}"]
            fields = NAMES[f"radiospec.{name.partition('.')[0]}.{table['row']}"]["fields"]
            released = table["rows"][place][fields.index(field)]
        assert value != released
    for name, (released, _) in DEFAULTS.items():
        assert name in named and released in FUNCTIONS[name]["parameters"]


@pytest.mark.parametrize(
    ("released", "now", "is_kept"),
    [
        ("* a b=1", "* b=1 a", True),
        ("* a b=1", "* a=2 b=1 c=None", True),
        ("* a", "a", True),
        ("a / b **more", "c / b d=1 **options", True),
        ("* a b=1", "* a", False),
        ("* a b=1", "* a b", False),
        ("* a b=1", "* a b=2", False),
        ("* a", "* a b", False),
        ("* a", "* b=1 **options", False),
        ("a b", "b a", False),
        ("a b", "a * b", False),
        ("a b", "a / b", False),
        ("a / b", "* a b", False),
        ("a *more", "a", False),
        ("a *more", "a b=1 *more", False),
        ("a **options", "a", False),
    ],
)
def test_which_changes_of_a_signature_are_breaks(released, now, is_kept):
    assert (not breaks(released.split(), now.split())) == is_kept


@pytest.mark.parametrize(
    ("got", "released"),
    [
        (1 + 2e-9, 1.0),
        (None, 1.0),
        (0.0, None),
        (1.0, True),
        (1.0, float("inf")),
        ([1.0], 1.0),
        ([1.0], [1.0, 1.0]),
        ({"real": 1.0, "imag": 1e-8}, {"real": 1.0, "imag": 0.0}),
    ],
)
def test_which_changes_of_a_value_are_breaks(got, released):
    assert is_close(released, released, 1e-9, 0) and not is_close(got, released, 1e-9, 0)
