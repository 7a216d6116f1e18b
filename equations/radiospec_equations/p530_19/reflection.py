"""Reflection from the surface: its geometry, its strength and the fade that it can cause."""

from radiospec_codegen.language import erratum, reuse, section

from ..p530_12 import reflection_coefficient as strength
from ..p530_12 import reflection_fading as fading
from ..p530_12 import reflection_geometry as geometry

section("6.1.2.3", "Surface reflection: the choice of antenna heights")

erratum(
    "After (125), the note on units cites (120) where it means (124).", certainty="official text"
)

tx_height = reuse(geometry.tx_height, "119")
rx_height = reuse(geometry.rx_height, "120")
tx_distance = reuse(geometry.tx_distance, "121")
rx_distance = reuse(geometry.rx_distance, "122")
offset = reuse(geometry.offset, "123")
effective_radius = reuse(geometry.effective_radius, None)
curvature = reuse(geometry.curvature, "124")
asymmetry = reuse(geometry.asymmetry, "125")
path_difference = reuse(geometry.path_difference, "126")

section("6.1.2.4", "Surface reflection: the effective reflection coefficient")

permittivity = reuse(strength.permittivity, "127")
grazing_angle = reuse(strength.grazing_angle, "128", doubts=strength.grazing_angle.doubts)
plane_coefficient = reuse(strength.plane_coefficient, "129")
horizontal_term = reuse(strength.horizontal_term, "130")
vertical_term = reuse(strength.vertical_term, "131")
divergence = reuse(strength.divergence, "132")
ellipse_length = reuse(strength.ellipse_length, "133")
ellipse_width = reuse(strength.ellipse_width, "134")
specular_factor = reuse(
    strength.specular_factor,
    "135",
    valid_if=[strength.WITHIN_ELLIPSE],
    doubts=strength.specular_factor.doubts,
)
roughness_factor = reuse(strength.roughness_factor, "136")
roughness_parameter = reuse(strength.roughness_parameter, "137")
effective_coefficient = reuse(strength.effective_coefficient, "138")
measured_coefficient = reuse(strength.measured_coefficient, "139")
reflection_point = reuse(strength.reflection_point, None)
surface_reflection = reuse(strength.surface_reflection, None)

section("6.1.2.5", "Surface reflection: antenna discrimination")

erratum(
    "Step 1 takes the range of k from step 3 of section 6.1.2.4. It is in section 6.1.2.3.",
    certainty="official text",
)

tx_ray_angle = reuse(fading.tx_ray_angle, "140")
rx_ray_angle = reuse(fading.rx_ray_angle, "141")
discrimination = reuse(fading.discrimination, "142")
tilted_discrimination = reuse(fading.tilted_discrimination, "143")
reflected_loss = reuse(fading.reflected_loss, "144")
normal_direct_loss = reuse(fading.normal_direct_loss, "145")
direct_loss = reuse(fading.direct_loss, "146")
direct_shift = reuse(fading.direct_shift, "147")
normal_deepest_fade = reuse(fading.normal_deepest_fade, "148")
deepest_fade = reuse(fading.deepest_fade, "149")
design_added_loss = reuse(fading.design_added_loss, None)
reflection_fade = reuse(fading.reflection_fade, None, valid_if=fading.reflection_fade.valid_if)
