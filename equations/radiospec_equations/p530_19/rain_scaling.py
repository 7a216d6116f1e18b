"""Rain statistics scaled to another frequency or polarisation."""

from radiospec_codegen.language import reuse, section

from ..p530_12 import rain_scaling as earlier

section("2.4.3", "Rain: scaling to another frequency")

scaling_function = reuse(earlier.scaling_function, "73")
saturation = reuse(earlier.saturation, "74")
frequency_scaled = reuse(earlier.frequency_scaled, "72", valid=earlier.BAND)

section("2.4.4", "Rain: scaling to the other polarisation")

to_vertical = reuse(earlier.to_vertical, "75")
to_horizontal = reuse(earlier.to_horizontal, "76")
