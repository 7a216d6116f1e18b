"""Tables as people save them: reading, matching columns to inputs, and writing."""
