"""The forms that stand in for numpy's own functions on some processors."""

from types import SimpleNamespace

import mpmath
import numpy as np
import pytest

from radiospec._runtime.engines.recording import record
from radiospec._runtime.numerics import elementary

ANGLES = np.concatenate([np.linspace(-7, 7, 500), np.geomspace(1e-300, 1e3, 100)])


def exactly(function, x):
    with mpmath.workdps(40):
        return np.array([float(function(mpmath.mpf(value))) for value in x])


@pytest.mark.parametrize(
    ("form", "exact"),
    [(elementary.sin_from_tan, mpmath.sin), (elementary.cos_from_tan, mpmath.cos)],
)
def test_a_tangent_gives_sine_and_cosine_as_if_the_angle_were_rounded(form, exact):
    expected = exactly(exact, ANGLES)
    assert (abs(form(ANGLES) - expected) <= 2**-51 * (abs(expected) + abs(ANGLES))).all()


def test_log10_is_right_to_two_bits_and_exact_at_powers_of_ten():
    x = np.concatenate([np.geomspace(1e-300, 1e300, 500), 1 + np.geomspace(1e-15, 1, 100)])
    np.testing.assert_array_max_ulp(elementary.log10_from_log2(x), exactly(mpmath.log10, x), 2)
    powers = range(-22, 23)
    tens = np.array([float(f"1e{power}") for power in powers])
    assert elementary.log10(tens).tolist() == list(powers)


@pytest.mark.parametrize("name", ["sin_from_tan", "cos_from_tan", "log10_from_log2"])
def test_each_form_can_be_recorded(name):
    kernel = eval(f"lambda x: (rt.{name}(x),)", {"rt": elementary})
    method = SimpleNamespace(kernel=kernel, listed=list)
    x = np.linspace(0.1, 3, 50)
    assert (record(method, [x[:0]], 1)([x])[0] == kernel(x)[0]).all()
