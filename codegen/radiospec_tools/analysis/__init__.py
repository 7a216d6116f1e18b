"""Curves of a generated function, and the specification that shows them."""
