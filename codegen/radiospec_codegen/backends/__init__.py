"""Private: the model written out as code, numbers and documents."""
