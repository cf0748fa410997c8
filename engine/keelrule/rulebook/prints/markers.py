"""Whatever in a print may be a paragraph's number. Which of them are is for `outline` to say."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from keelrule.rulebook.prints.languages import PrintLanguage

Style = Literal["number", "full", "point", "bracket", "letter", "roman"]  # 3.  3.1  .1  1)  a)  iv)

ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv")

_COUNT = r"[1-9]\d?"
_LABEL = (
    rf"(?:\(?(?P<item>{_COUNT}|[a-z]|[ivx]{{2,4}})\)(?=\s)"
    rf"|\.(?P<point>{_COUNT})(?!\d|[.,]\d)\.?"
    rf"|(?P<number>{_COUNT}(?:\.{_COUNT})*)(?P<inserted> ?(?:bis|ter)\b)?(?![\d)]|[.,]\d)(?P<stop>\.)?)"
)
# Where an extraction has run lines together, a tab still follows the number.
_MARKER = re.compile(rf"""(?:^[-–*#>|"„“» \t]*|(?<=[\s:.,;])(?=\S{{1,7}}\t)){_LABEL}""", re.M)
_OPENS_A_SENTENCE = re.compile(r"""[\s|*_"„“‘»]*([^\W\d_])""")


class Marker(NamedTuple):
    start: int
    end: int
    style: Style
    labels: tuple[str, ...]  # several, for a number in full
    is_plain: bool  # or it could as well be a figure, a page's number or an exponent

    @property
    def ordinals(self) -> tuple[int, ...]:
        return tuple(ordinal(each, self.style == "roman") for each in self.labels)


def ordinal(label: str, is_roman: bool) -> int:
    return int(label) if label.isdecimal() else ROMAN.index(label) + 1 if is_roman else ord(label) - ord("a") + 1


def find_markers(text: str, language: PrintLanguage) -> list[list[Marker]]:
    """For each place, the ways to read it."""
    cites = re.compile(rf"(?:§|\b(?i:{language.cites_before}))\s+$")
    places = []
    for found in _MARKER.finditer(text):
        # A line break may have put a reference at the start of a line.
        is_cited = cites.search(text, max(0, found.start() - 30), found.start()) and not _opens_a_sentence(found)
        is_wrapped = re.search(r"\b(?:stk|pkt|Abs|para)\.\s+$", text[max(0, found.start() - 12) : found.start()])
        if not (is_cited or is_wrapped) and (readings := list(_readings(found))):
            places.append(readings)
    return places


def _opens_a_sentence(found: re.Match[str]) -> bool:
    letter = _OPENS_A_SENTENCE.match(found.string, found.end())
    return bool(letter and letter[1].isupper())


def _readings(found: re.Match[str]) -> Iterator[Marker]:
    start, end = found.span()
    if item := found["item"]:
        if item in ROMAN:
            yield Marker(start, end, "roman", (item,), True)
        if item.isdecimal() or len(item) == 1:
            yield Marker(start, end, "bracket" if item.isdecimal() else "letter", (item,), True)
    elif point := found["point"]:
        yield Marker(start, end, "point", (point,), True)
        if len(point) == 2 and found[0].endswith(point):  # `.1` may have run into `2 per cent`
            yield Marker(start, end - 1, "point", (point[0],), False)
    elif found["inserted"]:
        yield Marker(start, end, "number", ("0",), True)  # it follows no number, so it is never taken for one
    else:
        yield from _numbers(found)


def _numbers(found: re.Match[str]) -> Iterator[Marker]:
    labels = tuple(found["number"].split("."))
    rest = found.string[found.end() : found.end() + 80].partition("\n")[0]
    opens = _opens_a_sentence(found) or bool(re.match(r"\s+(?:\(?a\)|\.1)\s", rest))
    is_alone = not rest.strip(" \t|*")
    if not found["stop"] and len(labels) == 1 and not (opens and (is_alone or rest[0] in " \t*")):
        return
    is_plain = len(labels) > 2 or (bool(found["stop"]) or len(labels) > 1 if is_alone else opens)
    yield Marker(*found.span(), "full" if len(labels) > 1 else "number", labels, is_plain)
    if (
        is_plain and found["stop"] and len(labels) == 1 and len(labels[0]) == 2
    ):  # a footnote's mark may have run into it
        yield Marker(*found.span(), "number", (labels[0][1],), False)
