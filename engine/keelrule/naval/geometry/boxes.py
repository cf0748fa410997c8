"""Solids made of upright boxes, which need no library."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from keelrule.naval.geometry.solids import Box, Triangles


def common_box(first: Box, second: Box) -> Box | None:
    """None if they at most touch."""
    common = np.stack([np.maximum(first[:, 0], second[:, 0]), np.minimum(first[:, 1], second[:, 1])], axis=1)
    return common if (common[:, 0] < common[:, 1]).all() else None


def boxes_less(boxes: Sequence[Box], removed: Sequence[Box]) -> list[Box]:
    """What is left of them, as boxes again."""
    left = list(boxes)
    for hole in removed:
        left = [piece for box in left for piece in _around(box, hole)]
    return left


def _around(box: Box, hole: Box) -> Iterator[Box]:
    if (common := common_box(box, hole)) is None:
        yield box
        return
    for axis in (0, 2, 1):
        for ends in ((box[axis, 0], common[axis, 0]), (common[axis, 1], box[axis, 1])):
            if ends[0] < ends[1]:
                yield np.where(np.arange(3)[:, None] == axis, ends, box)
        box = np.where(np.arange(3)[:, None] == axis, common, box)


def box_surface(boxes: Sequence[Box], without: Sequence[Box] = ()) -> Triangles:
    """The skin of their union, with no wall between two that meet."""
    planes = [np.unique([box[axis] for box in (*boxes, *without)]) for axis in range(3)]
    filled = np.zeros([len(each) + 1 for each in planes], np.int8)  # with an empty layer all round
    for box, value in [*((box, 1) for box in boxes), *((box, 0) for box in without)]:
        filled[tuple(slice(*(np.searchsorted(planes[axis], box[axis]) + 1)) for axis in range(3))] = value
    faces = []
    for axis in range(3):
        along, one, other = np.roll(np.eye(3, dtype=np.intp), -axis, axis=0)
        steps = np.diff(filled, axis=axis)
        for step, (first, second) in ((-1, (one, other)), (1, (other, one))):
            corner = np.argwhere(steps == step) - 1 + along
            across = corner + first + second
            faces += [np.stack([corner, corner + first, across], 1), np.stack([corner, across, corner + second], 1)]
    indices = np.concatenate(faces)
    return np.stack([planes[axis][indices[..., axis]] for axis in range(3)], axis=-1)
