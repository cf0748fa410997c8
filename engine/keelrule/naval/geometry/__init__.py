"""Hulls and spaces as solids, and their measures."""
