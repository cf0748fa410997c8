"""Building the logic that joins checked formulas into verdicts."""

from __future__ import annotations

from keelrule.language.nodes import NUMBER, TRUTH, Axes, Node, Type
from keelrule.language.operations import Op
from keelrule.language.syntax import Span
from keelrule.rulebook.model import Scope

YES = Node("truth", (), True, None, TRUTH, ())
NO = Node("truth", (), False, None, TRUTH, ())
# What a rule's function is checked with when a routine is to call it.
ARGUMENT = Node("argument", (), None, None, NUMBER, ())


def both(scope: Scope, *parts: Node) -> Node:
    return _joined(scope, "and", parts, YES)


def either(scope: Scope, *parts: Node) -> Node:
    return _joined(scope, "or", parts, NO)


def _joined(scope: Scope, op: Op, parts: tuple[Node, ...], neutral: Node) -> Node:
    args = tuple(part for part in parts if part is not neutral)
    if len(args) < 2:
        return args[0] if args else neutral
    return Node(op, args, None, None, TRUTH, scope.joined(*(arg.axes for arg in args)))


def negation(test: Node) -> Node:
    if test is YES or test is NO:
        return NO if test is YES else YES
    return Node("not", (test,), None, None, TRUTH, test.axes)


def over(scope: Scope, op: Op, kind: Type, *args: Node, span: Span | None = None) -> Node:
    """A total over the members that come last in `args`."""
    members = args[-1]
    inner = scope.joined(*(arg.axes for arg in args))
    axes = tuple(axis for axis in inner if axis != members.type.axis)
    return Node(op, args, inner, span, kind, axes, proviso=members.proviso)


def _owners(scope: Scope, members: Node, axis: str) -> Node:
    """The rows of `axis` that the members are drawn from: those that `of each` names, or else all."""
    source: Node | None = members
    while source:
        if source.op == "where" and source.value == "of":
            return source.args[1]
        source = source.target or (source.args[0] if source.op in ("where", "must list", "assuming") else None)
    return Node("members", (), axis, None, Type("members", axis=axis), scope.lineage(axis))


def every(scope: Scope, test: Node, members: Node) -> Node:
    """That the test holds for all the members in the ship, whatever they belong to."""
    node = over(scope, "all", TRUTH, test, members)
    while node.axes:
        members = _owners(scope, members, node.axes[-1])
        node = over(scope, "all", TRUTH, node, members)
    return node


def anywhere(scope: Scope, members: Node) -> Node:
    """That there is a member, whatever it belongs to. Other lists that the members are chosen by stay open."""
    node = over(scope, "any", TRUTH, members)
    for axis in reversed(scope.lineage(members.type.axis)[:-1]):
        members = _owners(scope, members, axis)
        having = Node("where", (members, node), None, None, members.type, node.axes, proviso=members.proviso)
        node = over(scope, "any", TRUTH, having)
    return node


def some(scope: Scope, members: Node, within: Axes = ()) -> Node:
    """That there is a member at all, in the ship or in each row of `within`."""
    node = over(scope, "any", TRUTH, members)
    while node.axes != within:
        members = _owners(scope, members, node.axes[-1])
        having = Node("where", (members, node), None, None, members.type, node.axes, proviso=members.proviso)
        node = over(scope, "any", TRUTH, having)
    return node


def options_of(test: Node) -> set[tuple[tuple[str, ...], str]] | None:
    """The options that a test or a choice of members is confined to, each after all those of its choice."""
    test = test.meant
    if test.target:
        return options_of(test.target)
    if test.op == "is":
        return {(test.args[0].type.options, each) for each in test.value}
    if test.op not in ("and", "or", "where"):
        return None
    parts = [options_of(each) for each in test.args]
    confined = [each for each in parts if each is not None]
    return set().union(*confined) if confined and (test.op != "or" or None not in parts) else None
