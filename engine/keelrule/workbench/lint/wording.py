"""Wording that is missing, is for nothing, or asks for a value that is not on offer."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial

from keelrule.errors import Diagnostic, Place, RuleError, suggest
from keelrule.files.tree import Mapping, Scalar, Tree
from keelrule.findings.ship_results import NO_NATIONAL_EDITION
from keelrule.language.generators import GENERATORS
from keelrule.rulebook.folder import bundled
from keelrule.rulebook.form_kit import Record
from keelrule.rulebook.model import Clause, Definition, Edition, Rulebook
from keelrule.rulebook.wording.file_names import MESSAGE_FILES, REFUSALS_FILE, reading_file, wording_file
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, PLACEHOLDER, read_wording
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type
from keelrule.workbench.lint.findings import ERROR, WARNING, finding, some, under
from keelrule.workbench.lint.languages import LanguageFolder, WordingEntry, files_of


@value_type
class Need:
    """Something that reports put into words."""

    what: str
    file: str  # where its wording belongs
    find: Callable[[LanguageFolder], WordingEntry | None]
    place: Place | None
    placeholders: Collection[str] = ()
    clause: Clause | None = None
    in_english: bool = True  # or the rule file itself has the English
    is_optional: bool = False


def wording_faults(rulebook: Rulebook, language: LanguageFolder, verbose: bool = False) -> Iterator[Diagnostic]:
    wanted: set[tuple[int, str]] = set()
    lacking: dict[str, list[Need]] = {}
    is_layer = rulebook.folder not in language.rules
    for need in _needs(rulebook):
        if entry := need.find(language):
            wanted.add((id(entry.holder), entry.key))
            yield from _unknown_placeholders(entry, need)
            if is_layer and not _is_own(need, language, rulebook) and (first := _first(need, language.stack()[1:])):
                message = f"{need.what} is worded beneath this layer, so these words are not used."
                yield finding(WARNING, "wording-for-nothing", message, entry.place(), "Delete them.", "", first.place())
        elif need.is_optional or (language.code == FALLBACK_LANGUAGE and not need.in_english):
            continue
        elif _is_own(need, language, rulebook) and not (language.unreadable or _first(need, language.stack())):
            lacking.setdefault(need.file, []).append(need)
    for file, needs in lacking.items():
        yield _missing(file, needs, language, verbose)
    if not (language.is_borrowed or language.unreadable):
        yield from _for_nothing(rulebook, language, wanted)


def _is_own(need: Need, language: LanguageFolder, rulebook: Rulebook) -> bool:
    return (rulebook.folder_of(need.place) if need.place else rulebook.folder) in language.rules


def _first(need: Need, languages: list[LanguageFolder]) -> WordingEntry | None:
    return next(filter(None, map(need.find, languages)), None)


def quoted_names(rulebook: Rulebook, language: LanguageFolder) -> Iterator[Definition]:
    for need in _needs(rulebook):
        entry = _first(need, language.stack())
        if entry and need.clause:
            names = (name for _, name, _ in _placeholders(entry.holder.tree.values[entry.key]))
            yield from (found[0] for found in map(need.clause.edition.scope.find, names) if found)


@lru_cache(maxsize=1)
def _needs(rulebook: Rulebook) -> list[Need]:
    found = [*_needs_of_facts(rulebook)]
    for edition in rulebook.editions():
        found += _needs_of_clauses(edition) if edition.is_held else ()
    return [*found, *_needs_of_prose(rulebook), *_needs_of_messages()]


def _needs_of_messages() -> Iterator[Need]:
    """The bundled English says which there are, and what each may quote."""
    for file in MESSAGE_FILES:
        path = bundled("translations") / FALLBACK_LANGUAGE / f"{file}.yaml"
        with suppress(RuleError):  # if it is lacking there are none, and a fault in it is reported with its language
            for key, text in read_wording(path, file)["messages"].items():
                yield _top(f"the message '{key}'", None, file, "messages", key, offered=PLACEHOLDER.findall(text))


def _needs_of_prose(rulebook: Rulebook) -> Iterator[Need]:
    needs = {}
    for edition in rulebook.editions():
        if name := edition.cited_as:  # a bare reference, such as MEPC.117(52), reads the same in every language
            need = _top(f"the citation '{name}'", edition.place, "readings", "sources", name)
            needs[name, ""] = replace(need, is_optional=" " not in name)
        owners: list[Edition | Clause] = [edition, *edition.clauses.values()]
        for owner in owners:
            if owner.source:
                place = edition.place if isinstance(owner, Edition) else owner.span.place()
                needs[owner.source, ""] = _top(
                    f"the source '{owner.source}'", place, "readings", "sources", owner.source
                )
            for each in owner.readings:
                file = reading_file(each, rulebook)
                needs[file, each.name] = _top(
                    f"the reading '{each.name}'", each.place, "readings", "readings", file, each.name
                )
                if each.prints:
                    keys = "readings", file, each.name, "prints"
                    needs[file, f"{each.name} prints"] = _top(
                        f"what '{each.name}' prints", each.place, "readings", *keys
                    )
    for origin, place in {each.origin: each.place for each in reversed(rulebook.editions())}.items():
        for name in filter(None, (origin.instrument, *origin.not_held)):
            needs[name, ""] = replace(_top(f"'{name}'", place, "readings", "sources", name), is_optional=True)
    return (replace(each, in_english=False) for each in needs.values())


def _top(what: str, place: Place | None, file: str, *keys: str, offered: Collection[str] = ()) -> Need:
    return Need(what, file, lambda language: language.entry([file], *keys), place, offered)


def _needs_of_clauses(edition: Edition) -> Iterator[Need]:
    scope, files = edition.scope, files_of(edition)
    constants = {
        name for name in scope.names() if (found := scope.find(name)) and found[0].formula.op in ("quantity", "date")
    }
    first = edition.ancestry()[-1]
    title = f"the title of {edition.regulation}"
    yield Need(title, wording_file(edition, first.id), lambda language: language.entry(files, "title"), first.place)
    for clause in edition.clauses.values():
        writer, number = clause.worded_in[1]
        file = wording_file(edition, writer)
        find = partial(LanguageFolder.clause, clause=clause)
        # A change keeps the wording of the clause, so it may have its own and needs none.
        yield Need(
            f"clause {number}", file, find, clause.span.place(), constants, clause, is_optional=bool(clause.changed_in)
        )
        for each in clause.definitions:
            find = partial(LanguageFolder.term, definition=each)
            yield Need(f"'{each.name}'", file, find, each.span.place(), constants, clause)
            for kind, _ in each.formula.value.kinds if each.formula.op == "generate" else ():
                yield _top(f"the place '{kind}'", each.span.place(), "facts", "places", kind)
                yield replace(_top(f"the option '{kind}'", None, "facts", "options", kind), is_optional=True)
            for word in GENERATORS[each.formula.value.generator].places if each.formula.op == "generate" else ():
                yield _top(f"the place '{word}'", each.span.place(), "facts", "places", word)


def _needs_of_facts(rulebook: Rulebook) -> Iterator[Need]:
    def need(what: str, place: Place | None, *keys: str, offered: Collection[str] = ()) -> Need:
        return _top(what, place, "facts", *keys, offered=offered)

    facts = list(dict.fromkeys(rulebook.facts.own.values()))
    for each in facts:
        assert each.fact
        place = each.span.place()
        yield need(f"the key '{each.name}'", place, "facts", each.collection, each.fact.key)
        kinds = _places_of_kinds(each.written)
        yield from (need(f"the option '{word}'", kinds.get(word, place), "options", word) for word in each.fact.options)
    firsts = {each.collection: each.span.place() for each in reversed(facts)}
    yield from (need(f"the list '{key}'", firsts.get(key), "lists", key) for key in rulebook.schema if key != SHIPS)
    for check in rulebook.checks:
        yield need(f"the check '{check.name}'", check.written.place() if check.written else None, "checks", check.name)
    clauses = (clause for edition in rulebook.editions() for clause in edition.clauses.values())
    formulas = {*(each.formula for each in facts), *(each for clause in clauses for each in clause.formulas())}
    assumed = {part.value: part.span.place() for each in formulas for part in each.walk() if part.op == "assuming"}
    assumed |= {each.name: each.place for each in rulebook.facts.whole_lists}
    for name in sorted({*assumed, NO_NATIONAL_EDITION}):
        yield need(f"the assumption '{name}'", assumed.get(name), "assumptions", name, offered=["value"])


def _places_of_kinds(fact: Mapping | None) -> dict[str, Place]:
    kinds = fact.values.get("kinds") if fact else None
    return {word: key.place() for word, key in kinds.keys.items()} if isinstance(kinds, Mapping) else {}


def _missing(file: str, needs: list[Need], language: LanguageFolder, verbose: bool) -> Diagnostic:
    path, named = f"translations/{language.code}/{file}.yaml", dict.fromkeys(each.what for each in needs)
    most = len(named) if verbose else 12 if file in language.files else 3
    message = f"there is no wording in '{language.code}' for {some(named, most)}."
    hint = f"Add it to {path}." if file in language.files or len(named) == 1 else f"Write {path}."
    place = needs[0].place or Place(str(language.folder / f"{file}.yaml"))
    return finding(WARNING, "missing-wording", message, place, hint, under(needs[0].clause) * (len(named) == 1))


def _placeholders(tree: Tree) -> Iterator[tuple[Scalar, str, tuple[int, int]]]:
    if isinstance(tree, Scalar):
        yield from ((tree, found[1], found.span()) for found in PLACEHOLDER.finditer(tree.text))
    elif isinstance(tree, Mapping):
        yield from (each for child in tree.values.values() for each in _placeholders(child))


def _unknown_placeholders(entry: WordingEntry, need: Need) -> Iterator[Diagnostic]:
    for scalar, name, span in _placeholders(entry.holder.tree.values[entry.key]):
        if name not in need.placeholders:
            offered = f"It may quote: {some(sorted(need.placeholders))}." if need.placeholders else "Write it out."
            hint = suggest(name, need.placeholders) or offered
            lack = f"is no constant of {need.clause.edition.regulation}" if need.clause else "stands for nothing here"
            yield finding(ERROR, "unknown-placeholder", f"{{{name}}} {lack}.", scalar.place(*span), hint)


def _for_nothing(rulebook: Rulebook, language: LanguageFolder, wanted: set[tuple[int, str]]) -> Iterator[Diagnostic]:
    code = "wording-for-nothing"
    files = {each.file for each in _needs(rulebook)} | {"symbols"}
    files |= {wording_file(each, each.id) for each in rulebook.editions()}
    for name, record in language.files.items():
        if name == REFUSALS_FILE:  # it words the engine's messages, and the engine's tests hold it to them
            continue
        if name not in files:
            hint = suggest(name, files) or "Name the file after the rule file that it words, or delete it."
            yield finding(WARNING, code, f"no rule file goes with '{name}'.", record.tree.place(), hint)
            continue
        # A name may be translated ahead of its use, or for the rules of a layer.
        for section, entries in (each for each in record.items() if each[0] != "names"):
            holders = (
                entries.values()
                if section in ("facts", "readings")
                else [entries]
                if isinstance(entries, Record)
                else []
            )
            for holder in holders:
                for key in (key for key in holder if (id(holder), key) not in wanted):
                    message = f"nothing uses the wording of '{key}' under '{section}'."
                    yield finding(WARNING, code, message, holder.place(key), "Correct the key, or delete the entry.")
