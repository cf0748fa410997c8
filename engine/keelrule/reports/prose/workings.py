"""A formula with its numbers put in."""

from __future__ import annotations

from keelrule.evaluation.point import Point
from keelrule.findings.trace import Step
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node
from keelrule.language.notation import AS_WRITTEN, Notation
from keelrule.language.operations import AMOUNT_TOTALS, cases_of
from keelrule.language.printer import formula_text
from keelrule.reports.prose.figures import Figures
from keelrule.rulebook.connectives import negation

MOST_TERMS = 24


def taken_branch(node: Node, point: Point) -> Node | None:
    """The result of `cases` that applies, if just one can."""
    taken = point.case_taken(node) if node.op == "cases" else None
    return None if taken is None else node.args[min(2 * taken + 1, len(node.args) - 1)]


def as_applied(formula: Node, point: Point, notation: Notation = AS_WRITTEN) -> str:
    """The formula as written, less the cases that were not taken."""
    return formula_text(formula, lambda node: taken_branch(node, point) if _is_at(node, point) else None, notation)


def conditions_met(formula: Node, point: Point) -> list[Node]:
    """The condition of each case that was taken, outermost first. For `otherwise`, that the others fail."""
    if formula.op in ("at least", "at most", "assuming"):
        return conditions_met(formula.args[0], point)
    taken = point.case_taken(formula) if formula.op == "cases" else None
    if taken is None:
        return []
    if 2 * taken + 1 == len(formula.args):
        failed = [when.args[0] if when.op == "not" else negation(when) for when in cases_of(formula.args).conditions]
        return [*failed, *conditions_met(formula.args[-1], point)]
    return [formula.args[2 * taken], *conditions_met(formula.args[2 * taken + 1], point)]


def _is_at(node: Node, point: Point) -> bool:
    return set(node.axes) <= set(point.axes)


def with_numbers(formula: Node, point: Point, figures: Figures) -> str:
    def put_in(node: Node) -> str | Node | None:
        if not _is_at(node, point) or node.op in (
            "members",
            "generate",
            "is",
            "is given",
            "is none",
            "is known",
            "is worked out",
            "are listed",
        ):
            return figures.formula(node)
        test = node.args[0] if node.op == "not" else node
        if test.op in ("is given", "is none", "are listed", "is attested") or (test.op, test.value) == (
            "and",
            "given as",
        ):
            return figures.formula(node)
        if test.op == "ship has" or (node.op == "not" and node.value):
            return figures.datum(point.datum(node)) if point.datum(node).is_known else "?"
        if node.op in ("name", "member", "given", "call", "native", "column", "as of", "any", "count", "all"):
            if node.type.kind in ("members", "words"):
                return None
            datum = point.datum(node)
            return figures.datum(datum) if datum.is_known or node.type.kind == "date" else "?"
        if node.op in AMOUNT_TOTALS:
            return _terms(node, point, figures, node is formula)
        if node.op == "table":
            return _between_rows(node, point, figures)
        return taken_branch(node, point)

    return figures.formula(formula, put_in)


def _terms(total: Node, point: Point, figures: Figures, is_whole: bool) -> str:
    members = point.terms(total)
    if not 0 < len(members) <= MOST_TERMS or isinstance(total.value[-1], GeneratedAxis):
        return figures.datum(point.datum(total))
    data = [member.datum(total.args[0]) for member in members]
    terms = [figures.datum(each) if each.is_known else "?" for each in data]
    text = " + ".join(terms) if total.op == "sum" else figures.say(f"workings.{total.op}", terms="; ".join(terms))
    return text if is_whole else f"({text})"


def _between_rows(node: Node, point: Point, figures: Figures) -> str | None:
    """The two rows of the table that the argument lies between."""
    at, points = point.datum(node.args[0]), node.value
    if not at.is_known:
        return None
    upper = next((row for row, x in enumerate(points.x) if x >= at.low), len(points.x) - 1)
    rows = [upper - 1, upper] if points.x[0] < at.low < points.x[upper] else [upper]
    cells = [
        figures.say(
            "workings.row",
            value=figures.amount(points.y[row] / points.y_unit.factor, points.y_unit),
            argument=figures.amount(points.x[row] / points.x_unit.factor, points.x_unit),
        )
        for row in rows
    ]
    return figures.say("workings.between", one=cells[0], other=cells[1]) if len(cells) > 1 else cells[0]


def step_name(step: Step, figures: Figures) -> str:
    """A function's name has its arguments' values."""
    node = step.node
    if node.op == "call":
        at = step.point
        arguments = (figures.datum(at.datum(arg)) if _is_at(arg, at) else figures.formula(arg) for arg in node.args)
        return f"{node.value}({figures.separator.join(arguments)})"
    return figures.formula(node)
