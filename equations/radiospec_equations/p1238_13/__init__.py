from radiospec_codegen.language import edition

edition(
    "ITU-R P.1238-13",
    "Indoor propagation, 300 MHz to 450 GHz",
    "The edition of 2025: site-general and site-specific path loss, and part of the delay spreads.",
    doubts=[
        "Only the contents page of this edition was seen. Every formula, table and equation number "
        "comes from other people's transcriptions and programs.",
        "Left out, for want of a source: Table 3 (a directional antenna at one end), Table 4 (N "
        "at 28 GHz and above), most of Table 7, frequency selectivity (4.4), cross-polarisation "
        "(5.1.2), beamwidth (6), moving people (9), angular spread (10) and the static-usage "
        "model (11). The exponential profile, the floor-area law and the sum over rays are in "
        "p1238_4 only.",
    ],
)
