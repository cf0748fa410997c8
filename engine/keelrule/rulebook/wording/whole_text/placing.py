"""Placing the paragraphs of a whole text under clauses. Whatever is in doubt is left out, and listed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from keelrule.rulebook.model import Clause, Edition, Rulebook
from keelrule.rulebook.prints.layout import readable
from keelrule.rulebook.prints.source import Copy
from keelrule.rulebook.prints.stretches import Excerpt, front_matter, parts_in, quotations_in, regulations_in
from keelrule.rulebook.wording.whole_text.dating import (
    by_numbering,
    has_same_text,
    named_by,
    national_editions,
    of_one_day,
)
from keelrule.rulebook.wording.whole_text.fitting import ALIKE, Fit, fit, part_and_number
from keelrule.rulebook.wording.whole_text.resemblance import Resemblance

# Its paragraph's start or end is unsure; the print may be of an edition with other words; it is of such an edition.
Why = Literal["not found", "edition unknown", "other edition"]


@dataclass
class Placement:
    passages: dict[Clause, str] = field(default_factory=dict)
    unplaced: dict[Clause, Why] = field(default_factory=dict)  # of the regulations that the print has
    editions: list[Edition] = field(default_factory=list)  # that the print is of, or may be
    unrecognised: list[str] = field(default_factory=list)  # numbers that are held, and head another text in the print


def place(copy: Copy, rulebook: Rulebook, words_of: Callable[[Clause], str]) -> Placement:
    editions = [each for each in rulebook.editions() if each.is_held]
    words = Resemblance(editions, words_of)
    fits = _fits(copy, national_editions(copy, editions), words)
    named = named_by(copy, editions)
    if not fits and not any(each.flag for each in named):
        fits = _fits(copy, [each for each in editions if not each.flag], words)
    agreeing = {name: found for name, each in fits.items() if (found := by_numbering(each))}
    placement = Placement()
    for candidates in (fits | of_one_day(agreeing, named)).values():
        _place_regulation(candidates, placement)
    _place_quotations(copy, editions, words, placement)
    seen = {each.edition.number for each in (*placement.passages, *placement.unplaced)}
    headed = dict.fromkeys(each.number for each in regulations_in(copy.text))
    placement.unrecognised = [each for each in headed if each and each in {one.number for one in editions} - seen]
    return placement


def _fits(copy: Copy, editions: Sequence[Edition], words: Resemblance) -> dict[str, list[Fit]]:
    """By regulation, how each of its editions fits the one stretch that is about it."""
    by_name: dict[str, list[Edition]] = {}
    for edition in editions:
        by_name.setdefault(edition.regulation, []).append(edition)
    stretches = regulations_in(copy.text)
    found = {}
    for name, own in by_name.items():
        headed = [each for each in stretches if each.number in ("", *(one.number for one in own))]
        found[name] = _only_fit(own, headed, copy, words) if own[0].number else _fit_parts(own, copy, words)
    # Where a heading is lost, the regulation goes on from the end of the one before.
    rests = {each[0].edition.number: each[0].rest for each in found.values() if each}
    for name, own in by_name.items():
        if not found[name] and own[0].number.isdecimal() and (rest := rests.get(str(int(own[0].number) - 1))):
            found[name] = _only_fit(own, [Excerpt("", rest)], copy, words)
    found = {name: each for name, each in found.items() if each}
    is_one_stretch = not any(each.number for each in stretches) and all(
        each[0].edition.number for each in found.values()
    )
    return {} if is_one_stretch and len(found) > 1 else found


def _only_fit(
    editions: Iterable[Edition], stretches: Iterable[Excerpt], copy: Copy, words: Resemblance, part: str = ""
) -> list[Fit]:
    tried = [[fit(edition, stretch, copy.language, words, part) for edition in editions] for stretch in stretches]
    same = [fits for fits in tried if any(each.is_same_subject for each in fits)]
    return same[0] if len(same) == 1 else []


def _fit_parts(editions: Sequence[Edition], copy: Copy, words: Resemblance) -> list[Fit]:
    stretches = parts_in(copy.text)
    names = sorted({part_and_number(clause)[0] for each in editions for clause in each.clauses.values()})
    if names == [""]:
        return _only_fit(editions, [Excerpt("", copy.text)], copy, words)
    parts = [_only_fit(editions, [each for each in stretches if each.number == n], copy, words, n) for n in names]
    return [
        same[0]._replace(
            passages={clause: passage for each in same for clause, passage in each.passages.items()},
            numbers={number for each in same for number in each.numbers},
        )
        for same in zip(*filter(None, parts), strict=True)
    ]


def _place_regulation(candidates: Sequence[Fit], placement: Placement) -> None:
    """A passage is placed only if it is the clause's text whichever of the candidates the print is."""
    first = candidates[0].edition
    placement.editions += [each.edition for each in candidates]
    kin = [first] if first.flag else [each for each in first.siblings or [first] if not each.flag]
    for clause in (clause for each in kin for clause in each.clauses.values() if part_and_number(clause)[1]):
        same = [each for each in candidates if has_same_text(clause, each.edition)]
        passages = {each.passages.get(each.edition.clauses[clause.number]) for each in same}
        if len(same) < len(candidates):
            placement.unplaced[clause] = "edition unknown" if same else "other edition"
        elif len(passages) > 1 or (passage := passages.pop()) is None:
            placement.unplaced[clause] = "not found"
        elif passage:
            placement.passages[clause] = passage


def _place_quotations(copy: Copy, editions: Sequence[Edition], words: Resemblance, placement: Placement) -> None:
    """An amendment's new text for one paragraph. The print must be the instrument that wrote the clause."""
    title = "".join(front_matter(copy.text)[:300].split())
    own = {each.id: each.cited_as for each in editions if each.cited_as and "".join(each.cited_as.split()) in title}
    for regulation, paragraph, passage in quotations_in(copy.text):
        for edition in (each for each in editions if each.number == regulation and not each.flag):
            clause = edition.clauses.get(paragraph)
            if not clause or any(map(clause.contains, edition.clauses.values())):
                continue
            is_its_own = (
                clause.worded_in[1][0] in own if edition.id else any(each in edition.source for each in own.values())
            )
            if is_its_own and words.of([(clause, passage)]) >= ALIKE / 2:
                placement.passages[clause] = readable(passage)
                placement.unplaced.pop(clause, None)
