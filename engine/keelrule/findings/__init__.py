"""What a rulebook says of each ship: its editions, scope and verdicts, and what each rests on."""
