"""Findings that an author has looked at and accepted, each with a reason."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

from keelrule.errors import Diagnostic, Place
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.rulebook.example_forms import ACKNOWLEDGED, ACKNOWLEDGEMENT
from keelrule.rulebook.form_kit import Problems, Record
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Clause
from keelrule.workbench.lint.findings import NOTE, WARNING, finding, under


class _Spot(NamedTuple):
    """What stands at a place that a finding may point to."""

    definition: str = ""
    text: str = ""


@dataclass
class _Holder:
    """A clause or passage, with every clause that it has become in some edition."""

    tree: Mapping
    context: str
    clauses: list[Clause] = field(default_factory=list)

    def spots(self) -> dict[Place, _Spot]:
        """Only what it writes itself, so that a clause cannot answer for a passage that others take too."""
        own = {(each.source, each.line, each.column) for each in _scalars(self.tree)}
        found = {self.tree.place(): _Spot()}
        for clause in self.clauses:
            spans = [(clause.span, ""), *((each.span, each.name) for each in clause.definitions)]
            names = {part: one.name for one in clause.definitions for part in (one.formula, one.members, one.naming)}
            spans += [(part.span, names.get(each, "")) for each in clause.formulas() for part in each.walk()]
            for span, name in spans:
                if (span.scalar.source, span.scalar.line, span.scalar.column) in own:
                    found.setdefault(span.place(), _Spot(name, span.text))
        return found


def with_acknowledgements(found: list[Diagnostic], rulebook: LoadedRulebook, verbose: bool) -> Iterator[Diagnostic]:
    """Leaves out what is acknowledged, or makes it a note with its reason. Adds each fault of an acknowledgement."""
    problems, reasons = Problems(), dict[Diagnostic, str]()
    for holder in _holders(rulebook):
        spots, listed = holder.spots(), holder.tree.values[ACKNOWLEDGED]
        assert isinstance(listed, Sequence)  # loading has made sure
        here = {each: spots[each.place] for each in found if each.place and each.place in spots}
        for tree in listed.items:
            with problems.under(holder.context):
                record = ACKNOWLEDGEMENT.read_now(tree, ACKNOWLEDGED, problems)
            # With a key refused, what is left would cover more than was meant.
            if record and record.keys() == record.tree.keys.keys():
                for name, text in product(record.get("in", [""]), record.get("at", [""])):
                    matched = [each for each, spot in here.items() if _covers(record, name, text, each, spot)]
                    reasons |= dict.fromkeys(matched, record["why"])
                    if not matched:
                        yield _unmatched(record, name, text, holder.context)
    yield from problems.found.values()
    for each in found:
        if each not in reasons:
            yield each
        elif verbose:
            yield replace(each, severity=NOTE, code=ACKNOWLEDGED, hint=f"Acknowledged: {reasons[each]}")


def _holders(rulebook: LoadedRulebook) -> list[_Holder]:
    passages = rulebook.library.passages
    holders = {each.tree: _Holder(each.tree, f"passage {name}") for name, each in passages.items()}
    for edition in rulebook.editions():
        for clause in edition.clauses.values():
            for tree in clause.written.values():
                holders.setdefault(tree, _Holder(tree, under(clause))).clauses.append(clause)
    return [each for tree, each in holders.items() if ACKNOWLEDGED in tree.values]


def _scalars(tree: Tree) -> Iterator[Scalar]:
    if isinstance(tree, Scalar):
        yield tree
        return
    parts = tree.items if isinstance(tree, Sequence) else [*tree.keys.values(), *tree.values.values()]
    yield from (each for part in parts for each in _scalars(part))


def _covers(record: Record, name: str, text: str, found: Diagnostic, spot: _Spot) -> bool:
    is_at = not text or text.replace(" ", "") == spot.text.replace(" ", "")
    return found.code == record["finding"] and name in ("", spot.definition) and is_at


def _unmatched(record: Record, name: str, text: str, context: str) -> Diagnostic:
    where = f" in '{name}'" * bool(name) + f" at '{text}'" * bool(text)
    message = f"there is no finding '{record['finding']}'{where} to acknowledge here."
    hint = "Delete the acknowledgement, correct it, or move it to the clause or passage that the finding points to."
    return finding(WARNING, "acknowledges-nothing", message, record.place("finding"), hint, context)
