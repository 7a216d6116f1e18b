from radiospec_codegen.language import edition

edition(
    "ITU-R P.1144-13",
    "Interpolation on a grid",
    "Bilinear and bicubic interpolation on a grid of latitude and longitude. Trapezoidal grids "
    "are left out.",
    doubts=[
        "The official text was not seen, so neither the edition's number nor those of its "
        "equations are confirmed. The formulas are those of other implementations, and reproduce "
        "ITU's validation examples for the maps."
    ],
)
