"""The changes that a rule file declares to be harmless."""

from __future__ import annotations

from dataclasses import dataclass

from keelrule.errors import Place
from keelrule.files.tree import Sequence, Tree
from keelrule.rulebook.example_forms import HARMLESS_CHANGE
from keelrule.rulebook.form_kit import Problems
from keelrule.workbench.examples.holders import Holder


@dataclass(frozen=True, eq=False)
class Declaration:
    holder: Holder
    change: str
    to: str
    why: str
    place: Place


def listed_under(holder: Holder, key: str) -> list[Tree]:
    """Loading has made sure that it is a list."""
    found = holder.tree.values.get(key)
    return found.items if isinstance(found, Sequence) else []


def declarations_of(holder: Holder, problems: Problems) -> list[Declaration]:
    key = "harmless changes"
    records = filter(None, (HARMLESS_CHANGE.read_now(tree, key, problems) for tree in listed_under(holder, key)))
    return [
        Declaration(holder, each["change"], each.get("to", ""), each["why"], each.place("change")) for each in records
    ]
