from radiospec_codegen.language import edition

edition(
    "ITU-R SA.1014-2",
    "Radio links for deep-space research",
    "The Recommendation prints tables of stations, spacecraft and a whole link budget, but no "
    "equations. The relations here are textbook ones, and its figures are their checks. Every "
    "loss is a positive number of decibels, and is subtracted.",
    doubts=[
        "None of the relations is printed in the Recommendation, nor are the constants 70 and 12.",
        "This edition was read in its Arabic translation only, where figures were legible and most "
        "words were not. The labels of rows and columns are reconstructed, and an error may be the "
        "translation's alone.",
    ],
)
