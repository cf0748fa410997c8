"""What formulas call for measuring hulls and spaces."""

from __future__ import annotations

from keelrule.evaluation.routines.calling import NativeWork, RoutineWork

NATIVES: dict[str, NativeWork] = {}
ROUTINES: dict[str, RoutineWork] = {}
