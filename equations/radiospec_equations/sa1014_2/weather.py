"""The noise that comes with a loss in the atmosphere."""

from radiospec_codegen.language import (
    Piecewise,
    between,
    computed,
    const,
    equal,
    equals,
    equation,
    from_decibels,
    from_file,
    given,
    increasing,
    non_negative,
    option,
    otherwise,
    quantity,
    refuse,
    section,
    tends_to,
)

from ..common import f
from .quantities import DOWNLINK_BAND, SEPARATE, TEXTBOOK, UPLINK_BAND, T, loss

L_a = loss(
    "L_a",
    "atmospheric_loss",
    "Loss in the atmosphere whose noise noise_temperature_k already holds, as a rule that of clear "
    "weather",
)
L_w = loss(
    "L_w",
    "weather_loss",
    "Further loss in cloud and rain, whose noise noise_temperature_k does not hold",
)
T_m = quantity(
    "T_m",
    "mean_radiating_temperature",
    "K",
    "Mean temperature of the air, cloud and rain that absorb",
    domain=between(100, 400),
    typical=(260, 290),
    hint="it is in kelvins, not degrees Celsius; for an uplink give direction as up",
)
T_w = quantity(
    "T_w",
    "weather_noise_temperature",
    "K",
    "Noise temperature that weather adds at an earth station",
    domain=non_negative,
)
T_op = quantity(
    r"T_{\mathrm{op}}",
    "operating_noise_temperature",
    "K",
    "Noise temperature of the receiving system in the given weather",
    domain=T.domain,
)
direction = option(
    r"\mathrm{direction}",
    "direction",
    "down to an earth station, or up to a spacecraft. auto tells them apart by the bands of "
    "Table 4",
    ["auto", "down", "up"],
)

section(
    "",
    "Weather",
    "What absorbs also radiates. An earth station looks through the weather at a cold sky, so a "
    "loss raises its noise. A spacecraft sees the warm Earth in any weather, and its noise stays "
    "as it is. The temperatures of Table 4 hold the noise of clear weather.",
)

_UPLINK = direction.is_("up") | (direction.is_("auto") & UPLINK_BAND)
_ABSORBER = (
    "The mean radiating temperature of 275 K is a textbook figure. Rain is taken to absorb and not "
    "to scatter, and the dimming of the cosmic background, under 3 K, is left out."
)
WEATHER_DEFAULTS = {L_w: None, T_m: 275, direction: "auto"}

weather_noise = equation(
    None,
    T_w,
    T_m * from_decibels(-L_a) * (1 - from_decibels(-L_w)),
    about="Noise temperature that weather adds at an earth station. It is the noise of both losses "
    "together, less that of atmospheric_loss_db, which is counted already.",
    inputs=[L_w, L_a, T_m],
    defaults={L_a: 0, T_m: 275},
    example={L_w: 3},
    doubts=[TEXTBOOK, _ABSORBER],
    checks=[
        computed("137.173511", {L_w: 3}, source=SEPARATE),
        computed("92.6787877", {L_w: 2.3, L_a: 0.62, T_m: 260}, source=SEPARATE),
        equals(
            T_m * (1 - from_decibels(-L_a - L_w)) - T_m * (1 - from_decibels(-L_a)),
            absolute=1e-12,
            note="No noise is counted twice",
        ),
        increasing(L_w),
    ],
    limits=[tends_to(0, when={L_w: 0})],
)

weather_loss = Piecewise((L_w, given(L_w)), (0, otherwise))
_held_noise = weather_noise.at({L_w: L_a, L_a: 0})
_is_weather = ~given(L_w) & ~_UPLINK & (_held_noise > T)

INPUTS = [f, T, L_a, L_w, T_m, direction]

operating_noise = equation(
    None,
    T_op,
    Piecewise(
        (T + _held_noise, _is_weather),
        (T, equal(weather_loss, 0) | _UPLINK),
        (T + weather_noise, direction.is_("down") | DOWNLINK_BAND),
        (
            refuse(
                "weather raises the noise of a downlink only, and frequency_ghz is in no band of "
                "Table 4: give direction as down or up"
            ),
            otherwise,
        ),
    ),
    about="Noise temperature of a receiving system in weather. On a downlink the noise of "
    "weather_loss_db is added; that of atmospheric_loss_db only if weather_loss_db is left out "
    "and noise_temperature_k is too low to hold it.",
    inputs=INPUTS,
    defaults={L_a: 0, **WEATHER_DEFAULTS},
    valid_if=[
        (
            ~_is_weather,
            "noise_temperature_k is too low to hold the noise of atmospheric_loss_db, so that loss "
            "is taken as weather, and its noise is added. To say so yourself, move the part beyond "
            "clear weather to weather_loss_db",
        ),
        (
            given(L_w)
            | _UPLINK
            | _is_weather
            | ((L_a <= const(0.5, "dB")) & (3 * _held_noise <= T)),
            "atmospheric_loss_db looks like weather, which also raises the noise of a downlink, "
            "but no noise was added for it. Move the part beyond clear weather to "
            "weather_loss_db. If noise_temperature_k holds all its noise already, give "
            "weather_loss_db as 0; on an uplink, give direction as up",
        ),
        (
            ~given(L_w) | _UPLINK | (_held_noise <= T),
            "noise_temperature_k is less than the noise of atmospheric_loss_db alone, so it cannot "
            "hold that noise. Move the part beyond clear weather to weather_loss_db; on an "
            "uplink, give direction as up",
        ),
    ],
    sampled={f: between(31.8, 32.3)},
    example={f: 32, T: 61, L_w: 3},
    doubts=[
        TEXTBOOK,
        _ABSORBER,
        "What looks like weather is radiospec's choice: a loss above 0.5 dB, or one whose noise "
        "would be more than a third of the system's.",
    ],
    checks=from_file(
        "computed",
        "checks/operating_noise_temperature_k.csv",
        inputs=INPUTS,
        result=[T_op],
        source=SEPARATE,
    ),
)
