"""Checking a formula: resolving its names, finding cycles, and working out its type and what it varies over."""

from __future__ import annotations

from dataclasses import field, replace
from functools import partial
from typing import Any

from keelrule.errors import RuleError
from keelrule.language.generators import GeneratedAxis
from keelrule.language.natives import NATIVES
from keelrule.language.nodes import DATE, INVALID, NUMBER, TRUTH, Node, Type, collection_of
from keelrule.language.operations import RANKINGS, TOTALS, Op, cases_of
from keelrule.language.routines import ROUTINES
from keelrule.language.routines.signatures import FUNCTION
from keelrule.language.syntax import Expr
from keelrule.rulebook import connectives
from keelrule.rulebook.cited_clauses import is_attested
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.generated_lists import generated_column, generated_members
from keelrule.rulebook.model import AS_OF, Definition, Edition, Scope
from keelrule.rulebook.name_faults import blame_the_call, is_reported, list_name, unknown_name
from keelrule.rulebook.operand_types import calendar_operation, expect, fault, quoted, result_type
from keelrule.rulebook.routine_calls import built_value
from keelrule.rulebook.written_units import FirstWritten, first_written, mark_unit
from keelrule.ships.schema import SHIPS, Fact
from keelrule.value_types import value_type

MAX_DEPTH = 150  # of a formula with all its names written out
MAX_STEPS = 2**18  # in the whole rulebook, since functions are written out wherever they are called
_MAY_BE_NONE = "Compare it, or lay out under 'cases' what holds where it is none."
_CANNOT_BE_NONE = "If it need not exist, say 'may be none: yes' in facts.yaml. A key that is left out is only unknown."


@value_type
class Setting:
    """Where a formula stands: its scope, and the members and arguments that are named around it."""

    scope: Scope
    variables: dict[str, str] = field(default_factory=dict)  # to axes
    arguments: dict[str, Node] = field(default_factory=dict)


class _ReportedError(Exception):
    """An operand is invalid, and has been reported."""


