from radiospec_codegen.language import edition

edition(
    "ITU-R P.453-14",
    "Refractivity and humidity",
    "From the edition of August 2019: the refractive index of air, the pressure of water vapour, "
    "and the map of the refractivity gradient near the ground.",
    doubts=[
        "The official text was not seen. The formulas and their numbers are as other "
        "implementations cite them. ITU's validation examples confirm (1), (2), (5), (6), (8), "
        "(10), the sum of (3) and (4), and (9) over water."
    ],
)
