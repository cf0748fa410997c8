"""The paragraphs of one regulation of a print, each with its whole number.

A print gives most numbers in part: after 5.3.3, `.4` may be 5.3.4 or 5.4. So the numbers are read as the run that
counts up without a break and has the most of those that are expected.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from keelrule.rulebook.prints.markers import ROMAN, Marker, Style, ordinal

Number = tuple[str, ...]

# What a run gains for each number, and loses where it leaps over some that the print has lost.
_EXPECTED, _UNEXPECTED, _FAINT = 1.0, 0.6, 0.5
_LEAP_TO_WHOLE_NUMBER, _LEAP_TO_PART = 0.7, 1.5
_RUNS_KEPT, _DEEPEST = 10, 6
_TIE_BREAK = 1e-7


class Paragraph(NamedTuple):
    number: Number
    marker: Marker
    follows_a_leap: bool


class PrintOutline(NamedTuple):
    paragraphs: list[Paragraph]
    in_doubt: set[Number]  # those that begin or end elsewhere by a reading that is as good
    strays: list[Marker]  # plainly numbers, which fit nowhere


class _Position(NamedTuple):
    number: Number
    ordinals: tuple[int, ...]
    styles: tuple[Style | None, ...]  # None for a level whose number the print has lost


class _Run(NamedTuple):
    worth: float
    paragraphs: tuple[Paragraph, ...]


def paragraph_number(key: str) -> Number | None:
    """None for a key such as `1.worst`, which no print has."""
    labels = tuple(key.split("."))
    is_label = (each.isdecimal() or each in ROMAN or (len(each) == 1 and "a" <= each <= "z") for each in labels)
    return labels if all(is_label) else None


def read_outline(places: Sequence[Sequence[Marker]], expected: Collection[Number]) -> PrintOutline:
    early, late = (_best_run(places, expected, bias) for bias in (-_TIE_BREAK, _TIE_BREAK))
    differing = _extents(early, expected) ^ _extents(late, expected)
    taken = {each.marker.start for each in early}
    strays = [readings[0] for readings in places if readings[0].is_plain and readings[0].start not in taken]
    return PrintOutline(list(early), {number for number, _, _ in differing}, strays)


def _extents(run: Sequence[Paragraph], expected: Collection[Number]) -> set[tuple[Number, int, int]]:
    known = [each for each in run if each.number in expected]
    ends = [*(each.marker.start for each in known[1:]), -1]
    return {(each.number, each.marker.start, end) for each, end in zip(known, ends, strict=False)}


def _best_run(places: Sequence[Sequence[Marker]], expected: Collection[Number], bias: float) -> tuple[Paragraph, ...]:
    """Of runs that are as good, the sign of `bias` picks the one with earlier and lower numbers, or the opposite."""
    targets = {number: _ordinals(number, expected) for number in expected}
    ranks = {number: rank for rank, number in enumerate(sorted(targets, key=targets.__getitem__))}
    firsts = (readings[0] for readings in places)
    tops = [each for each in firsts if each.is_plain and each.style in ("number", "full")]
    runs = {_Position((), (), ()): _Run(0.0, ())}
    for index, readings in enumerate(places):
        before = list(runs.items())
        ahead = next((each.ordinals[0] for each in tops if each.start > readings[0].start), 0)
        for marker in readings:
            leaps = list(_leaps(marker, targets))
            for position, run in before:
                moves = [(each, 0.0) for each in _steps(position, marker, expected)]
                moves += [each for each in leaps if _may_leap(position, each[0], ahead)]
                for reached, cost in moves:
                    gain = _EXPECTED if reached.number in expected else _UNEXPECTED
                    worth = run.worth + gain * (1 if marker.is_plain else _FAINT) - cost
                    worth += bias * (index + ranks.get(reached.number, 0))
                    if reached not in runs or worth > runs[reached].worth:
                        runs[reached] = _Run(worth, (*run.paragraphs, Paragraph(reached.number, marker, cost > 0)))
        best = sorted(runs.items(), key=lambda each: -each[1].worth)
        # A run that has just leapt is behind, and must not be crowded out before it can gain.
        runs = dict(best[:_RUNS_KEPT] + [each for each in best if each[0].number in expected][:_RUNS_KEPT])
    return max(runs.values(), key=lambda run: run.worth).paragraphs


def _may_leap(start: _Position, end: _Position, ahead: int) -> bool:
    """Onward, and never over the paragraph whose number the print has next."""
    passed = range(start.ordinals[0] + 1 if start.ordinals else 1, end.ordinals[0])
    return end.ordinals > start.ordinals and ahead not in passed


def _ordinals(number: Number, expected: Collection[Number]) -> tuple[int, ...]:
    """`i` is the ninth letter only where there is an eighth."""
    return tuple(
        ordinal(label, label in ROMAN and (len(label) > 1 or (*number[:depth], "h") not in expected))
        for depth, label in enumerate(number)
    )


def _steps(at: _Position, marker: Marker, expected: Collection[Number]) -> Iterator[_Position]:
    """Where the marker leads if no number is left out: to the first of a new level, or the next of an open one."""
    counts = marker.ordinals
    if marker.style == "full":
        shared = next((depth for depth, count in enumerate(counts) if at.ordinals[depth : depth + 1] != (count,)), None)
        last = at.ordinals[shared] if shared is not None and shared < len(at.ordinals) else 0
        if shared is not None and counts[shared] == last + 1 and set(counts[shared + 1 :]) <= {1}:
            yield _in_full(marker)
        return
    for depth in range(min(len(at.number) + 1, _DEEPEST)):
        number = (*at.number[:depth], *marker.labels)
        if depth < len(at.number):
            fits = at.styles[depth] in (marker.style, None) and counts[0] == at.ordinals[depth] + 1
        else:
            # A `1.` within a paragraph is more often the start of another text than of a list.
            fits = counts[0] == 1 and (marker.style != "number" or not depth or number in expected)
        if fits and (depth or marker.style in ("number", "bracket")):
            yield _Position(number, (*at.ordinals[:depth], *counts), (*at.styles[:depth], marker.style))


def _in_full(marker: Marker) -> _Position:
    deeper: list[Style] = ["full"] * (len(marker.labels) - 1)
    return _Position(marker.labels, marker.ordinals, ("number", *deeper))


def _leaps(marker: Marker, targets: dict[Number, tuple[int, ...]]) -> Iterator[tuple[_Position, float]]:
    if not marker.is_plain:
        return
    if marker.style in ("number", "full"):
        if marker.labels in targets:
            yield _in_full(marker), _LEAP_TO_WHOLE_NUMBER
        return
    for number, ordinals in targets.items():
        if len(number) > 1 and number[-1:] == marker.labels:
            lost = [None] * (len(number) - 2)
            yield _Position(number, ordinals, ("number", *lost, marker.style)), _LEAP_TO_PART
