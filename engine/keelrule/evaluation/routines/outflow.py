"""What formulas call for the rigorous outflow methods."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from keelrule.evaluation.routines.calling import Given, NativeWork, RoutineWork, per_row
from keelrule.language.routines.outflow import EDGES
from keelrule.naval.outflow.densities import Distribution, Stretch
from keelrule.naval.outflow.exposure import Blocks, Exposure, from_below, from_the_side
from keelrule.naval.outflow.scenarios import DamageDistribution, Outflows, Scenarios, find_scenarios
from keelrule.naval.outflow.subdivision import ProbabilityTable, breach_probability


@dataclass(frozen=True, eq=False)
class StruckTank:
    """One tank, from each side that is equally likely to be struck."""

    views: tuple[Exposure, ...]


@dataclass(frozen=True, eq=False)
class ShipScenarios:
    scenarios: Scenarios
    columns: dict[StruckTank, int]


def _blocks(given: Given, distance: str, across: float, inwards: float, at_most: float = np.inf) -> Blocks:
    """The tank's parts, or its own boundaries if it has none or its geometry is used."""
    whose = "part " if len(given["parts"]) and not _by_geometry(given) else ""
    spans = np.column_stack([given[whose + name] for name in EDGES]).reshape(-1, 2, 2)
    least = np.minimum(np.atleast_1d(given[whose + distance]), at_most)
    return Blocks(spans / np.array([[given["length"]], [across]]), least / inwards)


def _by_geometry(given: Given) -> bool:
    return given["by geometry"] and given["geometry"] is not None


def _side_view(given: Given) -> StruckTank:
    size = given["length"], given["depth"], given["breadth"]
    sides = [_blocks(given, distance, *size[1:]) for distance in ("from starboard", "from port")]
    if not _by_geometry(given):
        return StruckTank(tuple(sides))
    return StruckTank(
        tuple(from_the_side(given["geometry"], each, size, bool(port)) for port, each in enumerate(sides))
    )


def _bottom_view(given: Given) -> StruckTank:
    size = given["length"], given["breadth"], given["depth"]
    blocks = _blocks(given, "from below", *size[1:], given["at most"])
    if not _by_geometry(given):
        return StruckTank((blocks,))
    return StruckTank((from_below(given["geometry"], blocks, size, given["at most"] / given["depth"]),))


def _sub_compartments(given: Given) -> float:
    along = ProbabilityTable(given["wholly aft"], given["wholly forward"])
    across = ProbabilityTable(given["wholly short"], given["wholly past"])
    return float(np.mean([breach_probability(view, along, across, given["no deeper"]) for view in given["view"].views]))


def _damage_scenarios(given: Given) -> ShipScenarios | None:
    targets = list(given["view"])
    sides = list(zip(*(target.views for target in targets), strict=False))
    if not sides:
        return None
    along, across = (
        Stretch(Distribution(given[f"place {way}"]), Distribution(given[f"extent {way}"]))
        for way in ("along", "across")
    )
    damage = DamageDistribution(along, across, Distribution(given["penetration"]))
    columns = {target: column for column, target in enumerate(targets)}
    return ShipScenarios(find_scenarios(sides, given["holds oil"], damage), columns)


def _scenario_outflows(given: Given) -> Outflows | None:
    found = given["scenarios"]
    if list(given["view"]) != list(found.columns):
        return None
    outflows: Outflows = found.scenarios.outflows(given["volume"], given["may be caught"])
    return outflows


def _breach_probability(found: ShipScenarios, tank: StruckTank) -> float | None:
    return found.scenarios.breach_probability(found.columns[tank]) if tank in found.columns else None


def _shielding_spaces(found: ShipScenarios, tank: StruckTank) -> int | None:
    return int(found.scenarios.shields[:, found.columns[tank]].sum()) if tank in found.columns else None


NATIVES: dict[str, NativeWork] = {
    "breach_probability": per_row(_breach_probability),
    "no_breach_probability": per_row(lambda found: found.scenarios.no_oil_tank_breached()),
    "shielding_spaces": per_row(_shielding_spaces),
    "mean_outflow": per_row(Outflows.mean),
    "extreme_outflow": per_row(Outflows.mean_of_worst),
}
ROUTINES: dict[str, RoutineWork] = {
    "view_from_side": _side_view,
    "view_from_below": _bottom_view,
    "sub_compartments": _sub_compartments,
    "damage_scenarios": _damage_scenarios,
    "scenario_outflows": _scenario_outflows,
}
