from radiospec_codegen.language import edition

edition(
    "ITU-R P.839-4",
    "Rain height",
    "The edition of September 2013: the mean rain height, from the height of the 0 °C isotherm.",
)
