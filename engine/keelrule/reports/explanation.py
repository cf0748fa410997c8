"""`keelrule explain`: a trace as data, and the same as an indented text."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.evaluation.enquiry import Enquiry
from keelrule.evaluation.trace import Step
from keelrule.language.printer import formula_text
from keelrule.reports.json_report import Json, plain
from keelrule.reports.layout import wrapped
from keelrule.reports.phrases import Phrases, missing_keys, sentence
from keelrule.reports.workings import as_applied, conditions_met, step_name, with_numbers

DEEPEST_INDENT = 44


def explanation(enquiry: Enquiry, phrases: Phrases) -> Json:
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
    data["steps"] = [_step(step, phrases, citation) for citation, step in enquiry.steps]
    return data


def _step(step: Step, phrases: Phrases, citation: str = "") -> Json:
    point, definition, datum = step.point, step.definition, step.point.datum(step.node)
    is_plain = datum.type.kind in ("number", "truth", "members")
    data: Json = {
        "name": step_name(step, phrases),
        "for": point.member or None,
        "value": plain(datum) if is_plain or not datum.is_known else phrases.datum(datum),
        "unit": datum.unit.text,
        "text": phrases.datum(datum) if datum.is_known or step.origin != "missing" or not is_plain else "?",
        "meaning": phrases.meaning(definition) if definition else "",
        "clause": definition.clause.citation if definition and definition.clause else citation or None,
    }
    if step.origin:
        data |= {"origin": step.origin, "place": str(step.place) if step.place else None}
    if step.is_repeat:
        return data | {"repeated": True}
    if step.origin != "given" and (step.origin != "missing" or step.steps):
        data["formula"] = as_applied(step.formula, point)
        data["substituted"] = with_numbers(step.formula, point, phrases)
        data["case"] = [formula_text(each) for each in conditions_met(step.formula, point) if not step.origin]
        data["steps"] = [_step(each, phrases) for each in step.steps]
    return data


def explanation_lines(name: str, data: Json, phrases: Phrases) -> Iterator[str]:
    number = phrases.say("heading.regulation", number=data["number"])
    yield from wrapped(f"{name}. {number} ({data['regulation']}, {data['edition']})")
    yield from wrapped(sentence(f"{phrases.applies(data['applies'])}: {data['reason']}"))
    if clause := data.get("clause"):
        has_verdict = clause["kind"] in ("calculated", "attested", "heading")
        state = phrases.say(f"verdict.{clause['verdict']}" if has_verdict else f"kind.{clause['kind']}")
        yield ""
        yield from wrapped(f"{data['number']}.{clause['number']} {clause['title']}: {state}")
        lacking = [phrases.say("why.undetermined", keys=phrases.listed(clause["missing"]))] * bool(clause["missing"])
        for text in (clause["summary"], *lacking, *clause["attestations"], *clause["readings"]):
            yield from wrapped(text, 2)
    for step in data["steps"]:
        yield ""
        yield from _step_lines(step, phrases, 0, None)


def _step_lines(step: Json, phrases: Phrases, indent: int, member_above: str | None) -> Iterator[str]:
    member = f" [{step['for']}]" if step["for"] and step["for"] != member_above else ""
    source = phrases.say("trace.clause", citation=step["clause"]) if step["clause"] else ""
    if "origin" in step:
        source = ", ".join(filter(None, (phrases.say(f"origin.{step['origin']}"), step["place"])))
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
        yield from _step_lines(below, phrases, min(indent + 2, DEEPEST_INDENT), step["for"])
