"""The rule language: grammar, syntax tree, units and types."""
