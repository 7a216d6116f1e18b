# Copied by `radiospec build` from radiospec_codegen/runtime. Do not edit.
"""What a caller passes and gets back: inputs, containers and diagnostics."""
