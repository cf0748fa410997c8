"""Hulls and spaces: what a ship file states, the files that it names, and the solids built from both."""
