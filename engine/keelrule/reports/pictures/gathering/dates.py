"""The ship's dates against the cut-offs that the rules compare them with."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterator

from keelrule.evaluation.point import Datum, Point
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.language.nodes import DATE, Node
from keelrule.reports.pictures.drawing.timeline import CutOff, ShipDate, TimelineWords, draw_timeline
from keelrule.reports.pictures.picture import Picture
from keelrule.reports.prose.phrases import Phrases

_ANSWERS = {True: "value.yes", False: "value.no", None: "picture.dates.open"}


def timeline(result: ShipResult, phrases: Phrases) -> Picture | None:
    """None if no date of the ship is known, or none is compared with a cut-off."""
    point = result.point
    users: dict[int, tuple[Node, list[str]]] = {}
    for finding in result.findings:
        for user, root in _tests(finding, phrases):
            for test in _comparisons(root, point):
                users.setdefault(test.key, (test, []))[1].append(user)

    # A fact and a name for it are one date, as long as they agree.
    rows: dict[tuple[str, Datum], dict[tuple[float, str], tuple[Node, list[str]]]] = {}
    for test, names in users.values():
        date = point.datum(test.args[0])
        if not date.is_none and (math.isfinite(date.low) or math.isfinite(date.high)):
            cut_offs = rows.setdefault((_label(test.args[0], point, phrases), date), {})
            cut_offs.setdefault((point.datum(test.args[1]).low, test.value), (test, []))[1].extend(names)
    if not rows:
        return None

    dates = [
        ShipDate(
            phrases.say("picture.named", name=label[:1].upper() + label[1:], value=phrases.datum(date)),
            date.low,
            date.high,
            [_cut_off(*cut_offs[each], point, phrases) for each in sorted(cut_offs)],
        )
        for (label, date), cut_offs in sorted(rows.items(), key=lambda row: (row[0][1].high, row[0][1].low))
    ]
    used_by, day, span, side = (phrases.say(f"picture.dates.{each}") for each in ("used_by", "day", "span", "side"))
    canvas = draw_timeline(dates, TimelineWords(used_by, day, span, side, lambda year: _year(year, phrases)))
    said = [f"{date.label} ({'; '.join(f'{each.label}: {each.answer}' for each in date.cut_offs)})." for date in dates]
    return Picture(canvas.svg(phrases.say("picture.dates.title"), " ".join(said)), phrases.say("picture.dates"), "")


def _tests(finding: Finding, phrases: Phrases) -> Iterator[tuple[str, Node]]:
    """Each test of scope, with what to call its owner."""
    ruling, cited = finding.ruling, phrases.wording.cited
    for edition in filter(None, (ruling.edition, ruling.gap, *ruling.candidates)):
        user = cited(edition) if edition.flag else edition.number or edition.regulation
        yield user, edition.chosen
        if edition is ruling.edition:
            yield user, edition.applies
    if finding.applies and finding.edition:
        for clause in finding.edition.clauses.values():
            if clause.guard and (clause.only_when or clause.except_when):
                yield cited(finding.edition) if finding.edition.flag else clause.citation, clause.guard


def _is_cut_off(node: Node) -> bool:
    return (
        node.op == "compare"
        and not node.axes
        and node.value in ("<", "<=", ">", ">=")
        and node.args[1].meant.op == "date"
        and any(each.op == "fact" for each in node.args[0].descendants())
    )


def _comparisons(node: Node, point: Point) -> Iterator[Node]:
    """Less those that something other than a date puts out of play, as a contract does the keel's."""
    node = node.meant
    if _is_cut_off(node):
        yield node
    elif node.op in ("and", "or", "not", "cases") and not node.axes:
        others = (each for each in node.args if not any(map(_is_cut_off, each.descendants())))
        if node.op != "and" or all(point.holds(each) is not False for each in others):
            for each in node.args:
                yield from _comparisons(each, point)


def _label(subject: Node, point: Point, phrases: Phrases) -> str:
    """Where a rule picks among dates, as it does after an accepted delay, the one that it has picked."""
    facts = [each for each in subject.descendants() if each.op == "fact" and each.type == DATE]
    picked = [each for each in facts if point.datum(each) == point.datum(subject)]
    return phrases.label(subject, picked[0] if len(picked) == 1 else None)


def _cut_off(test: Node, users: list[str], point: Point, phrases: Phrases) -> CutOff:
    day = point.datum(test.args[1])
    label = f"{phrases.say(f'date.{test.value}')} {phrases.datum(day)}"
    answer = phrases.say(_ANSWERS[point.holds(test)])
    return CutOff(day.low, test.value in (">", ">="), label, ", ".join(sorted(set(users))), answer)


def _year(year: int, phrases: Phrases) -> str:
    return phrases.datum(Datum(DATE, datetime.date(year, 1, 1).toordinal(), datetime.date(year, 12, 31).toordinal()))
