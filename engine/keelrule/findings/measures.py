"""A clause's requirements, held against ships or their members by column."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from keelrule.evaluation.point_sets import Data, PointSet
from keelrule.findings.verdicts import Verdict, Verdicts
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause
from keelrule.ships.fleet import Mask
from keelrule.value_types import value_type


@value_type
class Sides:
    """The two sides of a requirement, at those of its points where it comes down to a limit."""

    limit: Node
    among: Mask  # of the requirement's points
    points: PointSet
    complies: Mask

    @cached_property
    def actual(self) -> Data:
        return self.points.data(self.limit.args[0])

    @cached_property
    def required(self) -> Data:
        return self.points.data(self.limit.args[1])

    @property
    def margins(self) -> NDArray[np.float64]:
        """How far each point is on the right side of the limit, in the limit's usual unit. NaN, if it has no margin."""
        relation = self.limit.value
        if self.actual.node.type.kind != "number" or relation in ("=", "!="):
            return np.full(len(self.points), np.nan)
        actual, required = (side.numbers(side.node.unit) for side in (self.actual, self.required))
        with np.errstate(all="ignore"):
            spare = actual - required if relation in (">", ">=") else required - actual
        # Within the tolerance the two are equal, and the margin's sign must not gainsay the verdict.
        return np.where(np.isnan(spare) | ((spare > 0) == self.complies), spare, 0.0)


@value_type
class Measures:
    """One requirement of a clause, held against some points."""

    clause: Clause
    test: Node
    points: PointSet

    @cached_property
    def verdicts(self) -> Verdicts:
        holds = self.points.value(self.test)
        fails = ~holds.high
        for binding in filter(None, (self.clause.guard, self.clause.members)) if fails.any() else ():
            fails = fails & self.points.value(binding).low
        unmet = np.where(fails, Verdict.FAILS.value, Verdict.UNDETERMINED.value)
        return np.where(holds.low, Verdict.COMPLIES.value, unmet).astype(np.int8)

    @cached_property
    def comparison(self) -> Sides | None:
        """Of "a limit, or else a way out", the limit is shown unless the way out is taken."""
        limit = self.test.args[0] if self.test.op == "or" else self.test
        if limit.op != "compare":
            return None
        whole, own = self.points.value(self.test), self.points.value(limit)
        among = (own.low == whole.low) & (own.high == whole.high)
        complies = self.verdicts[among] == Verdict.COMPLIES.value
        return Sides(limit, among, self.points.where(among), complies) if among.any() else None


def measures_of(clause: Clause, ships: PointSet) -> Iterator[Measures]:
    """Each requirement, at the same points: these ships, or their members that the clause may concern."""
    points = ships.within(clause.members.axes, clause.members) if clause.members else ships
    return (Measures(clause, test, points) for test in clause.tests if len(points))
