"""A unit that is written with a fractional power keeps an exact scale."""

from fractions import Fraction

import pytest

from radiospec_codegen.language.units import parse


@pytest.mark.parametrize("power", ["0.5", "1.5", "0.3"])
def test_a_fractional_power_in_a_unit_is_exact(power):
    assert parse(f"m*(GHz/km)**{power}") * parse("km/GHz") ** Fraction(power) == parse("m")
    assert parse(f"km**{power}") != parse(f"m**{power}")
