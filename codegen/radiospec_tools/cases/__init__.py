"""A table of cases: which column gives which input, what is derived, and the results."""
