"""Finding one regulation in a file that holds several."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from keelrule.rulebook.prints.languages import LANGUAGES

_NUMBER = r"(\d{1,3}(?: ?[A-H]\b)?)"
_MARGIN = r"""^[*#>"„“» \t]*"""
_CITING = "|".join(each.cites_before for each in LANGUAGES.values())
_TITLE = rf"(?:\.?[* ]*$|(?:[.:]? +|[.:]?\t|\s*[-–—] +)(?!(?i:{_CITING})\s)[A-ZÆØÅÄÖÜĮŠŽČ])"
_HEADINGS = [
    rf"{_MARGIN}(?:Regulation|REGULATION|Regel|REGEL|§)\s*{_NUMBER}{_TITLE}",
    rf"{_MARGIN}{_NUMBER} (?:taisyklė|TAISYKLĖ){_TITLE}",
    # Where an extraction has run lines together, a tab or a point before the title still marks the heading.
    rf"\b(?:Regulation|Regel)\s+{_NUMBER}\t",
    rf"(?:\*\*|^)\w? ?§ *{_NUMBER}\. +[A-ZÆØÅ]",
    # The parts of an amending resolution.
    rf"{_MARGIN}\d+\.? +Amendments? to regulation {_NUMBER}[* ]*$",
    rf"{_MARGIN}\d+\.? +{_NUMBER} taisyklės pakeitima[is][* ]*$",
]
# A reference that a line break has put at the start of a line.
_LEADS_ON = re.compile(r"\b(?:in|of|to|by|with|under|see|i|af|til|efter|jf\.|nach|gemäß|der|von|pagal|Priedo)\s+$")


class Section(NamedTuple):
    start: int
    end: int


def find_section(text: str, number: str) -> Section | None:
    """Of several stretches under that number, the longest is no list of contents."""
    stretches = [section for own, section in all_sections(text) if own == number.upper()]
    return max(stretches, key=lambda each: each.end - each.start, default=None)


def all_sections(text: str) -> list[tuple[str, Section]]:
    """Each regulation's number, and the stretch from its heading to the next one's."""
    firsts = [next(same) for _, same in groupby(_headings(text), key=lambda heading: heading[1])]
    ends = [*(start for start, _ in firsts[1:]), len(text)]
    return [(number, Section(start, end)) for (start, number), end in zip(firsts, ends, strict=False)]


@lru_cache(maxsize=1)
def _headings(text: str) -> list[tuple[int, str]]:
    return sorted(
        (found.start(), found[1].replace(" ", ""))
        for pattern in _HEADINGS
        for found in re.finditer(pattern, text, re.M)
        if not _LEADS_ON.search(text, max(0, found.start() - 40), found.start())
    )
