"""The work behind `language/routines/`, in a module of the same name for each topic."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from typing import Any

from keelrule.language.routines import TOPICS


@cache
def work_of(name: str) -> Any:
    """Of a naval native or a routine. Most audits call few, so a topic is imported when it is first called."""
    topic = next(each for each in TOPICS if name in each.NATIVES or name in each.ROUTINES)
    module = import_module(f"{__name__}.{topic.__name__.rpartition('.')[2]}")
    return (module.NATIVES | module.ROUTINES)[name]
