"""Checking each edition after those that it draws on, and tying it to them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from keelrule.errors import Diagnostic, suggest
from keelrule.language.syntax import Expr, Span
from keelrule.rulebook.checker import Checker
from keelrule.rulebook.connectives import both
from keelrule.rulebook.editions import Library
from keelrule.rulebook.model import Clause, Edition, Scope
from keelrule.rulebook.outcomes import check_edition


def link(editions: list[Edition], library: Library, facts: Scope, checker: Checker) -> None:
    linker = _Linker(editions, library, facts, checker)
    for edition in editions:
        edition.siblings = [each for each in editions if each.regulation == edition.regulation]
    # What lies beneath goes first, so that a fault which shows only afterwards is known to be a layer's.
    checked = [edition for edition in sorted(editions, key=lambda each: each.origin.depth) if linker.check(edition)]
    own_scopes = {edition: edition.applies for edition in checked}
    for edition in checked:
        other = linker.find(edition.applies_with, edition) if edition.applies_with else None
        if other and other.applies_with and edition.applies_with:
            message = f"{other.regulation} takes its own scope from another regulation."
            checker.problems.add("cross-reference", message, edition.applies_with.place(), "Name that one.")
        elif other in own_scopes:
            edition.applies = both(facts, own_scopes[other], edition.applies)


def edition_meant(held: list[Edition], user: Edition) -> Edition | None:
    """Of the same edition as the user, or of one that the user is based on, or else IMO's of its day."""
    held = [each for each in held if each.origin.depth <= user.origin.depth]  # a layer alters nothing beneath it
    alike = (each for older in user.ancestry() for each in held if each.id in (older.id, ""))
    of_its_day = (each for each in reversed(held) if not each.flag and each.in_force_from <= user.in_force_from)
    return next(alike, None) or next(of_its_day, None)


def _in_own_file(fault: Diagnostic, edition: Edition) -> Diagnostic:
    """A layer's change may break a formula that it has kept. Its keeper can mend only the change."""
    if fault.place is None or Path(fault.place.file).is_relative_to(edition.origin.folder):
        return fault
    named = (each.span.place() for each in edition.scope.own.values() if f"'{each.name}'" in fault.message)
    place = next((each for each in named if each.file == edition.place.file), edition.place)
    return replace(fault, place=place, related=(fault.place, *(each for each in fault.related if each != place)))


class _Linker:
    def __init__(self, editions: list[Edition], library: Library, facts: Scope, checker: Checker) -> None:
        self.editions = editions
        self.library = library
        self.facts = facts
        self.checker = checker
        self.problems = checker.problems
        self.is_sound: dict[Edition, bool | None] = {}  # None while it is being checked
        self.notes = {number for each in editions if each.kind == "guidance" for number in each.clauses}

    def check(self, edition: Edition) -> bool:
        if edition not in self.is_sound:
            self.is_sound[edition] = None
            self.is_sound[edition] = self._check(edition)
        return bool(self.is_sound[edition])

    def _check(self, edition: Edition) -> bool:
        used = [self._used(name, edition) for name in edition.uses]
        if not all(used) or (self.library.is_incomplete and edition.takes_passages):
            return False  # each name from the lacking file would be reported too
        known = set(self.problems.found)
        edition.used = [each for each in used if each]
        edition.scope = self.facts.inner(*(each.scope for each in edition.used))
        edition.scope.edition = edition
        for clause in edition.clauses.values():
            with self.problems.under(f"clause {clause.number}"):
                for definition in clause.definitions:
                    edition.scope.declare(definition.name, definition, self.problems)
                for derivation in clause.derivations:
                    self._derive(clause, *derivation)
                for note in clause.notes:
                    if note.text not in self.notes and not self.library.is_incomplete:
                        message = f"no guidance has a passage {note.text}."
                        self.problems.add("cross-reference", message, note.place(), suggest(note.text, self.notes))
        check_edition(edition, self.checker)
        for key in [key for key in self.problems.found if key not in known] if edition.origin.depth else ():
            self.problems.found[key] = _in_own_file(self.problems.found[key], edition)
        return True

    def _derive(self, clause: Clause, name: Span, when: Expr, then: Expr) -> None:
        """Gives the edition its own form of a fact, which falls back on the common one."""
        fact = self.facts.own.get(name.text)
        if fact is None:
            message = f"'{name.text}' is not a fact of the ship file."
            self.problems.add("unknown-name", message, name.place(), suggest(name.text, self.facts.own))
            return
        is_given = Expr("is given", (Expr("name", (), fact.name, name),), None, name)
        derived = Expr("cases", (when, then, fact.formula), None, name)
        formula = Expr("cases", (is_given, Expr("given", (), fact.name, name), derived), None, name)
        overruled = Expr("and", (is_given, when), None, name), then
        own = replace(fact, formula=formula, span=name, clause=clause, overruled=overruled)
        clause.edition.scope.own[name.text] = own

    def _used(self, name: Span, user: Edition) -> Edition | None:
        found = self.find(name, user)
        if found and self.is_sound.get(found, True) is None:
            message = f"{user.regulation} and {found.regulation} use each other."
            self.problems.add("cycle", message, name.place(), "Move what they share to a file of definitions.")
        return found if found and self.check(found) else None

    def find(self, name: Span, user: Edition) -> Edition | None:
        held = [each for each in self.editions if each.regulation == name.text and each.is_held]
        found = edition_meant(held, user)
        if found is None and not (self.problems.found and any(key[0] == name.text for key in self.library.files)):
            what = f"text in force on {user.in_force_from} of" if held else "regulation or file of definitions"
            self.library.lacks(what, name, () if held else {each.regulation for each in self.editions})
        return found
