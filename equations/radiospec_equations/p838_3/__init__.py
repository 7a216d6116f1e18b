from radiospec_codegen.language import edition

edition(
    "ITU-R P.838-3",
    "Specific attenuation of rain",
    "The edition of March 2005: a power law in the rain rate, with fitted coefficients.",
)
