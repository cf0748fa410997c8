"""Ship files to fill in, as `keelrule new` writes them."""
