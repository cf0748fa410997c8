"""A hull's deck: where its edge runs, and a deck for a mesh that was drawn without one."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.hulls import depth_at_side, section_points
from keelrule.naval.geometry.meshes import Indexed, patches, shared_edges, surface_area, welded
from keelrule.naval.geometry.sightlines import first_met
from keelrule.naval.geometry.solids import Triangles, bounds, normals

_LEVEL = np.sqrt(0.5) + 1e-6  # the least upward part of a deck's normal
_HIGH = 2 / 3  # of the depth amidships
_MIDDLE = np.linspace(0.1, 0.9, 161)  # of the length, where no bulb or rudder lies


def deck_edge(hull: Triangles, length: float) -> Floats:
    """(points, 3): the corners where a deck, which faces more up than sideways, meets the rest of the hull.

    The top of a bulb or a stern boss faces up too. So each connected surface is judged as a whole: it is a deck if it
    reaches the top third of the depth, or lies open to the sky away from the ends.
    """
    corners, faces = mesh = welded(hull)
    outward = normals(mesh.triangles)
    size = np.linalg.norm(outward, axis=1)
    faces_up = (outward[:, 2] > size * _LEVEL) & (size > 1e-9)
    upward, high = faces[faces_up], _high_level(hull, length / 2)
    patch = patches(upward)
    is_deck = np.isin(patch, patch[corners[upward, 2].max(axis=1) > high])
    if not is_deck.all():
        lines = _MIDDLE * length, np.linspace(hull[..., 1].min(), hull[..., 1].max(), 83)[1:-1]
        skyline = first_met(hull * (1, 1, -1), *lines)
        for each in np.unique(patch[~is_deck]).tolist():
            own = first_met(corners[upward[patch == each]] * (1, 1, -1), *lines)
            is_deck[patch == each] = (np.isfinite(own) & (own <= skyline + 1e-6)).any()
    return corners.take(np.intersect1d(upward[is_deck], faces[~faces_up & (size > 1e-9)]), axis=0)


def _high_level(hull: Triangles, x: float) -> float:
    section = section_points(hull, x)
    keel, deck = (section[:, 1].min(), depth_at_side(section)) if len(section) else bounds(hull)[2]
    return float(keel + (deck - keel) * _HIGH)


def with_deck(mesh: Indexed) -> Indexed | None:
    """Closed by straight lines from side to side. None unless all that is open is rims at the height of a deck."""
    edges, _, groups = shared_edges(mesh)
    rim = edges[np.bincount(groups)[groups] == 1]
    onward = dict(rim.tolist())
    if not len(rim) or len(onward) < len(rim) or set(onward) != set(onward.values()):
        return None
    if mesh.corners[rim, 2].min() < _high_level(mesh.triangles, bounds(mesh.triangles)[0].mean()):
        return None
    caps = []
    while onward:
        loop = [next(iter(onward))]
        while (following := onward.pop(loop[-1])) != loop[0]:
            loop.append(following)
        caps.append(cap := _across(mesh.corners, np.array(loop)))
        if normals(mesh.corners[cap])[:, 2].sum() / 2 < _LEVEL * surface_area(mesh.corners[cap]):
            return None  # a hole in the side
    return Indexed(mesh.corners, np.concatenate([mesh.faces, *caps]))


def _across(corners: Floats, loop: Indices) -> Indices:
    """Faces between the two sides of a rim, which are followed forward in step so that the deck keeps their sheer."""
    x, y, _ = corners[loop].round(6).T
    aftmost, foremost = (int(np.lexsort((np.abs(y), sign * x))[0]) for sign in (1, -1))
    loop, foremost = np.roll(loop, -aftmost), (foremost - aftmost) % len(loop)
    one, other = loop[: foremost + 1], np.append(loop[0], loop[: foremost - 1 : -1])
    runs = [np.abs(np.diff(corners[side][:, ::2], axis=0)).sum(axis=1).cumsum() for side in (one, other)]
    shares = np.concatenate([(run / max(run[-1], 1e-9)).round(9) for run in runs])
    faces, here, there = [], 0, 0
    for is_one in (np.argsort(shares, kind="stable") < len(one) - 1).tolist():
        faces.append((one[here], other[there], one[here + 1] if is_one else other[there + 1]))
        here, there = here + is_one, there + (not is_one)
    return np.array([face for face in faces if len(set(face)) == 3], np.intp).reshape(-1, 3)
