"""A ship's history as plain data."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from keelrule.findings.blocks import Block
from keelrule.findings.history import Period, histories


def with_history(ships: Iterable[dict[str, Any]], block: Block) -> Iterator[dict[str, Any]]:
    """The block's ships, each that could be read with its `history`."""
    for ship, history in zip(ships, histories(block.question, block.evaluation, with_deadlines=False), strict=True):
        yield ship if "error" in ship else ship | {"history": list(map(_entry, history.entries))}


def _entry(period: Period) -> dict[str, Any]:
    return {
        "from": period.since.isoformat(),
        "regulation": period.regulation,
        "edition": period.edition.id if period.edition else None,
        "number": period.edition.number if period.edition else None,
        "national": period.is_national,
        "applies": period.applies,
    }
