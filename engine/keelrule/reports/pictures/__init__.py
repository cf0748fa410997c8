"""The pictures of a report, as inline SVG: `gathering/` reads a result, and `drawing/` draws what it is handed."""
