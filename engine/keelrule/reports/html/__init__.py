"""Results as HTML: one file, with no scripts and nothing loaded from elsewhere."""
