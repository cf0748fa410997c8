"""Plain shapes and words into SVG. Nothing here knows a rule, a ship file or a language."""
