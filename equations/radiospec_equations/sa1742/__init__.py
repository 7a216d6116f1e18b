from radiospec_codegen.language import edition

edition(
    "ITU-R SA.1742",
    "Deep-space optical links near 283 THz",
    "The edition of 2006: link equation, telescope gains, background light, detector noise and "
    "gain envelopes. Every loss is a negative number of decibels, and is added.",
    doubts=[
        "This edition was read in its Arabic and Chinese translations, not in English. The tables "
        "agree in both; most formulas were legible in the Arabic only.",
        "Every D and d is taken as a diameter, as in the Chinese translation. The Arabic calls "
        "several of them radii.",
    ],
)
