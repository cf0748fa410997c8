"""Reading ships into columns, against the facts that a rulebook declares."""
