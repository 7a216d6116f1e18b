"""Outage from cross-polarisation in clear air."""

from radiospec_codegen.language import reuse, section

from ..p530_12 import clear_air_xpd as earlier

section("4.1", "Cross-polar outage in clear air")

unfaded_xpd = reuse(earlier.unfaded_xpd, "101")
occurrence_fraction = reuse(earlier.occurrence_fraction, None)
multipath_activity = reuse(earlier.multipath_activity, "102")
cross_polar_correction = reuse(earlier.cross_polar_correction, "103")
cross_polar_factor = reuse(earlier.cross_polar_factor, "104")
multipath_xpd = reuse(earlier.multipath_xpd, "105")
cross_polar_from_margin = reuse(earlier.cross_polar_from_margin, "106")
cross_polar_margin = reuse(earlier.cross_polar_margin, "107")
cross_polar_outage = reuse(
    earlier.cross_polar_outage, None, valid_if=earlier.cross_polar_outage.valid_if
)
