"""Inputs as Python programs hold them: levels, labels, words, and the places that errors name."""

import math
from decimal import Decimal
from fractions import Fraction

import astropy.units as u
import dask.array as da
import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from astropy.utils.masked import Masked

import radiospec
from radiospec import p525_5, p530_12, p838_3, p2040_4, p2109_2
from radiospec._runtime.call.quantities import magnitude, same_spelling
from radiospec_codegen.language import units
from support import LIBRARY

pytestmark = pytest.mark.filterwarnings("error::radiospec.ValidityWarning")
Q = pint.UnitRegistry().Quantity
V, H = 3.267645, 4.036546  # P.838-3 at 18 GHz and 42 mm/h, by separate arithmetic


def gamma(frequency=18, rain=42, tilt=90):
    return p838_3.specific_attenuation_db_per_km(
        frequency_ghz=frequency, rain_rate_mm_per_h=rain, tilt_deg=tilt
    )


def field(eirp):
    """P.525 (8): at 1 km it is the power in dBW plus 74.8."""
    return p525_5.field_strength_db_uv_per_m(eirp_dbw=eirp, distance_km=1)


@pytest.mark.parametrize(
    "strength",
    [
        Q(1, "mV/m"), Q(1, "V/km"), Q(Decimal(1), "mV/m"), Q(da.ones(1), "mV/m"), [Q(1000, "uV/m")],
        1 * u.mV / u.m, 60 * u.dB(u.uV / u.m), 0 * u.dB(u.mV / u.m),
    ],
)  # fmt: skip
def test_a_level_of_a_field_is_20_log(strength):
    power = p525_5.received_power_dbw(field_strength_db_uv_per_m=strength, frequency_ghz=1)
    assert np.asarray(power) == pytest.approx(60 - 167.2)


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        (60 * u.dB(u.uV / u.m), "V/m", 1e-3),
        (Q(1, "mA/m"), "dB(uA/m)", 60),
        (1 * u.V, "dB(mV)", 60),
        (Q(1, "mW/m^2"), "dB(W/m^2)", -30),
        (1 * u.mW / u.m**2, "dB(W/m^2)", -30),
    ],
)
def test_only_fields_are_20_log(value, unit, expected):
    assert magnitude(value, unit, "x") == pytest.approx(expected)


@pytest.mark.parametrize(
    "power",
    [
        Q(-5, "W"), -5 * u.W, [Q(1, "W"), Q(-5, "W")], Q(np.ma.array([1, -5.0]), "W"),
        Q(np.ma.array([1, 0.0]), "W"), Masked([1, -5] * u.W), Q(da.from_array([1, -5.0]), "W"),
    ],
)  # fmt: skip
def test_a_power_with_no_level_is_refused(power):
    with pytest.raises(ValueError, match=r"eirp_dbw .*must be"):
        np.asarray(field(power))


def test_a_missing_power_stays_missing():
    assert field(Q([10, np.nan], "W")) == pytest.approx([84.8, np.nan], nan_ok=True)
    for power in Q(np.ma.array([10, -9.0], mask=[0, 1]), "W"), Masked([10, -9] * u.W, [0, 1]):
        assert field(power).tolist() == [pytest.approx(84.8), None]


@pytest.mark.parametrize(
    "tilt",
    [
        ["V", "h"], (" Vertical ", 0), np.array(["V", "H"]), pd.Series(["V", "H"]),
        pd.Series(["V", "horizontal"], dtype="category"), pd.Series(["V", "H"], dtype="string"),
        xr.DataArray(["V", "H"]), np.ma.array(["V", "H"]), da.from_array(np.array(["V", "H"]), 1),
    ],
)  # fmt: skip
def test_words_stand_for_values(tilt):
    assert np.asarray(gamma(tilt=tilt)) == pytest.approx([V, H])


