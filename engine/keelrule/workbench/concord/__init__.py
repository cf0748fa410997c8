"""Holding a rule file's figures against a copy of the printed text."""
