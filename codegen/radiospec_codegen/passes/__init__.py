"""Private: a definition fused into one graph of operations, and the rewrites of that graph.

A fused procedure shares most of its terms, so it is held as a graph with one node per distinct
operation. As a sympy tree it would grow exponentially, and sympy would undo the rewrites.
"""
