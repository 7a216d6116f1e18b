"""The ways to run a kernel: as it stands, from a tape on tiles, or on plain numbers."""
