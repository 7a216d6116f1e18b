# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""The helpers that a kernel calls."""
