"""What formulas call for damage cases."""

from __future__ import annotations

from keelrule.evaluation.routines.calling import NativeWork, RoutineWork

NATIVES: dict[str, NativeWork] = {}
ROUTINES: dict[str, RoutineWork] = {}
