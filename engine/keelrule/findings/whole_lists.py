"""Where a result takes a list of the ship file as whole, because one more member could change it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.inputs import list_of
from keelrule.language.nodes import Node
from keelrule.rulebook.connectives import options_of
from keelrule.rulebook.model import WholeList
from keelrule.ships.fleet import Mask


def taken_as_whole(
    evaluation: Evaluation, total: Node, rows: Mask, declared: Sequence[WholeList]
) -> Iterator[tuple[str, Mask]]:
    """Each assumption that these rows of a total make, with the ships that make it."""
    key, ships = list_of(total), evaluation.ships
    if total.op == "all listed" or key not in ships.tables or not len(ships.tables[key]):
        return
    value = evaluation.column(total)
    # No further member can undo "one of them does", or "not all of them do".
    rests_on_it = ~value.high if total.op == "any" else value.low if total.op == "all" else ~evaluation.unknown(total)
    making, listing = np.zeros((2, len(ships)), bool)
    making[evaluation.grid.projection(total.axes, ())[rows & rests_on_it]] = True
    listing[ships.ship_of(key)] = True
    if (making := making & listing).any():
        for each in _speaking_of(total.args[-1], [each for each in declared if each.collection == key]):
            yield each.name, making & ~evaluation.column(each.unless).low


def _speaking_of(members: Node, declared: list[WholeList]) -> list[WholeList]:
    """Those about the kinds of member that are picked, and the general one if they do not cover them all."""
    kinds = {each.name: options_of(each.of) or set() for each in declared if each.of}
    choices = {choice for options in kinds.values() for choice, _ in options}
    picked = {each for each in options_of(members) or () if each[0] in choices}
    is_covered = bool(picked) and picked <= set().union(*kinds.values())
    return [each for each in declared if (picked & kinds[each.name] if each.of else not is_covered)]
