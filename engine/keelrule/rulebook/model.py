"""A loaded rulebook."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from keelrule.errors import Place
from keelrule.files.tree import Mapping, Tree
from keelrule.language.generators import GeneratedAxis
from keelrule.language.natives import NATIVES
from keelrule.language.nodes import Axes, Node, collection_of, reached_from
from keelrule.language.syntax import Expr, Span
from keelrule.language.units import OwnUnits
from keelrule.ships.schema import SHIPS, Fact, Schema
from keelrule.value_types import entity, value_type

if TYPE_CHECKING:
    from keelrule.rulebook.form_kit import Problems

AS_OF = "as_of"  # the day whose law is asked for
CHANGE_BY = "change by "  # with an edition's id, a key of `Clause.written`


@value_type
class Origin:
    """The folder that a rule file stands in: the rulebook's own, or a layer."""

    name: str
    folder: Path
    digest: str  # SHA-256 of its rule files
    depth: int  # 0 for the rulebook's own, and then 1 for the first layer
    instrument: str  # the law that it holds, if it says
    not_held: tuple[str, ...]  # the parts of that law that it lacks


@value_type
class Reading:
    name: str
    status: str
    applied: str
    why: str
    place: Place
    prints: str = ""
    language: str = ""
    figures: tuple[str, ...] = ()
    only_in: tuple[str, ...] = ()  # editions
    shown_from: datetime.date = datetime.date.min


@value_type
class Example:
    """As written. `keelrule test` reads it."""

    tree: Tree
    passage: str = ""  # the shared passage that it came with, if any


@entity
class Definition:
    """A name: one that a clause defines, or a fact of the ship file with its fallback."""

    name: str
    formula: Expr
    span: Span
    parameters: tuple[str, ...] = ()
    members: Expr | None = None  # those for which results give the value
    naming: Expr | None = None  # the members to name with the place that governs it
    cells: list[tuple[Expr, Expr]] = field(default_factory=list)  # of a table's column, each beside its argument
    clause: Clause | None = None
    fact: Fact | None = None
    collection: str = ""  # that holds the fact
    is_assumed: bool = False  # the fact has an assumption to fall back on
    written: Mapping | None = None  # of a fact
    overruled: tuple[Expr, Expr] | None = None  # where the ship file's figure wins over a measured one, and that one


class Scope:
    """The names of one edition, over those of the files that it uses and of the ship's facts."""

    def __init__(self, schema: Schema, parents: dict[str, str], *outer: Scope) -> None:
        self.schema = schema
        self.parents = parents  # each collection's parent
        self.outer = outer
        self.own: dict[str, Definition] = {}
        self.edition: Edition | None = None  # whose names these are
        self.checked: dict[Definition, Node] = {}
        self.whole_lists: list[WholeList] = outer[-1].whole_lists if outer else []

    def inner(self, *used: Scope) -> Scope:
        """A scope that sees this one, the facts, and the names that `used` themselves define."""
        return Scope(self.schema, self.parents, *used, self)

    def find(self, name: str) -> tuple[Definition, Scope] | None:
        return next(((scope.own[name], scope) for scope in (self, *self.outer) if name in scope.own), None)

    def names(self) -> Iterator[str]:
        for scope in (self, *self.outer):
            yield from scope.own
        yield from (key for key in self.schema if key != SHIPS)
        yield from (*NATIVES, AS_OF)

    def declare(self, name: str, definition: Definition, problems: Problems) -> None:
        earlier = self.find(name)
        # A regulation may take a passage that one which it uses has taken too.
        if earlier and (earlier[1] is self or earlier[0].span.place() != definition.span.place()):
            what = "a fact of the ship file" if earlier[0].fact else "defined"
            place = earlier[0].span.place()
            problems.add(
                "duplicate-name", f"'{name}' is already {what}.", definition.span.place(), "Rename one.", place
            )
        elif name in self.schema or name in NATIVES or name == AS_OF:
            message = f"'{name}' already names a list or a function."
            problems.add("duplicate-name", message, definition.span.place(), "Choose another name.")
        else:
            self.own[name] = definition

    def lineage(self, axis: str) -> Axes:
        """An axis after all those that it belongs to."""
        if axis == SHIPS:
            return ()
        return (
            *self.lineage(axis.parent if isinstance(axis, GeneratedAxis) else self.parents[collection_of(axis)]),
            axis,
        )

    def joined(self, *axes: Axes) -> Axes:
        every = {axis for each in axes for axis in each}
        return (
            tuple(sorted(every, key=lambda axis: (len(self.lineage(axis)), axis))) if len(every) > 1 else tuple(every)
        )


