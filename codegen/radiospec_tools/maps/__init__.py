"""The store of maps, and the files and archives that they come in."""
