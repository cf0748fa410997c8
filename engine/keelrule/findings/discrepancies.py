"""Figures of a ship file that its own geometry contradicts. The figure stands, with a warning."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.point import Datum, Point
from keelrule.language.nodes import Node
from keelrule.language.routines.signatures import LENGTH
from keelrule.rulebook.checker import Checker, Setting
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.model import Definition, Rulebook
from keelrule.rulebook.outcomes import named_value
from keelrule.value_types import value_type

LENGTH_MARGIN = 0.01  # m
SHARE_MARGIN = 0.005  # of an area or a volume


@value_type
class Discrepancy:
    fact: Definition
    point: Point
    stated: Datum
    measured: Datum


@value_type
class _Comparison:
    stated: Node
    when: Node
    measured: Node


def discrepancies(rulebook: Rulebook, evaluation: Evaluation) -> Iterator[Discrepancy]:
    """Where editions measure a fact in different ways, it need only agree with one."""
    for fact, comparisons in _comparisons(rulebook).items():
        axes = rulebook.facts.lineage(fact.collection)
        found: dict[int, list[Discrepancy]] = {}
        for each in comparisons if evaluation.grid.size(axes) else ():
            for row in np.flatnonzero(evaluation.column(each.when, axes).low).tolist():
                point = Point(evaluation, axes, row)
                stated, measured = point.datum(each.stated), point.datum(each.measured)
                if stated.is_known and measured.is_known:
                    found.setdefault(row, []).append(Discrepancy(fact, point, *_furthest_apart(stated, measured)))
        yield from (ways[-1] for ways in found.values() if not any(map(_agrees, ways)))


@lru_cache(maxsize=4)
def _comparisons(rulebook: Rulebook) -> dict[Definition, list[_Comparison]]:
    checker = Checker(Problems())
    found: dict[Definition, list[_Comparison]] = {}
    for scope in (rulebook.facts, *(edition.scope for edition in rulebook.editions())):
        for each in dict.fromkeys(scope.own.values()):
            if each.overruled:
                when, measured = (checker.check(part, Setting(scope)) for part in each.overruled)
                comparison = _Comparison(named_value(each.name, scope).node, when, measured)
                found.setdefault(rulebook.facts.own[each.name], []).append(comparison)
    return found


def _furthest_apart(stated: Datum, measured: Datum) -> tuple[Datum, Datum]:
    """Of two curves, only the row that differs most, and the last for its scale."""
    if stated.type.kind != "curve":
        return stated, measured
    drawn = np.column_stack([stated.low[:, 0], np.interp(stated.low[:, 0], *measured.low.T)])
    rows = [np.abs(drawn[:, 1] - stated.low[:, 1]).argmax(), -1]
    return Datum(stated.type, stated.low[rows], None), Datum(stated.type, drawn[rows], None)


def _agrees(found: Discrepancy) -> bool:
    stated, measured, kind = found.stated.low, found.measured.low, found.stated.type
    if kind.kind == "curve":
        return bool(abs(stated[0, 1] - measured[0, 1]) <= SHARE_MARGIN * measured[-1, 1])
    if kind == LENGTH:  # and whether a tank touches the shell is never a matter of rounding
        return bool(round(abs(stated - measured), 9) <= LENGTH_MARGIN and (stated == 0) == (measured == 0))
    return bool(abs(stated - measured) <= SHARE_MARGIN * abs(measured))
