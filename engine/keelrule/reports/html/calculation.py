"""A definition as written, and again with the numbers of the ship or of the tank that matters most."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import field

from markupsafe import Markup

from keelrule.evaluation.point import Point
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node
from keelrule.language.printer import Formula
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.mathml import Part
from keelrule.reports.html.substitution import UNKNOWN, facts_behind, substituted, value_part, with_arguments
from keelrule.reports.html.tables import differs, has_a_row_each, listed_name
from keelrule.reports.html.usage import Use, is_generated
from keelrule.reports.prose.workings import conditions_met, taken_branch
from keelrule.rulebook.model import Definition
from keelrule.value_types import value_type

_CONSTANTS = ("quantity", "date", "words", "generate")
_TESTS = ("and", "or", "not", "compare")


@value_type
class Working:
    """Each step equals the one before it."""

    member: str
    steps: list[Markup]
    result: Markup | str
    because: Markup | str = ""
    is_same_for_all: bool = False
    holds_for: str = ""  # the members of whom a test holds, if not all


@value_type
class Calculation:
    meaning: str
    name: Markup
    formula: Markup | str  # none for a column of a table, which is printed whole
    is_number: bool
    is_used: bool
    inline: Working | None = None  # that carries on the formula's own line
    workings: list[Working] = field(default_factory=list)


def lead(use: Use, ranking: Sequence[str]) -> Point:
    """The first in `ranking`, or else the member with the greatest value."""

    def order(point: Point) -> tuple[bool, int, float]:
        names = [point.name_of(axis) for axis in point.axes if ":" not in axis and not isinstance(axis, GeneratedAxis)]
        rank = min((ranking.index(name) for name in names if name in ranking), default=len(ranking))
        datum = point.datum(use.node)
        return not datum.is_known, rank, -(datum.number or 0) if datum.type.kind == "number" else 0

    return min(use.points, key=order)


class Calculator:
    def __init__(self, context: ReportContext, definition: Definition, ranking: Sequence[str]) -> None:
        assert definition.clause
        self.context = context
        self.phrases = context.phrases
        self.definition = definition
        self.scope = definition.clause.edition.scope
        self.ranking = ranking

    def calculation(self) -> Calculation:
        definition, uses = self.definition, self.context.usage.of(self.definition)
        parameters = [Part("name", value=each) for each in definition.parameters]
        name = self._math(Part("call" if parameters else "name", parameters, definition.name))
        formula = "" if definition.cells else self._math(definition.formula)
        worked = [use for use in uses if use.points and definition.formula.op not in _CONSTANTS]
        workings = [each for use in worked for each in self._workings(use)]
        inline = None
        is_qualified = any(part.op in ("cases", "limb", "at least", "at most") for part in definition.formula.walk())
        if len(workings) == 1 and not (workings[0].member or parameters or is_qualified):
            only = workings.pop()
            inline = Working("", only.steps[1:], only.result, only.because)
        checked = uses[0].node if uses else self.scope.checked.get(definition)  # an unused function has no type
        is_number = checked.type.kind in ("number", "date") if checked else definition.formula.op not in _TESTS
        return Calculation(self.phrases.meaning(definition), name, formula, is_number, bool(uses), inline, workings)

    def _math(self, formula: Formula) -> Markup:
        return self.context.math(formula, self.scope, self.definition.parameters)

    def _workings(self, use: Use) -> Iterator[Working]:
        node, body = use.node, use.node.target
        assert body
        name = self.context.math(with_arguments(node), self.scope)
        if node.type.kind == "members":
            yield Working("", [name], self._members(node))
            return
        point = lead(use, self.ranking)
        result = self._math(value_part(point.datum(node), self.phrases))
        member = self.phrases.member(point)
        is_same = len(use.points) > 1 and point.datum(node).is_known and not differs(use)
        if node.type.kind == "truth":
            holding = (
                [listed_name(each, self.phrases) for each in use.points if each.holds(node)]
                if has_a_row_each(use)
                else []
            )
            yield Working(member, [name], result, self._because([body], point), is_same, ", ".join(holding))
            return
        yield from self._terms(body, point)
        because = self._because(conditions_met(body, point), point)
        yield Working(member, [name, *self._numbers(body, point, result)], result, because, is_same)

    def _numbers(self, formula: Node, point: Point, result: Markup) -> list[Markup]:
        numbers = substituted(formula, point, self.phrases)
        typeset = self._math(numbers)
        return [] if typeset == result or numbers is UNKNOWN or numbers.op in _CONSTANTS else [typeset]

    def _because(self, tests: Sequence[Node], point: Point) -> Markup | str:
        facts = [fact for test in tests for fact in facts_behind(test, point, self.phrases)]
        distinct = list({self._math(fact): fact for fact in facts}.values())
        return self._math(Part("and", distinct) if len(distinct) > 1 else distinct[0]) if distinct else ""

    def _terms(self, formula: Node, point: Point) -> Iterator[Working]:
        """One term of each sum in the formula, worked in full."""
        if formula.op == "sum":
            amount, members = formula.args[0], point.terms(formula)
            if members and amount.args:
                term = lead(Use(amount, members), self.ranking)
                result = self._math(value_part(term.datum(amount), self.phrases))
                steps = [self._math(amount), *self._numbers(amount, term, result)]
                yield Working(self.phrases.member(term), steps, result)
        elif taken := taken_branch(formula, point):
            yield from self._terms(taken, point)
        elif formula.op in ("add", "subtract", "multiply", "divide", "assuming", "at least", "at most"):
            yield from (each for operand in formula.args for each in self._terms(operand, point))

    def _members(self, members: Node) -> str:
        ship, phrases = self.context.usage.ship, self.phrases
        if is_generated(members.axes):
            return str(len(ship.within(members.axes, members)))
        names = [
            phrases.member(each) + " (?)" * (not each.holds(members)) for each in self.context.usage.members(members)
        ]
        if members.proviso and not members.proviso.axes and not ship.holds(members.proviso):
            names.append(phrases.say("value.unknown"))
        return ", ".join(names) or phrases.say("value.none")
