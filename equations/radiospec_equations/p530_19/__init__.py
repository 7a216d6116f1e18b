from radiospec_codegen.language import edition

edition(
    "ITU-R P.530-19",
    "Terrestrial line-of-sight links",
    "The edition of September 2025, for new designs.",
    doubts=[
        "This follows the English printing of November 2025. Editorial amendments made in 2026 "
        "were not seen, and may have mended some of the errata."
    ],
)