def test_one_word_a_missing_word_and_an_unknown_word():
    assert gamma(tilt="V") == pytest.approx(V)
    assert np.isnan(gamma(tilt=pd.Series(["V", None]))).tolist() == [False, True]
    assert gamma(da.full(2, 18), tilt=["V", "H"]).compute() == pytest.approx([V, H])
    with pytest.raises(TypeError, match=r"the words h, v, .* not 'up'"):
        gamma(tilt=["V", "up"])
    with pytest.raises(TypeError, match="frequency_ghz must hold real numbers, not 'V'"):
        gamma("V")


def test_every_tilt_of_polarisation_takes_the_words():
    tilts = {q for _, d in LIBRARY for q in d.inputs if q.key in ("tilt_deg", "hop_tilt_deg")}
    assert len(tilts) > 1 and all(q.aliases.get("V") == 90 for q in tilts)


@pytest.mark.parametrize(
    "frequency",
    [
        Decimal("18.0"), Fraction(36, 2), [Decimal(18), 18], pd.Series([Decimal(18)]),
        Q(Decimal(18000), "MHz"), pint.UnitRegistry(non_int_type=Decimal)("18000.0 MHz"),
    ],
)  # fmt: skip
def test_exact_numbers_are_taken(frequency):
    assert np.asarray(gamma(frequency)) == pytest.approx(V)


@pytest.mark.parametrize(
    ("unit", "same", "other"),
    [
        ("km", "kilometers|Kilometres|KM", "meters|km2|km/h|miles|K m"),
        ("m", "metres|meter", "mm|millimeters|M|m-1|min"),
        ("mm/h", "mm/hour|mm hr-1|millimetres per hour|mm.h-1|mm h^{-1}", "mm|mm/day|Mm/h|mm h"),
        ("hPa", "mb|mbar|millibars|hectopascals|hpa", "Pa|bar|kPa|Mb"),
        ("GHz", "gigahertz|ghz", "MHz|Hz"),
        ("MHz", "megahertz", "mHz|millihertz"),
        ("K", "kelvin|degK|degrees_K", "degC|°C"),
        ("degC", "°C|degree_Celsius|celsius|deg_C", "K|degF|degrees"),
        ("deg", "degrees_north|degrees_E|°|degree", "degrees_west|degrees_south|rad|degC"),
        ("g/m^3", "g m-3|g/m³|g m**-3|grams/meter^3", "kg m-3|g/m^2|g/m"),
        ("W/m^2/um/sr", "W m-2 um-1 sr-1|W/m2/µm/sr", "W m-2 nm-1 sr-1"),
        ("dB(µV/m)", "dBuV/m", "uV/m|dBmV/m"),
        ("dBm", "dbm", "dBW|dB|dB/m|dB m-1"),
        ("N_unit/km", "N-units/km", "N/m"),
        ("%", "percent", "1"),
        ("", "1|dimensionless", "%|10"),
    ],
)
def test_a_label_is_known_in_any_spelling(unit, same, other):
    assert [x for x in same.split("|") if not same_spelling(x, unit)] == []
    assert [x for x in other.split("|") if same_spelling(x, unit)] == []


def test_a_label_that_outlived_a_division_gets_advice_that_works():
    divided = xr.DataArray([18000 / 1000], attrs={"units": "MHz"})
    with pytest.raises(TypeError, match=r"\.assign_attrs\(units='GHz'\)"):
        gamma(divided)
    assert gamma(divided.assign_attrs(units="GHz")).values == pytest.approx(V)


def test_choices_beside_a_dask_array():
    """P.2109 (9) at 1 GHz is its coefficient r."""
    names = ["traditional", "Thermally efficient", math.nan]
    for building in names, np.ma.array([*names[:2], "?"], mask=[0, 0, 1]):
        loss = p2109_2.horizontal_loss_db(frequency_ghz=da.ones(3, chunks=2), building=building)
        assert loss.compute() == pytest.approx([12.64, 28.19, math.nan], nan_ok=True)


def wall(material, thickness):
    loss = p2040_4.wall_loss(
        frequency_ghz=5, incidence_deg=0, material=material, thickness_m=thickness
    )
    return np.asarray(loss.loss_n_db)


LAYERS = pd.Series({"outer": "concrete", "inner": "glass"})
CROSSED = pd.Series({"inner": 0.01, "outer": 0.2})


