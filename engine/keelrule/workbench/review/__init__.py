"""`review`: choosing the clauses, signing them, and the list and the pack that show their states."""
