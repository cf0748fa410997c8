"""A named file into a closed, outward surface in the ship's own axes, or the reason why it is none."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePath

import numpy as np

from keelrule.errors import InputError, KeelruleError, Message
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.decks import with_deck
from keelrule.naval.geometry.meshes import Indexed, flaws, surface_area, welded
from keelrule.naval.geometry.sightlines import self_crossing
from keelrule.naval.geometry.solids import Triangles, bounds
from keelrule.ships.folders import File
from keelrule.ships.shapes.ghs_parts import read_part
from keelrule.ships.shapes.hull_size import StatedSize, contradiction, fitting
from keelrule.ships.shapes.limits import fault, spot
from keelrule.ships.shapes.mesh_files import read_obj, read_stl
from keelrule.ships.shapes.offsets import read_offsets
from keelrule.ships.shapes.placing import ON_CENTRE_PLANE, as_written, placed
from keelrule.ships.shapes.scales import Scale
from keelrule.ships.shapes.stated import ShapeFile
from keelrule.ships.shapes.written import METRE
from keelrule.ships.values.from_text import MAX_MAGNITUDE

MESH_SUFFIXES = (".stl", ".obj")
GHS_SUFFIXES = (".gf", ".gf1", ".gf2", ".gf3", ".gft")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt")

_THINNEST = 1e-6  # m; a shell of less mean thickness is a sheet
_MAX_SHELLS = 1000
_CLOSING = Message("close_deck lays a deck straight across its open top, and takes that to be watertight.")
_ONLY_FOR = {
    ("part",): (GHS_SUFFIXES, Message("a GHS file")),
    ("close_deck",): (MESH_SUFFIXES, Message("a mesh")),
    ("stations", "waterlines", "flat_of_bottom"): (TABLE_SUFFIXES, Message("a table of offsets")),
}


def suffix_of(name: str) -> str:
    return PurePath(name).suffix.lower()


def read_drawing(file: File, stated: ShapeFile, size: StatedSize, frames: Scale | None) -> Triangles:
    """In metres, on the file's own axes. Raises InputError. A fault of the whole file has no place, but names it."""
    suffix = suffix_of(file.name)
    for options, (suffixes, kind) in _ONLY_FOR.items():
        given = [each for each in options if getattr(stated, each) != getattr(ShapeFile(""), each)]
        if given and suffix not in suffixes:
            raise fault(
                "unknown-key",
                Message(
                    "{option} is an option of {kind}, which '{file}' is not.",
                    option=given[0],
                    kind=kind,
                    file=stated.name,
                ),
                Message("Remove it."),
            )
    try:
        if suffix in TABLE_SUFFIXES:
            triangles = read_offsets(file, stated, size, frames)
        elif suffix in GHS_SUFFIXES:
            triangles = read_part(file, stated)
        else:
            triangles = (read_stl(file) if suffix == ".stl" else read_obj(file)) * (stated.unit or METRE).factor
    except KeelruleError as error:
        raise InputError(*error.diagnostics) from None
    if not (np.abs(triangles) < MAX_MAGNITUDE).all():
        raise fault(
            "not-a-mesh",
            Message("'{file}' has a coordinate that is no number, or far too large.", file=file.name),
            Message("Check it."),
        )
    if not len(triangles):
        raise fault(
            "not-a-mesh",
            Message("'{file}' holds no surface.", file=file.name),
            Message("Check that it is the right file."),
        )
    return triangles


def surface_of(drawn: Triangles, stated: ShapeFile) -> Triangles:
    """Raises InputError."""
    if suffix_of(stated.name) not in MESH_SUFFIXES:
        return placed(drawn, replace(stated, half=False))  # both sides are built already, and closed
    mesh = welded(placed(drawn, stated))
    mesh = (stated.close_deck and with_deck(mesh)) or mesh
    _check_closed(mesh, stated)
    return _one_skin(mesh, stated.name)


def hull_remedy(drawn: Triangles, size: StatedSize, stated: ShapeFile) -> str:
    """The line to write instead, if other options would make the drawing this ship's hull."""
    is_mesh = suffix_of(stated.name) in MESH_SUFFIXES
    stated = replace(stated, half=stated.half and is_mesh)
    if suffix_of(stated.name) in GHS_SUFFIXES and not stated.unit:
        other = fitting(drawn, size, stated, is_mesh)
        other = other if other and not other.unit else None  # its unit is never in doubt
    else:
        other = fitting(drawn, size, stated, is_mesh)
    if not other:
        return ""
    scale = (other.unit or METRE).factor / (stated.unit or METRE).factor
    if is_mesh and with_deck(welded(placed(drawn * scale, other))):
        other = replace(other, close_deck=True)
    if other == stated:
        return ""
    advice = [Message("Check that this is how it was drawn.")] * (
        replace(other, close_deck=stated.close_deck) != stated
    )
    advice += [
        Message(
            "Its size cannot tell bow from stern: if it then lies stern first, change the signs of the first two axes."
        )
    ] * (other.axes != stated.axes)
    advice += [_CLOSING] * (other.close_deck > stated.close_deck)
    return Message.joined([Message("It would fit with 'hull: {line}'.", line=as_written(other)), *advice])


