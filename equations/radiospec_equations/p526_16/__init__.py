from radiospec_codegen.language import edition

edition(
    "ITU-R P.526-16",
    "Diffraction by a knife edge",
    "From the edition of November 2025: Fresnel ellipsoids, Fresnel integrals and one knife edge. "
    "The spherical Earth, rounded and multiple obstacles, screens and wedges are left out.",
)
