"""What each operation takes and gives. This is where a length is kept from being added to a volume."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from keelrule.errors import Diagnostic, RuleError, suggest
from keelrule.language.natives import NATIVES
from keelrule.language.nodes import DATE, NUMBER, TRUTH, Node, Type
from keelrule.language.operations import RANKINGS, Op, cases_of, unhandled
from keelrule.language.printer import formula_text
from keelrule.language.syntax import Expr
from keelrule.language.units import DAYS, MONTHS, has_usual_unit, usual_unit

_VERBS = {"add": "added to", "subtract": "taken from", "compare": "compared with", "within": "compared with"}
_TEST_OF_A_TRUTH = "To test it, write the name alone, or with 'not' before it."
_DATE_ARITHMETIC = "A date moves by whole days, months or years, as in 'delivery + 18 months'."
_NO_FIXED_MONTH = "Months and years have no fixed number of days. Add them to a date, and compare the dates."
_GIVE_UNITS = "Give each constant its unit, as in '1 m + 3 m * C / 100 m³', or write '(L in m)' for a plain number."


def result_type(formula: Expr, args: Sequence[Node]) -> Type:
    """Raises RuleError if the operands do not suit the operation."""
    match formula.op:
        case "quantity":
            return Type("number", formula.value.unit.dimension)
        case "date":
            return DATE
        case "truth":
            return TRUTH
        case "option":
            return formula.value[1]  # type: ignore[no-any-return]
        case "words":
            return Type("words")
        case "add" | "subtract" if calendar_operation(formula, args):
            return _on_the_calendar(formula, *args)
        case "anniversary":
            expect(args[0], "date")
            _expect_year(args[1])
            return DATE
        case "year":
            expect(args[0], "date")
            return NUMBER
        case "lesser" | "greater" if formula.value:
            return _alike(formula, args, "date")
        case "add" | "subtract" | "negate" | "within":
            common = _alike(formula, args, "number")
            return TRUTH if formula.op == "within" else common
        case "lesser" | "greater" | "at least" | "at most":
            return _alike(formula, args, "number", "date")
        case "compare":
            _alike(formula, args, "number", "date")
            return TRUTH
        case "multiply" | "divide":
            left, right = (expect(arg, "number").dimension for arg in args)
            return Type("number", left * (right if formula.op == "multiply" else right**-1))
        case "power":
            return _power(*args)
        case "in unit":
            expect_type(args[0], Type("number", formula.value.dimension))
            return NUMBER
        case "and" | "or" | "not" | "limb":
            for arg in args:
                expect(arg, "truth")
            return TRUTH
        case "is known" | "is worked out":
            for arg in args:
                expect(arg, "number", "date", "truth", "choice", "curve", "shape")
            return TRUTH
        case "is":
            return _choice(formula, args[0])
        case "is in":
            expect(args[0], "text")
            expect(args[1], "words")
            return TRUTH
        case "cases":
            for condition in cases_of(args).conditions:
                expect(condition, "truth")
            results = cases_of(args).results
            if formula.value in RANKINGS:
                return _alike(formula, results, "number", "date")
            return _alike(formula, results, "number", "date", "truth", "choice", "curve", "shape")
        case "assuming":
            expect(args[1], "truth")
            return args[0].type
        case "table":
            expect_type(args[0], Type("number", formula.value.x_unit.dimension))
            return Type("number", formula.value.y_unit.dimension)
        case "call":
            wanted, result = NATIVES[formula.value].types(args[0].type)
            for arg, each in zip(args, wanted, strict=True):
                expect_type(arg, each)
            return result
    raise unhandled(formula.op, "the checker")


def calendar_operation(formula: Expr, args: Sequence[Node]) -> Op | None:
    if formula.op not in ("add", "subtract") or all(arg.type != DATE for arg in args):
        return None
    return "date add" if formula.op == "add" else "days between" if args[1].type == DATE else "date subtract"


def _on_the_calendar(formula: Expr, date: Node, step: Node) -> Type:
    if date.type != DATE:
        raise fault("type", f"{quoted(step)} is a date, which must come first.", step, _DATE_ARITHMETIC)
    if step.type == DATE and formula.op == "subtract":
        return Type("number", DAYS.dimension)
    unit = next((each for each in (DAYS, MONTHS) if step.type == Type("number", each.dimension)), None)
    if unit is None:
        message = f"{quoted(step)} is {step.type}, and cannot be {_VERBS[formula.op]} a date."
        raise fault("unit", message, step, _DATE_ARITHMETIC)
    if step.meant.op == "quantity" and not round(step.meant.value.amount / unit.factor, 9).is_integer():
        raise fault("unit", f"{quoted(step)} is not a whole number of {unit.text}.", step, _DATE_ARITHMETIC)
    return DATE


def _expect_year(year: Node) -> None:
    amount = year.meant.value.amount if year.meant.op == "quantity" else None
    if year.type != NUMBER or (amount is not None and not (amount.is_integer() and 1000 <= amount <= 9999)):
        hint = "Write its four digits, or 'year of' and a date."
        raise fault("type", f"{quoted(year)} is not a year.", year, hint)


def fault(code: str, message: str, node: Node | Expr, hint: str = "", *others: Node) -> RuleError:
    related = tuple(other.span.place() for other in others if other.span)
    return RuleError(Diagnostic(code, message, node.span.place() if node.span else None, hint, related=related))


def quoted(node: Node) -> str:
    text = formula_text(node)
    return f"'{text}'" if len(text) <= 40 else f"'{text[:36].rstrip()} ...'"


def expect(node: Node, *kinds: str) -> Type:
    if node.type.kind in kinds:
        return node.type
    wanted = " or ".join("a number" if kind == "number" else str(Type(kind)) for kind in kinds[:2])  # type: ignore[arg-type]
    hint = ""
    if kinds == ("truth",):
        hints = {
            "number": "Compare it with a limit.",
            "members": "Say how many must: 'any of', 'none of' or 'every one of ... has'.",
        }
        hint = hints.get(node.type.kind, "Test it with 'is'.")
    elif node.type.kind == "choice" and node.type.options:
        hint = f"Test it with 'is', as in '{formula_text(node)} is {node.type.options[0]}'."
    elif node.type.kind == "truth":
        hint = _TEST_OF_A_TRUTH
    elif node.type.kind == "members":
        hint = "Use 'count of' or 'sum of ... over'."
    raise fault("type", f"{quoted(node)} is {node.type}, where {wanted} is needed.", node, hint)


def expect_type(node: Node, wanted: Type) -> None:
    if node.type != wanted:
        message = f"{quoted(node)} is {node.type}, where {wanted} is needed."
        raise fault("unit" if node.type.kind == wanted.kind else "type", message, node, _unit_hint(node, wanted))


def _unit_hint(node: Node, wanted: Type) -> str:
    if wanted.kind == "date":
        return "Write a date as year-month-day."
    if wanted.kind != "number" or node.type.kind != "number":
        return ""
    symbol = usual_unit(wanted.dimension).symbol
    constant = node.meant
    if {node.type.dimension, wanted.dimension} == {DAYS.dimension, MONTHS.dimension}:
        return _NO_FIXED_MONTH
    if constant.op != "quantity":
        return _GIVE_UNITS
    where = f" where {quoted(node)} is defined" if node.op == "name" else ""
    if constant.value.unit.text == "l":
        return f"Here l is litres. If it is a value to multiply by, put * before it{where}."
    if not symbol:
        return f"Check the text. If both are plain numbers there, remove the unit{where}."
    if constant.value.unit.text == "percent":
        return f"Multiply it by what it is a share of{where}."
    if not has_usual_unit(wanted.dimension):
        return f"Give it the unit that the text has{where}."
    if constant.value.unit.text:
        return f"Check the text, and give it in {symbol} or a like unit{where}."
    # The text's figure may be in any unit of the kind, so none is put after it here.
    return f"Give it the unit that the text has{where}: {symbol}, or a like one."


def _has_bare_factor(node: Node) -> bool:
    """Then the unit may be lacking there, and it would mislead to say what the other term should have."""
    if node.op not in ("multiply", "divide", "power"):
        return False
    return any(_has_bare_factor(arg) or (arg.op == "quantity" and arg.type == NUMBER) for arg in node.args)


def _alike(formula: Expr, args: Sequence[Node], *kinds: str) -> Type:
    for arg in args:
        expect(arg, *kinds)
    # A bare constant is the likelier to be wrong, so measure against something else if there is anything.
    args = [arg.args[0] if arg.op == "assuming" else arg for arg in args]
    model = min(args, key=lambda arg: (arg.op == "quantity", arg.type == NUMBER))
    for arg in args:
        if arg.type != model.type:
            clash = f"and cannot be {_VERBS[formula.op]}" if formula.op in _VERBS else "unlike"
            message = f"{quoted(arg)} is {arg.type}, {clash} {quoted(model)}, which is {model.type}."
            apart = [model] if model.span and arg.span and model.span.scalar is not arg.span.scalar else []
            in_doubt = formula.op in ("add", "subtract") and _has_bare_factor(model) and model.type != NUMBER
            raise fault("unit", message, arg, _GIVE_UNITS if in_doubt else _unit_hint(arg, model.type), *apart)
    return model.type


def _choice(formula: Expr, subject: Node) -> Type:
    if subject.type.kind != "choice":
        hint = _TEST_OF_A_TRUTH if subject.type.kind == "truth" else "Compare it with =, < or >."
        raise fault("type", f"{quoted(subject)} is {subject.type}, which has no options to test.", subject, hint)
    for option in formula.value:
        if option not in subject.type.options:
            hint = suggest(option, subject.type.options) or f"The options are: {', '.join(subject.type.options)}."
            if option != formula.value[0]:
                hint += " If 'or' starts a new test, put the test before it in brackets."
            hint += " A new option is added in facts.yaml."
            raise fault("option", f"'{option}' is not an option of {quoted(subject)}.", formula, hint)
    return TRUTH


def _power(base: Node, exponent: Node) -> Type:
    dimension = expect(base, "number").dimension
    expect_type(exponent, NUMBER)
    power = _fraction(exponent)
    if power is None:
        raise fault("power", "a power must be a fixed number, such as 2 or (2/3).", exponent)
    return Type("number", dimension**power)


def _fraction(node: Node) -> Fraction | None:
    if node.op == "quantity":
        return Fraction(node.value.amount).limit_denominator(1000)
    parts = [_fraction(arg) for arg in node.args]
    if node.op == "negate" and parts[0] is not None:
        return -parts[0]
    if node.op == "divide" and parts[0] is not None and parts[1]:
        return parts[0] / parts[1]
    return None
