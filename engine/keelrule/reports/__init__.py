"""Views of one result. Nothing here decides a verdict."""
