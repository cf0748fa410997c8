"""The rulebook in HTML: as a static site (pages.py), and clause by clause for the served page too (edition_html.py)."""
