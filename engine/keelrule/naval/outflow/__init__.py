"""The probabilities behind the rigorous outflow methods."""
