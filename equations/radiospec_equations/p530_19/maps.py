"""The maps of the geoclimatic factor and of the rise in refractivity."""

from radiospec_codegen.language import computed, grid, procedure, section

from ..common import latitude, longitude
from ..p1144_13.reading import ARCHIVES, IN_CELL, MADE_UP, bilinear_steps
from .deep_fades import dN_75, geoclimatic_factor, log_K

section(
    "1.1",
    "Integral digital products",
    "Both maps are read at the centre of the path.",
    doubts=[
        "ITU's two files were not at hand: they are read as Table 1 describes them. Whether those "
        "of P.530-18 differ is not known."
    ],
)

DOWNLOAD = ARCHIVES + "R-REC-P.530-19-202509-I!!ZIP-E.zip"
LONDON = {latitude: 51.5, longitude: -0.14}

# The landmarks are those reported for the files of P.530-18.
LOG_K = grid(
    "p530_log_k",
    log_K,
    (721, 1441),
    files=["LogK.csv"],
    source="ITU-R P.530-19",
    download=DOWNLOAD,
    values=(-15, -0.1),
    landmarks=[(360, 720, -4.4912), (320, 1440, -4.9214), (0, 1440, -5.0333), (720, 0, -4.8457)],
)
RISE = grid(
    "p530_dn75",
    dN_75,
    (721, 1441),
    files=["dN75.csv"],
    source="ITU-R P.530-19",
    download=DOWNLOAD,
    values=(0, 1000),
    landmarks=[(360, 720, 9.597), (320, 1440, 6.7676), (0, 1440, 0.10101), (720, 0, 0.54113)],
)

LOG_K_CELL = {LOG_K: {(154, 719): -4.13, (154, 720): -4.47, (155, 719): -4.96, (155, 720): -4.81}}

mapped_log_factor = procedure(
    "mapped_log_geoclimatic_factor",
    "Base-10 logarithm of the geoclimatic factor K, from the map.",
    inputs=[latitude, longitude],
    steps=bilinear_steps(LOG_K, 90, -180, 0.25),
    example=LONDON,
    checks=[
        computed("-4.35332800", IN_CELL, nodes=LOG_K_CELL, source=MADE_UP),
        computed(
            "-4.19800000",
            {latitude: -90, longitude: 103.3},
            nodes={LOG_K: {(720, 1133): -4.13, (720, 1134): -4.47}},
            source=MADE_UP,
        ),
    ],
)

mapped_factor = procedure(
    "mapped_geoclimatic_factor",
    "Geoclimatic factor K, from the map. It is the logarithm that is interpolated.",
    inputs=[latitude, longitude],
    steps=[mapped_log_factor, geoclimatic_factor],
    example=LONDON,
    checks=[computed("4.43273736e-05", IN_CELL, nodes=LOG_K_CELL, source=MADE_UP)],
)

RISE_CELL = {RISE: {(154, 719): 23.1, (154, 720): 27.4, (155, 719): 31.9, (155, 720): 25.3}}

mapped_rise = procedure(
    "mapped_refractivity_rise_n",
    "Rise of refractivity dN75 over the lowest 75 m for 0.1 % of the worst month, from the map.",
    inputs=[latitude, longitude],
    steps=bilinear_steps(RISE, 90, -180, 0.25),
    example=LONDON,
    checks=[
        computed("25.4724800", IN_CELL, nodes=RISE_CELL, source=MADE_UP),
        computed(
            "6.36000000",
            {latitude: -90, longitude: 103.3},
            nodes={RISE: {(720, 1133): 6.1, (720, 1134): 7.4}},
            source=MADE_UP,
        ),
    ],
)
