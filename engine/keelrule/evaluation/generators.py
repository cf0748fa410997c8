"""Filling generated collections, ship by ship, from the naval functions."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.evaluation.routines.calling import Evaluating, as_value, lineage
from keelrule.language.generators import AMONG, GENERATORS, KIND, ONLY_WHEN, GeneratedAxis
from keelrule.language.nodes import Node
from keelrule.language.routines.signatures import WHERE
from keelrule.naval.damage.positions import distinct_pairs, distinct_starts, reached
from keelrule.naval.stability.curves import UNKNOWN
from keelrule.ships.fleet import Rows
from keelrule.value_types import value_type

Columns = dict[str, NDArray[Any]]


@value_type
class Generated:
    axis: GeneratedAxis
    parent: Rows
    columns: Columns
    # Where a list of the ship file is joined with calculated members:
    listed: Rows | None = None  # each member's row in the list
    calculated: Sequence[Any] = ()  # or else what the routine built for it, with its `kind`, `name` and `lacks`
    names: Sequence[str] = ()

    def kind(self, row: int) -> str:
        """The word for its place. A listed member has only a name."""
        if self.names:
            return self.calculated[row].kind if self.calculated[row] else ""
        return self.axis.generation.kinds[int(self.columns[KIND][row])][0]

    def where(self, row: int, digits: Callable[[str], str] = str) -> str:
        """A member's place, in no language."""
        if self.names:
            return self.names[row]
        spans = [("x", "aft", "fore"), ("Y", "starboard", "port")]
        ends = [(sign, self.columns[low][row], self.columns[high][row]) for sign, low, high in spans]
        known = ((sign, f"{low:.2f}", f"{high:.2f}") for sign, low, high in ends if np.isfinite(low))
        return ", ".join(f"{sign} {digits(low)}–{digits(high)} m" for sign, low, high in known)


def generate(axis: GeneratedAxis, evaluation: Evaluating) -> Generated:
    name = axis.generation.generator
    if GENERATORS[name].joins:
        return _joined(axis, GENERATORS[name].joins, evaluation)
    parents, parts = [], []
    for code, given in enumerate(axis.kinds().values()):
        for ship, operands in _known_operands(name, given, evaluation):
            columns = _FUNCTIONS[name](operands)
            count = len(next(iter(columns.values())))
            parents.append(np.full(count, ship))
            parts.append(columns | {KIND: np.full(count, code)})
    parent = np.concatenate([np.zeros(0, np.intp), *parents])
    order = np.argsort(parent, kind="stable")
    keys = (KIND, *GENERATORS[name].columns)
    columns = {key: np.concatenate([np.zeros(0), *(part[key] for part in parts)])[order] for key in keys}
    return Generated(axis, parent[order], columns)


def _joined(axis: GeneratedAxis, key: str, evaluation: Evaluating) -> Generated:
    """What is built has `cases`, each with an attribute for each column."""
    ships, given = evaluation.ships, list(axis.kinds().values())[-1]
    listed = ships.tables[key].parent.tolist()
    members: list[tuple[int, int, Any, str]] = [(at, row, None, ships.name(key, row)) for row, at in enumerate(listed)]
    owners = lineage(ships.schema, axis.parent)
    if (wanted := evaluation.column(given[WHERE], owners).low).any():
        built = evaluation.column(given["calculated"], owners).low
        members += [
            (at, 0, case, case.name) for at in np.flatnonzero(wanted).tolist() if built[at] for case in built[at].cases
        ]
    members.sort(key=lambda member: member[0])
    cases = [member[2] for member in members]
    columns: Columns = {KIND: np.array([case is not None for case in cases], float)}
    for name, kind in GENERATORS[axis.generation.generator].columns.items():
        values = [getattr(case, name, None) for case in cases]
        if kind.kind == "number":  # as the least and the most that it can be
            columns[name] = np.array([each or UNKNOWN for each in values], float).reshape(-1, 2)
        else:
            columns[name] = as_value(values, False).low if kind.kind == "curve" else np.array(values, float)
    parent, rows = (np.array([member[at] for member in members], np.intp) for at in (0, 1))
    return Generated(axis, parent, columns, rows, cases, [member[3] for member in members])


def _known_operands(name: str, given: dict[str, Node], evaluation: Evaluating) -> Iterator[tuple[int, dict[str, Any]]]:
    """For each ship whose own operands are known, those with the operands of each member that has them all."""
    axes = given[AMONG].axes
    per_member = {key: node for key, node in given.items() if GENERATORS[name].parameters[key].per_member}
    of_members = {key: evaluation.column(node, axes) for key, node in per_member.items()}
    of_ships = {key: evaluation.column(node) for key, node in given.items() if key not in per_member}
    usable, ready = of_members[AMONG].low, np.ones(len(evaluation.ships), bool)
    for value in of_members.values():
        usable = usable & ~value.unknown()
    for value in of_ships.values():
        ready &= ~value.unknown()
    if ONLY_WHEN in of_ships:
        ready &= of_ships[ONLY_WHEN].low
    rows = np.flatnonzero(usable)
    bounds = np.searchsorted(evaluation.grid.projection(axes, ())[rows], np.arange(len(ready) + 1))
    for ship in np.flatnonzero(ready).tolist():
        own = rows[bounds[ship] : bounds[ship + 1]]
        operands = {key: value.low[own] for key, value in of_members.items()}
        yield ship, operands | {key: float(value.low[ship]) for key, value in of_ships.items()}


def _damage_positions(given: dict[str, Any]) -> Columns:
    along, width = (given["aft end"], given["fore end"], given["length"]), given.get("width", np.nan)
    aft = distinct_starts(*along, given["from"], given["to"])
    starboard = np.full(len(aft), np.nan)
    if "width" in given:
        across = given["starboard edge"], given["port edge"], width
        starboard = distinct_starts(*across, 0, given["across"])
        lengthwise, crosswise = distinct_pairs(reached(*along, aft), reached(*across, starboard))
        aft, starboard = aft[lengthwise], starboard[crosswise]
    return {"aft": aft, "fore": aft + given["length"], "starboard": starboard, "port": starboard + width}


_FUNCTIONS: dict[str, Callable[[dict[str, Any]], Columns]] = {"damage positions": _damage_positions}
