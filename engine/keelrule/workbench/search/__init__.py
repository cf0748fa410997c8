"""Searching the rulebook: `keelrule find`, and the index of symbols."""
