"""Turning the files of a rulebook into checked editions, each after those that it draws on."""

from __future__ import annotations

from typing import Any

from keelrule.errors import suggest
from keelrule.language.syntax import Span
from keelrule.rulebook.checker import Checker
from keelrule.rulebook.clauses import build_clause, readings_of
from keelrule.rulebook.model import Edition
from keelrule.rulebook.outcomes import check_edition
from keelrule.rulebook.scope import Scope
from keelrule.rulebook.shapes import Record


class Library:
    def __init__(self, facts: Scope, checker: Checker) -> None:
        self.facts = facts
        self.checker = checker
        self.problems = checker.problems
        self.is_incomplete = False  # a file could not be read, so what seems to be lacking may be in it
        self.common: dict[str, Record] = {}  # by edition
        self.passages: dict[str, Record] = {}
        self.files: dict[tuple[str, str], tuple[Any, Record]] = {}  # by name and edition, with the file's kind
        self.editions: dict[tuple[str, str], Edition] = {}
        self.checked: dict[Edition, bool] = {}  # False while it is being checked, or if it cannot be

    def add(self, kind: str, record: Record) -> None:
        if kind == "passages":
            for name, passage in record["shared"].items():
                self._once(self.passages, name, passage, passage, f"the shared passage '{name}'")
        elif kind == "edition":
            self._once(self.common, record["edition"].text, record, record, f"edition {record['edition'].text}")
        else:
            key = record[kind].text, record["edition"].text if "edition" in record else ""
            self._once(self.files, key, (kind, record), record, " ".join(key).strip())

    def _once(self, shelf: dict[Any, Any], key: Any, value: Any, record: Record, what: str) -> None:
        if key in shelf:
            first = shelf[key] if isinstance(shelf[key], Record) else shelf[key][1]
            hint = "If this is a copy, give it a name of its own."
            self.problems.add(
                "duplicate-edition", f"{what} is written twice.", record.tree.place(), hint, first.tree.place()
            )
        else:
            shelf[key] = value

    def build(self) -> None:
        for key, (kind, record) in self.files.items():
            self.editions[key] = self._edition(kind, *key, record)
        for edition in self.editions.values():
            self._check(edition)

    def by_name(self, kind: str) -> dict[str, list[Edition]]:
        found: dict[str, list[Edition]] = {}
        for edition in sorted(self.editions.values(), key=lambda each: each.in_force_from):
            if edition.kind == kind:
                found.setdefault(edition.regulation, []).append(edition)
        return dict(sorted(found.items(), key=lambda item: number_order(item[1][-1].number)))

    def _edition(self, kind: Any, name: str, edition_id: str, record: Record) -> Edition:
        common = self.common.get(edition_id)
        said = {**(common or {}), **record}
        edition = Edition(kind, name, edition_id, said.get("number", ""), said.get("source", ""), record.place(kind))
        edition.in_force_from = said.get("in force from", edition.in_force_from)
        edition.is_new = said.get("new regulation", False)
        edition.uses = [Span(each) for each in said.get("uses", ())]
        edition.reports = [Span(each) for each in said.get("reports", ())]
        edition.readings = [*(readings_of(common) if common else ()), *readings_of(record)]
        needed = {"regulation": ("number", "in force from", "clauses"), "guidance": ("in force from",)}.get(kind, ())
        for key in needed:
            if not said.get(key) and record.keys() == record.tree.keys.keys() and not self.is_incomplete:
                self.problems.add("missing-key", f"the edition needs the key '{key}'.", edition.place, "Add it.")
        for written in record.get("clauses", ()):
            clause = build_clause(written, edition, self.passages, self.problems)
            first = edition.clauses.setdefault(clause.number, clause)
            if first is not clause:
                message = f"clause {clause.number} is written twice."
                self.problems.add("duplicate-clause", message, clause.span.place(), "Renumber one.", first.span.place())
        return edition

    def _check(self, edition: Edition) -> bool:
        if edition in self.checked:
            return self.checked[edition]
        self.checked[edition] = False
        used = [self._used(name, edition) for name in edition.uses]
        takes_unread = self.is_incomplete and any("take" in each for each in self._written_clauses(edition))
        if not all(used) or takes_unread:
            return False  # each name from the lacking file would be reported too
        edition.scope = self.facts.inner(*(each.scope for each in used if each))
        for clause in edition.clauses.values():
            with self.problems.under(f"clause {clause.number}"):
                for definition in clause.definitions:
                    edition.scope.declare(definition.name, definition, self.problems)
                self._check_notes(clause.notes)
        check_edition(edition, self.checker)
        self.checked[edition] = True
        return True

    def _written_clauses(self, edition: Edition) -> list[Record]:
        return list(self.files[edition.regulation, edition.id][1].get("clauses", ()))

    def _used(self, name: Span, user: Edition) -> Edition | None:
        found = self.editions.get((name.text, "")) or self.editions.get((name.text, user.id))
        if found is None:
            if not self.is_incomplete:
                hint = suggest(name.text, (key for key, _ in self.editions))
                self.problems.add("unknown-name", f"there is no '{name.text}' to use.", name.place(), hint)
            return None
        return found if self._check(found) else None

    def _check_notes(self, notes: list[Span]) -> None:
        held = {number for each in self.editions.values() if each.kind == "guidance" for number in each.clauses}
        for note in notes:
            if note.text not in held and not self.is_incomplete:
                message = f"no guidance has a passage {note.text}."
                self.problems.add("cross-reference", message, note.place(), suggest(note.text, held))


def number_order(number: str) -> list[tuple[int, str]]:
    """Sorts 3.9 before 3.10, and 12 before 12A."""
    order = []
    for part in number.replace(" ", ".").split("."):
        letters = part.lstrip("0123456789")
        order.append((int(part.removesuffix(letters)[:9] or 0), letters))
    return order
