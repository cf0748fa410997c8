"""Loading and checking rule files and their wording."""
