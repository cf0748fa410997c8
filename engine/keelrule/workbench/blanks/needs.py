"""Which keys of a ship file some regulations rest on, found from their editions' formulas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from keelrule.evaluation.inputs import ATTESTED
from keelrule.findings.applicability import regulations_meant
from keelrule.language.nodes import Node
from keelrule.language.operations import FACTS
from keelrule.rulebook.model import Definition, Edition, Rulebook
from keelrule.ships.schema import SHIPS, Fact
from keelrule.ships.values.imo_numbers import IMO_NUMBER
from keelrule.ships.values.keys import NAME

Needs = dict[str, list[Fact]]  # by collection, in the schema's order

_OF_A_BOX_HULL = ("length", "breadth", "depth")


def needed_facts(rulebook: Rulebook, only: Sequence[str], geometry: bool) -> Needs:
    """Of every edition, since the ship's dates and flag are not known yet."""
    names = [name for typed in only for name in regulations_meant(rulebook, typed)] or rulebook.regulations
    editions = [edition for name in names for edition in rulebook.regulations[name]]
    schema = rulebook.schema
    used = {(SHIPS, NAME), (SHIPS, IMO_NUMBER), *_facts_below(_roots(editions), geometry)}
    used = {(list_, key) for list_, key in used if list_ in schema and key in schema[list_].facts}
    if any(edition.flag for edition in editions):
        used |= {(SHIPS, key) for key, fact in schema[SHIPS].facts.items() if fact.kind == "country"}
    if ATTESTED in schema and any(clause.attested_by for each in editions for clause in each.clauses.values()):
        used |= {(ATTESTED, key) for key in schema[ATTESTED].facts}
    lists = {list_ for list_, _ in used}
    for key, collection in reversed(schema.items()):
        if key in lists:
            named = (fact.names for fact in collection.facts.values() if (key, fact.key) in used)
            lists.update(filter(None, (collection.parent, collection.listed_in, *named)))
    shapes = {(key, fact.key) for key in lists for fact in schema[key].facts.values() if fact.kind == "shape"}
    if geometry and any(key != SHIPS for key, _ in shapes):
        used |= shapes | {(SHIPS, key) for key in _OF_A_BOX_HULL}
    return {
        key: [fact for fact in collection.facts.values() if fact.required or (key, fact.key) in used]
        for key, collection in schema.items()
        if key in lists
    }


def _roots(editions: Iterable[Edition]) -> Iterator[Node]:
    for edition in editions:
        yield from (edition.chosen, edition.applies, edition.outcome.binds, edition.outcome.met)
        yield from (shown.node for shown in edition.values.values())


def _facts_below(roots: Iterable[Node], geometry: bool) -> Iterator[tuple[str, str]]:
    # Each node comes with the one collection whose facts count below it, if there is such a bound.
    waiting = [(node, "") for node in roots]
    seen = set(waiting)
    while waiting:
        node, within = waiting.pop()
        rests_on_a_shape = node.op == "native" and any(each.type.kind == "shape" for each in node.args)
        if (node.type.kind == "shape" or rests_on_a_shape) and not geometry:
            continue
        if node.op in FACTS and within in ("", node.value[0]):
            yield node.value
        # A key that can be typed is no reason to ask for a whole list that it could be derived from.
        if isinstance(node.origin, Definition) and node.origin.fact and not geometry:
            within = within or node.origin.collection
        fresh = {(below, within) for below in node.below()} - seen
        seen |= fresh
        waiting += fresh
