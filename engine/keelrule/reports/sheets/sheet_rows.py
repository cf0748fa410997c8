"""What the sheets of details hold. Each sheet starts with its heading, and numbers are unrounded."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from keelrule.evaluation.point import Datum
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.governing_case import is_lost
from keelrule.findings.missing_and_assumed import Assumption
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.diagnostics import translated_line
from keelrule.reports.prose.model_remarks import shortfalls
from keelrule.reports.prose.phrases import Phrases, missing_keys, sentence

Cell = str | float | None
Row = Sequence[Cell]

_PLACE = ("name", "regulation", "edition")
_MEASURE = ("member", "requirement", "actual", "relation", "required", "margin", "unit")


class SheetRows:
    def __init__(self, phrases: Phrases, is_audited: bool, not_covered: str = "") -> None:
        self.not_covered = not_covered
        self.phrases = phrases
        self.is_audited = is_audited

    def _heading(self, *keys: str) -> list[str]:
        return [self.phrases.say(f"cell.{key}") for key in keys]

    def _place(self, result: ShipResult, finding: Finding) -> list[Cell]:
        return [result.name, finding.ruling.regulation, finding.edition.id if finding.edition else None]

    def _remark(self, result: ShipResult, finding: Finding, remark: str) -> str:
        """A ship's first regulation also says what the answer leaves out."""
        return f"{remark} {self.not_covered}".rstrip() if finding is result.findings[0] else remark

    def _answer(self, finding: Finding) -> str:
        return self.phrases.verdict(finding.verdict) if self.is_audited else self.phrases.applies(finding.applies)

    def clauses(self, results: Iterable[ShipResult]) -> Iterator[Row]:
        """A row for each regulation, then for each of its clauses, and within a clause for each tank and test."""
        yield self._heading(*_PLACE, "clause", "title", "verdict", *_MEASURE, "missing", "remark")
        blank = [None] * len(_MEASURE)
        for result in results:
            if result.errors:
                yield [
                    result.name,
                    *[None] * 4,
                    self.phrases.say("unreadable"),
                    *blank,
                    None,
                    _errors(result, self.phrases),
                ]
            for warning in _warnings(result, self.phrases):
                yield [result.name, *[None] * 4, self.phrases.say("cell.warning"), *blank, None, warning]
            for finding in result.findings:
                place, phrases = self._place(result, finding), self.phrases
                title = phrases.wording.title(finding.edition) if finding.edition else None
                why = [phrases.verdict_reason(finding)] if finding.applies else []
                remark = " ".join(
                    [*why, sentence(phrases.scope_reason(finding)), phrases.say("disclaimer"), phrases.layers()]
                ).strip()
                yield [
                    *place,
                    None,
                    title,
                    self._answer(finding),
                    *blank,
                    _missing(finding),
                    self._remark(result, finding, remark),
                ]
                for assumption in finding.assumptions:
                    yield [
                        *place,
                        None,
                        None,
                        phrases.say("origin.assumed"),
                        *blank,
                        None,
                        self._assumption(assumption),
                    ]
                for found in finding.clauses if finding.applies else ():
                    for each in (found, *(other for other in found.borrowed if other.clause.own)):
                        yield from ([*place, *row] for row in self._clause(each))

    def _assumption(self, assumption: Assumption) -> str:
        phrases, members = self.phrases, assumption.members
        named = [phrases.say("supply.for", members=phrases.listed(members))] if members else []
        return " ".join([sentence(phrases.assumption(assumption)), *named])

    def _clause(self, found: ClauseFinding) -> Iterator[Row]:
        phrases, clause = self.phrases, found.clause
        named = [clause.citation, phrases.title(clause)]
        state = phrases.verdict(found.verdict) if clause.whole else phrases.say(f"kind.{clause.kind}")
        remarks = [phrases.attestation(each) for each in found.attestations]
        if found.disputed and found.own_verdict == Verdict.NEEDS_ATTESTATION:
            remarks.append(phrases.awaited(found))
        if found.not_needed:
            remarks.append(phrases.decided_without(found)[0])
        if clause.whole and found.verdict == Verdict.NOT_APPLICABLE:
            remarks.append(phrases.exemption(found))
        elif found.verdict < Verdict.COMPLIES and found.is_excused:
            remarks.append(phrases.say("cell.excused"))
        yield [*named, state, *[None] * len(_MEASURE), _missing(found), " ".join(map(sentence, remarks))]
        for measure in found.measures:
            short = " ".join(shortfalls(measure, phrases))
            yield [*named, phrases.verdict(measure.verdict), *self._measure(measure), None, short or None]

    def _measure(self, measure: Measure) -> Row:
        named = [self.phrases.member(measure.point), self.phrases.in_words(measure.test)]
        if is_lost(measure.point):
            return [*named, self.phrases.say("value.lost"), None, None, None, None]
        if not (measure.actual and measure.required):
            return [*named, self.phrases.datum(measure.point.datum(measure.test)), None, None, None, None]
        relation = {"<=": "≤", ">=": "≥", "!=": "≠", "=": None}.get(measure.relation, measure.relation)
        sides = self._datum(measure.actual), relation, self._datum(measure.required)
        return [*named, *sides, measure.margin, measure.actual.unit.symbol]

    def _datum(self, datum: Datum) -> Cell:
        return datum.number if datum.type.kind == "number" and datum.is_known else self.phrases.datum(datum)

    def values(self, results: Iterable[ShipResult]) -> Iterator[Row]:
        yield self._heading(*_PLACE, "clause", "symbol", "member", "value", "unit")
        for result in results:
            for finding in result.findings:
                for name, shown in finding.values.items():
                    clause = shown.node.origin.clause
                    for point in finding.points(shown):
                        datum = point.datum(shown.node)
                        about = [clause.citation if clause else None, name, self.phrases.member(point)]
                        value = self.phrases.say("value.lost") if is_lost(point) else self._datum(datum)
                        yield [*self._place(result, finding), *about, value, datum.unit.symbol]

    def grounds(self, results: Iterable[ShipResult]) -> Iterator[Row]:
        """Why each regulation applies, and the assumptions and readings that its result rests on."""
        phrases = self.phrases
        yield self._heading(*_PLACE, "clause", "kind", "remark")
        for result in results:
            if result.errors:
                yield [result.name, None, None, None, phrases.say("unreadable"), _errors(result, self.phrases)]
            for warning in _warnings(result, self.phrases):
                yield [result.name, None, None, None, phrases.say("cell.warning"), warning]
            for finding in result.findings:
                place = self._place(result, finding)
                remark = self._remark(result, finding, sentence(phrases.scope_reason(finding)))
                yield [*place, None, phrases.applies(finding.applies), remark]
                for assumption in finding.assumptions:
                    yield [*place, None, phrases.say("origin.assumed"), self._assumption(assumption)]
                for clause, reading in finding.readings if finding.applies is not False else ():
                    status = phrases.say(f"status.{reading.status}")
                    yield [*place, clause.citation if clause else None, status, phrases.reading(reading)]


def _missing(found: Finding | ClauseFinding) -> str:
    return " ".join(missing_keys(found.missing))


def _warnings(result: ShipResult, phrases: Phrases) -> list[str]:
    return [] if result.errors else [translated_line(problem, phrases.wording) for problem in result.problems]


def _errors(result: ShipResult, phrases: Phrases) -> str:
    return " ".join(translated_line(problem, phrases.wording) for problem in result.errors)
