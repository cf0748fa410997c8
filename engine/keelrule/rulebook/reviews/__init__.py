"""Who has checked which clause, and whether it still means what they checked."""
