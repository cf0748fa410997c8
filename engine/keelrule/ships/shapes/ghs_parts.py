"""The hull and the tanks of a GHS geometry file, as solids."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import reduce
from operator import and_

import numpy as np

from keelrule.errors import Diagnostic, Message, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence
from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.lofts import lofted, polygon_area
from keelrule.naval.geometry.sightlines import self_crossing
from keelrule.naval.geometry.solids import Triangles, flipped
from keelrule.ships.folders import File
from keelrule.ships.respelt import Respelt
from keelrule.ships.shapes.ghs_files import CONTAINER, DISPLACER, GhsComponent, GhsPart, read_parts
from keelrule.ships.shapes.limits import check_triangles, fault, spot
from keelrule.ships.shapes.stated import MESH, ShapeFile
from keelrule.ships.shapes.written import length_unit
from keelrule.ships.values.faults import quoted
from keelrule.ships.values.keys import NAME

_FORWARD_AND_TO_PORT = np.array([-1, -1, 1])
_STEP = 0.01  # m; two sections this close stand for a step, where the surface between them means nothing


def find_part(file: File, name: str) -> GhsPart:
    """With no name, the hull. Raises InputError."""
    parts = read_parts(file)
    displacers = [key for key, each in parts.items() if each.kind == DISPLACER]
    key = name.upper() or (displacers[0] if len(displacers) == 1 else "HULL")
    if key not in parts:
        names = [each.name for each in parts.values()]
        hint = Message.joined(
            [
                suggest(key, names),
                Message(
                    "Name one with {file: ..., part: ...}. It has: {names}.", names=", ".join(names) or Message("none")
                ),
            ]
        )
        raise fault(
            "unknown-name", Message("'{file}' has no part {name}.", file=file.name, name=quoted(name or key)), hint
        )
    return parts[key]


def read_part(file: File, stated: ShapeFile) -> Triangles:
    """In metres, with x forward and y to port."""
    part, unit = find_part(file, stated.part), (stated.unit or length_unit("ft")).factor
    check_triangles(sum(8 * len(each) for one in part.components for each in one.shape.sections), file.name)
    if part.kind == DISPLACER and any(abs(each.effectiveness) != 1 for each in part.components):
        message = Message("part {name} has a component that is only partly buoyant.", name=quoted(part.name))
        raise fault(
            "not-a-mesh", message, Message("Move it to a part of its own, or draw it at its true size."), part.place
        )
    kept, removed = (
        CutSolid.union([_solid(each, unit) for each in part.components if sign * each.effectiveness > 0])
        for sign in (1, -1)
    )
    return (kept - removed).triangles


def permeability_of(part: GhsPart) -> set[float]:
    """Each that a component has."""
    return {each.effectiveness for each in part.components if each.effectiveness > 0}


def listed_tanks(file: File, path: Scalar) -> Sequence:
    """As a ship file would list them. The fluid that a tank is drawn with does not tell its use."""
    names = [each.name for each in read_parts(file).values() if each.kind == CONTAINER]
    if not names:
        raise fault(
            "no-rows",
            Message("{file} has no tank.", file=quoted(path.text)),
            Message("If the ship has none, write []."),
            path.place(),
        )
    at, keys = (path.source, path.line, path.column), {key: Respelt(path, key) for key in (NAME, MESH)}
    return Sequence(*at, [Mapping(*at, {NAME: Respelt(path, name), MESH: path}, dict(keys)) for name in names])


def unused_parts(file: File, used: Collection[str]) -> Iterator[Diagnostic]:
    """A tank that is left out would be missed by every regulation."""
    for kind, what, hint in (
        (
            CONTAINER,
            Message("tanks that the ship file does not take from it"),
            Message("List each with 'mesh', unless it is listed already."),
        ),
        (
            DISPLACER,
            Message("buoyant parts beside the hull, which are not counted"),
            Message("Draw any that counts under 'superstructures'."),
        ),
    ):
        if names := [each.name for key, each in read_parts(file).items() if each.kind == kind and key not in used]:
            yield Diagnostic(
                "unused-part",
                Message("'{file}' has {what}: {names}.", file=file.name, what=what, names=", ".join(names)),
                None,
                hint,
                severity="warning",
            )


def _solid(component: GhsComponent, unit: float) -> CutSolid:
    shape = component.shape
    sections = [(_closed(each) if component.side == 0 else each) * (-unit, unit) for each in shape.sections[::-1]]
    sections = [each[::-1] if polygon_area(each) < 0 else each for each in sections]
    stations = np.array(shape.stations[::-1]) * -unit
    body = lofted(stations.tolist(), sections)
    if (point := self_crossing(body)) is not None:
        after = int(np.searchsorted(stations, point[0]).clip(1, len(stations) - 1))
        if stations[after] - stations[after - 1] > _STEP:
            message = Message(
                "this shape passes through itself, around {spot}, forward and to port of its origin.", spot=spot(point)
            )
            raise fault("self-crossing", message, Message("Check the order of its points there."), shape.place)
    sides = {1: [body], -1: [flipped(body)], 0: [body, flipped(body)]}[component.side]
    shift = component.shift * _FORWARD_AND_TO_PORT * unit
    solid = CutSolid.union([CutSolid.of(each + shift) for each in sides])
    bottom, side, top = shape.plating.clip(0) * unit
    if not (bottom or side or top):
        return solid
    # The regulations measure to the moulded lines, inside the plating.
    inward = np.array([(0, 0, bottom), (0, side, 0), (0, -side, 0), (0, 0, -top)])
    return reduce(and_, (CutSolid.of(solid.triangles + each) for each in inward))


def _closed(half: Floats) -> Floats:
    """Along the centreline, unless it comes back to its first point, as one of a pair of skegs does."""
    if len(half) > 1 and (half[0] == half[-1]).all():
        return half[:-1]
    ring = np.concatenate([half[:1] * (0, 1), half, half[-1:] * (0, 1)])
    return np.compress(np.append(True, np.diff(ring, axis=0).any(axis=1)), ring, axis=0)
