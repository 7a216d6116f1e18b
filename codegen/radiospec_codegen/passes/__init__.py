"""Private: the rewrites of a definition's graph, one a file. `pipeline.py` has their order."""
