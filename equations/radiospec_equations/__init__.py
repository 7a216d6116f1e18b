"""ITU-R propagation formulas, a module for each edition. radiospec is independent of the ITU."""
