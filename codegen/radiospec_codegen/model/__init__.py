"""Private: the declarations of a source folder, gathered into a library."""
