"""Single values and keys as people type them."""
