"""The one way from ships to a written answer, shared by Python, the command line and the web."""
