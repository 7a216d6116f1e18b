"""Private: what is proved of the declarations before any code is written."""
