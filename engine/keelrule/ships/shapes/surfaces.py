"""A named file into a closed, outward surface in the ship's own axes, or the reason why it is none."""

from __future__ import annotations

from pathlib import PurePath

import numpy as np

from keelrule.errors import InputError, KeelruleError
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.hulls import mirrored
from keelrule.naval.geometry.meshes import Indexed, flaws, surface_area, welded
from keelrule.naval.geometry.solids import Triangles, bounds
from keelrule.ships.folders import File
from keelrule.ships.shapes.limits import fault, metres, spot
from keelrule.ships.shapes.mesh_files import read_obj, read_stl
from keelrule.ships.shapes.offsets import read_offsets
from keelrule.ships.shapes.stated import METRE, ShapeFile
from keelrule.ships.values.from_text import MAX_MAGNITUDE

MESH_SUFFIXES = (".stl", ".obj")
TABLE_SUFFIXES = (".csv", ".tsv", ".txt")

_ON_CENTRE_PLANE = 1e-4  # m
_THINNEST = 1e-6  # m; a shell of less mean thickness is a sheet
_MAX_SHELLS = 1000


def suffix_of(name: str) -> str:
    return PurePath(name).suffix.lower()


def read_surface(file: File, stated: ShapeFile) -> Triangles:
    """Raises InputError. A fault of the whole file has no place, and names the file instead."""
    is_table = suffix_of(file.name) in TABLE_SUFFIXES
    try:
        triangles = read_offsets(file, stated.unit) if is_table else _read_mesh(file) * (stated.unit or METRE).factor
    except KeelruleError as error:
        raise InputError(*error.diagnostics) from None
    if not (np.abs(triangles) < MAX_MAGNITUDE).all():
        raise fault("not-a-mesh", f"'{file.name}' has a coordinate that is no number, or far too large.", "Check it.")
    # So that a deck at 12800 mm is the very plane that a tank's top at 12.8 m is.
    triangles = np.round(triangles + stated.origin, 9) + 0.0
    if not len(triangles):
        raise fault("not-a-mesh", f"'{file.name}' holds no surface.", "Check that it is the right file.")
    if is_table:
        return triangles
    mesh = welded(_both_halves(triangles, file.name) if stated.half else triangles)
    _check_closed(mesh, file.name, stated.half)
    return _one_skin(mesh, file.name)


def _read_mesh(file: File) -> Triangles:
    return read_stl(file) if suffix_of(file.name) == ".stl" else read_obj(file)


def _both_halves(half: Triangles, name: str) -> Triangles:
    across = half[..., 1]
    across[np.abs(across) <= _ON_CENTRE_PLANE] = 0
    if across.min() < 0 < across.max() or across.all():
        message = (
            f"'{name}' is given as a half, but does not end at the centre plane: "
            f"y runs from {metres(across.min())} m to {metres(across.max())} m."
        )
        raise fault("not-a-half", message, "Leave 'half' out if it is whole. Otherwise check its origin.")
    return mirrored(half)


def _check_closed(mesh: Indexed, name: str, is_half: bool) -> None:
    found, copies = flaws(mesh), 1 + is_half
    if len(found.doubled_faces):
        message = f"'{name}' has faces twice over, one of them at {spot(found.doubled_faces[0].mean(axis=0))}."
        raise fault("doubled-mesh", message, "Remove the duplicate faces, and export it again.")
    if len(edges := found.open_edges):
        message = (
            f"'{name}' is open{' away from the centre plane' * is_half}, so it has no volume. "
            f"It has {max(1, len(edges) // copies)} open edges, one of them at {spot(edges[0].mean(axis=0))}."
        )
        hint = "Close every gap, the deck and the transom included, and export it again."
        if not is_half and np.ptp(edges[..., 1]) <= _ON_CENTRE_PLANE:
            hint = f"If it is one side only, give it as {{file: ..., half: yes}}. Otherwise, c{hint[1:]}"
        raise fault("open-mesh", message, hint)
    if len(edges := found.turned_edges):
        message = (
            f"'{name}' is partly inside out. Faces disagree about their outer side along "
            f"{max(1, len(edges) // copies)} edges, one of them at {spot(edges[0].mean(axis=0))}."
        )
        raise fault("inside-out-mesh", message, "Turn all its faces outward, and export it again.")


def _one_skin(mesh: Indexed, name: str) -> Triangles:
    """Bodies that run into each other, as a rudder does into a hull, are joined so that nothing counts twice."""
    shells = CutSolid.of(mesh).shells() if len(mesh.faces) else []
    if len(shells) > _MAX_SHELLS:
        message = f"'{name}' holds {len(shells)} separate bodies, and the limit is {_MAX_SHELLS}."
        raise fault("too-large", message, "Export the outer surface alone.")
    solid = [each for each in shells if abs(each.volume) > _THINNEST * surface_area(each.triangles)]
    if not solid:
        raise fault("not-a-mesh", f"'{name}' encloses no volume.", "Check that it is the right file, and its unit.")
    for shell in solid:
        if shell.volume < 0:
            which = f"has a body, around {spot(bounds(shell.triangles).mean(axis=1))}, that " * (len(solid) > 1)
            message = f"'{name}' {which}is inside out: its faces point inward."
            raise fault("inside-out-mesh", message, "Turn its faces outward (flip the normals), and export it again.")
    return mesh.triangles if len(shells) == 1 else CutSolid.union(solid).triangles
