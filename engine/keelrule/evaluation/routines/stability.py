"""What formulas call for floating and righting."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np

from keelrule.evaluation.intervals import Value
from keelrule.evaluation.routines.calling import Given, NativeWork, RoutineWork


def _same_name(rows: int, one: Value, other: Value) -> Value:
    unknown = one.unknown() | other.unknown()
    same = np.asarray(one.low == other.low, bool)
    return Value(same & ~unknown, same | unknown).tightened()


def _points(given: Given, word: str) -> Any:
    return np.column_stack([given[f"{word} {axis}"] for axis in "xyz"])


def _closure(word: str, is_watertight: bool) -> str:
    """Any other closure may dip as the ship rolls, but must be above water at rest."""
    return "watertight" if is_watertight else word if word in ("none", "watertight") else "weathertight"


def _floating_body(given: Given) -> Any:
    from keelrule.naval.stability.vessel import Compartment, Opening, Superstructure, Vessel

    shapes = [each.triangles for each in given["shape"]]
    spaces = map(Compartment, given.names["tanks"], given["use"], shapes, given["net volume"].tolist())
    above = map(Superstructure, given.names["superstructures"], [each.triangles for each in given["superstructure"]])
    points = [(x, y, z) for x, y, z in _points(given, "opening").tolist()]
    closures = map(_closure, given["closure"], given["taken as watertight"].tolist())
    openings = map(Opening, given.names["openings"], points, closures, given["leads into"])
    known = tuple(openings) if given["openings known"] else None
    return Vessel(given["hull"].triangles, given["length"], given["sea density"], tuple(spaces), tuple(above), known)


def _loading_condition(given: Given) -> Any:
    from keelrule.naval.stability.vessel import Filling, Loading

    masses = np.concatenate([given["light mass"], given["weight mass"]])
    x, y, z = (masses @ np.concatenate([_points(given, "light"), _points(given, "weight")]) / masses.sum()).tolist()
    fillings = map(Filling, given["tank"], given["fraction"].tolist(), given["density"].tolist())
    return Loading(given["vessel"], float(masses.sum()), (x, y, z), tuple(fillings), name=given.name)


def _worst_loading(given: Given) -> Any:
    from keelrule.naval.stability.vessel import Loading
    from keelrule.naval.stability.worst_loading import worst_loading

    vessel, names = given["vessel"], given.names["tanks"]
    cargo, ballast = (list(compress(names, given[key])) for key in ("cargo", "ballast"))
    densities = zip(names, given["consumable density"].tolist(), strict=True)
    consumables = {name: density for name, density in densities if name not in (*cargo, *ballast)}
    full, wet = given["consumable filling"], given["ballast filling"]
    if not (cargo and set(names) <= vessel.space.keys() and 0 <= full <= 1 and 0 <= wet <= 1):
        return None
    masses = given["light mass"]
    x, y, z = (masses @ _points(given, "light") / masses.sum()).tolist()
    light = Loading(vessel, float(masses.sum()), (x, y, z))
    return worst_loading(light, given["load line"], cargo, consumables, full, ballast, wet)


def _level_surfaces(given: Given) -> Any:
    from keelrule.naval.stability.worst_loading import with_level_surfaces

    return with_level_surfaces(given["loading"])


def _free_surfaces(given: Given) -> Any:
    loading = given["loading"]
    return replace(loading, free_surface_moment=loading.free_surface_moment + float(given["moment"].sum()))


def _slack_tanks(given: Given) -> Any:
    from keelrule.naval.stability.free_surfaces import with_slack_tanks

    return with_slack_tanks(given["loading"], given.names["tanks"])


def _intact(measure: str) -> RoutineWork:
    def work(given: Given) -> Any:
        from keelrule.naval.stability import intact

        return getattr(intact, measure)(given["loading"])

    return work


NATIVES: dict[str, NativeWork] = {"same_name": _same_name}
ROUTINES: dict[str, RoutineWork] = {
    "floating_body": _floating_body,
    "loading_condition": _loading_condition,
    "worst_loading": _worst_loading,
    "level_surfaces": _level_surfaces,
    "free_surfaces": _free_surfaces,
    "slack_tanks": _slack_tanks,
    "metacentric_height": _intact("metacentric_height"),
    "righting_levers": _intact("worse_levers"),
    "first_opening_immersed": _intact("flooding_angle"),
}
