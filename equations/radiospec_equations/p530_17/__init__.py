from radiospec_codegen.language import edition

edition(
    "ITU-R P.530-17",
    "Terrestrial line-of-sight links: multipath and rain",
    "The edition of 2017, for comparison with other tools. Only multipath, rain and the "
    "availability of a link are here.",
    doubts=[
        "The text of this edition was not seen. Its formulas and their numbers are inferred from "
        "published implementations."
    ],
)
