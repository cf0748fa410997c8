"""The result as plain data. docs/results.md is its contract: keys may be added, and none may change."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from keelrule.evaluation.point import Datum
from keelrule.findings.applicability import Question
from keelrule.findings.clause_findings import Attestation, ClauseFinding, Measure
from keelrule.findings.governing_case import GoverningCase, calculated_case, governing_case, is_lost
from keelrule.findings.missing_and_assumed import Assumption, Missing
from keelrule.findings.ship_results import Finding, ShipResult
from keelrule.findings.short_stretches import stretches_of
from keelrule.findings.tank_facts import TankFacts
from keelrule.findings.verdicts import Verdict
from keelrule.language.printer import formula_text
from keelrule.reports.prose.coverage import not_held
from keelrule.reports.prose.figures import iso_day
from keelrule.reports.prose.phrases import Phrases, doubts_among, missing_keys
from keelrule.rulebook.model import Clause, Rulebook, Shown

FORMAT = 1
MOST_SHIPS_INDENTED = 200

Json = dict[str, Any]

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


def plain(datum: Datum) -> Any:
    """A number in its unit, a date or a truth; None where it is unknown."""
    if datum.type.kind == "number":
        return datum.for_programs.number
    if datum.type.kind == "date" and datum.is_known:
        return "none" if datum.is_none else iso_day(datum.low)
    return datum.low if datum.is_known else None


def unit_of(datum: Datum) -> str:
    return "date" if datum.type.kind == "date" else datum.for_programs.unit.text


class JsonReport:
    def __init__(self, phrases: Phrases, is_audited: bool) -> None:
        self.phrases = phrases
        self.is_audited = is_audited
        self.tank_facts = TankFacts(phrases.wording.rulebook)

    def ship(self, result: ShipResult) -> Json:
        data: Json = {"name": result.name}
        if result.errors:
            return data | {"error": "\n".join(problem.one_line() for problem in result.errors)}
        if result.problems:
            data["warnings"] = [problem.one_line() for problem in result.problems]
        if self.is_audited:
            data["verdict"] = result.verdict.word
        data["assumptions"] = [self._assumption(each) for each in result.assumptions]
        if self.is_audited:
            data["attestations"] = [self._attested(*each) for each in result.attested]
            data["tanks"] = self._tanks(result)
        for key, is_national in (("regulations", False), ("national", True)):
            findings = (each for each in result.findings if each.ruling.is_national == is_national)
            data[key] = {finding.ruling.regulation: self._regulation(finding) for finding in findings}
        return data

    def _assumption(self, assumption: Assumption) -> Json:
        return {"name": assumption.name, "text": self.phrases.assumption(assumption), "for": assumption.members}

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

    def _tanks(self, result: ShipResult) -> Json:
        return {
            tank: {
                key: {"value": plain(datum), "unit": unit_of(datum), "origin": origin} | ({"at": at} if at else {})
                for key, (datum, origin, at) in facts.items()
                if datum.is_known
            }
            for tank, facts in self.tank_facts.of(result).items()
        }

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
        data |= _missing(finding.missing)
        data["assumptions"] = [each.name for each in finding.assumptions]
        data["readings"] = [
            {
                "clause": clause.citation if clause else None,
                "name": reading.name,
                "status": reading.status,
                "text": self.phrases.reading(reading),
            }
            for clause, reading in finding.readings
        ]
        if self.is_audited:
            data["values"] = {name: _value(shown, finding) for name, shown in finding.values.items()}
            data["clauses"] = {each.clause.number: self._clause(each) for each in finding.clauses}
        if worst := governing_case(finding):
            data["governing_case"] = _governing_case(worst)
        return data

    def _clause(self, found: ClauseFinding) -> Json:
        data: Json = {"verdict": found.verdict.word, "kind": found.clause.kind}
        if found.verdict == Verdict.UNDETERMINED:
            data |= _missing(found.missing)
        elif found.verdict == Verdict.NOT_APPLICABLE and (found.finding.applies or found.clause.whole):
            data["reason"] = self.phrases.exemption(found)
        if found.measures:
            data["tests"] = [_measure(each) for each in found.measures]
        if found.not_needed:
            data["not_needed"] = missing_keys(found.not_needed)
        if found.disputed:
            data["disputed"] = found.disputed
        if found.attestations:
            data["attestations"] = [self.phrases.attestation(each) for each in found.attestations]
        return data


def _missing(missing: list[Missing]) -> Json:
    members: dict[str, list[str]] = {}
    for each in missing:
        if each.members:
            members.setdefault(each.key, []).extend(each.members)
    optional = {"missing_for": members, "doubts": [each.one_line() for each in doubts_among(missing)]}
    return {"missing": missing_keys(missing)} | {key: found for key, found in optional.items() if found}


def _value(shown: Shown, finding: Finding) -> Json:
    node, points = shown.node, finding.points(shown)
    is_the_ships = not node.axes and shown.members is None
    found = {at.member: at.datum(node) for at in points}

    def each(part: Callable[[Datum], Any]) -> Any:
        return part(found[""]) if is_the_ships else {member: part(datum) for member, datum in found.items()}

    data: Json = {"value": each(plain), "unit": "date" if node.type.kind == "date" else node.unit_for_programs.text}
    if node.type.kind == "date" and not all(datum.is_known for datum in found.values()):
        data["earliest"] = each(lambda datum: None if datum.is_none else iso_day(datum.low))
        data["latest"] = each(lambda datum: None if datum.is_none else iso_day(datum.high))
    if governing := finding.governing(shown):
        data["governing"] = {
            "place": governing.place.member,
            **governing.place.generated(),
            "members": governing.members,
        }
    return data


def _governing_case(worst: GoverningCase) -> Json:
    case, point = worst.case, worst.measure.point
    return {
        "name": point.member,
        "among": worst.among,
        "clause": worst.clause.number,
        "test": _measure(worst.measure),
        "condition": point.name_of(point.axes[0]),
        "kind": case.kind,
        "damage": case.damage,
        "flooded": list(case.flooded),
        "superstructures": list(case.superstructures),
        "stage": list(case.stage),
        "box": dict(zip("xyz", case.box.tolist(), strict=True)),
        "side": "starboard" if case.side > 0 else "port",
        "waterplane": None if case.waterplane is None else case.waterplane.tolist(),
        "GZ": case.GZ.tolist(),
    }


def _measure(measure: Measure) -> Json:
    data: Json = {
        "formula": formula_text(measure.test),
        "for": measure.point.member or None,
        "verdict": measure.verdict.word,
    }
    if not (measure.actual and measure.required) or measure.actual.type.kind != "number":
        return data
    sides = {"actual": plain(measure.actual), "relation": measure.relation, "required": plain(measure.required)}
    for key, side in (("actual_range", measure.actual), ("required_range", measure.required)):
        if not side.is_known:
            ends = (end / side.for_programs.unit.factor for end in (side.low, side.high))
            sides[key] = [end if math.isfinite(end) else None for end in ends]
    if is_lost(measure.point):
        data["lost"] = calculated_case(measure.point).kind
        data["damage"] = calculated_case(measure.point).damage
    if stretches := stretches_of(measure):
        data["short"] = [
            dict(zip("xyz", box.round(3).tolist(), strict=True)) | {"least": least} for box, least in stretches
        ]
    margin, scale = measure.margin, measure.actual.unit.factor / measure.actual.for_programs.unit.factor
    return data | sides | {"margin": margin and margin * scale, "unit": unit_of(measure.actual)}
