"""How one ship floats in one condition, by the loading and the permeabilities that the rule files define."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from keelrule.errors import Diagnostic, InputError, Message, suggest
from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit
from keelrule.evaluation.point import Point
from keelrule.findings.applicability import Question, edition_asked_for
from keelrule.findings.enquiry import find_name
from keelrule.findings.missing_and_assumed import Assumption, Missing, find_missing, find_support
from keelrule.language.nodes import Node
from keelrule.naval.stability.floating import PORT, STARBOARD, Afloat
from keelrule.rulebook.outcomes import named_value
from keelrule.ships.fleet import Ships
from keelrule.ships.schema import SHIPS

REGULATIONS = INTACT, DAMAGED = "intact-stability", "damage-stability"
HEELS = range(0, 65, 5)
CONDITIONS, _TANKS = "conditions", "tanks"


@dataclass
class Flotation:
    ship: str
    condition: str
    flooded: dict[str, float | None]  # with their permeabilities
    outcome: str = "undetermined"  # or the ship's fate
    missing: list[Missing] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    figures: dict[str, float] = field(default_factory=dict)  # those that exist, in m, kg and degrees
    levers: dict[int, float] = field(default_factory=dict)
    lolls: bool = False
    side: int = STARBOARD  # that the levers are taken towards
    # Of a case of an audit:
    allowances: str = ""  # the regulation whose they are
    damage: str = ""  # its kind
    stage: tuple[int, int] = (1, 1)
    superstructures: list[str] = field(default_factory=list)  # that give no buoyancy


def float_ship(question: Question, ships: Ships, condition: str, flood: Sequence[str]) -> Flotation:
    """`ships` holds one ship. Raises InputError for a name that it lacks."""
    evaluation = Evaluation(ships, question.as_of)
    row = row_named(ships, CONDITIONS, condition, "--condition")
    spaces = dict.fromkeys(row_named(ships, _TANKS, name, "--flood") for name in flood)
    found = Flotation(ships.name(SHIPS, 0), ships.name(CONDITIONS, row), {})
    loading = node_of(question, INTACT, "loading")
    needed = [(loading, row)]
    own = ships.tables[_TANKS].columns.get("permeability")
    for space in spaces:
        permeability = None if own is None or np.isnan(own.values[space]) else float(own.values[space])
        if permeability is None:
            by_rule = node_of(question, DAMAGED, "flooding_permeability")
            permeability = Point(evaluation, by_rule.axes, space).datum(by_rule).number
            needed.append((by_rule, space))
        found.flooded[ships.name(_TANKS, space)] = permeability
        needed.append((node_of(question, INTACT, "box"), space))
    if loaded := built(found, evaluation, needed):
        measure(Afloat(loaded, {name: each for name, each in found.flooded.items() if each is not None}), found)
    if not Point(evaluation, loading.axes, row).holds(node_of(question, INTACT, "has_loading")):
        found.missing += [Missing(CONDITIONS, key, [found.condition]) for key in ("weights", "fillings")]
    return found


def built(found: Flotation, evaluation: Evaluation, needed: Sequence[tuple[Node, int]]) -> Any:
    """The first of these values, if all are known at their rows. Notes what they lack, or else what they assume."""
    roots: list[Visit] = [(node, np.arange(evaluation.grid.size(node.axes)) == at) for node, at in needed]
    found.missing = find_missing(evaluation, roots).get(0, [])
    node, row = needed[0]
    if found.missing or (value := Point(evaluation, node.axes, row).datum(node).low) is None:
        return None
    found.assumptions = find_support(evaluation, roots).assumptions.get(0, [])
    return value


def row_named(ships: Ships, collection: str, name: str, option: str) -> int:
    names = [ships.name(collection, row) for row in range(len(ships.tables[collection]))]
    if name in names:
        return names.index(name)
    hint = Message("List it under {list_key}.", list_key=collection)
    if names:
        hint = Message.joined([suggest(name, names), Message("It has: {names}.", names=", ".join(names))])
    each = ships.schema[collection].each
    message = Message("{option}: the ship file has no {each} '{name}'.", option=option, each=each, name=name)
    raise InputError(Diagnostic("unknown-name", message, hint=hint))


def node_of(question: Question, regulation: str, name: str) -> Node:
    edition = edition_asked_for(replace(question, regulations=(regulation,)))
    return named_value(find_name(edition, name).name, edition.scope).node


def measure(ship: Afloat, found: Flotation, side: int | None = None) -> None:
    """With a `side`, the ship is heeled that way alone."""
    rest = ship.rest_towards(side) if side and ship.rest else ship.rest
    found.outcome, found.side = "capsizes" if ship.rest and not rest else ship.fate, side or STARBOARD
    found.lolls = ship.lolls and bool(rest)
    found.levers = {round(heel): lever for heel, lever in ship.curve(HEELS, found.side).tolist()}
    figures = {"displacement": ship.displacement, "GM0": ship.metacentric_height, "KM": ship.metacentre}
    figures |= dict(zip(("LCG", "TCG", "KG"), ship.centre_of_gravity.tolist(), strict=True))
    if rest:
        length = ship.vessel.length
        figures |= {
            "draught": rest.draught_at(length / 2),
            "trim": rest.draught_at(0) - rest.draught_at(length),
            "heel": rest.heel,
            "freeboard": ship.freeboard(rest),
        }
        if ship.vessel.openings is not None:
            figures["opening_margin"] = ship.opening_margin(rest)
            starts = {side: side * rest.heel} if side else {STARBOARD: 0.0, PORT: 0.0}
            figures["flooding_angle"] = min(ship.flooding_angle(*each) for each in starts.items())
    found.figures = {name: each for name, each in figures.items() if each is not None and math.isfinite(each)}
