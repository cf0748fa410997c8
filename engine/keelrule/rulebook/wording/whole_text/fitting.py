"""How well a stretch of a print fits one edition of a regulation, and which of its passages are sure if it is that."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from keelrule.rulebook.model import Clause, Edition
from keelrule.rulebook.prints.languages import PrintLanguage
from keelrule.rulebook.prints.layout import has_table
from keelrule.rulebook.prints.markers import find_markers
from keelrule.rulebook.prints.outline import Number, paragraph_number, read_outline
from keelrule.rulebook.prints.passages import cut, unnumbered
from keelrule.rulebook.prints.stretches import Excerpt
from keelrule.rulebook.wording.whole_text.resemblance import Resemblance

# Shares of our words that the passages must have. Without its heading or all its numbers, it takes more.
ALIKE, _ALIKE_UNHEADED, _ALIKE_IN_PART = 0.2, 0.3, 0.4
_MOST = 0.7  # of the paragraphs
_MANY = 10  # numbers, which no other text has all of by chance


class Fit(NamedTuple):
    edition: Edition
    passages: dict[Clause, str]  # that are sure. Empty, for a paragraph that has no words of its own
    numbers: set[str]  # all that the stretch has, as clauses are numbered
    is_quoted: bool
    is_same_subject: bool
    rest: str = ""  # of the stretch, after the regulation's end
    resemblance: float = 0.0


def part_and_number(clause: Clause) -> tuple[str, Number | None]:
    """A guidance in parts has clauses such as `B 2.1`."""
    part, _, key = clause.number.rpartition(" ")
    return part, paragraph_number(key)


def fit(edition: Edition, stretch: Excerpt, language: PrintLanguage, words: Resemblance, part: str = "") -> Fit:
    keys = {each: part_and_number(each) for each in edition.clauses.values()}
    ours = {number: clause for clause, (own, number) in keys.items() if number and own == part}
    outline = read_outline(find_markers(stretch.text, language) if ours else [], ours)
    if len(ours) == 1 and stretch.number and not any(each.marker.is_plain for each in outline.paragraphs):
        clause, passage = *ours.values(), unnumbered(stretch.text)
        alike = words.of([(clause, stretch.text)])
        return Fit(edition, {clause: passage}, {clause.number}, stretch.is_quoted, alike >= ALIKE, "", alike)
    if not any(each.number in ours for each in outline.paragraphs):
        return Fit(edition, {}, set(), stretch.is_quoted, False)
    own, whole, end = cut(stretch.text, outline, ours)
    printed = {each.number for each in outline.paragraphs if each.number in whole}
    # A print may have 28.1 and no 28.
    bare = {each.number[:-1] for each in outline.paragraphs if each.marker.style == "full" and not each.follows_a_leap}
    own |= dict.fromkeys((bare & ours.keys()) - printed, "")
    printed |= bare
    found = [number for number in ours if number in whole]
    # A file of definitions or guidance holds only some paragraphs, but a regulation holds every one of a list or none.
    levels = {number[:-1] for number in ours}
    further = [number for number in whole if number not in ours and number[:-1] in levels]
    further = [each for each in further if not any(number[: len(each)] == each for number in ours)]
    lacking = [number for number in ours if number not in printed]
    unsure = {*_with_a_strayed_table(ours, own)}
    if edition.kind == "regulation":  # where a print has lost a number, those words have joined the paragraph before
        unsure |= {number for number, following in pairwise(ours) if following not in printed}
    for top in _maybe_moved(ours, whole, {number[:-1] for number in (*further, *lacking)}, words):
        unsure |= {number for number in ours if number[: len(top)] == top}
    alike = words.of((ours[number], whole[number]) for number in found)
    is_whole = len(found) >= _MOST * len(ours)
    is_within = edition.kind != "regulation" or len(found) >= _MOST * (len(found) + len(further))
    if words.has_words(ours.values()):
        odd = len(lacking) + (len(further) if edition.kind == "regulation" else 0)
        least = _ALIKE_IN_PART if odd > len(ours) / _MANY else ALIKE if stretch.number else _ALIKE_UNHEADED
        least /= 2 if not odd and stretch.number and len(ours) >= _MANY and len(levels) > 1 else 1
        is_same = is_within and alike >= least
    else:
        is_same = bool(stretch.number) and not further and not lacking
    is_same = is_same and (bool(stretch.number) or (is_whole and len(found) > 2))
    passages = {ours[number]: passage for number, passage in own.items() if number not in unsure}
    numbers = {f"{part} {'.'.join(number)}".strip() for number in printed}
    return Fit(edition, passages, numbers, stretch.is_quoted, is_same, stretch.text[end:], alike)


def _maybe_moved(
    ours: dict[Number, Clause], whole: dict[Number, str], uneven: set[Number], words: Resemblance
) -> Iterator[Number]:
    """In a list with a paragraph more or less than ours, those after the last one that is surely under its number."""
    for level in uneven:
        rivals = [passage for number, passage in whole.items() if number[:-1] == level]
        for number in reversed([each for each in ours if each[:-1] == level and each in whole]):
            below = {each: clause for each, clause in ours.items() if each[: len(number)] == number}
            own, *others = (words.of((each, text) for each in below.values()) for text in (whole[number], *rivals))
            has_its_parts = len(below) >= _MANY and below.keys() <= whole.keys()
            if has_its_parts or (own > 0 and own >= max(others)):
                break
            yield number


def _with_a_strayed_table(ours: dict[Number, Clause], own: dict[Number, str]) -> Iterator[Number]:
    """An extraction may put a table before the number that it stands under."""
    for number, following in pairwise(ours):
        needs = [any(each.cells for each in ours[which].definitions) for which in (number, following)]
        if needs == [False, True] and has_table(own.get(number, "")) and not has_table(own.get(following, "")):
            yield from (number, following)
