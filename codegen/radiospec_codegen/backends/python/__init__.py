"""The library: for each definition a `math` path for scalars and a numpy kernel for arrays."""
