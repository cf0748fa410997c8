"""A ship and what it carries, as hydrostatics needs them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import ClippedMesh
from keelrule.naval.geometry.solids import Triangles, normals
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
    def deck_edge(self) -> Floats:
        """(points, 3): the corners where the deck, which faces more up than sideways, meets the shell."""
        normal = normals(self.hull)
        size = np.linalg.norm(normal, axis=1)
        is_deck = normal[:, 2] > size * np.sqrt(0.5)
        corners = self.solid.corners
        edge = self.solid.points.T[np.intersect1d(corners[:, is_deck], corners[:, ~is_deck & (size > 1e-9)])]
        # The top of a bulb or a stern boss faces up too, but lies at an end and well below the deck.
        keel, top = self.hull[..., 2].min(), self.hull[..., 2].max()
        amidships = np.abs(edge[:, 0] - self.length / 2) < 0.4 * self.length
        deck = np.median(edge[amidships, 2]) if amidships.any() else top
        on_deck: Floats = edge[edge[:, 2] > keel + (deck - keel) * 2 / 3]
        return on_deck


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
