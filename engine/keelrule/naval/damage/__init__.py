"""Finding the damage cases of a loaded ship, and floating each."""
