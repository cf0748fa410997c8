"""How much geometry is read, and how its faults and places are worded."""

from __future__ import annotations

from collections.abc import Iterable

from keelrule.errors import Diagnostic, InputError, Place

MAX_TRIANGLES = 500_000  # in one file
MAX_TABLE_BYTES = 5_000_000
MAX_PIECES = 100  # of one space
MAX_POINTS = 1000  # of one section
FARTHEST = 1e4  # m from the origin


def fault(code: str, message: str, hint: str = "", place: Place | None = None) -> InputError:
    return InputError(Diagnostic(code, message, place, hint))


def check_triangles(count: int, name: str) -> None:
    if count > MAX_TRIANGLES:
        message = f"'{name}' makes at least {count} triangles, and the limit is {MAX_TRIANGLES}."
        raise fault("too-large", message, "Export it more coarsely. Some tens of thousands describe a hull well.")


def metres(length: float) -> str:
    return f"{round(float(length), 3) + 0.0:.9g}"


def extent(box: Iterable[Iterable[float]]) -> str:
    return ", ".join(f"{axis} from {' to '.join(map(metres, ends))} m" for axis, ends in zip("xyz", box, strict=True))


def spot(point: Iterable[float]) -> str:
    return ", ".join(f"{axis} = {metres(each)} m" for axis, each in zip("xyz", point, strict=True))