class Checker:
    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        self.open: list[Definition] = []
        self.depth = 0
        self.steps = 0
        self.seen: dict[str, Definition] = {}  # of any file, to say where a name that is out of reach stands
        self.edition: Edition | None = None  # that is being checked
        self._first_written: dict[Edition | None, FirstWritten] = {None: {}}

    def check(self, formula: Expr, setting: Setting, kind: str = "") -> Node:
        """The checked formula. With a fault it has the type INVALID, and the fault is among the problems."""
        self.depth += 1
        self.steps += 1
        try:
            if self.steps > MAX_STEPS:
                if self.steps > MAX_STEPS + 1:
                    raise _ReportedError
                raise fault("too-large", f"the formulas are past the limit of {MAX_STEPS} steps.", formula)
            node = self._node(formula, setting) if self.depth <= MAX_DEPTH else None
            if node is None or node.depth > MAX_DEPTH:
                raise fault(
                    "too-deep", f"definitions rest on each other past the limit of {MAX_DEPTH} levels.", formula
                )
            if kind:
                expect(node, kind)
            if self.edition and self.edition not in self._first_written:
                self._first_written[self.edition] = first_written(self.edition)
            mark_unit(node, self._first_written[self.edition])
        except RuleError as error:
            self.problems.keep(error.diagnostics[0])
        except _ReportedError:
            pass
        else:
            return node
        finally:
            self.depth -= 1
        return Node("invalid", (), None, formula.span, INVALID, ())

    def body(self, definition: Definition, home: Scope, arguments: dict[str, Node] | None = None) -> Node:
        if definition in home.checked:
            return home.checked[definition]
        if definition in self.open:
            ring = self.open[self.open.index(definition) :]
            path = " → ".join(each.name for each in (*ring, definition))
            places = (each.span.place() for each in ring[1:])
            message = f"'{definition.name}' is defined in terms of itself: {path}."
            hint = "Give the new value a name of its own." if len(ring) == 1 else "Work one of them out another way."
            with self.problems.under(_heading(definition)):
                self.problems.add("cycle", message, definition.span.place(), hint, *places)
            return Node("invalid", (), None, definition.span, INVALID, ())
        self.open.append(definition)
        self.seen.setdefault(definition.name, definition)
        with self.problems.under(_heading(definition)):
            node = self.check(definition.formula, Setting(home, arguments=arguments or {}))
        self.open.pop()
        if not definition.parameters:
            home.checked[definition] = node
        return node

    def check_names(self, function: Definition, home: Scope) -> None:
        """All that can be checked of a function without a call to give its arguments their types."""
        known = {*function.parameters, *home.names(), *ROUTINES}
        for part in function.formula.walk():
            if part.op in ("name", "call", "given") and part.value not in known:
                self.check(Expr("name", (), part.value, part.span), Setting(home))

    def _valid(self, *nodes: Node) -> tuple[Node, ...]:
        if any(node.type == INVALID for node in nodes):
            raise _ReportedError
        return nodes

    def _operands(self, formula: Expr, setting: Setting) -> tuple[Node, ...]:
        return self._valid(*(self.check(arg, setting) for arg in formula.args))

    def _node(self, formula: Expr, setting: Setting) -> Node:
        match formula.op:
            case "invalid":
                raise _ReportedError
            case "name":
                return self._name(formula, formula.value, setting)
            case "member":
                return self._member(formula, setting)
            case "given":
                return self._as_given(formula, setting)
            case "call":
                return self._call(formula, setting)
            case "is given" | "is none":
                return self._presence(formula, setting)
            case "where" | "bind" | "must list":
                return self._members(formula, setting)[0]
            case "ship has" | "are listed":
                return self._in_the_ship(formula, setting)
            case "is attested":
                return is_attested(formula, setting.scope)
            case "generate":
                return generated_members(formula, self._operands(formula, setting), setting.scope)
            case "column":
                return generated_column(
                    formula, self._operands(formula, setting)[0], partial(self._fact_of, formula, setting)
                )
            case op if op in TOTALS:
                return self._total(formula, setting)
        return self._operation(formula, formula.op, setting)

    def _operation(self, formula: Expr, op: Op, setting: Setting) -> Node:
        args = self._operands(formula, setting)
        kind, axes = result_type(formula, args), setting.scope.joined(*(arg.axes for arg in args))
        op = calendar_operation(formula, args) or op
        if op == "cases" and kind == DATE and formula.value not in RANKINGS:
            return Node(op, args, formula.value, formula.span, kind, axes, proviso=_none_in_cases(args, setting.scope))
        absent = [arg.proviso for arg in args if arg.type.kind == "date" and arg.proviso]
        if absent and op not in ("compare", "is known", "date add", "date subtract", "anniversary"):
            culprit = next(arg for arg in args if arg.proviso)
            raise fault("type", f"{quoted(culprit)} may be none, and so cannot stand here.", culprit, _MAY_BE_NONE)
        proviso = connectives.either(setting.scope, *absent) if absent else None
        if kind.kind == "members":
            proviso = args[0].proviso
        return Node(op, args, formula.value, formula.span, kind, axes, proviso=proviso)

    def _standing_for(self, formula: Expr, target: Node, origin: Definition | None, *args: Node) -> Node:
        self._valid(target)
        proviso = target.proviso if target.type.kind in ("date", "members") else None
        return Node(formula.op, args, formula.value, formula.span, target.type, target.axes, target, origin, proviso)

    def _find(self, formula: Expr, name: str, setting: Setting) -> tuple[Definition, Scope]:
        if found := setting.scope.find(name):
            return found
        if is_reported(name, self.problems):
            raise _ReportedError
        known = [*setting.arguments, *setting.scope.names()]
        raise RuleError(unknown_name(name, formula.span, known, setting.scope, self.edition, self.seen.get(name)))

    def _name(self, formula: Expr, name: str, setting: Setting) -> Node:
        if name in setting.arguments:
            return self._standing_for(formula, setting.arguments[name], None)
        if name == AS_OF:
            return Node("as of", (), None, formula.span, DATE, ())
        if name in setting.scope.schema and name != SHIPS:
            return Node("members", (), name, formula.span, Type("members", axis=name), setting.scope.lineage(name))
        definition, home = self._find(formula, name, setting)
        if definition.parameters:
            hint = f"Write {name}({', '.join(definition.parameters)}), with a value for each."
            raise fault("arguments", f"'{name}' needs values in brackets after it.", formula, hint)
        if definition.fact and definition.fact.may_be_none and definition.fact.kind == "date":
            return self._standing_for(formula, self._stated(definition, setting.scope), definition)
        return self._standing_for(formula, self.body(definition, home), definition)

    def _fact_of(self, formula: Expr, setting: Setting, collection: str, key: str) -> Node:
        return self._member(Expr("member", (), (setting.scope.schema[collection].each, key), formula.span), setting)

    def _member(self, formula: Expr, setting: Setting) -> Node:
        variable, name = formula.value
        if variable not in setting.variables:
            return self._name(formula, f"{variable}.{name}", setting)
        axis = setting.variables[variable]
        inner = self._name(formula, self._member_name(formula, setting), replace(setting, arguments={}))
        return self._moved(formula, inner, axis, setting.scope)

    def _member_name(self, formula: Expr, setting: Setting) -> str:
        """The name that `other.X_a` or `other.valve` has outside the run that binds `other`."""
        variable, name = formula.value
        if variable in setting.variables:
            collection = setting.scope.schema.get(collection_of(setting.variables[variable]))
            dotted = f"{collection.each}.{name}" if collection else name
            return dotted if setting.scope.find(dotted) else name
        return f"{variable}.{name}"

    def _moved(self, formula: Expr, inner: Node, axis: str, scope: Scope) -> Node:
        """A value of one run over a collection, taken for another run over it."""
        first_run = collection_of(axis)
        if any(first_run in scope.lineage(other)[:-1] for other in inner.axes):
            raise fault("level", f"this differs among what belongs to each of the {first_run}.", formula)
        axes = scope.joined(scope.lineage(axis), tuple(other for other in inner.axes if other != first_run))
        kind = replace(inner.type, axis=axis) if inner.type.kind == "members" else inner.type
        args = (inner,) if formula.op == "bind" else ()
        proviso = inner.proviso if inner.type.kind == "members" else None
        return Node(formula.op, args, formula.value, formula.span, kind, axes, inner, proviso=proviso, run=axis)

    def _fact(self, formula: Expr, name: str, setting: Setting) -> Definition:
        definition, _ = self._find(formula, name, setting)
        if definition.fact is None or definition.fact.key not in setting.scope.schema[definition.collection].facts:
            raise fault("type", f"'{name}' is worked out, so no ship file gives it.", formula, "Use 'is known'.")
        return definition

    def _stated(self, definition: Definition, scope: Scope, op: Op = "fact") -> Node:
        fact = definition.fact
        assert fact
        is_optional_date = fact.may_be_none and fact.kind == "date"  # an amount that is none is just unknown
        proviso = self._stated(definition, scope, "fact none") if is_optional_date and op == "fact" else None
        kind, axes = fact_type(fact) if op == "fact" else TRUTH, scope.lineage(definition.collection)
        return Node(op, (), (definition.collection, fact.key), None, kind, axes, None, definition, proviso)

    def _as_given(self, formula: Expr, setting: Setting) -> Node:
        definition = self._fact(formula, formula.value, setting)
        return self._standing_for(formula, self._stated(definition, setting.scope), None)

    def _presence(self, formula: Expr, setting: Setting) -> Node:
        subject, scope = formula.args[0], setting.scope
        if subject.op not in ("name", "member"):
            raise fault("type", f"'{formula.op}' takes a key of the ship file.", subject)
        name = subject.value if subject.op == "name" else self._member_name(subject, setting)
        if name in scope.schema and name != SHIPS:
            test = self._list_presence(formula, name, setting)
        else:
            definition = self._fact(subject, name, setting)
            if formula.op == "is none" and not (definition.fact and definition.fact.may_be_none):
                raise fault("type", f"'{name}' cannot be none.", subject, _CANNOT_BE_NONE)
            test = self._stated(definition, scope, "fact given" if formula.op == "is given" else "fact none")
            if formula.value:
                test = connectives.either(scope, test, self._is_measured(subject, name, setting))
        if subject.op == "member" and subject.value[0] in setting.variables:
            test = self._moved(subject, test, setting.variables[subject.value[0]], scope)
        # The subject is only named: checking it would run round in a circle where a fact's fallback tests it.
        label = Node(subject.op, (), subject.value, subject.span, TRUTH, ())
        return Node(formula.op, (label,), formula.value, formula.span, TRUTH, test.axes, test)

    def _is_measured(self, subject: Expr, name: str, setting: Setting) -> Node:
        definition, home = self._find(subject, name, setting)
        if definition.overruled is None:
            raise fault("type", f"'{name}' is not measured on a shape.", subject, "Write 'is given as'.")
        _, is_measurable = definition.overruled[0].args
        return self._valid(self.check(is_measurable, Setting(home), "truth"))[0]

    def _list_presence(self, formula: Expr, key: str, setting: Setting) -> Node:
        scope = setting.scope
        holder = scope.schema[key].listed_in
        given = Node("fact given", (), (holder, key), None, TRUTH, scope.lineage(holder))
        if formula.op == "is given":
            return given
        some = connectives.some(scope, self._name(formula, key, setting), given.axes)
        return connectives.both(scope, given, connectives.negation(some))

    def _call(self, formula: Expr, setting: Setting) -> Node:
        name = formula.value
        if name in ROUTINES and len(formula.args) == len(ROUTINES[name].operands):
            checks = [
                self._function if each.type == FUNCTION else self.check for each in ROUTINES[name].operands.values()
            ]
            args = self._valid(*(check(arg, setting) for check, arg in zip(checks, formula.args, strict=True)))
            return built_value(formula, args, setting.scope)
        found = None if name in NATIVES else self._find(formula, name, setting)
        parameters = found[0].parameters if found else NATIVES[name].parameters
        if len(parameters) != len(formula.args):
            hint = (
                f"Write {name}({', '.join(parameters)})." if parameters else f"If it is a factor, write {name} * (...)."
            )
            wanted = f"{len(parameters) or 'no'} value{'s' * (len(parameters) != 1)}"
            raise fault("arguments", f"'{name}' takes {wanted} in brackets, not {len(formula.args)}.", formula, hint)
        if found is None:
            return self._operation(formula, "native", setting)
        args = self._operands(formula, setting)
        before = len(self.problems.found)
        body = self.body(*found, dict(zip(parameters, args, strict=True)))
        blame_the_call(formula, found[0], self.problems, before)
        return self._standing_for(formula, body, found[0], *args)

    def _function(self, formula: Expr, setting: Setting) -> Node:
        """A rule's function of one number, which a routine is to call."""
        found = self._find(formula, formula.value, setting) if formula.op == "name" else None
        if found is None or len(found[0].parameters) != 1:
            raise fault("type", "this must name a function of one plain number.", formula)
        return self._standing_for(formula, self.body(*found, {found[0].parameters[0]: connectives.ARGUMENT}), found[0])

    def _members(self, formula: Expr, setting: Setting) -> tuple[Node, Setting]:
        """A collection, and the setting in which its variable is known."""
        if formula.op not in ("where", "bind", "must list"):
            return self._valid(self.check(formula, setting, "members"))[0], setting
        source, setting = self._members(formula.args[0], setting)
        if formula.op == "bind":
            if isinstance(source.type.axis, GeneratedAxis):
                raise fault("type", "generated members cannot be set against each other.", formula)
            taken = {*setting.variables.values(), *(axis for arg in setting.arguments.values() for axis in arg.axes)}
            runs = (f"{collection_of(source.type.axis)}:{number}" for number in range(1, len(taken) + 2))
            axis = next(run for run in runs if run not in taken)
            bound = replace(setting, variables=setting.variables | {formula.value: axis})
            return self._moved(formula, source, axis, setting.scope), bound
        if formula.op == "must list":
            rest = tuple(axis for axis in source.axes if axis != source.type.axis)
            listed = Node("all listed", (source,), source.axes, None, TRUTH, rest)
            if source.proviso and isinstance(source.type.axis, GeneratedAxis):
                listed = connectives.both(setting.scope, source.proviso, listed)
            return Node("must list", (source,), None, formula.span, source.type, source.axes, proviso=listed), setting
        (condition,) = self._valid(self.check(formula.args[1], setting, "members" if formula.value else "truth"))
        if formula.value and setting.scope.lineage(source.type.axis)[-2:-1] != (condition.type.axis,):
            raise fault("type", f"{quoted(source)} do not belong to {quoted(condition)}.", condition)
        axes = setting.scope.joined(source.axes, condition.axes)
        return Node(
            "where", (source, condition), formula.value, formula.span, source.type, axes, proviso=source.proviso
        ), setting

    def _in_the_ship(self, formula: Expr, setting: Setting) -> Node:
        members, scope = self._members(formula.args[0], setting)[0], setting.scope
        test = connectives.anywhere(scope, members)
        if formula.op == "are listed":
            if members.type.axis not in scope.schema:
                raise fault("type", f"{quoted(members)} are not of a list of the ship file.", members)
            name = Expr("name", (), members.type.axis, formula.span)
            is_empty = self._list_presence(Expr("is none", (name,), None, formula.span), name.value, setting)
            test = connectives.either(scope, is_empty, test)
        return Node(formula.op, (members,), None, formula.span, TRUTH, test.axes, test)

    def _total(self, formula: Expr, setting: Setting) -> Node:
        members, inside = self._members(formula.args[-1], setting)
        amounts = self._valid(*(self.check(arg, inside) for arg in formula.args[:-1]))
        kind: Any = {"any": TRUTH, "count": NUMBER}.get(formula.op) or expect(
            amounts[0], "truth" if formula.op == "all" else "number"
        )
        node = connectives.over(setting.scope, formula.op, kind, *amounts, members, span=formula.span)
        if inner := [axis for axis in node.axes if members.type.axis in setting.scope.lineage(axis)]:
            parts, owners = (list_name(axis, setting.scope) for axis in (inner[0], members.type.axis))
            message = f"this differs among the {parts} of each of the {owners}."
            first = "Say 'any of' or 'every one of'" if kind == TRUTH else "Take the sum, least or greatest over"
            raise fault("level", message, formula, f"{first} the {parts} first.")
        return node


def _none_in_cases(operands: tuple[Node, ...], scope: Scope) -> Node | None:
    """A choice of dates is none where the date that it takes is."""
    cases = cases_of(operands)
    if not any(each.proviso for each in cases.results):
        return None
    parts = [each if each in cases.conditions else each.proviso or connectives.NO for each in operands]
    return Node("cases", tuple(parts), None, None, TRUTH, scope.joined(*(each.axes for each in parts)))


def _heading(definition: Definition) -> str:
    return f"clause {definition.clause.written_in[1]}" if definition.clause else definition.name


def fact_type(fact: Fact) -> Type:
    match fact.kind:
        case "number" | "count":
            return Type("number", fact.unit.dimension)
        case "yes or no":
            return TRUTH
        case "country":
            return Type("text")
    return Type(fact.kind, fact.unit.dimension, fact.against.dimension, fact.options, kinds=fact.kinds)
