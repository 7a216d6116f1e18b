from radiospec_codegen.language import edition

edition(
    "ITU-R P.2001-6",
    "Length and centre of a path",
    "From Attachment H of the edition of September 2025: the great circle between two sites, on "
    "a sphere of 6371 km. The propagation model itself is left out.",
)