@value_type
class Outcome:
    """A verdict as three truths, so that the one evaluator decides and explains it."""

    binds: Node
    met: Node  # counting attestations that are awaited as given
    settled: Node  # counting them as lacking


@entity
class Clause:
    number: str
    edition: Edition
    span: Span
    written_in: tuple[str, str]  # the edition and number under which this text, and so its wording, was written
    identity: tuple[str, str]  # where it first stood; the same through every replacement and renumbering
    numbered_in: str  # the edition that gave it this number
    definitions: list[Definition] = field(default_factory=list)
    applies_when: Expr | None = None
    also_applies_when: Expr | None = None
    only_when: Expr | None = None
    except_when: Expr | None = None
    for_each: Expr | None = None
    requirements: list[Expr] = field(default_factory=list)
    attested_by: str = ""
    attestation_needed_when: Expr | None = None
    derivations: list[tuple[Span, Expr, Expr]] = field(default_factory=list)  # a fact, where, and its value there
    meets: Span | None = None
    alternative_to: dict[str, Span] = field(default_factory=dict)  # by the numbers that the clauses have now
    only_if_claimed: bool = False
    readings: list[Reading] = field(default_factory=list)
    notes: list[Span] = field(default_factory=list)
    source: str = ""  # its own; the edition has one too
    examples: list[Example] = field(default_factory=list)  # its own, and those of the passages that it takes
    written: dict[str, Mapping] = field(default_factory=dict)  # passages by name, the clause under "", and its changes
    changed_in: tuple[tuple[str, str], ...] = ()  # the edition and number of each `change` since it was written
    lost: tuple[str, ...] = ()  # the keys that an amendment dropped without saying so

    # Set when the edition is checked.
    guard: Node | None = None  # with the guards of the clauses above it
    members: Node | None = None
    tests: list[Node] = field(default_factory=list)
    needed: Node | None = None  # of `attestation_needed_when`
    met_edition: Edition | None = None  # of `meets`
    own: Outcome | None = None  # without sub-clauses
    whole: Outcome | None = None  # with them
    other_routes: list[Outcome] = field(default_factory=list)  # any of which makes it needless

    @property
    def kind(self) -> Literal["calculated", "attested", "scope", "definition", "heading", "note"]:
        if self.requirements or self.meets:
            return "calculated"
        if self.attested_by:
            return "attested"
        if self.applies_when:
            return "scope"
        return "heading" if self.whole else "definition" if self.definitions else "note"

    @property
    def citation(self) -> str:
        return f"{self.edition.number}.{self.number}" if self.edition.number else self.number

    @property
    def worded_in(self) -> list[tuple[str, str]]:
        """The editions and numbers under which its wording may stand, the nearest first."""
        return [(self.edition.id, self.number), *reversed(self.changed_in), self.written_in]

    def contains(self, other: Clause) -> bool:
        return other.number.startswith(self.number + ".")

    def formulas(self) -> list[Expr]:
        """Every formula written in the clause."""
        defined = [part for each in self.definitions for part in (each.formula, each.members, each.naming)]
        defined += [part for _, when, then in self.derivations for part in (when, then)]
        guards = [self.applies_when, self.also_applies_when, self.only_when, self.except_when]
        guards.append(self.attestation_needed_when)
        return [formula for formula in (*defined, *guards, self.for_each, *self.requirements) if formula]


