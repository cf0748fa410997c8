"""The names by which the members of one ship refer to each other."""

from __future__ import annotations

from collections.abc import Sequence

from keelrule.errors import Diagnostic, Message, Place, suggest
from keelrule.files.tree import Scalar
from keelrule.ships.members import Member
from keelrule.ships.schema import Collection, Fact, Schema
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.from_text import clean_text
from keelrule.ships.values.keys import NAME

Faults = list[tuple[Member, Diagnostic]]
_Named = dict[tuple[str, Member | None], dict[str, Member]]  # by list and holder, and then by name


def link_by_name(members: Sequence[Member], schema: Schema, naming_facts: dict[str, list[Fact]]) -> Faults:
    """Gives each member the parent that it names. `naming_facts` are, by list, those that name another member."""
    faults: Faults = []
    named: _Named = {}
    for member in members:
        if member.name:
            siblings = named.setdefault((member.collection.key, member.holder), {})
            first = siblings.setdefault(member.name, member)
            if first is not member:
                message = Message(
                    "{key} {name} is given to two {list_key}.",
                    key=NAME,
                    name=quoted(member.name),
                    list_key=member.collection.key,
                )
                hint = Message("Give each {each} a name of its own.", each=member.collection.each)
                _fault(faults, member, "duplicate-name", message, member.place(NAME), hint, first.place(NAME))
    naming: dict[tuple[str, str, Member | None, Member], Member] = {}
    for member in members:
        collection = member.collection
        if collection.parent_key:
            member.parent = _find(faults, member, collection.parent_key, schema[collection.parent], named)
        for fact in naming_facts[collection.key]:
            found = _find(faults, member, fact.key, schema[fact.names], named)
            if found and fact.once:
                first = naming.setdefault((collection.key, fact.key, member.holder, found), member)
                if first is not member:
                    message = Message(
                        "{key} {name} is named by two {list_key}.",
                        key=fact.key,
                        name=quoted(found.name),
                        list_key=collection.key,
                    )
                    places = member.place(fact.key), first.place(fact.key)
                    _fault(faults, member, "duplicate-name", message, places[0], Message("Keep one."), places[1])
    return faults


def _find(faults: Faults, member: Member, key: str, wanted: Collection, named: _Named) -> Member | None:
    """The one of `wanted` that the member's `key` names."""
    holder = member.holder
    while holder and holder.collection.key != wanted.listed_in:
        holder = holder.holder
    node = member.nodes.get(key)
    # A list that could not be read has its own error, and may well hold the name.
    unread = holder is not None and wanted.key in holder.nodes and wanted.key not in holder.cells
    if not isinstance(node, Scalar) or unread or (key in member.collection.facts and key not in member.cells):
        return None
    candidates = named.get((wanted.key, holder), {})
    found = candidates.get(clean_text(node.text))
    if found is None:
        message = Message(
            "{key} {name} is not the name of any of the {list_key}.",
            key=key,
            name=quoted(node.text),
            list_key=wanted.key,
        )
        hint = suggest(node.text, candidates) or Message(
            "List it under '{typed}', or correct the name.", typed=wanted.key
        )
        _fault(faults, member, "unknown-name", message, node.place(), hint)
    return found


def _fault(faults: Faults, member: Member, code: str, message: str, place: Place, hint: str, *related: Place) -> None:
    faults.append((member, Diagnostic(code, message, place, hint, related=related)))
