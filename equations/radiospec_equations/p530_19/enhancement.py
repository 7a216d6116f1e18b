"""Enhancement of the signal by multipath propagation."""

from radiospec_codegen.language import at_least, at_most, computed, reuse, section

from ..common import SEPARATE
from ..p530_12 import enhancement as earlier
from ..p530_12.enhancement import ROUNDED_JOINT, E
from .multipath import LINK, ORDINARY, OWN_PARTS, link_occurrence

section("2.3.3", "Enhancement")

fade_depth_001 = reuse(earlier.fade_depth_001, None)
large_enhancement = reuse(earlier.large_enhancement, "19", valid={E: at_least(10)})
enhancement_shape_at_10_db = reuse(earlier.enhancement_shape_at_10_db, "20")
enhancement_shape_constant = reuse(earlier.enhancement_shape_constant, "21")
enhancement_shape_factor = reuse(earlier.enhancement_shape_factor, "22")
small_enhancement = reuse(earlier.small_enhancement, "23", valid={E: at_most(10)})

enhancement_percent = reuse(
    earlier.enhancement_percent,
    None,
    about="Percentage of the average worst month for which an enhancement is not exceeded.",
    doubts=[ROUNDED_JOINT],
)

multipath_enhancement = reuse(
    earlier.multipath_enhancement,
    None,
    replacing={
        **OWN_PARTS,
        earlier.fade_depth_001: fade_depth_001,
        earlier.enhancement_percent: enhancement_percent,
    },
    inputs=[E, *link_occurrence.inputs],
    example={E: 5, **LINK},
    sampled=ORDINARY,
    checks=[computed("99.60746867", {E: 4.7, **LINK}, source=SEPARATE)],
)
