"""`keelrule test --mutate`: the survey as data, and the same as text."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import printable
from keelrule.reports.json_report import Json
from keelrule.reports.text.terminal import wrapped
from keelrule.workbench.examples.report import counted, place_json, place_text
from keelrule.workbench.mutation.changes import Mutation
from keelrule.workbench.mutation.survey import Survey, WrongDeclaration


def mutation_json(survey: Survey) -> Json:
    return {
        "changes": len(survey.noticed) + len(survey.harmless) + len(survey.unnoticed),
        "noticed": len(survey.noticed),
        "harmless": [_change(each.change) | {"why": each.why, "proved": each.is_proved} for each in survey.harmless],
        "unnoticed": [_change(each) for each in survey.unnoticed],
        "wrong_declarations": [_declaration(each) for each in survey.wrong_declarations],
    }


def _change(change: Mutation) -> Json:
    said = {"kind": change.kind, "change": change.span.text, "to": change.to, "becomes": change.becomes}
    return {"of": change.holder.label, **place_json(change.place), **said}


def _declaration(wrong: WrongDeclaration) -> Json:
    declaration = wrong.declaration
    noticed = [
        _change(change) | {"by": {"name": case.name, **place_json(case.place)}}
        for change, case in wrong.noticed.items()
    ]
    said = {"change": declaration.change, "to": declaration.to or None, "noticed": noticed}
    return {"of": declaration.holder.label, **place_json(declaration.place), **said}


def _described(change: Json) -> str:
    to = change["becomes"] if change["kind"] == "comparison" else f"{change['to']} ({change['becomes']})"
    return f"change: {change['change']}, to: {to}"


def _headline(change: Json) -> str:
    return printable(f"{place_text(change)}: {change['of']}: {_described(change)}")


def mutation_lines(data: Json) -> Iterator[str]:
    if data["harmless"]:
        yield from ("", "Changes that cannot alter any result:")
    for each in data["harmless"]:
        yield _headline(each)
        yield from wrapped(f"{'Proved' if each['proved'] else 'Declared'}: {each['why']}", 4)
    if data["unnoticed"]:
        yield from ("", "Changes that no example notices:", *map(_headline, data["unnoticed"]))
        yield "Add an example that each would break. If no ship could, say why under 'harmless changes'."
    if data["wrong_declarations"]:
        yield from ("", "Declarations that do not hold:")
    for each in data["wrong_declarations"]:
        yield from _declaration_lines(each)
    wrong = len(data["wrong_declarations"])
    yield ""
    yield (
        f"{counted(data['changes'], 'change')}: {data['noticed']} noticed, {len(data['harmless'])} harmless, "
        f"{len(data['unnoticed'])} unnoticed." + f" {counted(wrong, 'wrong declaration')}." * bool(wrong)
    )


def _declaration_lines(data: Json) -> Iterator[str]:
    start = f"{place_text(data)}: {data['of']}: '{data['change']}'" + f" to '{data['to']}'" * bool(data["to"])
    if not data["noticed"]:
        yield printable(f"{start} matches no constant, date or comparison here.")
        yield "    Write it as the rule does, where the rule does; or remove it."
        return
    yield printable(f"{start} is declared harmless, but an example notices it.")
    for each in data["noticed"]:
        where = f"line {each['line']}, column {each['column']}"
        yield printable(f"    {_described(each)} at {where} breaks {place_text(each['by'])}: {each['by']['name']}")
    yield "    Remove it; or narrow it with 'to', or with ' in ' and the text round it."
