"""A rule file held against a printed text, as text and as data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from keelrule.errors import printable
from keelrule.reports.json_report import FORMAT, Json
from keelrule.reports.text.terminal import wrapped
from keelrule.rulebook.model import Edition
from keelrule.rulebook.prints.printed import Printed
from keelrule.workbench.concord.concordance import Concordance, Stray


def concordance_json(found: Concordance) -> Json:
    edition, copy, section = found.edition, found.copy, found.section
    return {
        "format": FORMAT,
        "regulation": edition.regulation,
        "edition": edition.id or None,
        "number": edition.number or None,
        "file": copy.name,
        "language": copy.language.code,
        "lines": [copy.line(section.start), copy.line(len(copy.text[: section.end].rstrip()))] if section else None,
        "concords": not found.lacking,
        "compared": found.compared,
        "date_classes": [{"clause": each.citation, "in_text": held} for each, held in found.classes.items()],
        "lacking": [_stray(each, found) for each in found.lacking],
        "explained": [_stray(each, found) for each in found.explained],
        "displaced": [_stray(each, found) for each in found.displaced],
        "unused": [_printed(each, found) for each in found.unused],
    }


def whole_text_json(found: Sequence[Concordance], absent: Sequence[Edition]) -> Json:
    return {
        "format": FORMAT,
        "concords": not any(each.lacking for each in found),
        "regulations": [concordance_json(each) for each in found],
        "not_in_text": [each.regulation for each in absent],
    }


def whole_text_lines(found: Sequence[Concordance], absent: Sequence[Edition]) -> Iterator[str]:
    for each in found:
        yield from (*concordance_lines(each), "")
    failing = [each.edition.regulation for each in found if each.lacking]
    yield from wrapped(f"Regulations compared: {len(found)}. Not concording: {', '.join(failing) or 'none'}.")
    if absent:
        named = ", ".join(f"{each.regulation} ({each.number})" for each in absent)
        yield from wrapped(f"Not compared, since the file has no heading for them: {named}.")


def _stray(stray: Stray, found: Concordance) -> Json:
    figure, reading = stray.figure, stray.reading
    place = figure.span.place()
    data: Json = {
        "figure": figure.span.text,
        "kind": figure.role if figure.role in ("cell", "date") else "constant",
        "clause": figure.clause and figure.clause.citation,
        "file": _shortened(place.file),
        "line": place.line,
        "column": place.column,
    }
    if reading:
        data["reading"] = {"name": reading.name, "status": reading.status, "applied": reading.applied}
    elif stray.elsewhere:
        data["elsewhere"] = _printed(stray.elsewhere, found)
    if stray.rival and not reading:
        data["in_its_place"] = _printed(stray.rival, found)
    if stray.lookalike:
        data["lookalike"] = _printed(stray.lookalike, found)
    return data


def _printed(printed: Printed, found: Concordance) -> Json:
    copy = found.copy
    return {"figure": copy.quote(printed), "line": copy.line(printed.start), "context": copy.context(printed)}


def _shortened(file: str) -> str:
    path = Path(file)
    return str(path.relative_to(Path.cwd())) if path.is_relative_to(Path.cwd()) else file


def concordance_lines(found: Concordance) -> Iterator[str]:
    data = concordance_json(found)
    edition = f" ({data['edition']})" if data["edition"] else ""
    verdict = "concords" if data["concords"] else "does not concord"
    verdict = verdict if found.compared else "has no figures to compare"
    caveat = ", but see the figures to check by eye" * bool(data["concords"] and data["displaced"])
    yield printable(f"{data['regulation']}{edition} {verdict} with {data['file']}{caveat}.")
    for note in _notes(found, data):
        yield from wrapped(note, 2)
    for key, heading in (
        ("lacking", "Figures of the rule that the text lacks"),
        ("explained", "Figures of the rule that the text lacks at their clause, and a reading explains"),
        ("displaced", "Figures of the rule that the text has only away from their clause; check these by eye"),
    ):
        if data[key]:
            yield from ("", f"{heading}:")
            yield from (line for each in data[key] for line in _stray_lines(each, found))
    if data["unused"]:
        yield from ("", "Figures of the text that no rule uses:")
        width = max(len(each["figure"]) for each in data["unused"])
        for each in data["unused"]:
            yield from wrapped(each["context"], width + 16, f"  line {each['line']:<5}  {each['figure']}")
    if found.lacking:
        yield ""
        yield from wrapped(_remedy(found))


def _notes(found: Concordance, data: Json) -> Iterator[str]:
    how = "; --lang names another" if found.copy.is_detected else ""
    yield f"The text was read as {found.copy.language.name}{how}."
    if data["lines"]:
        yield "It was narrowed to regulation {}, by its heading: lines {} to {}.".format(data["number"], *data["lines"])
    elif data["number"]:
        yield f"No heading of regulation {data['number']} was found, so the whole file was searched."
    if found.changes_only:
        yield "Only the clauses that this edition wrote were compared."
    for clause, is_held in found.classes.items():
        state = "is in the file, and was compared" if is_held else "is not in the file, and was not compared"
        yield f"The date class of {clause.citation} {state}."
    if not found.compared:
        yield "These clauses have no figures of their own, so nothing was compared."
        return
    counts = {
        "found": found.compared - len(found.strays),
        "lacking": len(found.lacking),
        "explained": len(found.explained),
        "away from their clause": len(found.displaced),
    }
    listed = ", ".join(f"{count} {what}" for what, count in counts.items() if count)
    yield f"Figures of the rule: {found.compared} compared, {listed}."


def _stray_lines(stray: Json, found: Concordance) -> Iterator[str]:
    what = f"the table's {stray['figure']}" if stray["kind"] == "cell" else stray["figure"]
    yield printable(f"  {stray['file']}:{stray['line']}:{stray['column']}: clause {stray['clause']}: {what}")
    if reading := stray.get("reading"):
        yield from wrapped(f"{reading['name']} ({reading['status']}): {reading['applied']}", 6)
    elif alike := stray.get("lookalike"):
        language = found.copy.language.name
        yield from wrapped(f"Line {alike['line']} has {alike['figure']}, which is another number in {language}.", 6)
    elif rival := stray.get("in_its_place"):
        yield from wrapped(f"Near its place, line {rival['line']} has {rival['figure']}: {rival['context']}", 6)
    elif other := stray.get("elsewhere"):
        yield from wrapped(f"line {other['line']}: {other['context']}", 6)


def _remedy(found: Concordance) -> str:
    remedy = "Correct the rule. Or, if it is right, say why in a reading on the clause, and list the figure there"
    clauses = [each.figure.clause for each in found.lacking]
    are_kept = found.edition.base and all(each and each.written_in[0] != found.edition.id for each in clauses)
    remedy += " under 'figures'." + " If the file holds only the amendment, add --changes-only." * bool(are_kept)
    others = [each.id for each in found.edition.siblings if each.is_held and each is not found.edition]
    if others and 2 * len(found.lacking) > found.compared:
        remedy += f" If the file prints another edition, name it with --edition: {', '.join(others)}."
    return remedy
