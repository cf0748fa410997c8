"""What formulas call for floating and righting."""

from __future__ import annotations

from keelrule.evaluation.routines.calling import NativeWork, RoutineWork

NATIVES: dict[str, NativeWork] = {}
ROUTINES: dict[str, RoutineWork] = {}
