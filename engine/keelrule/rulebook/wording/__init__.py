"""The words for a rulebook in each language, and a user's own official texts."""
