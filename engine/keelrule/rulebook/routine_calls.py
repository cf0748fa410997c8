"""Values that one of the engine's routines builds from several lists: their YAML, and their checking."""

from __future__ import annotations

from keelrule.errors import suggest
from keelrule.language.nodes import NUMBER, TRUTH, Axes, Node, Type
from keelrule.language.routines import ROUTINES
from keelrule.language.routines.signatures import CHOICE, FUNCTION, MEMBERS, WHERE, Operand
from keelrule.language.syntax import Expr, Span
from keelrule.rulebook.connectives import YES, both, either, negation, over
from keelrule.rulebook.form_kit import Key, KeyedForm, MapOf, Problems, Record, one_of
from keelrule.rulebook.formulas import FORMULA, invalid
from keelrule.rulebook.model import Scope
from keelrule.rulebook.operand_types import expect, expect_type, fault, quoted
from keelrule.ships.schema import SHIPS

BUILT = KeyedForm(
    "a built value",
    {
        "built by": Key(one_of(*ROUTINES), "The engine's routine that works it out.", True),
        "given": Key(MapOf(FORMULA), "A formula for each of the routine's parameters.", True),
    },
)


def built_formula(record: Record, problems: Problems) -> Expr:
    """A call, with the operands in the routine's order."""
    name, given = record["built by"], record["given"]
    wanted = ROUTINES[name].operands
    strays = [key for key in given if key not in wanted]
    lacking = [key for key, each in wanted.items() if key not in given and not each.is_optional]
    for key in strays:
        problems.add("unknown-key", f"'{name}' takes no '{key}'.", given.place(key), suggest(key, wanted))
    if lacking and not strays:
        problems.add("missing-key", f"'{name}' also needs: {', '.join(lacking)}.", record.place("given"), "Add them.")
    if strays or lacking:
        return invalid(record.tree)
    span = Span(record.tree.keys["built by"])
    return Expr("call", tuple(given.get(key, Expr("truth", (), False, span)) for key in wanted), name, span)


def built_value(formula: Expr, args: tuple[Node, ...], scope: Scope) -> Node:
    routine = ROUTINES[formula.value]
    for key in (routine.of, *(each.per for each in routine.operands.values())):
        if key and key not in scope.schema:
            raise fault("unknown-name", f"'{formula.value}' needs the list '{key}', which facts.yaml lacks.", formula)
    is_of_the_ship = routine.or_of_the_ship and not any(arg.axes for arg in args)
    axes = () if is_of_the_ship else scope.lineage(routine.of or SHIPS)
    operands = list(zip(routine.operands.items(), args, strict=True))
    picked = {each.per: arg for (_, each), arg in operands if each.type == MEMBERS}
    tests = []
    for (name, each), arg in operands:
        _check(name, each, arg, scope.lineage(each.per) if each.per else axes)
        if each.type != FUNCTION:
            known = Node("is worked out", (arg,), None, None, TRUTH, arg.axes)
            known = either(scope, known, YES) if each.may_be_unknown else known
            tests.append(_for_all(known, each.per, picked, axes, scope))
    # Evaluated after `where`, so that nothing is worked out for rows that do not need it.
    skipped = [negation(arg) for (name, _), arg in operands if name == WHERE]
    proviso = either(scope, *skipped, both(scope, *tests))
    return Node("native", args, formula.value, formula.span, routine.result, axes, proviso=proviso)


def _check(name: str, operand: Operand, arg: Node, allowed: Axes) -> None:
    if operand.type == FUNCTION:
        expect_type(arg, NUMBER)
        if any(node.op.startswith("fact") for node in arg.descendants()):
            raise fault("type", f"{quoted(arg)} must depend on its argument alone.", arg)
    elif operand.type in (MEMBERS, CHOICE):
        expect(arg, operand.type.kind)
    else:
        expect_type(arg, operand.type)
    if not set(arg.axes) <= set(allowed) or (operand.type == MEMBERS and arg.type.axis != operand.per):
        raise fault("level", f"{quoted(arg)} varies over another list than '{name}' does.", arg)


def _for_all(test: Node, key: str, picked: dict[str, Node], axes: Axes, scope: Scope) -> Node:
    """The test for every member of a list that the routine is given."""
    for axis in reversed(scope.lineage(key or SHIPS)):
        if axis not in axes:
            everyone = Node("members", (), axis, None, Type("members", axis=axis), scope.lineage(axis))
            test = over(scope, "all", TRUTH, test, picked.get(axis, everyone))
    return test
