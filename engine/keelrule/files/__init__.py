"""Turning bytes into text and YAML trees that remember where each value stood."""
