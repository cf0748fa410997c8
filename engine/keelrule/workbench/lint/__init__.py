"""What is wrong with a rulebook that loads. `checks.py` lists the checks."""
