from radiospec_codegen.language import edition

edition(
    "ITU-R P.530-12",
    "Terrestrial line-of-sight links",
    "The edition of 2007, kept for comparison with existing plans.",
    doubts=[
        "This edition was read in its Arabic translation only. Root signs and some modulus bars "
        "were not visible there, and follow P.530-19 where it has the formula."
    ],
)
