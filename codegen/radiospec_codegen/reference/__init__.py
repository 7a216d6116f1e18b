"""Formulas as written, evaluated by mpmath."""
