"""Formulas as SymPy expressions with exact rationals, and the search for values that make them true."""
