"""What two rulebooks say differently outside their clauses: in facts.yaml, and at the head of an edition."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from typing import NamedTuple

from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.language.nodes import Node
from keelrule.language.printer import formula_text
from keelrule.language.syntax import Expr
from keelrule.rulebook.derivation_forms import DERIVES
from keelrule.rulebook.example_forms import EXAMPLE_KEYS
from keelrule.rulebook.model import Edition, Rulebook
from keelrule.workbench.algebra.checked import checked
from keelrule.workbench.editions.equivalence import CHANGED, Likeness, likeness_of_trees


class OutsideDifference(NamedTuple):
    """One side is None where that rulebook lacks it."""

    owner: str  # such as a fact or a check; empty for an edition
    key: str
    old: str | None
    new: str | None
    likeness: Likeness = CHANGED


class _Said(NamedTuple):
    text: str
    meaning: object = None  # a checked formula, or a value that is equal however it is spelt


_Keys = dict[str, _Said]


def fact_settings(old: Rulebook, new: Rulebook) -> Iterator[OutsideDifference]:
    before, after = dict(_facts(old)), dict(_facts(new))
    for owner in after | before:
        if owner in before and owner in after:
            yield from _differing(owner, before[owner], after[owner], new)
        else:
            one, other = (_whole(side[owner]) if owner in side else None for side in (before, after))
            yield OutsideDifference(owner, "", one, other)


def edition_settings(old: Edition, new: Edition, new_rules: Rulebook) -> Iterator[OutsideDifference]:
    return _differing("", _heading(old), _heading(new), new_rules)


def _differing(owner: str, old: _Keys, new: _Keys, rulebook: Rulebook) -> Iterator[OutsideDifference]:
    for key in new | old:
        one, other = old.get(key), new.get(key)
        if one is None or other is None:
            yield OutsideDifference(owner, key, one.text if one else None, other.text if other else None)
        elif one.text != other.text:
            if isinstance(one.meaning, Node) and isinstance(other.meaning, Node):
                found = likeness_of_trees(one.meaning, other.meaning, rulebook)
            else:
                found = Likeness("reworded") if one.meaning is not None and one.meaning == other.meaning else CHANGED
            yield OutsideDifference(owner, key, one.text, other.text, found)


def _whole(keys: _Keys) -> str:
    return "; ".join(f"{key}: {each.text}" for key, each in keys.items())


def _facts(rulebook: Rulebook) -> Iterator[tuple[str, _Keys]]:
    for key, each in rulebook.schema.items():
        said = {"each": each.each, "listed in": each.listed_in, "belongs to": each.parent}
        yield f"list {key}", {name: _Said(text) for name, text in said.items() if text}
    for definition, fallback in rulebook.facts.checked.items():
        if fact := definition.fact:
            least, most = f"{fact.minimum:.12g}", f"{fact.maximum:.12g}"
            meanings: dict[str, object] = {
                "derived": fallback,
                "measured": fallback,
                "defined": fallback,
                "assumed": fallback,
                "at least": least,
                "more than": least,
            }
            meanings |= {"at most": most, "options": set(fact.options)}
            yield f"fact {definition.name}", _written(definition.written, meanings)
    for check in rulebook.checks:
        yield f"check {check.name}", _written(check.written, {"only when": check.guard, "require": check.requirement})


def _written(tree: Mapping | None, meanings: dict[str, object]) -> _Keys:
    values = tree.values if tree else {}
    return {key: _Said(_text(each), meanings.get(key)) for key, each in values.items() if key not in EXAMPLE_KEYS}


def _text(tree: Tree) -> str:
    """On one line, without comments or layout."""
    if isinstance(tree, Scalar):
        return " ".join(tree.text.split())
    if isinstance(tree, Sequence):
        return f"[{', '.join(map(_text, tree.items))}]"
    return "{" + ", ".join(f"{key}: {_text(each)}" for key, each in tree.values.items()) + "}"


def _heading(edition: Edition) -> _Keys:
    def formula(written: Expr | None) -> _Said:
        return _Said(formula_text(written), checked(written, edition.scope)) if written else _Said("")

    texts = {
        "number": edition.number,
        "cited as": edition.cited_as,
        "source": edition.source,
        "in force from": "" if edition.in_force_from == datetime.date.min else edition.in_force_from.isoformat(),
        "flag": edition.flag,
        "new regulation": "yes" * edition.is_new,
        "not held": "yes" * (not edition.is_held),
        "amends" if edition.amends_base else "follows": edition.base.id if edition.base else "",
        "uses": ", ".join(sorted(f"{each.regulation} {each.id}".strip() for each in edition.used)),
        "reports": ", ".join(sorted(each.text for each in edition.reports)),
    }
    for number, clause in edition.clauses.items():
        texts[f"source of clause {number}"] = clause.source
        for each in clause.definitions:
            lists = {"for each": each.members, "naming": each.naming}
            texts |= {f"{key} of {each.name}": formula_text(members) for key, members in lists.items() if members}
        for passage in clause.written.values():
            derives = passage.values.get(DERIVES)
            derivations = derives.values if isinstance(derives, Mapping) else {}
            texts |= {f"{DERIVES} {name}": _text(tree) for name, tree in derivations.items()}
    said = {key: _Said(text) for key, text in texts.items()}
    said |= {"chosen when": formula(edition.chosen_when), "may apply when": formula(edition.may_apply_when)}
    return {key: each for key, each in said.items() if each.text}
