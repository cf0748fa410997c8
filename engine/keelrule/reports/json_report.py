"""The result as plain data. docs/results.md is its contract: keys may be added, and none may change."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from typing import Any, TypeVar

import numpy as np

from keelrule.errors import Diagnostic
from keelrule.evaluation.point_sets import PointSet
from keelrule.findings.applicability import Question
from keelrule.findings.blocks import Block
from keelrule.findings.clause_findings import Attestation, ClauseFinding
from keelrule.findings.governing_case import governing_case
from keelrule.findings.missing_and_assumed import Assumption, Missing
from keelrule.findings.reviewed import uses_of_ship
from keelrule.findings.rulings import Ruling
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.findings.tank_facts import TankFacts
from keelrule.findings.verdicts import Verdict
from keelrule.reports import json_figures
from keelrule.reports.json_figures import VERDICTS
from keelrule.reports.prose.coverage import not_held
from keelrule.reports.prose.diagnostics import translated_line
from keelrule.reports.prose.figures import iso_day
from keelrule.reports.prose.phrases import Phrases, doubts_among, missing_keys
from keelrule.rulebook.model import Clause, Edition, Rulebook
from keelrule.ships.fleet import Rows

FORMAT = 1
MOST_SHIPS_INDENTED = 200
SHIPS_AT_A_TIME = 200  # whose data are in memory together

Json = dict[str, Any]
T = TypeVar("T")

# JSON lets these stand as they are, but a terminal would obey them.
_STEERING = re.compile("[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def heading(question: Question) -> Json:
    return {"format": FORMAT, "as_of": question.as_of.isoformat(), **rules_used(question.rulebook)}


def audit_heading(question: Question) -> Json:
    return heading(question) | {"not_asked": question.not_asked, "not_held": not_held(question.rulebook)}


def rules_used(rulebook: Rulebook) -> Json:
    layers = [{"name": each.name, "digest": each.digest} for each in rulebook.layers]
    return {"rulebook": rulebook.digest, "layers": layers}


def dumped(data: object, indent: int | None = 2) -> str:
    text = json.dumps(data, ensure_ascii=False, indent=indent, allow_nan=False)
    return _STEERING.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def json_chunks(question: Question, ships: Iterable[Json], count: int) -> Iterator[str]:
    """A large fleet is written a ship a line as it is worked out."""
    if count <= MOST_SHIPS_INDENTED:
        yield dumped(audit_heading(question) | {"ships": list(ships)}) + "\n"
        return
    yield dumped(audit_heading(question), None)[:-1] + ', "ships": [\n'
    for number, ship in enumerate(ships):
        yield ",\n" * bool(number) + dumped(ship, None)
    yield "\n]}\n"


def unread_ship(name: str, errors: list[Diagnostic], phrases: Phrases) -> Json:
    return {"name": name, "error": "\n".join(translated_line(problem, phrases.wording) for problem in errors)}


class JsonReport:
    """Each part is made for many ships at once, as a list with an entry for each. No two share a list or a dict."""

    def __init__(self, phrases: Phrases, is_audited: bool) -> None:
        self.phrases = phrases
        self.is_audited = is_audited
        self.tank_facts = TankFacts(phrases.wording.rulebook)
        # What holds none of a ship's own figures is worded once.
        self._reading = cache(phrases.reading)
        self._assumed = cache(lambda name: phrases.assumption(Assumption(name, None)))

    def ships(self, block: Block) -> Iterator[Json]:
        results = block.results()
        while some := list(islice(results, SHIPS_AT_A_TIME)):
            read = iter(self._ships(block, [each for each in some if not each.errors]))
            yield from (
                unread_ship(each.name, each.errors, self.phrases) if each.errors else next(read) for each in some
            )

    def _ships(self, block: Block, results: list[ShipResult]) -> list[Json]:
        column = [self._ship(each) for each in results]
        if self.is_audited:
            ships = PointSet(block.evaluation, (), np.array([each.point.row for each in results], np.intp))
            for data, tanks in zip(
                column, json_figures.tanks(self.tank_facts, block.rulings, results, ships), strict=True
            ):
                data["tanks"] = tanks
        findings: dict[Ruling, list[Finding]] = {}
        for finding in (each for result in results for each in result.findings):
            findings.setdefault(finding.ruling, []).append(finding)
        regulations = {ruling: iter(self._regulations(ruling, own)) for ruling, own in findings.items()}
        for data, result in zip(column, results, strict=True):
            data |= {"regulations": {}, "national": {}}
            for ruling in (each.ruling for each in result.findings):
                data["national" if ruling.is_national else "regulations"][ruling.regulation] = next(regulations[ruling])
        return column

    def _ship(self, result: ShipResult) -> Json:
        data: Json = {"name": result.name}
        if result.problems:
            data["warnings"] = [translated_line(problem, self.phrases.wording) for problem in result.problems]
        if self.is_audited:
            data["verdict"] = result.verdict.word
        data["assumptions"] = [self._assumption(each) for each in result.assumptions]
        if self.is_audited:
            data["attestations"] = [self._attested(*each) for each in result.attested]
            count = self.phrases.review_counter.count(uses_of_ship(result.findings))
            data["reviews"] = count._asdict() | {"by": [*count.by]}
        return data

    def _assumption(self, assumption: Assumption) -> Json:
        text = self.phrases.assumption(assumption) if assumption.value else self._assumed(assumption.name)
        return {"name": assumption.name, "text": text, "for": [*assumption.members]}

    def _attested(self, attestation: Attestation, clauses: list[Clause]) -> Json:
        first, last = iso_day(attestation.date.low), iso_day(attestation.date.high)
        return {
            "for": [
                {"regulation": each.edition.regulation, "edition": each.edition.id, "clause": each.number}
                for each in clauses
            ],
            "holds": attestation.holds,
            "by": attestation.by,
            "date": first if first == last else f"{first}/{last}",
            "evidence": attestation.evidence,
            "text": self.phrases.attested(attestation, clauses),
        }

    def _regulations(self, ruling: Ruling, findings: list[Finding]) -> list[Json]:
        ships = np.array([each.ship for each in findings], np.intp)
        column = [self._regulation(each) for each in findings]
        for data, readings in zip(column, self._readings(ruling, ships), strict=True):
            data["readings"] = readings
        if self.is_audited:
            clauses = (
                self._clauses(ruling.edition, findings, ships, column) if ruling.edition else [{} for _ in findings]
            )
            for data, values, own in zip(column, json_figures.values(ruling, findings, ships), clauses, strict=True):
                data["values"], data["clauses"] = values, own
        for data, finding in zip(column, findings, strict=True):
            if worst := governing_case(finding):
                data["governing_case"] = json_figures.governing_case(worst)
        return column

    def _regulation(self, finding: Finding) -> Json:
        edition = finding.edition
        data: Json = {
            "edition": edition.id if edition else None,
            "number": edition.number if edition else None,
            "applies": finding.applies,
            "reason": self.phrases.scope_reason(finding),
        }
        if chosen := self.phrases.choice_reason(finding):
            data["chosen"] = chosen
        if self.is_audited:
            data["verdict"] = finding.verdict.word
        data |= _missing(finding.missing, self.phrases)
        data["assumptions"] = [each.name for each in finding.assumptions]
        return data

    def _readings(self, ruling: Ruling, ships: Rows) -> list[list[Json]]:
        column: list[list[Json]] = [[] for _ in ships]
        for clause, reading, bearing in ruling.readings(self.is_audited):
            if told := np.flatnonzero(bearing[ships]).tolist():
                citation, text = clause.citation if clause else None, self._reading(reading)
                data = {"clause": citation, "name": reading.name, "status": reading.status, "text": text}
                for at in told:
                    column[at].append(data.copy())
        return column

    def _clauses(self, edition: Edition, findings: list[Finding], ships: Rows, regulations: list[Json]) -> list[Json]:
        scope_reasons = [data["reason"] for data in regulations]
        columns = [self._clause(each, findings, ships, scope_reasons) for each in edition.clauses.values()]
        numbers = [each.number for each in edition.clauses.values()]
        return [dict(zip(numbers, own, strict=True)) for _, *own in zip(findings, *columns, strict=True)]

    def _clause(self, clause: Clause, findings: list[Finding], ships: Rows, scope_reasons: list[str]) -> list[Json]:
        ruling, kind = findings[0].ruling, clause.kind
        if clause.whole is None:
            unbound = {"verdict": Verdict.NOT_APPLICABLE.word, "kind": kind}
            bound = unbound | {"reason": self.phrases.exemption(ClauseFinding(clause, findings[0]))}
            column: list[Json] = [(bound if each.applies else unbound).copy() for each in findings]
        else:
            verdicts = ruling.verdicts_under(clause.whole)[ships]
            column = [{"verdict": VERDICTS[each], "kind": kind} for each in verdicts.tolist()]
            for at in np.flatnonzero(verdicts == Verdict.UNDETERMINED).tolist():
                column[at] |= _missing(ruling.missing_under(clause.whole).get(findings[at].ship, []), self.phrases)
            for at in np.flatnonzero(verdicts == Verdict.NOT_APPLICABLE).tolist():
                found = ClauseFinding(clause, findings[at])
                column[at]["reason"] = self.phrases.exemption(found) if found.finding.applies else scope_reasons[at]
        for at, tests in json_figures.tests(ruling, clause, ships):
            column[at]["tests"] = tests
        for at, lacks in _among(ruling.not_needed(clause), ships):
            column[at]["not_needed"] = missing_keys(lacks)
        for at, keys in _among(ruling.disputed_keys(clause), ships):
            column[at]["disputed"] = [*keys]
        for at, _ in _among(ruling.attesting(clause), ships):
            attestations = ClauseFinding(clause, findings[at]).attestations
            column[at]["attestations"] = [self.phrases.attestation(each) for each in attestations]
        return column


def _among(by_ship: dict[int, list[T]], ships: Rows) -> list[tuple[int, list[T]]]:
    """What these ships have, by their position."""
    return [(at, own) for at, ship in enumerate(ships.tolist()) if (own := by_ship.get(ship))] if by_ship else []


def _missing(missing: list[Missing], phrases: Phrases) -> Json:
    members: dict[str, list[str]] = {}
    for each in missing:
        if each.members:
            members.setdefault(each.key, []).extend(each.members)
    optional = {
        "missing_for": members,
        "doubts": [translated_line(each, phrases.wording) for each in doubts_among(missing)],
    }
    return {"missing": missing_keys(missing)} | {key: found for key, found in optional.items() if found}
