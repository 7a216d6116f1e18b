from radiospec_codegen.language import edition

edition(
    "ITU-R P.837-8",
    "Rain rate from the map",
    "From the edition of September 2025: the rain rate exceeded for 0.01 % of an average year, "
    "read from the user's copy of the map. The full method, for other percentages, is left out.",
)
