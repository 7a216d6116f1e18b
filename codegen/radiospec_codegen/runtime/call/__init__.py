"""What a caller passes and gets back: inputs, containers and diagnostics."""
