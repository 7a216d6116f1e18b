"""Plausible ranges that several quantities share, each with the likely mistake outside it."""

from radiospec_codegen.language import at_least, at_most

ALTITUDE = [
    (at_least(-500), "it may mark a missing value, which is NaN here"),
    (at_most(9000), "it may be in feet, or mark a missing value"),
]
ABOVE_GROUND = [(at_most(700), "it may be an altitude above sea level, or mark a missing value")]
ON_A_HOP = [(at_most(500), "it may be in metres")]
RADIO = [(at_most(1000), "it may be in MHz or Hz")]
DISH_GAIN = [
    (at_least(-10), "it may have the wrong sign, or mark a missing value"),
    (at_most(75), "it may be a ratio, not decibels"),
]
RAIN_RATE = [(at_most(300), "it may be the rainfall of a year, in mm")]
FAINT = [(at_most(0), "its minus sign may be missing")]
