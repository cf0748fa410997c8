"""The work behind `language/routines/`, by topic. Each module imports `naval/` only when it is called."""

from __future__ import annotations

from keelrule.evaluation.routines import damage, geometry, outflow, stability

_TOPICS = (geometry, outflow, stability, damage)

NAVAL_NATIVES = {name: each for topic in _TOPICS for name, each in topic.NATIVES.items()}
ROUTINES = {name: each for topic in _TOPICS for name, each in topic.ROUTINES.items()}
