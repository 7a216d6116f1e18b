from radiospec_codegen.language import edition

edition(
    "ITU-R P.2040-4",
    "Building materials, 1 MHz to 450 GHz",
    "The edition of 2025: permittivity at any frequency, attenuation, interfaces and slabs. Time "
    "runs as exp(+jωt). Its TE and TM are named n and p here, as in p1238_4.",
    doubts=[
        "Only the contents page of this edition was seen. Every formula, table and equation "
        "number comes from other people's transcriptions and programs. The numbers (9b), (13) and "
        "(32) are cited from editions -1 to -3.",
        "Left out: the derivations of 2.1, the power coefficients (34) and (35), waveguide "
        "propagation (2.2.3), frequency-selective surfaces (2.3) and the ABCD method of "
        "Attachment 1, whose older form is in p1238_4.",
    ],
)
