"""Wording that is older than its rule. A generated file in each language's folder records which went together."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from keelrule.errors import Diagnostic, KeelruleError, Place, cause_of
from keelrule.files.text import decode, read_bytes
from keelrule.language.notation import quantity_text
from keelrule.language.printer import formula_text
from keelrule.rulebook.model import Clause, Rulebook
from keelrule.rulebook.provisions import provisions
from keelrule.workbench.lint.findings import ERROR, NOTE, WARNING, finding, some, under
from keelrule.workbench.lint.languages import LanguageFolder, WordingEntry, readings_of

STAMPS_FILE = "stamps.json"
_CONFIRM = "run 'keelrule lint --confirm-wording'"


class Worded(NamedTuple):
    what: str  # a rule or a reading
    place: Place
    clause: Clause | None
    entry: WordingEntry
    stamp: list[str]  # the hashes of the rule and of its wording


def stale_wording(rulebook: Rulebook, language: LanguageFolder) -> Iterator[Diagnostic]:
    place, stamps = Place(str(language.folder / STAMPS_FILE)), _read(language)
    if stamps is None:
        yield finding(ERROR, "stamps", "the stamps cannot be read.", place, f"Restore the file, or {_CONFIRM}.")
        return
    unconfirmed = []
    for key, (what, written, clause, entry, now) in _worded(rulebook, language).items():
        then = stamps.get(key)
        if then and then[0] != now[0] and then[1] == now[1]:
            message = f"the {what} has changed since its wording in '{language.code}' was confirmed."
            step = "copy translations/ beside the rules and " * language.is_borrowed + _CONFIRM
            hint = f"Bring the wording up to date if it is not, then {step}."
            yield finding(WARNING, "stale-wording", message, entry.place(), hint, under(clause), written)
        elif then != now:
            unconfirmed.append(key)
    if unconfirmed and not language.is_borrowed:
        message = f"wording is new or has changed since it was confirmed: {some(unconfirmed, 3)}."
        yield finding(NOTE, "unconfirmed-wording", message, place, f"If it agrees with the rules, {_CONFIRM}.")


def confirm(rulebook: Rulebook, languages: list[LanguageFolder]) -> Iterator[Diagnostic]:
    """Rewrites the stamps, and gives what kept it from doing so."""
    for language in languages:
        path = language.folder / STAMPS_FILE
        if language.is_borrowed:
            message = "these rules have no wording of their own to confirm."
            yield finding(ERROR, "stamps", message, Place(str(rulebook.folder)), "Copy translations/ beside them.")
        elif language.faults:
            message = "the stamps are left as they were, since a wording file cannot be read."
            yield finding(ERROR, "stamps", message, Place(str(path)), f"Mend it, and {_CONFIRM} again.")
        else:
            stamps = {key: " ".join(each.stamp) for key, each in sorted(_worded(rulebook, language).items())}
            draft = path.with_name(f".{path.name}.part")
            try:
                language.folder.mkdir(parents=True, exist_ok=True)
                draft.write_text(json.dumps(stamps, indent=0) + "\n", encoding="utf-8", newline="")
                draft.replace(path)
            except OSError as error:
                message = f"the file cannot be written: {cause_of(error)}."
                yield finding(ERROR, "unwritable", message, Place(str(path)), "Check the folder's permissions.")


def _read(language: LanguageFolder) -> dict[str, list[str]] | None:
    path = language.folder / STAMPS_FILE
    try:
        stamps = json.loads(decode(read_bytes(path), str(path))) if path.exists() else {}
    except (KeelruleError, ValueError, RecursionError):
        return None
    if isinstance(stamps, dict) and all(isinstance(each, str) and len(each.split()) == 2 for each in stamps.values()):
        return {key: each.split() for key, each in stamps.items()}
    return None


def _worded(rulebook: Rulebook, language: LanguageFolder) -> dict[str, Worded]:
    """By wording file and number, each with the first clause that it words; and each translated reading."""
    found: dict[str, Worded] = {}
    clauses = (clause for edition in rulebook.editions() for clause in edition.clauses.values())
    # An edition that follows another may be the older, and may have changed the clause that the words were for.
    for clause in sorted(clauses, key=lambda each: (each.edition.origin.depth, len(each.changed_in))):
        entry = language.clause(clause)
        if entry and (key := f"{entry.file} {entry.key}") not in found:
            stamp = [_rule_hash(clause), _hash(entry.value.values())]
            found[key] = Worded("rule", clause.span.place(), clause, entry, stamp)
    for file, reading, owner in readings_of(rulebook):
        if entry := language.entry(["readings"], "readings", file, reading.name):
            stamp = [_hash([reading.prints, reading.applied, reading.why]), _hash(entry.value.values())]
            found.setdefault(f"reading {file} {reading.name}", Worded("reading", reading.place, owner, entry, stamp))
    return found


@lru_cache(maxsize=2**12)
def _rule_hash(clause: Clause) -> str:
    return _hash(_statements(clause))


def _statements(clause: Clause) -> Iterator[str]:
    for each in provisions(clause):
        formula = formula_text(each.formula) if each.formula else ""
        cells = [quantity_text(cell.value) for row in each.definition.cells for cell in row] if each.definition else []
        routes = [other.number for other in each.clauses]
        yield " | ".join([each.role, each.name, *each.parameters, formula, each.word, *cells, *routes])


def _hash(lines: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(sorted(lines)).encode(errors="replace")).hexdigest()[:12]
