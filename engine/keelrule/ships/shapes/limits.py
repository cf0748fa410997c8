"""How much geometry is read, and how its faults and places are worded."""

from __future__ import annotations

from collections.abc import Iterable

from keelrule.errors import Diagnostic, InputError, Message, Place

MAX_TRIANGLES = 500_000  # in one file
MAX_TABLE_BYTES = 5_000_000
MAX_PIECES = 100  # of one space
MAX_POINTS = 1000  # of one section
FARTHEST = 1e4  # m from the origin


def fault(code: str, message: str, hint: str = "", place: Place | None = None) -> InputError:
    return InputError(Diagnostic(code, message, place, hint))


def check_triangles(count: int, name: str) -> None:
    if count > MAX_TRIANGLES:
        message = Message(
            "'{file}' makes at least {count} triangles, and the limit is {most}.",
            file=name,
            count=count,
            most=MAX_TRIANGLES,
        )
        raise fault(
            "too-large", message, Message("Export it more coarsely. Some tens of thousands describe a hull well.")
        )


def metres(length: float) -> str:
    return Message("{length:.9g}", length=round(float(length), 3) + 0.0)


def extent(box: Iterable[Iterable[float]]) -> str:
    return Message.joined(
        (
            Message("{axis} from {low} to {high} m", axis=axis, low=metres(low), high=metres(high))
            for axis, (low, high) in zip("xyz", box, strict=True)
        ),
        ", ",
    )


def spot(point: Iterable[float]) -> str:
    return Message.joined(
        (Message("{axis} = {at} m", axis=axis, at=metres(each)) for axis, each in zip("xyz", point, strict=True)), ", "
    )
