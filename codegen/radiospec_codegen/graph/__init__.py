"""A definition lowered to a graph of operations."""
