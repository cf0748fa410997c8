"""A ship and what it carries, as hydrostatics needs them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import ClippedMesh
from keelrule.naval.geometry.decks import deck_edge
from keelrule.naval.geometry.solids import Triangles
from keelrule.value_types import value_type

Point = tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class Compartment:
    name: str
    use: str | None
    triangles: Triangles
    net_volume: float  # what it holds when full

    @cached_property
    def solid(self) -> ClippedMesh:
        return ClippedMesh.of(self.triangles)


@dataclass(frozen=True, eq=False)
class Superstructure:
    """Buoyant, and outside the hull."""

    name: str
    triangles: Triangles

    @cached_property
    def solid(self) -> ClippedMesh:
        return ClippedMesh.of(self.triangles)


@value_type
class Opening:
    name: str
    point: Point
    closure: str = "none"  # or "weathertight" or "watertight"
    space: str | None = None  # that it leads into. Once that is flooded, the opening lets in nothing more


@dataclass(frozen=True, eq=False)
class Vessel:
    hull: Triangles
    length: float
    sea_density: float
    spaces: tuple[Compartment, ...] = ()
    superstructures: tuple[Superstructure, ...] = ()
    openings: tuple[Opening, ...] | None = None  # None where they are not known

    @cached_property
    def solid(self) -> ClippedMesh:
        return ClippedMesh.of(self.hull)

    @cached_property
    def space(self) -> dict[str, Compartment]:
        return {each.name: each for each in self.spaces}

    @cached_property
    def breadth(self) -> float:
        return float(np.ptp(self.hull[..., 1]))

    @cached_property
    def deck_edge(self) -> Floats:
        return deck_edge(self.hull, self.length)


@value_type
class Filling:
    space: str
    fraction: float  # of the net volume
    density: float
    # None lets the liquid move. A number, in kg·m, holds it where it lies upright and stands for its free surface.
    free_surface_moment: float | None = None


@dataclass(frozen=True, eq=False)
class Loading:
    vessel: Vessel
    mass: float  # of all that is solid
    centre: Point
    fillings: tuple[Filling, ...] = ()
    free_surface_moment: float = 0.0  # kg·m, beyond that of the fillings; it acts as a rise of the centre of gravity
    name: str = ""

    def mass_of(self, filling: Filling) -> float:
        return filling.fraction * self.vessel.space[filling.space].net_volume * filling.density
