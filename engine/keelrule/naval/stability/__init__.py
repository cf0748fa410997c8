"""How a loaded ship floats and rights itself."""
