"""Totals over three lists at once, whose rows would grow with the cube of a ship's tanks.

Such a total mostly asks for a neighbour: "any of space in tanks where space is on the damaged side and adjoins this
tank". Each of those tests varies over two of the lists only, and between them they rule out nearly every row. So they
are worked out first, and only the rows that they leave are ever made.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from keelrule.evaluation.grid import Grid
from keelrule.evaluation.routines.calling import Evaluating
from keelrule.language.nodes import Axes, Node
from keelrule.language.operations import TOTALS
from keelrule.ships.fleet import Mask

_FEWEST_AXES = 3


@lru_cache(maxsize=1024)
def sieves_of(total: Node) -> tuple[Node, ...]:
    """The tests that a member must pass, and that vary over fewer lists than the total. Empty if it keeps every row."""
    inner = total.value
    if len(inner) < _FEWEST_AXES or inner[:-1] != total.axes or not all(_is_plain(each, inner) for each in total.args):
        return ()
    sieves = tuple(each for each in _conjuncts(total.args[-1], inner) if each.axes != inner)
    return sieves if any(len(each.axes) > 1 and inner[-1] in each.axes for each in sieves) else ()


def _is_plain(node: Node, inner: Axes) -> bool:
    """Whether nothing over all the axes has a name or a label, by which a report would look for its rows."""
    if node.axes != inner:
        return True
    is_bare = node.origin is None and node.meant is node and node.op not in (*TOTALS, "native")
    return is_bare and all(_is_plain(each, inner) for each in node.below())


def _conjuncts(node: Node, inner: Axes) -> Iterator[Node]:
    if node.axes == inner and node.op in ("and", "where"):
        for each in node.args:
            yield from _conjuncts(each, inner)
    else:
        yield node


def narrowed_grid(total: Node, evaluation: Evaluating) -> Grid:
    """A grid in which the total's axes have only the rows that its sieves may let through."""
    grid, inner = evaluation.grid, total.value
    passing: dict[Axes, Mask] = {}
    for sieve in sieves_of(total):
        passing[sieve.axes] = evaluation.column(sieve).high & passing.get(sieve.axes, True)
        if not passing[sieve.axes].any():
            return grid.narrowed(inner, *np.zeros((2, 0), np.intp))
    for axes in passing:
        for fewer in passing:
            if set(fewer) < set(axes):
                passing[axes] = passing[axes] & passing[fewer][grid.projection(axes, fewer)]
    return grid.sieved(inner, passing)
