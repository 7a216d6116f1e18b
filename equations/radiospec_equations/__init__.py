"""ITU-R propagation formulas, a module for each edition. radiospec is independent of the ITU."""

NOTICE = (
    "radiospec is independent of the ITU, and this is not an ITU publication: the Recommendation "
    "is the authority. Tables taken from a Recommendation are the ITU's figures."
)
