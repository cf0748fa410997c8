"""Checking an edition's clauses, and joining them into its scope and its verdicts."""

from __future__ import annotations

from keelrule.errors import suggest
from keelrule.language.nodes import INVALID, TRUTH, Node
from keelrule.language.syntax import Expr, Span
from keelrule.rulebook.checker import Checker, Setting
from keelrule.rulebook.cited_clauses import attested
from keelrule.rulebook.connectives import NO, YES, both, either, every, negation, some
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.forms import CLAUSE
from keelrule.rulebook.model import Clause, Definition, Edition, Outcome, Scope, Shown
from keelrule.rulebook.name_faults import list_name
from keelrule.rulebook.operand_types import quoted


def check_edition(edition: Edition, checker: Checker) -> None:
    """Fills in all that the model leaves for checking. `edition.scope` holds its names."""
    checker.edition = edition
    _EditionChecker(edition, checker).run()


def named_value(name: str, scope: Scope) -> Shown:
    """The value of a name that a checked scope has, and that takes no arguments."""
    found = scope.find(name)
    assert found
    return _shown(name, found[0].span, scope, Checker(Problems()))


def _shown(name: str, span: Span, scope: Scope, checker: Checker) -> Shown:
    node = checker.check(Expr("name", (), name, span), Setting(scope))
    found = scope.find(name)
    if not found:
        return Shown(node, None)
    definition, home = found
    members, naming = (
        checker.check(each, Setting(home), "members") if each else None
        for each in (definition.members, definition.naming)
    )
    return Shown(node, members, naming)


def _only_where(reach: Node, outcome: Outcome, scope: Scope) -> Outcome:
    beyond = negation(reach)
    # While the reach is unknown, what is not yet settled is undetermined, and awaits no one.
    met = both(scope, either(scope, beyond, outcome.met), either(scope, outcome.settled, reach, beyond))
    return Outcome(both(scope, reach, outcome.binds), met, either(scope, beyond, outcome.settled))


