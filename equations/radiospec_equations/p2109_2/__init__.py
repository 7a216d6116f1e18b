from radiospec_codegen.language import edition

edition(
    "ITU-R P.2109-2",
    "Building entry loss",
    "The edition of 2023: the loss into a building as a distribution, from 80 MHz to 100 GHz.",
    doubts=[
        "Only the contents page of this edition was seen. Formulas, coefficients and the numbers "
        "(4) to (10) are those of two programs that agree: the reference program for P.2109-1, and "
        "that of the Communications Research Centre Canada for P.2109-2."
    ],
)
