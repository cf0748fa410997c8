"""The facts of the ship file, and those that were derived, assumed or missed."""

from __future__ import annotations

from markupsafe import Markup

from keelrule.evaluation.inputs import ATTESTED, is_given
from keelrule.evaluation.point import Datum, Point
from keelrule.findings.applicability import Question
from keelrule.findings.ship_results import ShipResult
from keelrule.findings.tank_facts import form_taken
from keelrule.findings.trace import fact_origin, governing_point
from keelrule.language.nodes import Node
from keelrule.language.units import usual_unit
from keelrule.reports.html.context import ReportContext
from keelrule.reports.html.mathml import Part, mathml
from keelrule.reports.html.notation import symbol
from keelrule.reports.html.tables import FigureTable, in_even_parts
from keelrule.reports.prose.names import label_of
from keelrule.reports.prose.phrases import Phrases
from keelrule.reports.prose.workings import taken_branch
from keelrule.rulebook.model import Definition
from keelrule.rulebook.outcomes import named_value
from keelrule.ships.schema import SHIPS
from keelrule.value_types import value_type

MARKS = {"given": "", "derived": "\u00a0*", "assumed": "\u00a0†"}
NOT_GIVEN = "–"
GIVEN_DIGITS = 10  # so that a figure reads as it was typed
MOST_COLUMNS = 8
PARTICULARS = ("imo_number", "flag", "type", "contract", "keel", "delivery", "length", "breadth", "depth", "deadweight")


@value_type
class Input:
    anchor: str
    key: str
    symbol: Markup | str
    meaning: str
    derivation: Markup | str
    unit: str
    is_curve: bool
    values: list[str]  # for the ship, or for each member
    spots: list[str]  # where each measured distance is governed

    @property
    def is_given(self) -> bool:
        return any(value != NOT_GIVEN for value in self.values)


@value_type
class InputList:
    """The ship's own facts, or those of one of its lists."""

    collection: str
    members: list[str]
    inputs: list[Input]

    @property
    def tables(self) -> list[FigureTable]:
        columns = [each for each in self.inputs if each.is_given and not each.is_curve]
        values = [(each.symbol, each.unit, each.values) for each in columns]
        spots = [(each.symbol, "x; y; z", each.spots) for each in columns if set(each.spots) != {NOT_GIVEN}]
        return [
            FigureTable(
                [("", ""), *((heading, unit) for heading, unit, _ in part)],
                [[name, *(cells[row] for _, _, cells in part)] for row, name in enumerate(self.members)],
            )
            for part in (*in_even_parts(values, MOST_COLUMNS), *in_even_parts(spots, MOST_COLUMNS // 2))
        ]


def particulars(question: Question, result: ShipResult, phrases: Phrases) -> list[tuple[str, str]]:
    """The facts that say which ship is meant, as her file gives them, each with its label."""
    scope, point = question.rulebook.facts, result.point
    nodes = {key: named_value(key, scope).node for key in PARTICULARS if key in question.rulebook.schema[SHIPS].facts}
    return [
        (phrases.wording.fact(SHIPS, key).get("label", key), phrases.datum(point.datum(node), GIVEN_DIGITS))
        for key, node in nodes.items()
        if fact_origin(node, point) == "given"
    ]


def input_lists(context: ReportContext) -> list[InputList]:
    """Each fact that is given or that the report links to. How one is derived may link to others."""
    rulebook, ships = context.question.rulebook, context.usage.ship.evaluation.ships
    facts = [each for each in dict.fromkeys(rulebook.facts.own.values()) if each.collection != ATTESTED]
    found: dict[Definition, Input] = {}

    def is_wanted(each: Definition) -> bool:
        assert each.fact
        is_stated = len(ships.tables[each.collection]) and is_given(ships, each.collection, each.fact.key).low.any()
        is_linked = any(other.fact is each.fact for other in context.linked)  # perhaps in an edition's own form
        return is_linked or (bool(is_stated) and each.fact.key != "name")

    while fresh := [each for each in facts if each not in found and is_wanted(each)]:
        found |= {each: _input(context, each) for each in fresh}
    lists = []
    for collection in dict.fromkeys(each.collection for each in facts if each in found):
        members = [context.phrases.member(each) for each in context.usage.rows(rulebook.facts.lineage(collection))]
        inputs = [found[each] for each in facts if each in found and each.collection == collection]
        lists.append(InputList(collection, members, inputs))
    return lists


def _input(context: ReportContext, definition: Definition) -> Input:
    assert definition.fact
    phrases, scope = context.phrases, context.question.rulebook.facts
    node = named_value(definition.name, scope).node
    points = context.usage.rows(scope.lineage(definition.collection))
    own = context.own_forms.get(definition.name, [])
    rows = [(form, point, fact_origin(form, point)) for point in points for form in [form_taken(own, node, point)]]
    ways = (_derivation(form, point) for form, point, origin in rows if origin == "derived")
    derivation = next(ways, None)
    spots = [governing_point(form, point) if origin == "derived" else None for form, point, origin in rows]
    name = [name for name, each in scope.own.items() if each is definition][-1]
    label = label_of(definition.fact.key, definition, phrases.wording)
    is_own = definition.collection == SHIPS
    unit = phrases.symbol(node.unit)
    return Input(
        context.fact_anchor(definition),
        definition.fact.key,
        mathml(Part("name", value=name), phrases, scope) if symbol(name) else label,
        phrases.meaning(definition),
        context.math(derivation, scope) if derivation and derivation.op != "option" else "",
        f"{usual_unit(node.type.against).symbol} → {unit}" if node.type.kind == "curve" else unit,
        node.type.kind == "curve",
        [
            _text(point.datum(form), origin, phrases, is_own) + MARKS[origin] if origin in MARKS else NOT_GIVEN
            for form, point, origin in rows
        ],
        ["; ".join(phrases.fixed(each, 2) for each in at) if at else NOT_GIVEN for at in spots],
    )


def _derivation(node: Node, point: Point) -> Node:
    formula = node.target or node
    while taken := taken_branch(formula, point):
        formula = taken
    return formula


def _text(datum: Datum, origin: str, phrases: Phrases, with_unit: bool) -> str:
    if datum.type.kind == "shape":
        return phrases.say("origin.given")
    if datum.type.kind == "curve" and (origin != "given" or not datum.is_known):
        return phrases.datum(datum)
    if datum.type.kind == "curve":
        x_factor, y_factor = usual_unit(datum.type.against).factor, datum.unit.factor
        pairs = ((x / x_factor, y / y_factor) for x, y in datum.low)
        return "; ".join("\u00a0→\u00a0".join(phrases.number(each, GIVEN_DIGITS) for each in pair) for pair in pairs)
    digits = {"digits": GIVEN_DIGITS} if origin == "given" else {}
    if datum.type.kind == "number" and datum.number is not None and not with_unit:
        return phrases.number(datum.number, **digits)
    return phrases.datum(datum, **digits)
