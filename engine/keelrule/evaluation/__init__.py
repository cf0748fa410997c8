"""From checked formulas to values, over whole columns. Nothing here knows of verdicts."""
