"""The signatures of the collections that the engine can generate. `evaluation/generators.py` fills them."""

from __future__ import annotations

from typing import NamedTuple

from keelrule.language.nodes import TRUTH, Node, Type
from keelrule.language.routines.signatures import ANGLE, LENGTH, LEVER_CURVE, MEMBERS, SHAPE, WHERE
from keelrule.value_types import value_type

AMONG = "among"  # the parameter that names the members which the others may vary over
KIND = "kind"  # the column that every generated collection has
ONLY_WHEN = "only when"  # the ships that have members of a kind, if not all


class Parameter(NamedTuple):
    type: Type
    per_member: bool = False
    optional: bool = False


@value_type
class Generator:
    parameters: dict[str, Parameter]
    columns: dict[str, Type]
    # A list of the ship file whose members are the first kind. Those that a routine has built are the second.
    joins: str = ""
    places: tuple[str, ...] = ()  # the words that the built members are named by


GENERATORS = {
    "damage positions": Generator(
        {
            AMONG: Parameter(MEMBERS, per_member=True),
            "aft end": Parameter(LENGTH, per_member=True),
            "fore end": Parameter(LENGTH, per_member=True),
            ONLY_WHEN: Parameter(TRUTH),
            "length": Parameter(LENGTH),
            "from": Parameter(LENGTH),
            "to": Parameter(LENGTH),
            "starboard edge": Parameter(LENGTH, per_member=True, optional=True),
            "port edge": Parameter(LENGTH, per_member=True, optional=True),
            "width": Parameter(LENGTH, optional=True),
            "across": Parameter(LENGTH, optional=True),
        },
        {"aft": LENGTH, "fore": LENGTH, "starboard": LENGTH, "port": LENGTH},
    ),
    "damage cases": Generator(
        {WHERE: Parameter(TRUTH), "calculated": Parameter(SHAPE)},
        {
            "GZ": LEVER_CURVE,
            "flooding_angle": ANGLE,
            "deck_edge_immersed": TRUTH,
            "opening_margin": LENGTH,
            "intermediate": TRUTH,
        },
        joins="damage_cases",
        places=("side", "bottom", "raking", "sinks", "capsizes", "unlisted"),
    ),
}


class Generation(NamedTuple):
    """What a rule file asks of a generator. The operands are the `args` of its formula."""

    generator: str
    each: str
    kinds: tuple[tuple[str, tuple[tuple[str, int], ...]], ...]  # each with its parameters' places among the operands


class GeneratedAxis(str):
    """The axis of a generated collection, which carries how to generate it."""

    parent: str
    generation: Generation
    operands: tuple[Node, ...]

    def kinds(self) -> dict[str, dict[str, Node]]:
        return {kind: {name: self.operands[at] for name, at in places} for kind, places in self.generation.kinds}
