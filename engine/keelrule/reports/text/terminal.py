"""Laying text out within a terminal's width. Whatever passes through here is made safe to print."""

from __future__ import annotations

import textwrap
import unicodedata
from collections.abc import Iterator, Sequence

from keelrule.errors import printable

WIDTH = 100
TIE = "\ue000"  # stands for a space at which a cell of a table must not be broken
_SECOND_CELL = "\0"  # follows each wide character while lengths are counted; `printable` lets no real one through


def _measurable(text: str) -> str:
    text = printable(text)
    if text.isascii():
        return text
    return "".join(each + _SECOND_CELL * (unicodedata.east_asian_width(each) in "WF") for each in text)


def _wrap(text: str, width: int, first: str = "", later: str = "") -> list[str]:
    if text and len(first) + len(text) <= width and text.isprintable() and not text[-1].isspace():
        return [first + text]  # as most do, and textwrap is slow to see it
    return textwrap.wrap(text, width, initial_indent=first, subsequent_indent=later, break_on_hyphens=False)


def wrapped(text: str, indent: int = 0, label: str = "", width: int = WIDTH) -> Iterator[str]:
    """Text that starts at column `indent`, with a label in the margin before it."""
    if len(_measurable(label)) >= indent > 0:
        yield from wrapped(label.lstrip(), len(label) - len(label.lstrip()), width=width)
        label = ""
    margin = _measurable(label).ljust(indent)
    for line in _wrap(_measurable(text), width, margin, " " * indent) or [margin.rstrip()] * bool(label):
        yield line.replace(_SECOND_CELL, "")


def paragraphs(text: str, indent: int = 0, label: str = "") -> Iterator[str]:
    """Text that may have lines of its own, as an official one has for its formulas and tables."""
    for number, line in enumerate(text.split("\n")):
        yield from wrapped(line, indent, "" if number else label)


def table(rows: Sequence[Sequence[str]], indent: int = 0, most: int = WIDTH) -> Iterator[str]:
    """Columns as wide as they need. The widest gives way, and wraps, until the table fits. Words are broken last."""
    columns = [
        column for column in zip(*([_measurable(cell) for cell in row] for row in rows), strict=True) if any(column[1:])
    ]
    widths = [max(map(len, column)) for column in columns]
    longest_words = [min(WIDTH // 4, max(map(len, " ".join(column).split(" ")), default=0)) for column in columns]
    while widths and sum(widths) + 2 * (len(widths) - 1) > most - indent and max(widths) > 4:
        widest = max(range(len(widths)), key=lambda at: (widths[at] > longest_words[at], widths[at]))
        widths[widest] -= max(1, widths[widest] - most)
    for row in zip(*columns, strict=True):
        cells = [_wrap(cell, width) or [""] for cell, width in zip(row, widths, strict=True)]
        for line in range(max(map(len, cells))):
            parts = (
                (cell[line] if line < len(cell) else "").ljust(width) for cell, width in zip(cells, widths, strict=True)
            )
            yield (" " * indent + "  ".join(parts)).replace(_SECOND_CELL, "").replace(TIE, " ").rstrip()
