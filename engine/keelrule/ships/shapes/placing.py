"""From a file's own axes and origin to the ship's, and the options that say so."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence

import numpy as np

from keelrule.errors import Message
from keelrule.naval.geometry.hulls import mirrored
from keelrule.naval.geometry.solids import Triangles
from keelrule.ships.shapes.limits import fault, metres
from keelrule.ships.shapes.stated import AXES, ShapeFile

ON_CENTRE_PLANE = 1e-4  # m
_OVERSHOOT = 5e-3  # m by which the meshing of a half may stray across that plane


def handedness(axes: Sequence[str]) -> int:
    """1 for a turn, -1 for a mirror image, and 0 if an axis comes twice."""
    a, b, c = (AXES.index(each[-1]) for each in axes)
    return (a - b) * (b - c) * (c - a) // 2 * (-1 if "".join(axes).count("-") % 2 else 1)


def turned(triangles: Triangles, axes: Sequence[str]) -> Triangles:
    order, signs = [AXES.index(each[-1]) for each in axes], [-1 if each[0] == "-" else 1 for each in axes]
    # A mirror image would turn the faces inward.
    return np.asarray(triangles[:, :: handedness(axes)][..., order] * signs)


def placed(drawn: Triangles, stated: ShapeFile) -> Triangles:
    """`drawn` is in metres. Raises InputError for a half that is none."""
    # So that a deck at 12800 mm is the very plane that a tank's top at 12.8 m is.
    triangles = np.round(turned(drawn, stated.axes) + stated.origin, 9) + 0.0
    if not stated.half:
        return triangles
    across = triangles[..., 1]
    beyond = across * (-1 if across.max() > -across.min() else 1)
    across[(beyond >= -ON_CENTRE_PLANE) & (beyond <= _OVERSHOOT)] = 0
    if across.min() < 0 < across.max() or across.all():
        message = Message(
            "'{file}' is given as a half, but does not end at the centre plane: y runs from {low} m to {high} m.",
            file=stated.name,
            low=metres(across.min()),
            high=metres(across.max()),
        )
        raise fault(
            "not-a-half", message, Message("Leave 'half' out if it is whole. Otherwise check its origin and axes.")
        )
    return mirrored(triangles)


def as_written(stated: ShapeFile) -> str:
    """As a ship file would give it."""
    plain = ShapeFile(stated.name)
    options = {
        "part": _text(stated.part),
        "half": "yes",
        "unit": stated.unit and stated.unit.symbol,
        "axes": f"[{', '.join(stated.axes)}]",
        "origin": f"[{', '.join(map(metres, stated.origin))}]",
        "close_deck": "yes",
        "flat_of_bottom": metres(stated.flat_of_bottom or 0),
    }
    for key, scale in (("stations", stated.stations), ("waterlines", stated.waterlines)):
        rows = [*((f"{number:g}", at) for number, at in scale.numbered), *scale.named] if scale else []
        options[key] = f"{{{', '.join(f'{_text(label)}: {metres(at)}' for label, at in rows)}}}"
    given = (f", {key}: {text}" for key, text in options.items() if getattr(stated, key) != getattr(plain, key))
    return f"{{file: {_text(stated.name)}{''.join(given)}}}"


def _text(name: str) -> str:
    return name if re.fullmatch(r"[\w./-][\w./ -]*", name) else json.dumps(name, ensure_ascii=False)
