from radiospec_codegen.language import edition

edition(
    "ITU-R P.841-7",
    "Worst month and average year",
    "The edition of August 2022: conversion between the percentage of an average year and the "
    "percentage of the average worst month for which one threshold is exceeded.",
    doubts=[
        "The official text was not seen. The formulas and their numbers rest on two independent "
        "implementations; only the global parameters were seen in print, in ITU-R P.530-19.",
        "Table 1, of parameters by region and by effect, is left out: give Q_1 and β yourself.",
    ],
)