@pytest.mark.parametrize("material", [LAYERS, pd.DataFrame([LAYERS])])
@pytest.mark.parametrize("thickness", [CROSSED, pd.DataFrame([CROSSED]), [CROSSED]])
def test_labels_along_an_axis_are_aligned(material, thickness):
    in_order = wall(["concrete", "glass"], [0.2, 0.01])
    assert abs(in_order - wall(["concrete", "glass"], [0.01, 0.2])) > 1
    assert wall(material, thickness) == pytest.approx(float(in_order))


@pytest.mark.parametrize("material", [LAYERS, pd.DataFrame([LAYERS])])
def test_columns_with_labels_of_their_own_pair_by_place(material):
    found = wall(material, pd.DataFrame({"t1": [0.2], "t2": [0.01]}))
    assert found == pytest.approx(float(wall(["concrete", "glass"], [0.2, 0.01])))


def test_other_labels_along_an_axis_are_refused():
    with pytest.raises(ValueError, match="column index of thickness_m differs"):
        wall(LAYERS, pd.DataFrame({"inner": [0.2], "b": [0.01]}))
    for rows in [CROSSED, CROSSED[::-1]], [CROSSED.to_xarray(), CROSSED[::-1].to_xarray()]:
        with pytest.raises(ValueError, match="items of thickness_m differ in their labels"):
            wall(["concrete", "glass"], rows)


def test_messages_give_the_pandas_label():
    frequency = pd.Series({"north": 18, "south": 0.5})
    with pytest.raises(ValueError, match=r"-1 at label 'south'$"):
        gamma(frequency, pd.Series({"south": -1, "north": 42}))
    with pytest.warns(radiospec.ValidityWarning, match="first at label 'south'"):
        gamma(frequency)
    with pytest.raises(ValueError, match=r"at label 0$"):
        gamma(pd.Series([18, -1], index=[1, 0]))
    with pytest.raises(ValueError, match=r"at label 'w', column 'inner'$"):
        wall(LAYERS, pd.DataFrame({"inner": [-1], "outer": [1]}, index=["w"]))
    with pytest.raises(ValueError, match=r"'tent' at label 'b'$"):
        p2109_2.horizontal_loss_db(frequency_ghz=1, building=pd.Series({"b": "tent"}))
    with pytest.raises(ValueError, match=r"at index 1$"):
        gamma([18, -1])


def test_messages_give_the_index_in_the_whole_dask_array():
    values = np.full((4, 6), 18.0)
    values[3, 4] = -1
    lazy = da.from_array(values, chunks=(2, (1, 2, 3)))
    for result, index in [
        (gamma(lazy, da.ones(6, chunks=4)), r"\(3, 4\)"),
        (gamma(lazy[3], da.ones((5, 1), chunks=2)), "4"),
        (gamma(lazy[:, 4:5], np.ones(7)), r"\(3, 0\)"),
        (
            p530_12.independent_rain_outage_probability(hop_outage_probability=lazy / 999),
            r"\(3, 4\)",
        ),
    ]:
        with pytest.raises(ValueError, match=f"at index {index}$"):
            result.compute()
    with radiospec.validity("raise"), pytest.raises(ValueError, match=r"first at index \(3, 4\)"):
        gamma(abs(lazy) / 2).compute()


def test_dask_arrays_of_unknown_and_of_no_size():
    lazy = da.from_array(np.array([18.0, 0, -1]), chunks=2)
    assert gamma(lazy[lazy > 0]).compute() == pytest.approx([V])
    assert gamma(lazy[:0]).compute().shape == (0,)
    assert gamma(lazy[0]).compute() == pytest.approx(V)
    with pytest.raises(ValueError, match="at index 0 of a chunk"):
        gamma(lazy[lazy < 0]).compute()


def test_a_pint_that_does_not_load_is_not_blamed_on_the_unit(monkeypatch):
    def broken(*args):
        raise TypeError("cannot inherit frozen dataclass")

    with pytest.raises(TypeError, match="frozen dataclass"), monkeypatch.context() as patch:
        patch.setattr(units, "_registry", broken)
        units.parse("furlong/fortnight")
