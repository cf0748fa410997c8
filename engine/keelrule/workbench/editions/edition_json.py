"""Editions and their differences as plain data. docs/editions.md is the contract: keys may be added, none changed."""

from __future__ import annotations

import datetime

from keelrule.findings.applicability import in_force
from keelrule.language.notation import AS_WRITTEN
from keelrule.language.printer import formula_text
from keelrule.reports.json_report import FORMAT, Json, rules_used
from keelrule.rulebook.model import Clause, Edition, Reading
from keelrule.rulebook.provisions import Provision, other_routes, provisions
from keelrule.workbench.editions.catalogue import Catalogue
from keelrule.workbench.editions.comparison import FATES, ClauseChange, Comparison
from keelrule.workbench.editions.consolidation import Consolidated, HistoryStep, author_of
from keelrule.workbench.editions.differences import Difference, ReadingChange
from keelrule.workbench.editions.edition_phrases import EditionPhrases, table_rows


def catalogue_json(found: Catalogue, as_of: datetime.date, phrases: EditionPhrases) -> Json:
    regulations = {}
    for name, editions in found.items():
        current = in_force(editions[0].siblings, as_of)
        regulations[name] = {
            "kind": editions[0].kind,
            "title": phrases.wording.title(current or editions[-1]),
            "in_force": (current.id or None) if current and current.is_held else None,
            "editions": [edition_json(each, phrases) for each in editions],
        }
    return _heading(as_of, phrases) | {"regulations": regulations}


def consolidated_json(shown: Consolidated, phrases: EditionPhrases) -> Json:
    edition = shown.edition
    return {
        **_heading(shown.as_of, phrases),
        "regulation": edition.regulation,
        "kind": edition.kind,
        "title": phrases.wording.title(edition),
        **edition_json(edition, phrases),
        "uses": {each.regulation: each.id or None for each in edition.used},
        "readings": [_reading(each, phrases) for each in shown.readings(edition)],
        "history": [_stage(each, phrases) for each in shown.history()],
        "clauses": {number: _clause(clause, shown, phrases) for number, clause in edition.clauses.items()},
    }


def comparison_json(found: Comparison, old: EditionPhrases, new: EditionPhrases) -> Json:
    sides = _Sides(old, new)
    kept = [each for each in found.clauses if each.old and each.new]
    return {
        "format": FORMAT,
        "regulation": found.new.regulation,
        "old": edition_json(found.old, old) | rules_used(old.wording.rulebook),
        "new": edition_json(found.new, new) | rules_used(new.wording.rulebook),
        **{fate: [sides.clause(each) for each in found.having(fate)] for fate in FATES},
        "reworded": [sides.clause(each, each.reworded) for each in found.clauses if each.reworded],
        "moved": [
            {"old": _provision(each.old, old), "new": _provision(each.new, new), "changed": each.is_changed}
            for each in found.moves
        ],
        "borrowed": [
            {"regulation": other.new.regulation, **sides.clause(each)}
            for other in found.borrowed
            for each in other.clauses
        ],
        "readings": [
            *(sides.reading(None, each) for each in found.caveats),
            *(sides.reading(change, each) for change in found.clauses for each in change.readings),
        ],
        "notes": [
            {"clause": _numbers(each), "old": notes[0], "new": notes[1]} for each in kept if (notes := each.notes)
        ],
    }


class _Sides:
    def __init__(self, old: EditionPhrases, new: EditionPhrases) -> None:
        self.old, self.new = old, new

    def clause(self, change: ClauseChange, listed: list[Difference] | None = None) -> Json:
        differences = [
            {
                "role": each.either.role,
                "name": each.either.name or None,
                "old": each.old and _provision(each.old, self.old),
                "new": each.new and _provision(each.new, self.new),
                "finding": each.likeness.finding,
                "example": each.likeness.example(self.new) or None,
            }
            for each in listed or change.differences
        ]
        title = (self.new if change.new else self.old).title(change.either)
        return _numbers(change) | {"title": title, "differences": differences}

    def reading(self, clause: ClauseChange | None, change: ReadingChange) -> Json:
        return {
            "clause": clause and _numbers(clause),
            "old": change.old and _reading(change.old, self.old),
            "new": change.new and _reading(change.new, self.new),
        }


def _numbers(change: ClauseChange) -> Json:
    return {"old": change.old and change.old.number, "new": change.new and change.new.number}


def _heading(as_of: datetime.date, phrases: EditionPhrases) -> Json:
    return {"format": FORMAT, "as_of": as_of.isoformat(), **rules_used(phrases.wording.rulebook)}


def _day(day: datetime.date) -> str | None:
    return None if day == datetime.date.min else day.isoformat()


def edition_json(edition: Edition, phrases: EditionPhrases) -> Json:
    base = edition.base and edition.base.id
    return {
        "edition": edition.id or None,
        "number": edition.number or None,
        "source": phrases.source(edition) or None,
        "in_force_from": _day(edition.in_force_from),
        "held": edition.is_held,
        "flag": edition.flag or None,
        "chosen_when": formula_text(edition.chosen_when) if edition.chosen_when else None,
        "amends": base if edition.amends_base else None,
        "follows": None if edition.amends_base else base,
        "applies_with": edition.applies_with.text if edition.applies_with else None,
    }


def _stage(stage: HistoryStep, phrases: EditionPhrases) -> Json:
    found = stage.changes
    changes = found and {fate: [_numbers(each) for each in found.having(fate)] for fate in FATES if fate != "unchanged"}
    return edition_json(stage.edition, phrases) | {
        "changes": changes,
        "earlier_text_not_held": stage.lacks_forerunner,
        "gaps": [_reading(each, phrases) for each in stage.gaps],
    }


def _clause(clause: Clause, shown: Consolidated, phrases: EditionPhrases) -> Json:
    def words(each: Clause) -> Json:
        readings = [_reading(reading, phrases) for reading in shown.readings(each)]
        return {"title": phrases.title(each), "summary": phrases.summary(each), "readings": readings}

    author, number = author_of(clause)
    return {
        "citation": clause.citation,
        "kind": clause.kind,
        "written_in": {"edition": author.id or None, "number": author.number or None, "clause": number},
        **words(clause),
        "provisions": [_provision(each, phrases) for each in (*provisions(clause), *other_routes(clause))],
        "notes": [
            {"guidance": note.edition.regulation, "edition": note.edition.id, "clause": note.number, **words(note)}
            for note in shown.notes(clause)
        ],
    }


def _provision(provision: Provision, phrases: EditionPhrases) -> Json:
    data: Json = {"role": provision.role, "citation": provision.clause.citation}
    if provision.definition:
        data |= {"name": provision.name, "arguments": list(provision.parameters)}
    if provision.formula:
        data["formula"] = formula_text(provision.formula)
    if provision.definition and provision.definition.cells:
        data["rows"] = list(table_rows([provision.definition], AS_WRITTEN))[1:]
    if provision.word:
        data["value"] = provision.word
    if provision.clauses:
        data["clauses"] = [each.number for each in provision.clauses]
    return data | {"text": "\n".join(map(str, phrases.statement(provision)))}


def _reading(reading: Reading, phrases: EditionPhrases) -> Json:
    return {
        "name": reading.name,
        "status": reading.status,
        "language": reading.language or None,
        "from": _day(reading.shown_from),
        "text": phrases.reading(reading).strip(),
    }
