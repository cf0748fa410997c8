"""`keelrule explain`: a trace as data, and the same as an indented text."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.findings.enquiry import Enquiry
from keelrule.findings.governing_case import is_lost
from keelrule.findings.trace import Step, governing_point
from keelrule.reports.json_figures import plain, unit_of
from keelrule.reports.json_report import Json
from keelrule.reports.prose.figures import Figures
from keelrule.reports.prose.phrases import Phrases, missing_keys, sentence
from keelrule.reports.prose.workings import as_applied, conditions_met, step_name, with_numbers
from keelrule.reports.text.terminal import paragraphs, wrapped
from keelrule.reports.text.text_report import CLAUSE_COLUMN
from keelrule.rulebook.model import Clause

DEEPEST_INDENT = 44


def explanation(enquiry: Enquiry, phrases: Phrases, exact: Figures | None = None) -> Json:
    """`exact` writes what a program may read: names, values and formulas. Without it, they are worded like the rest."""
    finding, clause = enquiry.finding, enquiry.clause
    assert finding.edition
    data: Json = {
        "regulation": finding.edition.regulation,
        "edition": finding.edition.id,
        "number": finding.edition.number,
        "applies": finding.applies,
        "reason": phrases.scope_reason(finding),
    }
    if clause:
        data["clause"] = {
            "number": clause.clause.number,
            "title": phrases.title(clause.clause),
            "summary": phrases.summary(clause.clause),
            "kind": clause.clause.kind,
            "verdict": clause.verdict.word,
            "missing": missing_keys(clause.missing),
            "attestations": [phrases.attestation(each) for each in clause.attestations],
            "readings": [phrases.reading(each) for each in clause.clause.readings],
        }
    data["language_versions"] = [
        {"clause": each.citation, "language": reading.language, "text": phrases.reading_with_status(reading)}
        for each in dict.fromkeys(_clauses_met(enquiry))
        for reading in each.readings
        if reading.language and reading.shown_from <= finding.ruling.evaluation.as_of
    ]
    data["steps"] = [step_json(step, phrases, citation, exact) for citation, step in enquiry.steps]
    return data


def _clauses_met(enquiry: Enquiry) -> Iterator[Clause]:
    """The one asked about, those under it, and each that defines a name on the way."""
    if enquiry.clause:
        top = enquiry.clause.clause
        yield from (each for each in top.edition.clauses.values() if each is top or top.contains(each))
    steps = [step for _, step in enquiry.steps]
    for step in steps:
        steps += step.steps
        if step.definition and step.definition.clause:
            yield step.definition.clause


def step_json(step: Step, phrases: Phrases, citation: str = "", exact: Figures | None = None) -> Json:
    exact = exact or phrases
    point, definition, datum = step.point, step.definition, step.point.datum(step.node)
    is_plain = datum.type.kind in ("number", "truth", "members")
    text = phrases.datum(datum) if datum.is_known or step.origin != "missing" or not is_plain else "?"
    data: Json = {
        "name": step_name(step, exact),
        "for": exact.member(point) or None,
        "value": plain(datum) if is_plain or not datum.is_known else exact.datum(datum),
        "unit": unit_of(datum) if is_plain else "",
        "text": phrases.say("value.lost") if datum.type.kind == "number" and is_lost(point) else text,
        "meaning": phrases.meaning(definition) if definition else "",
        "clause": definition.clause.citation if definition and definition.clause else citation or None,
    }
    if step.origin:
        data |= {"origin": step.origin, "place": str(step.place) if step.place else None}
    if step.origin == "derived" and (at := governing_point(step.node, point)):
        data["at"] = at
    if step.is_repeat:
        return data | {"repeated": True}
    if step.origin != "given" and (step.origin != "missing" or step.steps):
        data["formula"] = as_applied(step.formula, point, exact)
        data["substituted"] = with_numbers(step.formula, point, phrases)
        data["case"] = [exact.formula(each) for each in conditions_met(step.formula, point) if not step.origin]
        data["steps"] = [step_json(each, phrases, exact=exact) for each in step.steps]
    return data


def explanation_lines(name: str, data: Json, phrases: Phrases) -> Iterator[str]:
    number = phrases.say_of(data["edition"], "heading.regulation", number=data["number"])
    edition = next(
        each for each in phrases.wording.rulebook.regulations[data["regulation"]] if each.id == data["edition"]
    )
    yield from wrapped(f"{name}. {number} ({edition.regulation}, {phrases.wording.cited_with_id(edition)})")
    yield from wrapped(sentence(f"{phrases.applies(data['applies'])}: {data['reason']}"))
    versions = data["language_versions"]
    if clause := data.get("clause"):
        has_verdict = clause["kind"] in ("calculated", "attested", "heading")
        state = phrases.say(f"verdict.{clause['verdict']}" if has_verdict else f"kind.{clause['kind']}")
        yield ""
        yield from wrapped(f"{data['number']}.{clause['number']} {clause['title']}: {state}")
        lacking = [phrases.say("why.undetermined", keys=phrases.listed(clause["missing"]))] * bool(clause["missing"])
        readings = [text for text in clause["readings"] if not any(text in each["text"] for each in versions)]
        for text in (clause["summary"], *lacking, *clause["attestations"], *readings):
            yield from paragraphs(text, 2)
    for step in data["steps"]:
        yield ""
        yield from step_lines(step, phrases, 0, None)
    yield from ("", phrases.say("heading.readings")) if versions else ()
    for each in versions:
        yield from wrapped(each["text"], CLAUSE_COLUMN, f"  {each['clause']}")


def step_lines(step: Json, phrases: Phrases, indent: int, member_above: str | None) -> Iterator[str]:
    member = f" [{step['for']}]" if step["for"] and step["for"] != member_above else ""
    source = phrases.say("trace.clause", citation=step["clause"]) if step["clause"] else ""
    if "origin" in step:
        where = phrases.spot(step["at"]) if "at" in step else step["place"]
        source = ", ".join(filter(None, (phrases.say(f"origin.{step['origin']}"), where)))
    remarks = (
        [phrases.say("trace.above")] if step.get("repeated") else [step["meaning"] * ("origin" not in step), source]
    )
    remark = "; ".join(filter(None, remarks))
    sign = ":" if isinstance(step["value"], bool) else " ="
    first, *rest = wrapped(
        f"{step['name']}{member}{sign} {step['text']}" + (f"  ({remark})" if remark else ""), indent + 4
    )
    yield from (first[4:], *rest)
    case = "; ".join(step.get("case", ()))
    workings = dict.fromkeys([step.get("formula"), step.get("substituted")])
    for text in (each for each in workings if each and each not in (step["text"], step["name"])):
        yield from wrapped(text, indent + 4, " " * (indent + 2) + "=")
    if case:
        yield from wrapped(phrases.say("trace.because", condition=case), indent + 4)
    for below in step.get("steps", ()):
        yield from step_lines(below, phrases, min(indent + 2, DEEPEST_INDENT), step["for"])
