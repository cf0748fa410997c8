"""The parts of a rulebook that may hold examples, each once, however many editions share it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from keelrule.errors import InputError, Place, suggest
from keelrule.files import tree as trees
from keelrule.findings.applicability import regulations_meant
from keelrule.language.nodes import Node
from keelrule.language.syntax import Expr, Span
from keelrule.rulebook.example_forms import EXAMPLE_KEYS
from keelrule.rulebook.loader import EDITIONS_FOLDER, LoadedRulebook
from keelrule.rulebook.model import CHANGE_BY, Check, Clause, Definition, Edition, Rulebook
from keelrule.value_types import value_type

FACTS = "facts"

Formula = Expr | Node  # a check keeps only its checked form
Spot = tuple[trees.Scalar, int, int | None, str]  # an operation as written: the same in each edition and each call


@value_type
class Home:
    """Where an example can run. With no edition, only the facts have names."""

    edition: Edition | None = None
    clause: Clause | None = None


@dataclass(eq=False)
class Holder:
    kind: Literal["clause", "passage", "fact", "check", "edition"]
    label: str
    tree: trees.Mapping
    groups: set[str]  # the names by which `--only` selects it
    homes: list[Home] = field(default_factory=list)  # the first is the default
    formulas: list[Formula] = field(default_factory=list)
    tables: list[Definition] = field(default_factory=list)  # a definition for each column
    check: Check | None = None

    @property
    def place(self) -> Place:
        return self.tree.place()

    def operations(self) -> Iterator[Formula]:
        """Every part of every formula, outermost first."""
        waiting = self.formulas[::-1]
        while waiting:
            yield (formula := waiting.pop())
            waiting += formula.args[::-1]


def spot_of(formula: Formula) -> Spot | None:
    return (*formula.span, "call" if formula.op == "native" else formula.op) if formula.span else None


def holders_of(rulebook: LoadedRulebook) -> list[Holder]:
    anywhere = [Home(), *(Home(edition) for edition in rulebook.editions())]
    return [*_of_facts(rulebook, anywhere), *_of_editions(rulebook), *_of_clauses(rulebook)]


def selected(rulebook: Rulebook, holders: list[Holder], only: Sequence[str]) -> list[Holder]:
    """Raises InputError for a name that selects nothing."""
    groups = {FACTS, EDITIONS_FOLDER, *(group for holder in holders for group in holder.groups)}
    wanted: set[str] = set()
    for name in only:
        try:
            wanted.update([name] if name in groups else regulations_meant(rulebook, name))
        except InputError as error:
            (problem,) = error.diagnostics
            if problem.code != "unknown-regulation":
                raise
            hint = suggest(name, groups) or f"Write one of: {', '.join(sorted(groups))}."
            raise InputError(replace(problem, hint=hint)) from None
    return [holder for holder in holders if not only or holder.groups & wanted]


def _of_facts(rulebook: Rulebook, homes: list[Home]) -> Iterator[Holder]:
    for fact in dict.fromkeys(rulebook.facts.own.values()):
        if fact.written:
            yield Holder("fact", f"fact {fact.name}", fact.written, {FACTS}, homes, [fact.formula])
    for check in rulebook.checks:
        if check.written:
            formulas: list[Formula] = [check.guard, check.requirement]
            yield Holder("check", f"check {check.name}", check.written, {FACTS}, homes, formulas, check=check)


def _of_editions(rulebook: LoadedRulebook) -> Iterator[Holder]:
    for name, record in rulebook.library.common.items():
        editions = [each for each in rulebook.editions() if each.id == name]
        written = (formula for each in editions for formula in (each.chosen_when, each.may_apply_when) if formula)
        own: list[Formula] = [each for each in dict.fromkeys(written) if each.span.scalar.source is record.tree.source]
        homes = [Home(each) for each in sorted(editions, key=lambda each: (each.is_held, each.chosen_when not in own))]
        yield Holder("edition", f"edition {name}", record.tree, {EDITIONS_FOLDER}, homes, own)


def _of_clauses(rulebook: Rulebook) -> list[Holder]:
    found: dict[trees.Mapping, Holder] = {}
    clauses = [clause for edition in rulebook.editions() for clause in edition.clauses.values()]
    # The edition that writes a clause comes first. One that follows it may be the older.
    # A changed clause comes last, since it may have put names of its own in the place of a passage's.
    for clause in sorted(clauses, key=lambda each: len(each.changed_in)):
        for key, tree in clause.written.items():
            is_passage = bool(key) and not key.startswith(CHANGE_BY)
            writer = key.removeprefix(CHANGE_BY) or clause.written_in[0]
            if tree not in found and (is_passage or writer == clause.edition.id):
                found[tree] = _holder(clause, key if is_passage else "", tree)
    for clause in clauses:
        for tree in clause.written.values():
            found[tree].groups.add(clause.edition.regulation)
            if (home := Home(clause.edition, clause)) not in found[tree].homes:
                found[tree].homes.append(home)
    for holder in found.values():
        holder.homes += _other_homes(holder, rulebook)
    return list(found.values())


def _holder(clause: Clause, passage: str, tree: trees.Mapping) -> Holder:
    edition, own = clause.edition, set(_scalars(tree))

    def is_own(span: Span) -> bool:
        return span.scalar in own

    if passage:
        holder = Holder("passage", f"passage {passage}", tree, {Path(tree.source.name).stem})
    else:
        holder = Holder("clause", " ".join(filter(None, (edition.regulation, edition.id, clause.number))), tree, set())
    holder.homes = [Home(edition, clause)]
    holder.formulas = [formula for formula in clause.formulas() if is_own(formula.span)]
    holder.tables = [each for each in clause.definitions if each.cells and is_own(each.span)]
    return holder


def _other_homes(holder: Holder, rulebook: Rulebook) -> list[Home]:
    """The editions that replace a clause, and those that use a file of definitions."""
    edition, clause = holder.homes[0].edition, holder.homes[0].clause
    assert edition
    assert clause
    if edition.kind == "definitions":
        return [Home(each, clause) for each in rulebook.editions() if edition in each.used]
    others = (Home(each, other) for each in edition.siblings for other in each.clauses.values())
    successors = (home for home in others if home.clause and home.clause.identity == clause.identity)
    return [home for home in successors if home not in holder.homes] if holder.kind == "clause" else []


def _scalars(tree: trees.Tree) -> Iterator[trees.Scalar]:
    if isinstance(tree, trees.Scalar):
        yield tree
    elif isinstance(tree, trees.Sequence):
        for item in tree.items:
            yield from _scalars(item)
    else:
        for key, value in tree.values.items():
            if key not in EXAMPLE_KEYS or not isinstance(value, trees.Sequence):
                yield tree.keys[key]
                yield from _scalars(value)
