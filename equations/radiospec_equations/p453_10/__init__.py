from radiospec_codegen.language import edition

edition(
    "ITU-R P.453-10",
    "The earlier map of the refractivity gradient",
    "Only the map of dN1 in steps of 1.5°, which ITU now ships with P.2001. It holds other data "
    "than the map of P.453-14: the median gap is about 100 N-units/km.",
    doubts=["That this is the map for which P.530-12 was fitted is inferred from its age."],
)
