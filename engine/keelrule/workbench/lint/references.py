"""Cross-references to nothing, of the kinds that loading lets pass."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.workbench.lint.findings import ERROR, WARNING, finding, some, under


def dangling_references(rulebook: LoadedRulebook) -> Iterator[Diagnostic]:
    yield from _readings(rulebook)
    used = {each.id for each in rulebook.editions()}
    for name, record in rulebook.library.common.items():
        if name not in used:
            hint = suggest(name, used) or "Write a regulation's file for it, or delete this one."
            message = f"no regulation has an edition '{name}'."
            yield finding(WARNING, "cross-reference", message, record["edition"].place(), hint)
    for check in rulebook.checks:
        keys = [*rulebook.schema[check.collection].facts, *rulebook.schema]
        if check.about not in keys and check.written:
            message = f"'{check.about}' is not a key of the {check.collection}."
            hint = suggest(check.about, keys) or "Name the key that the message should point to."
            place = check.written.values["about"].place()
            yield finding(ERROR, "cross-reference", message, place, hint, f"check {check.name}")


def _readings(rulebook: LoadedRulebook) -> Iterator[Diagnostic]:
    """A reading that is only in an edition which lacks it would never be shown."""
    library = rulebook.library
    keepers: dict[Mapping, list[str]] = {record.tree: [name] for name, record in library.common.items()}
    keepers |= {record.tree: [name] for (_, name), record in library.files.items()}
    contexts = {}
    for edition in rulebook.editions():
        for clause in edition.clauses.values():
            for tree in clause.written.values():
                keepers.setdefault(tree, []).append(edition.id)
                contexts[tree] = under(clause)
    known = {each.id for each in rulebook.editions()}
    for tree, editions in keepers.items():
        for name in _only_in(tree):
            if name.text not in editions:
                lack = "does not have this reading's text" if name.text in known else "does not exist"
                listed = some(dict.fromkeys(filter(None, editions)))
                advice = f"The editions that have it are: {listed}." if listed else "Delete 'only in'."
                hint = f"{'' if name.text in known else suggest(name.text, editions)} {advice}".strip()
                message = f"the edition '{name.text}' {lack}."
                yield finding(ERROR, "cross-reference", message, name.place(), hint, contexts.get(tree, ""))


def _only_in(owner: Mapping) -> Iterator[Scalar]:
    readings = owner.values.get("readings")
    for reading in readings.values.values() if isinstance(readings, Mapping) else ():
        names = reading.values.get("only in") if isinstance(reading, Mapping) else None
        yield from (each for each in names.items if isinstance(each, Scalar)) if isinstance(names, Sequence) else ()
