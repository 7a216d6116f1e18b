"""The state of the air, and the quantities of a spectral line."""

from radiospec_codegen.language import (
    above,
    at_least,
    at_most,
    between,
    exp,
    fitted,
    non_negative,
    positive,
    quantity,
)

p = quantity(
    "p",
    "dry_pressure",
    "hPa",
    "Pressure of the dry air: the barometer's reading less the vapour pressure",
    domain=between(0, 5000),
    typical=(100, 1050),
    hint="it is in hPa, not Pa",
    plausible=[(at_most(1200), "it may be in tenths of hPa")],
)
e = quantity(
    "e",
    "vapour_pressure",
    "hPa",
    "Partial pressure of the water vapour",
    domain=non_negative,
    typical=(0, 40),
    plausible=[(at_most(200), "it may be in Pa")],
)
T = quantity(
    "T",
    "temperature",
    "K",
    "Temperature of the air",
    domain=above(100),
    typical=(235, 315),
    hint="it is in kelvin, not degrees Celsius",
    plausible=[
        (at_least(150), "it may be in degrees Fahrenheit"),
        (at_most(350), "273.15 may have been added twice"),
    ],
)
rho = quantity(
    r"\rho",
    "vapour_density",
    "g/m^3",
    "Density of the water vapour",
    domain=non_negative,
    typical=(0, 25),
)
# A bound, and no result: Magnus's law with 6 % to spare for the fit and for rounded readings.
SATURATED = fitted(6.5 * exp(17.62 * (T - 273.15) / (T - 30.03)), "hPa")
UNSATURATED = (
    e <= SATURATED,
    "the vapour is above saturation at this temperature: it may be a relative humidity, "
    "or belong to warmer air",
)
theta = quantity(
    r"\theta", "inverse_temperature", "", "300 K divided by the temperature", domain=positive
)

f_i = quantity(
    "f_i",
    "line_frequency",
    "GHz",
    "Centre frequency of a line",
    domain=positive,
    typical=(20, 1000),
)
S_i = quantity("S_i", "line_strength", "kHz", "Strength of a line", domain=non_negative)
F_i = quantity("F_i", "line_shape", "1/GHz", "Shape factor of a line. It may be negative")
w = quantity(
    "w",
    "pressure_width",
    "GHz",
    "Width of a line from pressure alone",
    domain=non_negative,
    typical=(0, 3),
)
width = quantity(
    r"\Delta f", "line_width", "GHz", "Width of a line", domain=positive, typical=(0.01, 3)
)
delta = quantity(
    r"\delta",
    "line_interference",
    "",
    "Correction for interference between oxygen lines",
    typical=(-1, 1),
)

a_1 = quantity(
    "a_1",
    "oxygen_strength",
    "",
    "Strength a_1 of an oxygen line",
    domain=non_negative,
    typical=(1, 2500),
)
a_2 = quantity(
    "a_2",
    "oxygen_strength_exponent",
    "",
    "Temperature coefficient a_2 of its strength",
    typical=(0, 10),
)
a_3 = quantity(
    "a_3", "oxygen_width", "", "Width a_3 of an oxygen line", domain=non_negative, typical=(6, 17)
)
a_4 = quantity(
    "a_4", "oxygen_width_exponent", "", "Temperature exponent a_4 of its width", typical=(0, 0.6)
)
a_5 = quantity(
    "a_5", "oxygen_interference", "", "Interference a_5 of an oxygen line", typical=(-7, 7)
)
a_6 = quantity(
    "a_6",
    "oxygen_interference_slope",
    "",
    "Temperature coefficient a_6 of its interference",
    typical=(-7, 7),
)

b_1 = quantity(
    "b_1",
    "water_strength",
    "",
    "Strength b_1 of a water-vapour line",
    domain=non_negative,
    typical=(0.001, 500),
)
b_2 = quantity(
    "b_2",
    "water_strength_exponent",
    "",
    "Temperature coefficient b_2 of its strength",
    typical=(0, 10),
)
b_3 = quantity(
    "b_3",
    "water_width",
    "",
    "Width b_3 of a water-vapour line",
    domain=non_negative,
    typical=(15, 35),
)
b_4 = quantity(
    "b_4",
    "water_width_exponent",
    "",
    "Temperature exponent b_4 of its width in dry air",
    typical=(0.3, 0.8),
)
b_5 = quantity(
    "b_5",
    "water_self_width",
    "",
    "Ratio b_5 of its width in vapour to that in dry air",
    domain=non_negative,
    typical=(4, 6),
)
b_6 = quantity(
    "b_6",
    "water_self_width_exponent",
    "",
    "Temperature exponent b_6 of its width in vapour",
    typical=(0.2, 1),
)

N_D = quantity(
    "N''_D",
    "dry_continuum",
    "N_unit",
    "Imaginary refractivity of the dry continuum",
    domain=non_negative,
)
N_o = quantity(
    "N''_o",
    "oxygen_refractivity",
    "N_unit",
    "Imaginary part of the refractivity of dry air",
    typical=(0, 1),
)
N_w = quantity(
    "N''_w",
    "water_vapour_refractivity",
    "N_unit",
    "Imaginary part of the refractivity of water vapour",
    domain=non_negative,
    typical=(0, 1),
)
d_w = quantity(
    "d", "debye_width", "GHz", "Width of the Debye spectrum of oxygen", domain=non_negative
)

gamma_o = quantity(
    r"\gamma_o",
    "oxygen_attenuation",
    "dB/km",
    "Specific attenuation of dry air",
    domain=non_negative,
    typical=(0, 15),
)
gamma_w = quantity(
    r"\gamma_w",
    "water_vapour_attenuation",
    "dB/km",
    "Specific attenuation of water vapour",
    domain=non_negative,
    typical=(0, 15),
)
gamma = quantity(
    r"\gamma",
    "specific_attenuation",
    "dB/km",
    "Specific attenuation of the gases",
    domain=non_negative,
    typical=(0, 15),
)
A = quantity("A", "gas_attenuation", "dB", "Attenuation of the path by gases", domain=non_negative)
