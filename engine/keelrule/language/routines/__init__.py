"""The signatures of what rule files may ask of `naval/`, by topic. `evaluation/routines/` does the work."""

from __future__ import annotations

from keelrule.language.routines import damage, geometry, outflow, protection, stability

TOPICS = (geometry, outflow, stability, damage, protection)

NAVAL_NATIVES = {name: each for topic in TOPICS for name, each in topic.NATIVES.items()}
ROUTINES = {name: each for topic in TOPICS for name, each in topic.ROUTINES.items()}
