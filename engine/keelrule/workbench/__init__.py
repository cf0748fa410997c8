"""The rule author's tools, each with its own views."""
