"""The antenna spacing and the channel separation that best counter a surface reflection."""

from radiospec_codegen.language import erratum, reuse, section

from ..p530_12 import diversity_design as earlier

section("6.2", "Diversity")

improvement = reuse(earlier.improvement, "150")

section("6.2.1", "Antenna spacing for space diversity")

erratum("Step 8 cites (152) for the limit of 23 m. It belongs to (155).", certainty="official text")
erratum(
    "For the improvement and the outage the text points to sections 6.2.1 and 6.2.2. They are in "
    "sections 6.2.4 and 6.2.5.",
    certainty="official text",
)

rx_pitch = reuse(earlier.rx_pitch, "151")
tx_pitch = reuse(earlier.tx_pitch, "151")
tx_spacing = reuse(earlier.tx_spacing, "152")
rx_spacing = reuse(earlier.rx_spacing, "152")

section("6.2.3", "Channel separation for frequency diversity")

least_separation = reuse(earlier.least_separation, "153")
best_separation = reuse(earlier.best_separation, "154")
diversity_spacing = reuse(earlier.diversity_spacing, None)
