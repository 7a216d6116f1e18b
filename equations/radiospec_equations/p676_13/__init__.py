from radiospec_codegen.language import edition

edition(
    "ITU-R P.676-13",
    "Attenuation by atmospheric gases",
    "The edition of August 2022, Annex 1: oxygen and water vapour line by line, and a level path. "
    "Slant paths and the approximations of Annex 2 are left out.",
    doubts=[
        "The text of this edition was not seen. The formulas and their numbers are those of "
        "P.676-10; with this edition's tables they reproduce ITU's validation examples for it, "
        "which stop at 350 GHz."
    ],
)