class _EditionChecker:
    def __init__(self, edition: Edition, checker: Checker) -> None:
        self.edition = edition
        self.checker = checker
        self.problems = checker.problems
        self.scope = edition.scope
        self.clauses = list(edition.clauses.values())
        self.parent = {clause: self._parent(clause) for clause in self.clauses}

    def run(self) -> None:
        scope_tests = [self._of_the_ship(self.edition.may_apply_when)] if self.edition.may_apply_when else []
        for clause in sorted(self.clauses, key=lambda each: each.number.count(".")):
            with self.problems.under(f"clause {clause.written_in[1]}"):
                self._definitions(clause)
                if clause.applies_when:
                    test = self._of_the_ship(clause.applies_when)
                    scope_tests.append(Node("limb", (test,), "", None, TRUTH, (), origin=clause))
                self._guard(clause)
                self._requirement(clause)
                self._check_alternatives(clause)
        self.edition.chosen = self._of_the_ship(self.edition.chosen_when) if self.edition.chosen_when else YES
        self.edition.applies = both(self.scope, *scope_tests)
        self.edition.values = {name.text: self._reported(name) for name in self.edition.reports}
        self._join_all()
        if any(clause.also_applies_when for clause in self.clauses):
            self._widen_scope()

    def _widen_scope(self) -> None:
        """The regulation applies to the further ships too, and its other clauses then pass them by."""
        edition, own_scope, further = self.edition, self.edition.applies, {}
        for clause in self.clauses:
            if clause.also_applies_when:
                with self.problems.under(f"clause {clause.written_in[1]}"):
                    test = self._of_the_ship(clause.also_applies_when)
                further[clause] = Node("limb", (test,), "", None, TRUTH, (), origin=clause)
        edition.applies = either(self.scope, own_scope, *further.values())
        before = [edition.outcome, *(each for clause in self.clauses for each in (clause.own, clause.whole))]
        for clause in self.clauses:
            tests = (test for each, test in further.items() if each is clause or each.contains(clause))
            reach = either(self.scope, own_scope, *tests)
            clause.guard = both(self.scope, reach, clause.guard or YES)
            clause.own = clause.own and _only_where(reach, clause.own, self.scope)
        self._join_all()
        after = [edition.outcome, *(each for clause in self.clauses for each in (clause.own, clause.whole))]
        edition.within_scope = {new: old for new, old in zip(after, before, strict=True) if new and old}

    def _join_all(self) -> None:
        for clause in self.clauses:
            clause.whole = self._joined(clause, [other for other in self.clauses if clause.contains(other)])
        for clause in self.clauses:
            clause.other_routes = self._other_routes(clause)
        self.edition.outcome = self._joined(None, self.clauses) or self._values_worked_out()

    def _parent(self, clause: Clause) -> Clause | None:
        number = clause.number
        while number := number.rpartition(".")[0]:
            if number in self.edition.clauses:
                return self.edition.clauses[number]
        return None

    def _definitions(self, clause: Clause) -> None:
        derived = (self.scope.own.get(name.text) for name, _, _ in clause.derivations)
        for definition in (*clause.definitions, *filter(None, derived)):
            if definition.name in CLAUSE.keys and definition.name != "needs":  # which released files may use as a name
                # A requirement that is taken for a definition would bind no ship.
                message = f"'{definition.name}' is a key of the clause, but is indented as one of its definitions."
                self.problems.add("shape", message, definition.span.place(), "Line it up with 'define'.")
                continue
            if not definition.parameters:
                self.checker.body(definition, self.scope)
            else:
                self.checker.check_names(definition, self.scope)
            if definition.members:
                self.checker.check(definition.members, Setting(self.scope), "members")
            if definition.naming:
                self._check_naming(definition, definition.naming)

    def _check_naming(self, definition: Definition, naming: Expr) -> None:
        extreme, named = (
            self.checker.body(definition, self.scope),
            self.checker.check(naming, Setting(self.scope), "members"),
        )
        if INVALID in (extreme.type, named.type):
            return
        if (
            extreme.op not in ("least", "greatest")
            or extreme.axes
            or not set(named.axes) <= {*extreme.value, named.type.axis}
        ):
            message = "'naming' goes with the ship's least or greatest of something, and names members at its place."
            self.problems.add("type", message, naming.span.place())

    def _of_the_ship(self, formula: Expr) -> Node:
        test = self.checker.check(formula, Setting(self.scope), "truth")
        if test.axes:
            name = list_name(test.axes[-1], self.scope)
            message = f"{quoted(test)} differs among the {name}, but must hold for the ship as a whole."
            hint = f"Write 'any of' or 'every one of' them. To bind only some, write 'for each: {name} where ...'."
            self.problems.add("level", message, formula.span.place(), hint)
            return YES
        return test

    def _guard(self, clause: Clause) -> None:
        parent = self.parent[clause]
        guards = [parent.guard] if parent and parent.guard else []
        if clause.only_when:
            guards.append(self._of_the_ship(clause.only_when))
        if clause.except_when:
            guards.append(negation(self._of_the_ship(clause.except_when)))
        if clause.only_if_claimed:
            guards.append(either(self.scope, attested(clause, True), attested(clause, False)))
        clause.guard = both(self.scope, *guards)

    def _requirement(self, clause: Clause) -> None:
        if clause.kind not in ("calculated", "attested"):
            return
        scope, guard = self.scope, clause.guard or YES
        binds, met, settled = self._calculation(clause) if clause.requirements else (NO, YES, YES)
        if clause.meets and (other := self._met_edition(clause.meets)):
            clause.met_edition = other
            theirs = other.as_if_in_scope(other.outcome)
            binds, met, settled = YES, both(scope, met, theirs.met), both(scope, settled, theirs.settled)
        if clause.attested_by:
            needed = self._of_the_ship(clause.attestation_needed_when) if clause.attestation_needed_when else YES
            clause.needed = needed
            granted, denied = attested(clause, True), attested(clause, False)
            # While it is unknown whether the judgement is needed, the clause is undetermined, not awaiting it.
            due = both(scope, guard, needed)
            decided = either(scope, granted, due, negation(due))
            binds = YES if clause.requirements or clause.meets else either(scope, needed, denied)
            met = both(scope, met, negation(denied), decided)
            settled = both(scope, settled, negation(denied), either(scope, negation(needed), granted))
        exempt = negation(guard)
        clause.own = Outcome(both(scope, guard, binds), either(scope, exempt, met), either(scope, exempt, settled))

    def _met_edition(self, name: Span) -> Edition | None:
        used = {each.regulation: each for each in self.edition.used if each.kind == "regulation"}
        if name.text not in used:
            hint = suggest(name.text, used) or "Add it to 'uses'."
            self.problems.add(
                "cross-reference", f"'{name.text}' is not a regulation that this one uses.", name.place(), hint
            )
        return used.get(name.text)

    def _calculation(self, clause: Clause) -> tuple[Node, Node, Node]:
        setting = Setting(self.scope)
        clause.tests = [self.checker.check(formula, setting, "truth") for formula in clause.requirements]
        members = self.checker.check(clause.for_each, setting, "members") if clause.for_each else None
        if members and members.type.kind == "invalid":
            return YES, YES, YES
        allowed = self.scope.lineage(members.type.axis) if members else ()
        for test in (*clause.tests, *([members] if members else [])):
            if stray := [axis for axis in test.axes if axis not in allowed]:
                self._lacks_for_each(clause, test, stray[-1])
                return YES, YES, YES
        clause.members = members
        met = both(self.scope, *clause.tests)
        if members is None:
            return YES, met, met
        met = every(self.scope, met, members)
        return some(self.scope, members), met, met

    def _lacks_for_each(self, clause: Clause, test: Node, axis: str) -> None:
        if self.problems.has("unknown-key", clause.span.place(), self.problems.context):
            return  # which may be that very key, misspelt
        name = list_name(axis, self.scope)
        message = f"{quoted(test)} differs among the {name}, but the clause does not say which must meet it."
        hint = f"Write 'for each: {name}' beside 'require'."
        if clause.for_each:
            hint = f"Write 'for each: {name}' instead, or take 'any of' or a sum, least or greatest over them."
        self.problems.add("level", message, (test.span or clause.span).place(), hint)

    def _check_alternatives(self, clause: Clause) -> None:
        for number, span in clause.alternative_to.items():
            other = self.edition.clauses.get(number)
            if other is None:
                hint = suggest(number, self.edition.clauses) or "Name a clause of this regulation."
                self.problems.add("cross-reference", f"there is no clause {number}.", span.place(), hint)
            elif other.alternative_to or other.contains(clause) or clause.contains(other):
                message = f"clause {number} is itself an alternative, or lies above or below this one."
                self.problems.add("cross-reference", message, span.place(), "Name the clauses of the first route.")
                clause.alternative_to = {}

    def _other_routes(self, clause: Clause) -> list[Outcome]:
        routes = []
        for alternative in self.clauses:
            first_route = [each for each in self.clauses if each.number in alternative.alternative_to]
            if any(each is clause or each.contains(clause) for each in first_route):
                routes.append(self._offer(alternative))
            elif first_route and (alternative is clause or alternative.contains(clause)):
                routes.append(self._together([each.whole for each in first_route if each.whole]))
        return routes

    def _offer(self, alternative: Clause) -> Outcome:
        """An alternative helps only a ship that it is open to."""
        below = [other for other in self.clauses if alternative.contains(other)]
        route, guard = self._joined(alternative, below) or Outcome(NO, NO, NO), alternative.guard or YES
        return Outcome(guard, both(self.scope, guard, route.met), both(self.scope, guard, route.settled))

    def _joined(self, top: Clause | None, within: list[Clause]) -> Outcome | None:
        """A clause with all below it. Each part may be met through any alternative to it that lies `within`."""
        parts = [top.own] if top and top.own else []
        routes: dict[tuple[Clause, ...], list[Outcome]] = {}
        for clause in within:
            if self.parent[clause] is top and not clause.alternative_to and (part := self._joined(clause, within)):
                routes.setdefault(tuple(each for each in within if clause.number in each.alternative_to), []).append(
                    part
                )
        for alternatives, clauses in routes.items():
            first, offers = self._together(clauses), [self._offer(each) for each in alternatives]
            met = either(self.scope, first.met, *(offer.met for offer in offers))
            settled = either(self.scope, first.settled, *(offer.settled for offer in offers))
            parts.append(Outcome(first.binds, met, settled))
        return self._together(parts) if parts else None

    def _together(self, parts: list[Outcome]) -> Outcome:
        return Outcome(
            either(self.scope, *(part.binds for part in parts)),
            both(self.scope, *(part.met for part in parts)),
            both(self.scope, *(part.settled for part in parts)),
        )

    def _reported(self, name: Span) -> Shown:
        shown = _shown(name.text, name, self.scope, self.checker)
        axes = self.scope.joined(shown.node.axes, shown.members.axes if shown.members else ())
        if shown.node.op == "as of":
            self.problems.add("type", "every result gives its day already.", name.place(), "Take it out of 'reports'.")
        elif shown.node.type.kind not in ("number", "date", "truth", "invalid") or (
            axes and axes != self.scope.lineage(axes[-1])
        ):
            message = f"'{name.text}' is not a number, a date, or a yes or no, of the ship or of one list's members."
            self.problems.add("type", message, name.place(), "Take it out of 'reports'.")
        return shown

    def _values_worked_out(self) -> Outcome:
        """A regulation that sets no limit of its own is met once its values are known."""
        values = tuple(shown.node for shown in self.edition.values.values() if not shown.node.axes)
        known = Node("is worked out", values, None, None, TRUTH, ())
        return Outcome(YES, known, known)
