from radiospec_codegen.language import edition

edition(
    "ITU-R P.525-5",
    "Free-space attenuation",
    "The edition of November 2024: field, flux and loss in free space. Every formula assumes the "
    "far field.",
    doubts=["Read from a transcript of the official text. Each constant was derived anew."],
)
