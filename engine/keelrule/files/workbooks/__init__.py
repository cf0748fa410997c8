"""Workbooks as their keepers see them. Each format has a module that finds what its bare values leave out."""
