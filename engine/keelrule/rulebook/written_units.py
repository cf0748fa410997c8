"""The unit that each number of a checked formula is shown in, so that a figure reads as the rule writes it."""

from __future__ import annotations

from keelrule.language.nodes import NUMBER, Node
from keelrule.language.operations import AMOUNT_TOTALS, HIGHEST, LOWEST, cases_of
from keelrule.language.units import DAYS, Dimension, Unit, has_usual_unit, is_worth_keeping
from keelrule.rulebook.model import Edition

FirstWritten = dict[Dimension, Unit]


def first_written(edition: Edition) -> FirstWritten:
    """For each kind of quantity that has no usual unit. Plain numbers are of many kinds, such as % and ppm."""
    found: FirstWritten = {}
    for part in (
        each for clause in edition.clauses.values() for formula in clause.formulas() for each in formula.walk()
    ):
        if part.op in ("quantity", "table"):
            unit = part.value.unit if part.op == "quantity" else part.value.y_unit
            if unit.dimension != NUMBER.dimension and not has_usual_unit(unit.dimension):
                found.setdefault(unit.dimension, unit)
    return found


def mark_unit(node: Node, first: FirstWritten) -> None:
    """The node and its operands are fresh from the checker, so nothing else holds them yet."""
    if node.type.kind == "number":
        is_constant = node.op == "quantity"
        node.written_unit = (None if is_constant else first.get(node.type.dimension)) or _handed_on(node)
    elif node.op in ("compare", "within") and node.args[0].type.kind == "number":
        # Both sides in one unit, and that the limit's.
        shared = next((each.written_unit for each in reversed(node.args) if each.written_unit), None)
        for side in node.args:
            side.written_unit = shared


def _handed_on(node: Node) -> Unit | None:
    if node.target:
        fact = node.target.origin.fact if node.target.op == "fact" else None
        return _kept(fact.unit) if fact else node.target.written_unit
    operands = node.args
    match node.op:
        case "quantity":
            return _kept(node.value.unit)
        case "table":
            return _kept(node.value.y_unit)
        case "days between":
            return DAYS
        case "cases":
            operands = tuple(cases_of(operands).results)
        case "multiply":  # a share of something is in the unit of that
            operands = tuple(each for each in operands if each.type == node.type)
        case "divide":
            divisor = operands[1]
            operands = (
                operands[:1] if divisor.type == NUMBER and (node.type != NUMBER or not divisor.written_unit) else ()
            )
        case op if op in (*AMOUNT_TOTALS, "assuming"):
            operands = operands[:1]
        case op if op not in ("add", "subtract", "negate", *LOWEST, *HIGHEST):
            return None
    units = [each.written_unit for each in operands if each.written_unit]
    if node.op == "multiply":
        units.sort(key=lambda unit: unit.text == "percent")
    return units[0] if units else None


def _kept(unit: Unit) -> Unit | None:
    return unit if is_worth_keeping(unit) else None
