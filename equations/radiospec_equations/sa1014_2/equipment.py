"""What missions need, and the stations and spacecraft that serve them."""

from radiospec_codegen.language import erratum, section, table

from .quantities import RECOMMENDATION, TABLE_4, TABLE_5, TABLE_6

section(
    "",
    "Requirements, stations and spacecraft",
    "Telecommand needs a bit error ratio of 1e-6 or better. At a ratio of 1e-3, coding gains "
    "range from 3.8 dB for a convolutional code to over 9 dB at rate 1/6.",
)

table(
    "bit_rates",
    "tables/bit_rates.csv",
    title="Bit rates required",
    source=f"{RECOMMENDATION}, Table 1",
    doubts=[
        "The three column headings are recalled, not read. Check the two cells with powers of ten "
        "against another edition before relying on them."
    ],
)
table(
    "navigation",
    "tables/navigation.csv",
    title="Accuracy that navigation needs",
    source=f"{RECOMMENDATION}, Table 2",
)
table(
    "sites",
    "tables/sites.csv",
    title="Earth stations, north and east positive. The source gives whole minutes of arc",
    source=f"{RECOMMENDATION}, Table 3",
    doubts=[
        "The names were identified from the coordinates. Goldstone and New Norcia seem misplaced: "
        "do not point antennas by this table."
    ],
)
erratum(
    "Table 3 puts Goldstone at 115°51′ W and New Norcia at 31°20′ S. As recalled, they lie near "
    "116°51′ W and 31°03′ S. The table is kept as printed.",
    certainty="suspected",
)
table(
    "station_receivers",
    "tables/station_receivers.csv",
    title="A 70 m earth station receiving, in clear weather at 30° elevation. Duplex figures hold "
    "while it also transmits",
    source=TABLE_4,
    doubts=[
        "The 32 GHz row has a footnote, read as saying that it is an estimate. The translation "
        "sets its 61 K and −211 dB(W/Hz) in the row of the 34 GHz transmitter."
    ],
)
table(
    "station_transmitters",
    "tables/station_transmitters.csv",
    title="A 70 m earth station transmitting",
    source=TABLE_4,
    doubts=[
        "The 7 GHz row does not add up: 50 dBW and 72 dBi make 122 dBW, not 115. The 34 GHz row "
        "has a footnote, read as saying that it is an estimate; its power is undecided."
    ],
)
table(
    "spacecraft_receivers",
    "tables/spacecraft_receivers.csv",
    title="A spacecraft with a 3.7 m dish, receiving",
    source=TABLE_5,
    doubts=["The 7 GHz row repeats the gain and beamwidth of the 8.4 GHz transmitter."],
)
table(
    "spacecraft_transmitters",
    "tables/spacecraft_transmitters.csv",
    title="A spacecraft with a 3.7 m dish, transmitting",
    source=TABLE_5,
)
table(
    "gain_limits",
    "tables/gain_limits.csv",
    title="The gain that an r.m.s. surface error and a 3σ pointing error each allow",
    source=TABLE_6,
    doubts=["No efficiency was legible, nor was the footnote to the last column."],
)
