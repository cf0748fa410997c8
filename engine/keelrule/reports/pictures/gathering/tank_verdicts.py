"""Plan and profile, with each tank marked by the worst verdict on it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.reports.pictures.drawing.key import KeyEntry
from keelrule.reports.pictures.drawing.styles import EXCUSED, Fill
from keelrule.reports.pictures.gathering.arrangement import TANKS, Arrangement, Marks
from keelrule.reports.pictures.gathering.reading import FILLS, measures
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases


def fill_of(found: ClauseFinding, measure: Measure) -> Fill:
    return EXCUSED if measure.verdict != Verdict.COMPLIES and found.is_excused else FILLS[measure.verdict]


def verdict_marks(held: Iterable[tuple[ClauseFinding, Measure]]) -> Marks:
    fills: dict[int, list[Fill]] = {}
    for found, measure in held:
        fills.setdefault(measure.point.row, []).append(fill_of(found, measure))
    return {row: (max(each, key=lambda fill: fill.weight), "") for row, each in sorted(fills.items())}


def verdict_words(used: set[Fill], phrases: Phrases) -> dict[Fill, str]:
    words = {fill: phrases.verdict(verdict) for verdict, fill in FILLS.items()}
    words[EXCUSED] = phrases.say("picture.verdicts.excused")
    return {fill: word for fill, word in words.items() if fill in used}


def tank_verdicts(finding: Finding, phrases: Phrases) -> Iterator[Picture]:
    held = [
        (found, measure)
        for found, measure in measures(finding)
        if measure.point.axes == TANKS and measure.test.op != "is worked out"
    ]
    if not held:
        return
    marks, arrangement = verdict_marks(held), Arrangement(finding, phrases)
    words = verdict_words({fill for fill, _ in marks.values()}, phrases)
    names = {fill: arrangement.names([row for row in marks if marks[row][0] == fill]) for fill in words}
    clauses = phrases.listed(list(dict.fromkeys(found.clause.citation for found, _ in held)))
    title = phrases.say("picture.verdicts.title")
    said = "; ".join(phrases.say("picture.named", name=word, value=names[fill]) for fill, word in words.items())
    if picture := arrangement.picture(
        marks,
        [KeyEntry(fill, f"{fill.sign} {word}") for fill, word in words.items()],
        title=title,
        caption=phrases.say("picture.verdicts", clauses=clauses),
        alternative=f"{title} ({said}).",
    ):
        yield picture
