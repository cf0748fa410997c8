"""How much of each list the summary has room for on two sheets of A4.

No browser is at hand, so heights are reckoned, in ems, from the measures of summary.css. The widths of letters are
those of Verdana and DejaVu Sans, which are wider than any font that would stand in for them.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from keelrule.errors import printable
from keelrule.value_types import value_type

ROOM = 189.0  # two sheets hold 198; the rest is lost at the break between them, and to errors of reckoning
WIDTH = 66.5
LINE = 1.3
HEADING = 2.55
ROW = 0.35  # a table row's padding and rule
GAP = 0.3  # between paragraphs
GUTTER = 0.7  # between columns
INDENT = 1.2  # of a list
BOLD = 1.14

_LETTERS = {" \u00a0.,:;'!|ijlIJ": 0.33, "frt()-/": 0.41, "mwMW%@=<>+": 0.98, "cksvxyz": 0.57}


@lru_cache(maxsize=2**10)
def _letter_width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return next((width for each, width in _LETTERS.items() if letter in each), 0.75 if letter.isupper() else 0.635)


def height_of(text: str, width: float = WIDTH) -> float:
    """Of a text that is broken at its spaces, and within a word only if that is longer than a line."""
    fractions = text.count("<mfrac") + text.count("<munder") if isinstance(text, Markup) else 0
    # A sign in a formula has space around it, which no letter stands for.
    words = text.replace(Markup("<mo"), Markup(" <mo")).striptags() if isinstance(text, Markup) else text
    lines, used = 1.0, 0.0
    for word in words.split(" "):
        length = sum(map(_letter_width, word))
        if used and used + length > width:
            lines, used = lines + 1, 0.0
        lines, used = lines + length // width, used + length % width + _letter_width(" ")
    return (lines + fractions) * LINE if words else 0.0


def row_height(cells: Sequence[str], shares: Sequence[float]) -> float:
    """The last of fewer cells than columns spans the rest."""
    widths = [*shares[: len(cells) - 1], sum(shares[len(cells) - 1 :])]
    return ROW + max(height_of(cell, share * WIDTH - GUTTER) for cell, share in zip(cells, widths, strict=True))


@value_type
class ListEntry:
    cells: tuple[str, ...]  # one, unless the list is a table
    brief: str = ""  # what names it where there is no room for more; nothing if only the whole will do
    count: int = 1  # how many things it tells of


@dataclass
class SummaryList:
    """Its first entries stand in full, the next are only named, and the rest are counted."""

    name: str  # the key of its heading
    entries: list[ListEntry]
    shares: tuple[float, ...] = ()  # of the width, for each column of a table
    note: str = ""
    is_optional: bool = False  # so that it is left to the annex where there is no room for it
    in_full: int = 0
    named: int = 0  # with those in full

    @property
    def is_cut(self) -> bool:
        return self.in_full < len(self.entries)

    @property
    def is_shown(self) -> bool:
        return bool(self.named) or not self.is_optional

    @property
    def briefs(self) -> Markup:
        named = (each.brief for each in self.entries[self.in_full : self.named])
        return Markup("; ").join(dict.fromkeys(each if isinstance(each, Markup) else printable(each) for each in named))

    @property
    def left_out(self) -> int:
        return sum(each.count for each in self.entries[self.named :])

    def height(self, rest: Callable[[SummaryList], str]) -> float:
        """`rest` words what follows the entries that stand in full."""
        if not self.is_shown:
            return 0.0
        shown = self.entries[: self.in_full]
        if self.shares:
            body = sum(row_height(each.cells, self.shares) for each in shown) + (LINE + ROW + GAP) * bool(shown)
        else:
            body = sum(height_of(each.cells[0], WIDTH - INDENT) for each in shown) + GAP
        return HEADING + body + sum(height_of(each) + GAP for each in (rest(self), self.note) if each)


def share_out(room: float, ranks: Sequence[Sequence[SummaryList]], rest: Callable[[SummaryList], str]) -> None:
    """The lists of a rank take turns, so that a long one crowds out no other: first to name, then to tell in full."""
    heights = {each.name: each.height(rest) for rank in ranks for each in rank}

    def grow(each: SummaryList, in_full: int, named: int) -> bool:
        before = each.in_full, each.named
        each.in_full, each.named = in_full, named
        height = each.height(rest)
        if height > heights[each.name] and sum(heights.values()) - heights[each.name] + height > room:
            each.in_full, each.named = before
            return False
        heights[each.name] = height
        return True

    def tell_next(each: SummaryList) -> bool:
        return each.in_full < len(each.entries) and grow(each, each.in_full + 1, max(each.named, each.in_full + 1))

    def name_next(each: SummaryList) -> bool:
        has_brief = each.named < len(each.entries) and bool(each.entries[each.named].brief)
        return has_brief and grow(each, each.in_full, each.named + 1)

    def tell_urgent(each: SummaryList) -> bool:
        """The figures of a failure, and what has not been so much as named."""
        return (each.named < len(each.entries) or bool(each.shares)) and tell_next(each)

    for rank in ranks:
        for step in (name_next, tell_urgent, tell_next):
            growing = list(rank)
            while growing:
                growing = [each for each in growing if step(each)]
