"""The least that would settle a question, out of all the facts that could bear on it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import Visit
from keelrule.findings.missing_and_assumed import Missing, find_missing
from keelrule.language.nodes import Node, reached_from
from keelrule.language.operations import cases_of
from keelrule.rulebook.model import Definition

Key = tuple[str, str]  # a collection, and a key of its members


@dataclass
class WantedFact:
    """One thing to give."""

    any_of: list[Missing]  # of which one will do
    if_none: list[Missing] = field(default_factory=list)  # needed only if the first turns out to be none

    @property
    def first(self) -> Missing:
        return self.any_of[0]


class Needs:
    """Sorts what the roots lack, for any ship of the evaluation. Every missing fact keeps a place."""

    def __init__(self, evaluation: Evaluation, roots: list[Visit]) -> None:
        self.evaluation = evaluation
        self.roots = roots

    def of(self, ship: int, missing: list[Missing]) -> list[WantedFact]:
        wanted: dict[Key, WantedFact] = {}
        lacking = set(map(_key, missing))
        later = [
            each
            for each in missing
            if self._gates.get(_key(each)) in lacking and _key(each) not in map(_key, self._first.get(ship, ()))
        ]
        for lack in (each for each in missing if each not in later):
            if twin := next((each for each in wanted.values() if _either_will_do(each.first, lack)), None):
                twin.any_of.append(lack)
            else:
                others = self._stand_ins.get(_key(lack), {}).get(ship, [])
                wanted[_key(lack)] = WantedFact([lack, *(others if len(others) == 1 and not lack.is_vague else ())])
        for lack in later:
            if gate := wanted.get(self._gates[_key(lack)]):
                gate.if_none.append(lack)
            else:
                wanted[_key(lack)] = WantedFact([lack])
        return list(wanted.values())

    @cached_property
    def _first(self) -> dict[int, list[Missing]]:
        return find_missing(self.evaluation, self.roots, first_only=True)

    @cached_property
    def _nodes(self) -> list[Node]:
        return list(reached_from(root for root, _ in self.roots))

    @cached_property
    def _gates(self) -> dict[Key, Key]:
        """Each fact that is tested only once another has proved to be none, as a keel is; and that other."""
        gates: dict[Key, Key] = {}
        for node in (each for each in self._nodes if each.op == "and"):
            for at, test in enumerate(node.args):
                for gate in _facts([test]) if test.op == "is none" else ():
                    gates |= {key: gate for key in _facts(node.args[at + 1 :]) if key != gate}
        return gates

    @cached_property
    def _stand_ins(self) -> dict[Key, dict[int, list[Missing]]]:
        """For a ship's fact that serves only where another value is not known: what that value lacks, by ship."""
        found = {}
        for node in (each for each in self._nodes if each.op == "cases" and not each.axes):
            cases = cases_of(node.args)
            (when, preferred), named = cases.pairs[0], cases.otherwise and cases.otherwise.origin
            if when.op == "is known" and when.args[0].key == preferred.key and isinstance(named, Definition):
                key = named.collection, named.fact.key if named.fact else ""
                if named.fact and not self._is_used_outside(key, node):
                    found[key] = find_missing(self.evaluation, [(preferred, np.ones(len(self.evaluation.ships), bool))])
        return found

    def _is_used_outside(self, key: Key, cases: Node) -> bool:
        waiting, seen = [root for root, _ in self.roots], set()
        while waiting:
            node = waiting.pop()
            if node.op == "fact" and node.value == key:
                return True
            if node.key != cases.key and node not in seen:
                seen.add(node)
                waiting += node.below()
        return False


def _key(lack: Missing) -> Key:
    return lack.collection, lack.key


def _facts(roots: Iterable[Node]) -> Iterator[Key]:
    return (each.value for each in reached_from(roots) if each.op in ("fact", "fact none"))


def _either_will_do(one: Missing, other: Missing) -> bool:
    """Each is derived from the other, and neither is given in part."""
    is_alike = (one.collection, one.members) == (other.collection, other.members)
    return is_alike and one.key in other.instead and other.key in one.instead and not (one.is_vague or other.is_vague)


def joined(needs: Iterable[WantedFact]) -> list[WantedFact]:
    """The needs of several questions, each once. A fact has a stand-in only if that serves them all."""
    found: dict[Key, WantedFact] = {}
    for each in needs:
        kept = found.setdefault(_key(each.first), WantedFact([replace(each.first, members=[]), *each.any_of[1:]]))
        kept.first.members += [member for member in each.first.members if member not in kept.first.members]
        kept.any_of = [lack for lack in kept.any_of if _key(lack) in map(_key, each.any_of)]
        kept.if_none += [lack for lack in each.if_none if _key(lack) not in map(_key, kept.if_none)]
    for each in found.values():
        each.if_none = [lack for lack in each.if_none if _key(lack) not in found]
    return list(found.values())
