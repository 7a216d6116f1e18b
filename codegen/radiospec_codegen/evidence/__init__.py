"""Private: run the checks that sit beside the equations, against code or the reference."""
