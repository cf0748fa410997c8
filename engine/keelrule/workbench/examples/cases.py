"""Examples as written, to cases that are ready to run."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from keelrule.errors import Diagnostic, Place, suggest
from keelrule.files.tree import Mapping, Tree
from keelrule.findings.plausibility import attestation_problems
from keelrule.rulebook.example_forms import EXAMPLE
from keelrule.rulebook.form_kit import Problems, Record
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Rulebook
from keelrule.ships.fleet import Ships
from keelrule.ships.reader import read_trees
from keelrule.value_types import value_type
from keelrule.workbench.examples.declarations import Declaration, declarations_of, listed_under
from keelrule.workbench.examples.expectations import Expectation, ExpectationReader
from keelrule.workbench.examples.given_ships import SampleShips, laid_over, sample_tables
from keelrule.workbench.examples.holders import Holder, Home, holders_of


@dataclass(frozen=True, eq=False)
class ExampleCase:
    """An example, or one of its further cases."""

    name: str
    place: Place
    holder: Holder
    home: Home
    as_of: datetime.date
    ship: Mapping
    expectations: list[Expectation]


@value_type
class Suite:
    rulebook: Rulebook
    holders: list[Holder]
    cases: dict[int, ExampleCase]  # those that are sound, by their rows in `ships`
    ships: Ships
    declarations: list[Declaration]
    problems: list[Diagnostic]

    @property
    def malformed(self) -> list[Diagnostic]:
        """The problems that lie in the files, and not in what is installed."""
        return [each for each in self.problems if each.code != "missing-extra"]


def read_suite(rulebook: Rulebook, holders: list[Holder]) -> Suite:
    """Faults are not raised, but kept in `problems`."""
    problems = Problems()
    reader = _CaseReader(rulebook, problems)
    cases: list[ExampleCase] = []
    declarations: list[Declaration] = []
    for holder in holders:
        with problems.under(holder.label):
            cases += [case for tree in listed_under(holder, "examples") for case in reader.cases(tree, holder)]
            declarations += declarations_of(holder, problems)
    tables = sample_tables(rulebook.folders)
    ships = read_trees([case.ship for case in cases], rulebook.schema, default_name="Ship", beside=tables)
    sound = dict(enumerate(cases))
    faults = [(row, problem) for row in ships.problems for problem in ships.errors(row)]
    for row, problem in (*faults, *attestation_problems(rulebook, ships)):
        if problem.severity == "error":
            problems.keep(replace(problem, context=cases[row].holder.label))
            sound.pop(row, None)
    return Suite(rulebook, holders, sound, ships, declarations, sorted(problems.found.values(), key=_position))


def _position(problem: Diagnostic) -> tuple[str, int, int]:
    return (problem.place.file, problem.place.line, problem.place.column) if problem.place else ("", 0, 0)


class _CaseReader:
    def __init__(self, rulebook: Rulebook, problems: Problems) -> None:
        self.problems = problems
        self.samples = SampleShips(rulebook.folders, problems)
        self.expectations = ExpectationReader(rulebook, problems)
        # For facts and definitions, which have no first day of their own.
        self.latest_day = max((each.in_force_from for each in rulebook.editions()), default=datetime.date.min)

    def cases(self, tree: Tree, holder: Holder) -> Iterator[ExampleCase]:
        example = EXAMPLE.read_now(tree, "examples", self.problems)
        if example is None:
            return
        blank = Mapping(tree.source, tree.line, tree.column)
        sample = self.samples.find(example["like"]) if "like" in example else blank
        if sample is None:
            return
        ship = _given(sample, example)
        written = [(example["name"], example, ship)]
        for number, further in enumerate(example.get("and then", ()), 1):
            name = f"{example['name']}, and then {further.get('name', number)}"
            written.append((name, further, _given(ship, further)))
        for name, record, own_ship in written:
            said = example | record
            home = self._home(said, record, holder)
            if home and (expectations := self.expectations.read(record["expect"].tree, holder, home)):
                first_day = home.edition.in_force_from if home.edition else datetime.date.min
                as_of = said.get("as of", self.latest_day if first_day == datetime.date.min else first_day)
                yield ExampleCase(name, record.tree.place(), holder, home, as_of, own_ship, expectations)

    def _home(self, said: dict[str, Any], record: Record, holder: Holder) -> Home | None:
        homes = holder.homes
        for key, attribute in (("regulation", "regulation"), ("edition", "id")):
            if name := said.get(key):
                known = dict.fromkeys(getattr(each.edition, attribute) for each in homes if each.edition)
                homes = [each for each in homes if each.edition and getattr(each.edition, attribute) == name.text]
                if not homes:
                    hint = suggest(name.text, known) or f"It can run in: {', '.join(filter(None, known))}."
                    message = f"the example cannot run in the {key} '{name.text}'."
                    self.problems.add("unknown-name", message, name.place(), hint)
                    return None
        if not homes:
            message = "no regulation has this edition, so the example cannot run."
            self.problems.add("unknown-name", message, record.tree.place(), "Write a regulation in it first.")
        return next(iter(homes), None)


def _given(ship: Mapping, record: Record) -> Mapping:
    return laid_over(ship, record["given"].tree) if "given" in record else ship


def example_problems(rulebook: LoadedRulebook) -> list[Diagnostic]:
    """What is malformed in the examples and the harmless changes. Nothing is run."""
    return read_suite(rulebook, holders_of(rulebook)).malformed
