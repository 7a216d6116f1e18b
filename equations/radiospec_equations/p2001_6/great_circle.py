"""The length and the centre of a path, from the coordinates of its two sites."""

from radiospec_codegen.language import (
    Min,
    acos,
    asin,
    atan2,
    computed,
    const,
    convert,
    cos,
    equation,
    let,
    mod,
    non_negative,
    procedure,
    quantity,
    section,
    sin,
    sqrt,
    tends_to,
    unit,
)

from ..common import SEPARATE, d, latitude, longitude

phi_tn = quantity(
    r"\varphi_{tn}",
    "tx_latitude",
    "deg",
    "Latitude of the transmitter, positive north",
    domain=latitude.domain,
    typical=(45, 46),
    synonyms=[
        "tx_lat",
        "tx_latitude",
        "site_0_lat",
        "site_0_latitude",
        "site_a_lat",
        "site_a_latitude",
    ],
)
phi_te = quantity(
    r"\varphi_{te}",
    "tx_longitude",
    "deg",
    "Longitude of the transmitter, positive east",
    domain=longitude.domain,
    typical=(6, 7),
    synonyms=[
        "tx_lon",
        "tx_longitude",
        "site_0_lon",
        "site_0_longitude",
        "site_a_lon",
        "site_a_longitude",
    ],
)
phi_rn = quantity(
    r"\varphi_{rn}",
    "rx_latitude",
    "deg",
    "Latitude of the receiver, positive north",
    domain=latitude.domain,
    typical=(46.1, 47),
    synonyms=[
        "rx_lat",
        "rx_latitude",
        "site_1_lat",
        "site_1_latitude",
        "site_b_lat",
        "site_b_latitude",
    ],
)
phi_re = quantity(
    r"\varphi_{re}",
    "rx_longitude",
    "deg",
    "Longitude of the receiver, positive east",
    domain=longitude.domain,
    typical=(7.1, 8),
    synonyms=[
        "rx_lon",
        "rx_longitude",
        "site_1_lon",
        "site_1_longitude",
        "site_b_lon",
        "site_b_longitude",
    ],
)
delta_lon = quantity(
    r"\Delta_{\mathrm{lon}}",
    "longitude_difference",
    "deg",
    "Longitude of the receiver less that of the transmitter",
)
r = quantity(
    "r", "arc_cosine", "", "Cosine of the angle that the path subtends at the centre of the Earth"
)
phi_d = quantity(
    r"\varphi_d",
    "arc",
    "rad",
    "Angle that the path subtends at the centre of the Earth",
    domain=non_negative,
)
x = quantity(
    "x",
    "outward_sum",
    "",
    "Sum of the sites' unit vectors: its part towards the equator on the transmitter's meridian",
)
y = quantity("y", "eastward_sum", "", "Sum of the sites' unit vectors: its part 90° east of that")
z = quantity(
    "z", "northward_sum", "", "Sum of the sites' unit vectors: its part towards the north pole"
)

SITES = [phi_tn, phi_te, phi_rn, phi_re]
LONG = {phi_tn: 46.2, phi_te: 6.1, phi_rn: 52.4, phi_re: 21.3}
DATE_LINE = {phi_tn: -16.8, phi_te: 179.7, phi_rn: -17.3, phi_re: -179.2}
SHORT = {phi_tn: 57.7, phi_te: 11.99, phi_rn: 57.69, phi_re: 11.98}

section("H.2", "Path length")

longitude_difference = equation(
    "H.1",
    delta_lon,
    phi_re - phi_te,
    checks=[computed("15.200000", {phi_te: 6.1, phi_re: 21.3}, source=SEPARATE)],
)

tn, rn, turn = convert(phi_tn, "rad"), convert(phi_rn, "rad"), convert(longitude_difference, "rad")

arc_cosine = equation(
    "H.2",
    r,
    sin(tn) * sin(rn) + cos(tn) * cos(rn) * cos(turn),
    inputs=SITES,
    checks=[computed("0.9793771564", LONG, source=SEPARATE)],
)

# The arc cosine of a number near 1 loses half its digits, and short paths are the usual ones.
haversine = sin(convert(phi_rn - phi_tn, "rad") / 2) ** 2 + cos(tn) * cos(rn) * sin(turn / 2) ** 2

arc = equation(
    "H.3",
    phi_d,
    acos(arc_cosine),
    inputs=SITES,
    computed_as=2 * asin(sqrt(Min(haversine, 1))),
    checks=[
        computed("0.203440997", LONG, source=SEPARATE),
        computed("0.000197893806", SHORT, source=SEPARATE),
    ],
)

path_length = equation(
    "H.4",
    d,
    arc / unit("rad") * const(6371, "km", "R_e"),
    inputs=SITES,
    example=SHORT,
    about="Length of the great circle between two sites, on a sphere. That on the ellipsoid "
    "differs by up to 0.6 %.",
    checks=[
        computed("1296.12259", LONG, source=SEPARATE),
        computed("129.481924", DATE_LINE, source=SEPARATE),
    ],
)

section("H.3", "Path centre")

WALKED = "worked from (H.5) to (H.11) by separate arithmetic"
half_turn = const(180, "deg")

path_centre = procedure(
    "path_centre",
    "The point halfway along the great circle between two sites, with a longitude from −180° to "
    "180°. It is the point that (H.5) to (H.11) "
    "reach by a bearing, found here from the sum of the sites' unit vectors, which holds at the "
    "poles too.",
    inputs=SITES,
    steps=[
        let(x, cos(tn) + cos(rn) * cos(turn)),
        let(y, cos(rn) * sin(turn)),
        let(z, sin(tn) + sin(rn)),
        let(latitude, atan2(z, sqrt(x**2 + y**2))),
        let(
            longitude,
            mod(phi_te + convert(atan2(y, x), "deg") + half_turn, const(360, "deg")) - half_turn,
        ),
    ],
    outputs=[latitude, longitude],
    requires=[
        (
            x**2 + y**2 + z**2 > 1e-18,
            "the sites are opposite each other on the Earth, so the path has no one centre",
        )
    ],
    example=SHORT,
    checks=[
        computed("49.5487598", LONG, source=WALKED, output=latitude),
        computed("13.2186543", LONG, source=WALKED, output=longitude),
        computed("-17.0507400", DATE_LINE, source=WALKED, output=latitude),
        computed("-179.750736", DATE_LINE, source=WALKED, output=longitude),
        computed(
            "179.600000",
            {phi_tn: -17.2, phi_te: 178.9, phi_rn: -17.2, phi_re: -179.7},
            source="by symmetry: the sites are on one parallel",
            output=longitude,
        ),
        tends_to(phi_tn, when={phi_rn: phi_tn, phi_re: phi_te}, output=latitude),
    ],
)
