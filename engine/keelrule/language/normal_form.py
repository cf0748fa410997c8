"""A formula without what does not count: its layout, labels and units, and the order of what has no order."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.language.operations import RANKINGS, cases_of
from keelrule.language.syntax import Expr
from keelrule.language.units import Unit

_IN_ANY_ORDER = ("and", "or", "add", "multiply", "lesser", "greater")
_OVER_MEMBERS = ("sum", "least", "greatest", "all")
_TURNED_ROUND = {">": "<", ">=": "<="}

Names = tuple[str, ...]


def normal_form(formula: Expr, parameters: Names = (), variables: Names = ()) -> object:
    """Nested tuples, which are equal for formulas that differ only in what does not count."""

    def form(part: Expr) -> object:
        return normal_form(part, parameters, variables)

    formula = _bare(formula)
    op, args, value = formula.op, formula.args, formula.value
    if op in _IN_ANY_ORDER:
        return op, sorted(map(form, _operands(formula, op)), key=repr)
    if op == "where" or op in _OVER_MEMBERS:
        members, inside = args if op == "where" else reversed(args)
        return op, value, form(members), normal_form(inside, parameters, (*_variable(members), *variables))
    match op:
        case "quantity":
            return op, _amount(value.amount), value.unit.dimension
        case "name" if value in parameters:
            return "argument", parameters.index(value)
        case "member" if value[0] in variables:
            return op, variables.index(value[0]), value[1]
        case "bind":
            return op, form(args[0])
        case "compare":
            sides = [form(side) for side in (reversed(args) if value in _TURNED_ROUND else args)]
            return op, _TURNED_ROUND.get(value, value), sorted(sides, key=repr) if value in ("=", "!=") else sides
        case "is":
            return op, sorted(set(value)), form(args[0])
        case "words":
            return op, sorted(set(value[0])), value[1]
        case "cases":
            cases = cases_of([form(each) for each in args])
            return op, sorted(cases.pairs, key=repr), cases.otherwise, value in RANKINGS and value
        case "not" | "is worked out":  # whose value is only a spelling
            return op, sorted(map(form, args), key=repr)
        case "in unit":
            return op, _unit(value), form(args[0])
        case "table":
            points = [(_amount(x), _amount(y)) for x, y in zip(value.x, value.y, strict=True)]
            return op, points, value.x_unit.dimension, value.y_unit.dimension, value.held
        case "generate":
            kinds = [(kind, [(name, form(args[at])) for name, at in sorted(given)]) for kind, given in value.kinds]
            return op, value.generator, value.each, sorted(kinds, key=repr)
    return op, value, [form(each) for each in args]


def _bare(formula: Expr) -> Expr:
    """Without a limb's label, a double negation or an 'and' of one."""
    if formula.op == "limb" or (formula.op == "and" and len(formula.args) == 1):
        return _bare(formula.args[0])
    if formula.op == "not" and (inner := _bare(formula.args[0])).op == "not":
        return _bare(inner.args[0])
    return formula


def _operands(formula: Expr, op: str) -> Iterator[Expr]:
    """Those of `a and (b and c)` are three."""
    for operand in map(_bare, formula.args):
        yield from _operands(operand, op) if operand.op == op else (operand,)


def _variable(members: Expr) -> Names:
    if members.op == "bind":
        return (members.value,)
    return _variable(members.args[0]) if members.op in ("where", "must list") else ()


def _amount(amount: float) -> str:
    """Converting a unit leaves noise in the last digits."""
    return f"{amount + 0.0:.12g}"


def _unit(unit: Unit) -> object:
    return _amount(unit.factor), unit.dimension
