"""What intact criteria are tested on, for whichever side is worse. A ship that sinks has no stability at all."""

from __future__ import annotations

import hashlib
import math
from dataclasses import fields, is_dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from keelrule.naval.stability.curves import Curve
from keelrule.naval.stability.floating import BEAM_ENDS, PORT, STARBOARD, Afloat
from keelrule.naval.stability.vessel import Loading

UPSIDE_DOWN = 180.0
_WIDEST_STEP, _FINEST_STEP = 5.0, 0.02  # degrees
_STRAY = 5e-4  # m that a chord may lie from the curve, so that an area over a radian is good to as many m·rad


class _CurvePoint(NamedTuple):
    heel: float
    lever: float
    slope: float  # a radian


def metacentric_height(loading: Loading) -> float:
    return Afloat(loading).metacentric_height or 0.0


def flooding_angle(loading: Loading) -> float:
    """Upside down, if no opening dips before the ship is on its beam ends."""
    ship = Afloat(loading)
    return min(ship.flooding_angle(STARBOARD), ship.flooding_angle(PORT), UPSIDE_DOWN)


def worse_levers(loading: Loading) -> Curve:
    """The lesser of the two sides' levers at each heel. Sister ships, as in a rule's examples, share the work."""
    kept = _kept_for(_content(loading))
    if not kept:
        kept.append(_worse_levers(loading))
    return kept[0].copy()


@lru_cache(maxsize=64)
def _kept_for(content: object) -> list[Curve]:
    """A place for the curve. It does not hold the loading, whose meshes may be large."""
    return []


def _content(part: object) -> object:
    """Equal for two loadings only if all their figures and shapes are."""
    if isinstance(part, np.ndarray):
        return part.shape, hashlib.sha256(part.tobytes()).digest()
    if is_dataclass(part):
        return tuple(_content(getattr(part, each.name)) for each in fields(part))
    return tuple(map(_content, part)) if isinstance(part, tuple) else part


def _worse_levers(loading: Loading) -> Curve:
    """Its points are closer together where the curve bends or peaks."""
    ship = Afloat(loading)
    spots: list[_CurvePoint] = []
    for heel in np.arange(0, BEAM_ENDS + 1, _WIDEST_STEP).tolist():
        if not (spot := _spot(ship, heel)):
            # It goes down at this heel, and nothing rights it from there on.
            last = spots[-1] if spots else _CurvePoint(-_FINEST_STEP, 0.0, 0.0)
            spots += [_CurvePoint(each, min(last.lever, 0.0), 0.0) for each in (last.heel + _FINEST_STEP, UPSIDE_DOWN)]
            break
        spots += [*_between(ship, spots[-1], spot), spot] if spots else [spot]
    return np.array(spots)[:, :2]


def _spot(ship: Afloat, heel: float) -> _CurvePoint | None:
    starboard, port = ship.at(heel), ship.at(-heel)
    if not starboard or not port:
        return None
    return min(_CurvePoint(heel, starboard.lever, starboard.slope), _CurvePoint(heel, -port.lever, port.slope))


def _between(ship: Afloat, first: _CurvePoint, last: _CurvePoint) -> list[_CurvePoint]:
    step = math.radians(last.heel - first.heel)
    chord = (last.lever - first.lever) / step
    stray = max(abs(first.slope - chord), abs(last.slope - chord)) * step / 4
    is_fine = stray <= _STRAY and not first.slope > 0 >= last.slope
    if is_fine or last.heel - first.heel <= _FINEST_STEP or not (middle := _spot(ship, (first.heel + last.heel) / 2)):
        return []
    return [*_between(ship, first, middle), middle, *_between(ship, middle, last)]
