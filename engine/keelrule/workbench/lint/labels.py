"""Names that a report in another language would have to print in English."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from keelrule.errors import Diagnostic, Place
from keelrule.reports.prose.names import names_in, own_label, words_to_translate
from keelrule.rulebook.model import AS_OF, Definition, Rulebook, Scope
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE
from keelrule.workbench.lint.findings import WARNING, finding, some
from keelrule.workbench.lint.languages import LanguageFolder


class PrintedName(NamedTuple):
    word: str
    definition: Definition | None  # whose own label would serve
    place: Place


def label_faults(rulebook: Rulebook, language: LanguageFolder, verbose: bool = False) -> Iterator[Diagnostic]:
    """One finding for each rule file. In English a name is its own label."""
    if language.code == FALLBACK_LANGUAGE or language.unreadable:
        return
    lacking: dict[str, dict[str, Place]] = {}
    for each in _printed_names(rulebook):
        if rulebook.folder_of(each.place) in language.rules and not _is_labelled(each, language.stack()):
            lacking.setdefault(each.place.file, {}).setdefault(each.word, each.place)
    hint = f"Add each under 'names' in translations/{language.code}/symbols.yaml, or give its term a label."
    for names in lacking.values():
        listed = some((f"'{each}'" for each in names), len(names) if verbose else 12)
        message = f"there is no label in '{language.code}' for {listed}, so reports print the English."
        yield finding(WARNING, "missing-label", message, next(iter(names.values())), hint)


def _is_labelled(name: PrintedName, languages: list[LanguageFolder]) -> bool:
    def label(definition: Definition) -> str | None:
        keys = ("facts", definition.collection, definition.fact.key) if definition.fact else ()
        entries = (each.entry(["facts"], *keys) if keys else each.term(definition) for each in languages)
        return next((entry.value.get("label") for entry in entries if entry), None)

    return (
        any(each.entry(["symbols"], "names", name.word) for each in languages)
        or bool(name.definition and own_label(name.definition, label))
        or any(each.entry(["facts"], "lists", name.word, "label") for each in languages if not name.definition)
    )


@lru_cache(maxsize=1)
def _printed_names(rulebook: Rulebook) -> list[PrintedName]:
    """A defined name stands where it is defined, and any other where it is used."""
    found: dict[PrintedName, None] = {}

    def note(name: str, scope: Scope, place: Place) -> None:
        definition = known[0] if (known := scope.find(name)) else None
        for word in words_to_translate(name) if name != AS_OF else ():
            found[
                PrintedName(
                    word, definition if word == name else None, definition.span.place() if definition else place
                )
            ] = None

    for name, fact in rulebook.facts.own.items():
        for each in (name, *names_in(fact.formula)):
            note(each, rulebook.facts, fact.span.place())
    for edition in rulebook.editions():
        for clause in edition.clauses.values():
            for definition in clause.definitions:
                for name in (definition.name, *definition.parameters):
                    note(name, edition.scope, definition.span.place())
            for formula in clause.formulas():
                for name in names_in(formula):
                    note(name, edition.scope, formula.span.place())
    return list(found)
