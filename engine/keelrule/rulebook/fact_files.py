"""The facts.yaml of a rulebook and those of its layers, as one. A layer adds, and never redefines."""

from __future__ import annotations

from dataclasses import replace

from keelrule.files.tree import Mapping, Scalar
from keelrule.rulebook.fact_forms import CHECKS, COLLECTION
from keelrule.rulebook.form_kit import Key, KeyedForm, Problems, Record
from keelrule.rulebook.forms import FORMAT_KEY
from keelrule.rulebook.spelling_forms import VOCABULARY_KEYS
from keelrule.ships.schema import SHIPS

# Whether it may leave these out depends on what lies beneath the file.
LIST = replace(COLLECTION, keys=COLLECTION.keys | {"each": replace(COLLECTION.keys["each"], required=False)})
FIXED_KEYS = {
    **FORMAT_KEY,
    SHIPS: Key(LIST, "The keys of a ship."),
    "checks": Key(CHECKS, "What no real ship can say, by name."),
}
_ONLY_ADDS = "A layer only adds. Choose another name, or give it only 'also called', 'kinds' or 'spellings'."


def read_facts_file(tree: Mapping, beneath: list[Record], problems: Problems) -> Record | None:
    known = {key for file in beneath for key in lists_of(file)}
    keys = [SHIPS] * (not beneath) + [key for key in tree.keys if key == SHIPS or key not in FIXED_KEYS]
    lists = {key: Key(LIST if key in known else COLLECTION, "A list of the ship file.", True) for key in keys}
    for key in lists:
        if ":" in key:  # in an axis, a colon marks a second run over a list
            message = f"this list is called '{key}', but a name takes no colon."
            problems.add("spelling", message, tree.keys[key].place(), "Leave one colon, after the name.")
    file: Record | None = KeyedForm("the facts' file", FIXED_KEYS | lists).read(tree, "", problems)
    return file


def lists_of(file: Record) -> dict[str, Record]:
    """The ships first."""
    keys = sorted((key for key in file if key == SHIPS or key not in FIXED_KEYS), key=lambda key: key != SHIPS)
    return {key: file[key] for key in keys}


def joined_lists(files: list[Record], problems: Problems) -> dict[str, Record]:
    """Each list with the facts that any file gives it, and each fact with the kinds that any file gives it."""
    joined: dict[str, Record] = {}
    for key, record in (each for file in files for each in lists_of(file).items()):
        if key not in joined:
            joined[key] = _copy(record)
            joined[key]["facts"] = _copy(record["facts"])
            continue
        first, facts = joined[key], joined[key]["facts"]
        for name in record.keys() - {"facts"}:
            if _text(record[name]) != _text(first.get(name)):
                message = f"the list '{key}' has its '{name}' already."
                hint = "A layer only adds. Give the list only 'facts', or choose another name for it."
                problems.add("redefined", message, record.place(name), hint, first.place(name))
        for name, fact in record["facts"].items():
            if name not in facts:
                facts[name], facts.tree.keys[name] = fact, record["facts"].tree.keys[name]
            elif fact.keys() - VOCABULARY_KEYS.keys() or "defined" in facts[name] or not fact:
                message = f"'{name}' is already a fact of the ship file."
                problems.add("redefined", message, record["facts"].place(name), _ONLY_ADDS, facts.place(name))
            elif "kinds" in fact:
                facts[name] = _with_kinds(facts[name], fact["kinds"], problems)
    return joined


def _with_kinds(fact: Record, more: Record, problems: Problems) -> Record:
    fact = _copy(fact)
    kinds = fact["kinds"] = _copy(
        fact.get("kinds") or Record(Mapping(more.tree.source, more.tree.line, more.tree.column))
    )
    fact.tree.keys.setdefault("kinds", Scalar(more.tree.source, more.tree.line, more.tree.column, "kinds"))
    fact.tree.values["kinds"] = kinds.tree
    for name, existing in more.items():
        if name in kinds:
            problems.add(
                "redefined", f"'{name}' is already a kind.", more.place(name), "Rename one.", kinds.place(name)
            )
        else:
            kinds[name], kinds.tree.keys[name], kinds.tree.values[name] = existing, more.tree.keys[name], existing
    return fact


def _copy(record: Record) -> Record:
    copy = Record(replace(record.tree, keys=dict(record.tree.keys), values=dict(record.tree.values)))
    copy.update(record)
    return copy


def _text(value: object) -> object:
    return getattr(value, "text", value)
