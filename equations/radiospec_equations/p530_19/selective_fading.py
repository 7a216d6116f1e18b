"""Outage from frequency-selective fading."""

from radiospec_codegen.language import reuse, section

from ..p530_12 import selective_fading as earlier

section("5.1", "Selective outage without diversity")

mean_delay = reuse(earlier.mean_delay, "116")
signature_outage = reuse(earlier.signature_outage, "117")
normalised_signature_outage = reuse(earlier.normalised_signature_outage, "118")
selective_outage = reuse(earlier.selective_outage, None)
normalised_selective_outage = reuse(earlier.normalised_selective_outage, None)
