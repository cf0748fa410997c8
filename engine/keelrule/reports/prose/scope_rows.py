"""What binds one ship, at a glance: a row for each subject, and each ground stated once."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from keelrule.evaluation.point import Point
from keelrule.findings.reasons import Reason
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.language.operations import OPPOSITE
from keelrule.reports.prose.phrases import Phrases, doubts_among, sentence
from keelrule.rulebook.model import Clause, Edition


@dataclass
class ScopeRow:
    subject: str
    international: Finding | None
    national: Finding | None
    marks: list[str] = field(default_factory=list)  # of the date classes and notes that it rests on


@dataclass
class ScopeTable:
    rows: list[ScopeRow]  # those that apply, those that are open, then the rest
    dates: list[str]  # the ship's own, as far as her classes rest on them
    classes: dict[str, str]  # by mark
    notes: dict[str, str]  # by mark: why one does not apply, or why no fact would tell
    shared: str  # the other grounds of those that apply
    choice: str  # why the flag's editions are these


def scope_table(result: ShipResult, phrases: Phrases) -> ScopeTable:
    rows = sorted(_rows(result, phrases), key=lambda row: min(map(_rank, _findings(row))))
    classes: dict[Clause, str] = {}
    dates: dict[str, None] = {}
    notes: dict[str, None] = {}
    shared: dict[str, None] = {}
    resting: list[list[Clause | str]] = [[] for _ in rows]
    for row, grounds in zip(rows, resting, strict=True):
        for finding in _findings(row):
            point = finding.scope_point
            reasons = finding.reasons if finding.applies is not None and not finding.ruling.first_held else []
            for clause, own in _by_class(reasons).items():
                classes.setdefault(clause, _class(clause, own, point, phrases))
                dates |= dict.fromkeys(_dates(own, point, phrases))
                grounds.append(clause)
            # What is assumed has a list of its own.
            others = [each for each in reasons if not _is_of_a_class(each) and each.test.op != "assuming"]
            if finding.applies:
                shared |= dict.fromkeys(phrases.reason(each, point) for each in others)
            elif note := _note(finding, others, reasons, phrases):
                notes[note] = None
                grounds.append(note)
    ordered = sorted(classes, key=lambda each: (each.edition.regulation, list(each.edition.clauses).index(each.number)))
    marked: list[Clause | str] = [*ordered, *notes]
    marks = {each: _mark(at) for at, each in enumerate(marked)}
    for row, grounds in zip(rows, resting, strict=True):
        row.marks = [mark for each, mark in marks.items() if each in grounds]
    chosen = (each for each in result.findings if each.applies is not False and phrases.choice_reason(each))
    choices = (
        phrases.reason(reason, each.scope_point)
        for each in chosen
        for reason, ships in each.ruling.choice_reasons
        if ships[each.ship]
    )
    return ScopeTable(
        rows,
        list(dates),
        {marks[each]: classes[each] for each in ordered},
        {marks[each]: each for each in notes},
        "; ".join(shared),
        "; ".join(dict.fromkeys(choices)),
    )


def number_of(edition: Edition, phrases: Phrases) -> str:
    """With the sign that its own text sets before it, if any."""
    key = f"scope.number.{edition.id}"
    has_sign = phrases.wording.find(["answers"], "messages", key)
    return phrases.say(key, number=edition.number) if has_sign else edition.number


def _rows(result: ShipResult, phrases: Phrases) -> Iterator[ScopeRow]:
    found = {(each.ruling.regulation, each.ruling.is_national): each for each in result.findings}
    for name in dict.fromkeys(name for name, _ in found):
        pair = found.get((name, False)), found.get((name, True))
        editions = (each.edition for each in pair if each and each.edition)
        yield ScopeRow(phrases.wording.title(next(editions, phrases.wording.rulebook.regulations[name][-1])), *pair)


def _findings(row: ScopeRow) -> list[Finding]:
    return [each for each in (row.international, row.national) if each]


def _rank(finding: Finding) -> int:
    return (True, None, False).index(finding.applies)


def _mark(at: int) -> str:
    return chr(ord("A") + at % 26) + (str(at // 26) if at >= 26 else "")


def _is_of_a_class(reason: Reason) -> bool:
    """A date class is a shared definition whose limbs test dates."""
    is_shared = reason.clause is not None and reason.clause.edition.kind == "definitions"
    is_of_date = reason.test.op in ("compare", "is none") and reason.test.args[0].type.kind == "date"
    return is_shared and is_of_date and bool(reason.limb) and reason.owner is not None


def _by_class(reasons: list[Reason]) -> dict[Clause, list[Reason]]:
    found: dict[Clause, list[Reason]] = {}
    for each in reasons:
        if each.clause and _is_of_a_class(each):
            found.setdefault(each.clause, []).append(each)
    return found


def _class(clause: Clause, reasons: list[Reason], point: Point, phrases: Phrases) -> str:
    def limb(reason: Reason) -> str:
        test = reason.test
        if test.op != "compare" or point.datum(test.args[0]).is_none:
            return phrases.reason(reason, point)
        relation = phrases.say(f"date.{test.value if point.holds(test) else OPPOSITE[test.value]}")
        return f"{phrases.label(test.args[0])} {relation} {phrases.datum(point.datum(test.args[1]))}"

    is_in = reasons[0].owner is not None and point.holds(reasons[0].owner)
    limbs = ", ".join(dict.fromkeys(map(limb, reasons)))
    return phrases.say("scope.in" if is_in else "scope.not_in", clause=clause.citation, limbs=limbs)


def _dates(reasons: list[Reason], point: Point, phrases: Phrases) -> Iterator[str]:
    for date in (each.test.args[0] for each in reasons if each.test.op == "compare"):
        if not (datum := point.datum(date)).is_none:
            yield f"{phrases.label(date)} {phrases.datum(datum)}"


def _note(finding: Finding, others: list[Reason], reasons: list[Reason], phrases: Phrases) -> str:
    """Nothing where the date classes, or the list of what to give, say it all."""
    ruling = finding.ruling
    if others:
        return sentence(phrases.reasons(others, finding.scope_point))
    if finding.applies is None:
        is_said = not (ruling.gap or ruling.first_held or ruling.disputed[finding.ship])
        is_said = is_said and bool(finding.missing) and not doubts_among(finding.missing)
    else:
        is_said = any(_is_of_a_class(each) for each in reasons)
    return "" if is_said else sentence(phrases.scope_reason(finding))
