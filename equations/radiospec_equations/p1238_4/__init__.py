from radiospec_codegen.language import edition

edition(
    "ITU-R P.1238-4",
    "Indoor propagation, 900 MHz to 100 GHz",
    "The edition of 2005: path loss, delay spread, walls and moving people.",
    doubts=[
        "This edition was read in its Arabic translation only, in a copy without a title page. "
        "The title and the edition are inferred from the contents, which lack the section on "
        "angular spread that P.1238-5 added."
    ],
)
