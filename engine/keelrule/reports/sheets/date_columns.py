"""The dates that regulations report, as columns of a fleet's table."""

from __future__ import annotations

import numpy as np

from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.rulings import Ruling
from keelrule.reports.prose.figures import iso_day
from keelrule.rulebook.model import Shown

DateColumn = tuple[str, bool, str]  # the regulation, whether it is a flag's own edition, and the value's name


def date_columns(question: Question) -> list[DateColumn]:
    found = (
        (regulation, bool(edition.flag), name)
        for regulation in question.regulations
        for edition in question.rulebook.regulations[regulation]
        for name, shown in edition.values.items()
        if shown.node.type.kind == "date"
    )
    return list(dict.fromkeys(found))


def date_cells(block: Block, column: DateColumn) -> list[str]:
    """Blank where the regulation may not apply."""
    regulation, is_national, name = column
    cells = np.full(len(block.evaluation.ships), "", object)
    for ruling in block.rulings:
        shown = ruling.edition.values.get(name) if ruling.edition else None
        is_its = (ruling.regulation, ruling.is_national) == (regulation, is_national)
        if is_its and shown and shown.node.type.kind == "date" and ruling.applies.low.any():
            spans, which = np.unique(_first_due(ruling, shown), axis=0, return_inverse=True)
            cells[ruling.applies.low] = np.array([_text(*span) for span in spans], object)[which.ravel()]
    return cells.tolist()  # type: ignore[no-any-return]


def _first_due(ruling: Ruling, shown: Shown) -> np.ndarray:
    """The earliest and latest day for each audited ship; of a list's members, for the one that is due first."""
    evaluation, node = ruling.audit.evaluation, shown.node
    axes = max(node.axes, shown.members.axes if shown.members else (), key=len)
    ship = evaluation.grid.projection(axes, ())
    surely = possibly = ruling.audit.is_given(shown)[ship]
    if shown.members:
        members = evaluation.column(shown.members, axes)
        surely, possibly = surely & members.low, possibly & members.high
    if node.proviso:
        is_none = evaluation.column(node.proviso, axes)
        surely, possibly = surely & ~is_none.high, possibly & ~is_none.low
    date, days = evaluation.column(node, axes), np.full((2, len(evaluation.ships)), np.inf)
    np.minimum.at(days[0], ship[possibly], date.low[possibly])
    np.minimum.at(days[1], ship[surely], date.high[surely])
    return days.T


def _text(low: float, high: float) -> str:
    """A day, or a span of days as ISO 8601 writes it."""
    first, last = iso_day(low), iso_day(high)
    return (first or "") if first == last else f"{first or '..'}/{last or '..'}"
