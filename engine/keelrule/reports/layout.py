"""Laying text out within a terminal's width. Whatever passes through here is made safe to print."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence

from keelrule.errors import printable

WIDTH = 100


def wrapped(text: str, indent: int = 0, label: str = "") -> Iterator[str]:
    """Text that starts at column `indent`, with a label in the margin before it."""
    label = printable(label)
    if len(label) >= indent > 0:
        yield from wrapped(label.lstrip(), len(label) - len(label.lstrip()))
        label = ""
    yield from textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=label.ljust(indent),
        subsequent_indent=" " * indent,
        break_on_hyphens=False,
    ) or ([label.rstrip()] if label else [])


def table(rows: Sequence[Sequence[str]], indent: int = 0) -> Iterator[str]:
    """Columns as wide as they need. The widest gives way, and wraps, until the table fits."""
    columns = [
        column for column in zip(*([printable(cell) for cell in row] for row in rows), strict=True) if any(column[1:])
    ]
    widths = [max(map(len, column)) for column in columns]
    while widths and sum(widths) + 2 * (len(widths) - 1) > WIDTH - indent and max(widths) > 4:
        widths[widths.index(max(widths))] -= max(1, max(widths) - WIDTH)
    for row in zip(*columns, strict=True):
        cells = [
            textwrap.wrap(cell, width, break_on_hyphens=False) or [""] for cell, width in zip(row, widths, strict=True)
        ]
        for line in range(max(map(len, cells))):
            parts = (
                (cell[line] if line < len(cell) else "").ljust(width) for cell, width in zip(cells, widths, strict=True)
            )
            yield (" " * indent + "  ".join(parts)).rstrip()