def check_size(triangles: Triangles, size: StatedSize, stated: ShapeFile) -> None:
    if found := contradiction(triangles, size):
        hint = Message(
            "Check the dimensions, and the file's unit, origin and axes. Its x must run forward, y to port and z up."
        )
        raise fault("hull-size", Message("the hull in '{file}' {cause}.", file=stated.name, cause=found), hint)


def _check_closed(mesh: Indexed, stated: ShapeFile) -> None:
    name, is_half = stated.name, stated.half
    found, copies = flaws(mesh), 1 + is_half
    if len(found.doubled_faces):
        message = Message(
            "'{file}' has faces twice over, one of them at {spot}.",
            file=name,
            spot=spot(found.doubled_faces[0].mean(axis=0)),
        )
        raise fault("doubled-mesh", message, Message("Remove the duplicate faces, and export it again."))
    if len(edges := found.open_edges):
        cause = (
            Message("'{file}' is open away from the centre plane, so it has no volume.", file=name)
            if is_half
            else Message("'{file}' is open, so it has no volume.", file=name)
        )
        message = Message.joined(
            [
                cause,
                Message(
                    "It has {count} open edges, one of them at {spot}.",
                    count=max(1, len(edges) // copies),
                    spot=spot(edges[0].mean(axis=0)),
                ),
            ]
        )
        hint = Message("Close every gap, the deck and the transom included, and export it again.")
        if not is_half and np.ptp(edges[..., 1]) <= ON_CENTRE_PLANE:
            hint = Message(
                "If it is one side only, give it as {file: ..., half: yes}. Otherwise, "
                "close every gap, the deck and the transom included, and export it again."
            )
        elif stated.close_deck:
            hint = Message.joined(
                [hint, Message("close_deck closes only a rim that runs all round at the height of the deck.")]
            )
        raise fault("open-mesh", message, hint)
    if len(edges := found.turned_edges):
        message = Message(
            "'{file}' is partly inside out. "
            "Faces disagree about their outer side along {count} edges, one of them at {spot}.",
            file=name,
            count=max(1, len(edges) // copies),
            spot=spot(edges[0].mean(axis=0)),
        )
        raise fault("inside-out-mesh", message, Message("Turn all its faces outward, and export it again."))


def _one_skin(mesh: Indexed, name: str) -> Triangles:
    """Bodies that run into each other, as a rudder does into a hull, are joined so that nothing counts twice."""
    shells = CutSolid.of(mesh).shells() if len(mesh.faces) else []
    if len(shells) > _MAX_SHELLS:
        message = Message(
            "'{file}' holds {count} separate bodies, and the limit is {most}.",
            file=name,
            count=len(shells),
            most=_MAX_SHELLS,
        )
        raise fault("too-large", message, Message("Export the outer surface alone."))
    solid = [each for each in shells if abs(each.volume) > _THINNEST * surface_area(each.triangles)]
    for shell in shells:
        if (point := self_crossing(shell.triangles)) is not None:
            message = Message(
                "'{file}' passes through itself, around {spot}, so its volume cannot be trusted.",
                file=name,
                spot=spot(point),
            )
            raise fault("self-crossing", message, Message("Mend the surface there, and export it again."))
    if not solid:
        raise fault(
            "not-a-mesh",
            Message("'{file}' encloses no volume.", file=name),
            Message("Check that it is the right file, and its unit."),
        )
    for shell in solid:
        if shell.volume < 0:
            message = Message("'{file}' is inside out: its faces point inward.", file=name)
            if len(solid) > 1:
                message = Message(
                    "'{file}' has a body, around {spot}, that is inside out: its faces point inward.",
                    file=name,
                    spot=spot(bounds(shell.triangles).mean(axis=1)),
                )
            raise fault(
                "inside-out-mesh", message, Message("Turn its faces outward (flip the normals), and export it again.")
            )
    return mesh.triangles if len(shells) == 1 else CutSolid.union(solid).triangles
