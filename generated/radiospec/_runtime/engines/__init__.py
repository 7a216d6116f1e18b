# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""The ways to run a kernel: as it stands, from a tape on tiles, or on plain numbers."""