@entity
class Edition:
    """One edition of one regulation; or a file of definitions or guidance, which is laid out alike."""

    kind: Literal["regulation", "guidance", "definitions"]
    regulation: str
    id: str
    number: str
    source: str
    place: Place
    origin: Origin
    in_force_from: datetime.date = datetime.date.min
    cited_as: str = ""
    is_new: bool = False
    is_on_request: bool = False  # as its own file says; `Rulebook.is_on_request` speaks for the regulation
    is_held: bool = True  # or it only marks where a text is lacking
    base: Edition | None = None
    amends_base: bool = False  # or only follows its text
    flag: str = ""  # of a national edition
    chosen_when: Expr | None = None
    may_apply_when: Expr | None = None  # of a text that is not held
    applies_with: Span | None = None
    takes_passages: bool = False
    uses: list[Span] = field(default_factory=list)
    reports: list[Span] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)
    clauses: dict[str, Clause] = field(default_factory=dict)

    # Set when the edition is checked.
    siblings: list[Edition] = field(default_factory=list)  # every edition of the regulation
    used: list[Edition] = field(default_factory=list)
    scope: Scope = field(init=False)
    chosen: Node = field(init=False)
    applies: Node = field(init=False)
    outcome: Outcome = field(init=False)
    # Where a clause reaches beyond the regulation's scope: each outcome as it is for a ship within that scope.
    within_scope: dict[Outcome, Outcome] = field(default_factory=dict)
    values: dict[str, Shown] = field(default_factory=dict)  # those of `reports`
    layout: Layout | None = None

    @cached_property
    def behind_scope(self) -> tuple[Clause, ...]:
        """The clauses that its choice and its scope draw on."""
        return _drawn_on(self.chosen, self.applies)

    @cached_property
    def behind_verdict(self) -> tuple[Clause, ...]:
        return _drawn_on(self.outcome.binds, self.outcome.settled)

    def as_if_in_scope(self, outcome: Outcome) -> Outcome:
        return self.within_scope.get(outcome, outcome)

    def ancestry(self) -> list[Edition]:
        """This edition, then each that it is based on."""
        return [self, *(self.base.ancestry() if self.base else ())]


def _drawn_on(*roots: Node) -> tuple[Clause, ...]:
    origins = (node.origin for node in reached_from(roots))
    return tuple(dict.fromkeys(filter(None, (it.clause if isinstance(it, Definition) else it for it in origins))))


@value_type
class Shown:
    """A value, and the members for which it is given if it is not the whole ship's."""

    node: Node
    members: Node | None
    naming: Node | None = None


@value_type
class TankTable:
    under: Clause
    members: Node
    columns: list[Node]
    summed: list[Node]


@value_type
class CertificateEntry:
    number: str  # empty, where the form's own is not known
    name: str
    clauses: list[Clause]  # that must be met, where the tick is for meeting them
    ticked_if: str  # one of `layouts.TICKS`
    when: Node | None
    shows: list[Node]
    forms: list[str]  # that have it; none, for all
    numbered_on: list[str]  # likewise
    only_if_ticked: bool


@value_type
class Layout:
    """How a report lays an edition out."""

    tables: list[TankTable]
    entries: list[CertificateEntry]
    forms: dict[str, Node]  # of the certificate, each with the ships that take it. All layouts share them


@value_type
class Check:
    """A test that every real ship passes."""

    name: str
    collection: str
    about: str
    guard: Node
    requirement: Node
    warn_only: bool
    written: Mapping | None = None
    in_doubt: tuple[Suspect, ...] = ()  # none, if a ship that breaks it is refused or only warned of


@value_type
class Suspect:
    """A fact or a list that a broken check puts in doubt."""

    collection: str  # that holds it
    key: str
    may_be: Node | None  # the far end of what it may be; None if it is wholly unknown


@value_type
class WholeList:
    """The assumption that a list of the ship file lacks no member, or none of some kind."""

    name: str
    collection: str
    of: Node | None
    unless: Node
    place: Place


@entity
class Rulebook:
    folder: Path
    digest: str  # SHA-256 of the rule files, the layers' included
    schema: Schema
    facts: Scope
    checks: list[Check]
    regulations: dict[str, list[Edition]]  # each regulation's editions, oldest first
    guidance: dict[str, list[Edition]]
    definitions: dict[str, Edition]
    layers: list[Origin]
    units: OwnUnits = ()

    @property
    def folders(self) -> list[Path]:
        return [self.folder, *(each.folder for each in self.layers)]

    def folder_of(self, place: Place) -> Path:
        """The one that holds a rule file."""
        holding = (each for each in self.folders if Path(place.file).is_relative_to(each))
        return max(holding, key=lambda each: len(each.parts), default=self.folder)

    def is_on_request(self, regulation: str) -> bool:
        """Whether an audit leaves it out unless it is asked for. Each folder that has an edition of it must say so."""
        editions = self.regulations[regulation]
        return {each.origin for each in editions} == {each.origin for each in editions if each.is_on_request}

    def editions(self) -> list[Edition]:
        """Everything that has clauses."""
        versioned = (*self.regulations.values(), *self.guidance.values())
        return [*self.definitions.values(), *(edition for editions in versioned for edition in editions)]
