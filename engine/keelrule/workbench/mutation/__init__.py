"""Testing the examples: each constant, date and comparison is changed in turn, to see whether one notices."""
