"""Whether a loaded ship is its own mirror image, so that a damage to port says nothing new."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from keelrule.naval.damage.floating import Trial
from keelrule.naval.damage.reach import SAME, Y
from keelrule.naval.geometry.clipping import Bodies, ClippedMesh, plane_axes
from keelrule.naval.geometry.solids import bounds

_FLIP = np.array([1, -1, 1])
_PLANES = [(heel, pitch) for heel in (0.2, 0.7, 1.3) for pitch in (-0.3, 0.02)]  # radians
_CLOSE = 1e-5  # m, between the centres of what the planes cut off


def mirrors(trial: Trial) -> list[int] | None:
    """The place of each space's image, and then of each superstructure's. None unless all is symmetric."""
    loading, vessel = trial.loading, trial.loading.vessel
    if abs(loading.centre[Y]) > _CLOSE or not _are_images(vessel.solid, vessel.solid):
        return None
    spaces = _images([each.solid for each in vessel.spaces])
    above = _images([each.solid for each in vessel.superstructures])
    if spaces is None or above is None:
        return None
    image = {each.name: vessel.spaces[at].name for each, at in zip(vessel.spaces, spaces, strict=True)}
    filled = {each.space: (each.fraction, loading.mass_of(each)) for each in loading.fillings}

    def state(name: str) -> list[float]:
        return [*filled.get(name, (0, 0)), trial.permeabilities[name], name in trial.consumables]

    for name, other in image.items():
        is_alike = np.allclose(state(name), state(other), rtol=1e-6, equal_nan=True)
        if not is_alike or vessel.space[name].use != vessel.space[other].use:
            return None
    leaking = [each for each in vessel.openings or () if each.closure != "watertight"]
    openings = {(*each.point, each.closure, each.space) for each in leaking}
    if openings != {(x, -y, z, closure, image.get(space or "")) for x, y, z, closure, space in openings}:
        return None
    return [*spaces, *(len(spaces) + at for at in above)]


def _images(parts: Sequence[ClippedMesh]) -> list[int] | None:
    boxes = np.array([bounds(each.points.T[None]) for each in parts])
    found = []
    for part, box in zip(parts, boxes, strict=True):
        alike = np.flatnonzero(np.abs(boxes - np.sort(box * _FLIP[:, None])).max(axis=(1, 2)) < SAME).tolist()
        if (image := next((at for at in alike if _are_images(part, parts[at])), None)) is None:
            return None
        found.append(image)
    return found


def _are_images(one: ClippedMesh, other: ClippedMesh) -> bool:
    """Told by what slanting planes cut off, since the same shape may be made of other triangles."""
    heel, pitch = np.array([*_PLANES, *((-heel, pitch) for heel, pitch in _PLANES)]).T
    axes = plane_axes(np.append(heel, -heel), np.tile(pitch, 2))
    bodies = Bodies([[(each, 1.0)] for each in (one, other) for _ in heel], range(len(axes)))
    found = bodies.below(axes, np.tile(axes[: len(heel), 2] @ one.centre, 2))
    (here, there), volumes = np.split((found.moment / found.volume).T, 2), np.split(found.volume, 2)
    return bool(np.abs(here - _FLIP * there).max() < _CLOSE and np.allclose(volumes[0], volumes[1], rtol=1e-6))
