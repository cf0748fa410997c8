"""Regulations 12A, 23 and 25 and the date classes in plain Python, as a second opinion on the rule files.

It was written from the legal texts, and shares no code or table with the engine. Keep it so: never mend it by copying
from rules/. A ship is a dict of ship-file keys in their default units. Only the dates may be incomplete.
"""
