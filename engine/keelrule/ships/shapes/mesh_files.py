"""The triangles of an STL or OBJ file, in the file's own units. No other file is opened for it, and no face skipped."""

from __future__ import annotations

import re
from itertools import accumulate

import numpy as np

from keelrule.errors import InputError, Message
from keelrule.files.text import decode
from keelrule.files.tree import Source
from keelrule.naval.geometry.booleans import triangulated
from keelrule.naval.geometry.meshes import flaws, welded
from keelrule.naval.geometry.solids import Triangles
from keelrule.ships.folders import File
from keelrule.ships.shapes.limits import MAX_TRIANGLES, check_triangles, fault
from keelrule.ships.values.objects import as_floats

_HEADER = 84  # bytes of a binary STL, of which the last four count its facets
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_STL_VERTEX = re.compile(r"(?<!\S)vertex[ \t]+(\S+)[ \t]+(\S+)[ \t]+(\S+)")
_STL_NAME = re.compile(r"(?<!\S)(?:end)?solid\b.*?(?=\bfacet\s+normal\b|$)", re.MULTILINE)
_STL_TEXT = re.compile(rb"facet\s.{0,200}?loop\s", re.DOTALL)
_FARTHEST_CORNER = 1e7  # in any unit
_OBJ_FACE = re.compile(rb"\n[ \t]*f[ \t]([^#\\\r\n]{0,10000})")
_AGAIN = Message("Export it again.")


def read_stl(file: File) -> Triangles:
    data = file.data
    count = int.from_bytes(data[_HEADER - 4 : _HEADER], "little")
    spare = len(data) - _HEADER - count * _FACET.itemsize
    # A binary file may start with 'solid' too, so its length decides, or else the words that only text has.
    is_exact = 0 <= spare < _FACET.itemsize
    if is_exact or not _STL_TEXT.search(data[:4000].replace(b"\0", b"").lower()):
        if spare < 0:
            raise fault("not-a-mesh", Message("'{file}' is not an STL file, or is cut short.", file=file.name), _AGAIN)
        return _binary_facets(file, count)
    check_triangles(data.count(b"endloop") + data.count(b"ENDLOOP"), file.name)
    text = _STL_NAME.sub("", _text(file).lower())
    check_triangles(facets := text.count("endloop"), file.name)
    numbers: list[float] = []
    for corner in _STL_VERTEX.finditer(text):
        try:
            numbers += map(_number, corner.groups())
        except ValueError:
            raise _bad_line(
                file, text.count("\n", 0, corner.start()), Message("is not a vertex of three numbers")
            ) from None
    if len(numbers) != 9 * facets:
        raise fault(
            "not-a-mesh",
            Message(
                "'{file}' has {count} whole vertices for {facets} facets.",
                file=file.name,
                count=len(numbers) // 3,
                facets=facets,
            ),
            _AGAIN,
        )
    return np.array(numbers).reshape(-1, 3, 3)


def _binary_facets(file: File, count: int) -> Triangles:
    """Some programs leave the count at 0 or too low, and some append bytes of their own."""
    room = (len(file.data) - _HEADER) // _FACET.itemsize
    check_triangles(count or room, file.name)
    with np.errstate(invalid="ignore"):
        facets = as_floats(np.frombuffer(file.data, _FACET, min(room, MAX_TRIANGLES), _HEADER)["corners"])
        is_facet = (np.abs(facets) < _FARTHEST_CORNER).all(axis=(1, 2))
    if not count:
        return facets if is_facet.all() else facets[: is_facet.argmin()]
    if count < len(facets) and is_facet.all():
        # What follows the count belongs to the surface if it leaves that no more open.
        counted, whole = (len(flaws(welded(each)).open_edges) for each in (facets[:count], facets))
        return facets if whole <= counted else facets[:count]
    return facets[:count]


def read_obj(file: File) -> Triangles:
    check_triangles(file.data.count(b"\nf "), file.name)
    # Faces of many corners are counted before any number is read, which would take far longer.
    for least in accumulate(len(face[1].split()) - 2 for face in _OBJ_FACE.finditer(file.data)):
        check_triangles(least, file.name)
    points: list[list[float]] = []
    faces: list[tuple[int, list[int]]] = []
    count, carried = 0, ""
    for row, line in enumerate(_text(file).split("\n")):
        line = carried + line.partition("#")[0].rstrip()
        if carried := line[:-1] + " " if line.endswith("\\") else "":
            continue
        kind, *words = line.split() or [""]
        try:
            if kind == "v":
                x, y, z = map(_number, words[:3])
                points.append([x, y, z])
            elif kind == "f":
                numbers = [int(word.partition("/")[0]) for word in words]
                faces.append((row, [each + len(points) if each < 0 else each - 1 for each in numbers]))
                check_triangles(count := count + len(words) - 2, file.name)
            elif kind == "surf":
                raise _bad_line(file, row, Message("is a curved surface, but only flat faces are read"))
        except ValueError:
            raise _bad_line(
                file, row, Message("is not a vertex of three numbers") if kind == "v" else Message("is not a face")
            ) from None
    for row, face in faces:
        if len(face) < 3 or min(face) < 0 or max(face) >= len(points):
            raise _bad_line(file, row, Message("is not a face of three or more of the file's vertices"))
    corners = np.array(points).reshape(-1, 3)
    if not np.isfinite(corners).all():
        raise fault("not-a-mesh", Message("'{file}' has a vertex that is not a number.", file=file.name), _AGAIN)
    pieces = [np.array([face for _, face in faces if len(face) == 3], np.intp).reshape(-1, 3)]
    with np.errstate(over="ignore", invalid="ignore"):
        pieces += [np.array(face)[triangulated(corners[face])] for _, face in faces if len(face) > 3]
    return corners[np.concatenate(pieces)]


def _text(file: File) -> str:
    """Only names and remarks could be more than ASCII, so a code page does not matter."""
    is_wide = b"\0" in file.data[:400]
    return decode(file.data if is_wide else file.data.decode("ascii", "ignore").encode(), file.name)


def _number(word: str) -> float:
    return float(word.replace(",", "."))


def _bad_line(file: File, row: int, cause: str) -> InputError:
    place = Source(file.name, _text(file)).place(row, 0, 80)
    return fault(
        "not-a-mesh", Message("this line {cause}.", cause=cause), Message("Export the file again, as a mesh."), place
    )
