"""The signatures for measuring hulls and spaces."""

from __future__ import annotations

from keelrule.language.routines.signatures import Native, Routine

NATIVES: dict[str, Native] = {}
ROUTINES: dict[str, Routine] = {}
