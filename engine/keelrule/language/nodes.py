"""Checked formulas: the syntax tree with its names resolved and its types known."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from keelrule.language.operations import LABELS, Op
from keelrule.language.syntax import Span
from keelrule.language.units import Dimension, Unit, describe, reaches_programs, usual_unit

# The collections that a value varies over, parents first; none for a value of the whole ship.
# `tanks:1` is a second run over the tanks, for formulas that set one tank against another.
Axes = tuple[str, ...]

Kind = Literal["number", "date", "truth", "choice", "text", "words", "curve", "shape", "members", "invalid"]


def collection_of(axis: str) -> str:
    return axis.partition(":")[0] if ":" in axis else axis


def option_lineage(option: str, kinds: tuple[tuple[str, str], ...]) -> list[str]:
    """An option, then each that it is a kind of."""
    above = dict(kinds).get(option)
    return [option, *(option_lineage(above, kinds) if above else ())]


@dataclass(frozen=True, slots=True)
class Type:
    kind: Kind
    dimension: Dimension = field(default_factory=Dimension)  # of a number, or of a curve's values
    against: Dimension = field(default_factory=Dimension)  # of a curve's first column
    options: tuple[str, ...] = ()  # of a choice
    axis: str = ""  # that members are drawn from
    kinds: tuple[tuple[str, str], ...] = ()  # each option that is a kind of another, and that one

    def codes_of(self, tested: tuple[str, ...]) -> tuple[list[int], list[int]]:
        """The options for which a test holds; and those which leave it open, since one of their kinds would pass."""
        holding = [at for at, each in enumerate(self.options) if set(option_lineage(each, self.kinds)) & set(tested)]
        wider = {above for each in tested for above in option_lineage(each, self.kinds)}
        return holding, [at for at, each in enumerate(self.options) if each in wider and at not in holding]

    def __str__(self) -> str:
        if self.kind == "number":
            return describe(self.dimension)
        names = {"truth": "a yes or no", "text": "text", "words": "a list of words", "members": "a collection"}
        return names.get(self.kind, f"a {self.kind}")


NUMBER, DATE, TRUTH, INVALID = Type("number"), Type("date"), Type("truth"), Type("invalid")

_serials = itertools.count()
_keys: dict[tuple[Any, ...], int] = {}


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """An `Expr` after checking. `operations.py` says what each operation has in `args` and `value`."""

    op: Op
    args: tuple[Node, ...]
    value: Any
    span: Span | None
    type: Type
    axes: Axes
    target: Node | None = None  # what a name, member or call stands for
    origin: Any = None  # the rulebook's definition or fact behind a name
    # For a date, that it is none. For members, that the ship file lists them all. For an operation, its operand's.
    proviso: Node | None = None
    run: str = ""  # for `other.X_a`, the axis that takes the place of the target's own run over the list
    written_unit: Unit | None = None  # the rule's own, where a number is to be shown in that
    key: int = field(init=False)  # equal for nodes that compute the same, so that it is computed once
    serial: int = field(init=False)  # greater than that of every node below
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        self.serial = next(_serials)
        self.depth = 1 + max((node.depth for node in self.below()), default=0)
        if self.stands_for is not None:
            self.key = self.stands_for.key
        else:
            fixed = self.run or self.value
            shape = (self.op, fixed, self.axes, self.type, *(node.key for node in self.below()))
            self.key = _keys.setdefault(shape, self.serial)

    @property
    def stands_for(self) -> Node | None:
        """The node whose very value this one has, if it only names or labels it."""
        meant = self.args[0] if self.op in LABELS else self.target
        return meant if meant is not None and meant.axes == self.axes and not self.run else None

    @property
    def meant(self) -> Node:
        """The node behind all its names and labels."""
        node = self
        while (inner := node.stands_for) is not None:
            node = inner
        return node

    @property
    def unit(self) -> Unit:
        """That a reader is shown."""
        return self.written_unit or usual_unit(self.type.dimension)

    @property
    def unit_for_programs(self) -> Unit:
        return self.unit if reaches_programs(self.unit) else usual_unit(self.type.dimension)

    def below(self) -> tuple[Node, ...]:
        operands = self.args if self.target is None else (self.target,)
        return operands if self.proviso is None else (*operands, self.proviso)

    def descendants(self) -> Iterator[Node]:
        """This node and all that it depends on, once each."""
        return reached_from([self])


def reached_from(roots: Iterable[Node]) -> Iterator[Node]:
    """These nodes and all that they depend on, once each."""
    waiting = list(dict.fromkeys(roots))
    seen = set(waiting)
    while waiting:
        node = waiting.pop()
        yield node
        for other in node.args if node.target is None and node.proviso is None else node.below():
            if other not in seen:
                seen.add(other)
                waiting.append(other)


def adoption(lowest: int, highest: int, same_keys: dict[int, int]) -> Callable[[Iterable[Node]], None]:
    """What renumbers nodes that another process made, with serials in this range, so that none clashes with ours."""
    first, *_ = itertools.islice(_serials, highest + 1)
    is_needless = first <= lowest and all(old == new for old, new in same_keys.items())  # we have made none yet

    def adopt(nodes: Iterable[Node]) -> None:
        for node in () if is_needless else nodes:
            node.serial += first
            node.key = same_keys.get(node.key, node.key + first)

    return adopt
