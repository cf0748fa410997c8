"""Every damage case of one loading condition, from the damages that an edition assumes."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.damage.cases import Damage, Extents, find_damages
from keelrule.naval.damage.floating import Flooding, FloodingStage, Trial
from keelrule.naval.damage.mirrors import mirrors
from keelrule.naval.damage.runs import float_all
from keelrule.naval.damage.unlisted import unlisted_parts
from keelrule.naval.geometry.solids import Box, Space, Triangles, bounds, enclosed_volume
from keelrule.naval.stability.curves import UNKNOWN, Curve, Range
from keelrule.naval.stability.vessel import Compartment, Vessel

UNLISTED = "unlisted"


@dataclass(frozen=True, eq=False)
class DamageCase:
    """One stage of one flooding. Angles are in degrees towards `side`."""

    kind: str  # of the damage; or how the ship is lost; or UNLISTED, for a space that cannot be flooded
    name: str  # in no language
    vessel: Vessel
    flooded: tuple[str, ...]
    superstructures: tuple[str, ...]  # that give no buoyancy
    box: Box  # one damage that opens these spaces
    stage: tuple[int, int] = (1, 1)  # which, of how many
    side: int = 1  # 1 for a heel to starboard, -1 to port
    waterplane: Floats | None = None  # at rest: a point p lies in it if waterplane[:3] @ p == waterplane[3]
    GZ: Curve | None = None
    flooding_angle: Range = UNKNOWN
    deck_edge_immersed: bool | None = None
    opening_margin: Range = UNKNOWN
    lacks: str = ""  # the input that its unknown values wait for
    damage: str = ""  # its kind, though the ship be lost

    @property
    def is_lost(self) -> bool:
        return self.GZ is not None and self.waterplane is None

    @property
    def intermediate(self) -> bool:
        return self.stage[0] < self.stage[1]


@dataclass(frozen=True, eq=False)
class Study:
    """Nothing is floated until the cases are asked for."""

    trial: Trial
    damages: list[Damage]
    unknown: range  # the spaces that have no permeability, by their places

    @cached_property
    def cases(self) -> list[DamageCase]:
        trial, vessel, cases = self.trial, self.trial.loading.vessel, []
        for part in (vessel.spaces[at] for at in self.unknown if any(at in each.spaces for each in self.damages)):
            box = bounds(part.triangles)
            cases.append(DamageCase(UNLISTED, part.name, vessel, (part.name,), (), box, lacks="unlisted_permeability"))
        distinct = dict(self._distinct([each for each in self.damages if each.spaces.isdisjoint(self.unknown)]))
        for (flooding, damage), stages in zip(distinct.items(), float_all(trial, list(distinct)), strict=True):
            numbers = [each.number for each in stages]
            cases += [_case(trial, damage, flooding, each, numbers.count(each.number) > 1) for each in stages]
        return cases

    @property
    def by_name(self) -> dict[str, Damage]:
        return {self.flooding(each).name: each for each in self.damages}

    def flooding(self, damage: Damage, is_symmetric: bool = False) -> Flooding:
        vessel, opened = self.trial.loading.vessel, sorted(damage.spaces)
        count = len(vessel.spaces)
        spaces = tuple(vessel.spaces[at].name for at in opened if at < count)
        return Flooding(
            spaces, tuple(vessel.superstructures[at - count].name for at in opened if at >= count), is_symmetric
        )

    def _distinct(self, damages: Sequence[Damage]) -> Iterator[tuple[Flooding, Damage]]:
        """Of two that mirror each other in a symmetric ship, the one to starboard."""
        image = mirrors(self.trial)
        offsets = {each.spaces: (each.box[1].sum(), sorted(each.spaces)) for each in damages}
        for damage in damages:
            twin = frozenset(image[at] for at in damage.spaces) if image else None
            if twin not in offsets or offsets[damage.spaces] <= offsets[twin]:
                yield self.flooding(damage, twin == damage.spaces), damage


def study(
    trial: Trial, spaces: Sequence[Space], extents: Extents, machinery: Collection[str], unlisted_permeability: float
) -> Study:
    """`spaces` are those of the vessel. Without a permeability for the rest of the hull, it is not flooded."""
    listed = trial.loading.vessel
    is_machinery = frozenset(at for at, each in enumerate(listed.spaces) if each.name in machinery)
    parts, damages = _damages(listed, spaces, extents, is_machinery)
    rest = [_unlisted(number, each) for number, each in enumerate(parts, 1)]
    vessel = replace(listed, spaces=(*listed.spaces, *rest))
    permeabilities = trial.permeabilities | {each.name: unlisted_permeability for each in rest}
    trial = replace(trial, loading=replace(trial.loading, vessel=vessel), permeabilities=permeabilities)
    return Study(trial, damages, range(len(spaces), len(vessel.spaces) * math.isnan(unlisted_permeability)))


def _damages(
    vessel: Vessel, spaces: Sequence[Space], extents: Extents, machinery: frozenset[int]
) -> tuple[list[Triangles], list[Damage]]:
    """They do not depend on the loading, so they are kept with the hull."""
    if not spaces:
        return [vessel.hull], [Damage(UNLISTED, frozenset([0]), bounds(vessel.hull))]
    measured, above = spaces[0].hull.measured, [each.triangles for each in vessel.superstructures]
    if (rest := (UNLISTED, *spaces)) not in measured:
        measured[rest] = unlisted_parts(vessel.hull, spaces)
    if (key := (extents, machinery, *spaces, *(each.tobytes() for each in above))) not in measured:
        solids = [*(each.triangles for each in spaces), *measured[rest]]
        measured[key] = find_damages(vessel.hull, solids, extents, machinery, above)
    return measured[rest], measured[key]


def _unlisted(number: int, triangles: Triangles) -> Compartment:
    spans = (f"{axis} {low:z.1f}…{high:z.1f}" for axis, (low, high) in zip("xyz", bounds(triangles), strict=True))
    return Compartment(f"?{number} ({'; '.join(spans)})", None, triangles, enclosed_volume(triangles))


def _case(trial: Trial, damage: Damage, flooding: Flooding, stage: FloodingStage, has_two_sides: bool) -> DamageCase:
    vessel, last = trial.loading.vessel, trial.intermediate_stages + 1
    name = flooding.name + f" ({stage.number}/{last})" * (stage.number < last)
    name += (" → −y" if stage.side > 0 else " → +y") * has_two_sides
    return DamageCase(
        damage.kind if stage.fate == "floats" else stage.fate,
        name,
        vessel,
        tuple(flooding.spaces),
        tuple(flooding.superstructures),
        damage.box,
        (stage.number, last),
        stage.side,
        np.array(stage.waterplane) if stage.waterplane else None,
        np.array(stage.levers, float),
        stage.flooding_angle,
        stage.deck_edge_immersed,
        stage.opening_margin,
        "openings" if vessel.openings is None else "",
        damage.kind,
    )
