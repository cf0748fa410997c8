"""`impact`: which ships get another answer under other rules, or on another day."""
