"""Reading the keys under `expect`."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from keelrule.errors import Diagnostic, KeelruleError, RuleError, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import TRUTH, Node, reached_from
from keelrule.language.parser import parse_formula
from keelrule.language.units import reading_with
from keelrule.rulebook.checker import Checker, Setting
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.model import Clause, Rulebook, Scope, Shown
from keelrule.rulebook.outcomes import named_value
from keelrule.workbench.examples.holders import Holder, Home
from keelrule.workbench.examples.subjects import NO, UNKNOWN, YES, Observation, Subject, listing
from keelrule.workbench.examples.wanted import Wanted, wanted_value, wanted_word

VERDICT, VERDICT_OF, WHOLE, MISSING = "verdict", "verdict of ", "regulation", "missing"
ASSUMES = "assumes "
_KEYWORDS = (VERDICT, "applies", "chosen", MISSING, "refused")
_VERDICTS = [each.word for each in Verdict]


@dataclass(frozen=True, eq=False)
class Expectation:
    label: str
    written: Tree
    subject: Subject
    wanted: Wanted
    member: str | None = None  # if it is not for the ship, or for every member
    clause: Clause | None = None  # whose verdict it is, if not the whole regulation's

    def concerned(self, observed: list[Observation]) -> list[Observation]:
        return observed if self.member is None else [each for each in observed if each.point.member == self.member]

    def is_met(self, observed: list[Observation]) -> bool:
        concerned = self.concerned(observed)
        return bool(concerned) and all(self.wanted.is_met(each.answer) for each in concerned)


def _fault(tree: Tree, message: str, hint: str = "") -> RuleError:
    return RuleError(Diagnostic("expectation", message, tree.place(), hint))


class ExpectationReader:
    def __init__(self, rulebook: Rulebook, problems: Problems) -> None:
        self.rulebook = rulebook
        self.problems = problems
        self._formulas: dict[tuple[Scope, str], Shown] = {}

    def read(self, expect: Mapping, holder: Holder, home: Home) -> list[Expectation] | None:
        """None, with the faults among the problems."""
        found: list[Expectation] = []
        is_sound = True
        if not expect.keys:
            self.problems.add("expectation", "the example expects nothing.", expect.place(), "Add a verdict or value.")
        for name in sorted(expect.keys, key=lambda name: name == MISSING):
            key, value = expect.keys[name], expect.values[name]
            try:
                if name != MISSING:
                    with reading_with(self.rulebook.units):
                        found += self._expectations(key, value, holder, home)
                elif is_sound:
                    found.append(self._missing(key, value, found, home))
            except KeelruleError as error:
                is_sound = False
                for problem in error.diagnostics:
                    self.problems.keep(problem)
        return found if is_sound and found else None

    def _expectations(self, key: Scalar, value: Tree, holder: Holder, home: Home) -> Iterator[Expectation]:
        name, edition = key.text, home.edition
        if name == VERDICT or name.startswith(VERDICT_OF):
            subject, clause = _verdict_subject(key, home)
            yield Expectation(name, value, subject, wanted_word(_one(value, name), _VERDICTS), clause=clause)
        elif name == "refused":
            if (check := holder.check) is None:
                raise _fault(key, "only a check can refuse a ship.", "Write this example on the check, in checks.yaml.")
            subject = Subject(
                "refused", (check.guard, check.requirement), self.rulebook.facts.lineage(check.collection)
            )
            yield Expectation(name, value, subject, wanted_word(_one(value, name), (YES, NO)))
        elif name.startswith(ASSUMES):
            when = _assumed_when(key, edition.scope if edition else self.rulebook.facts)
            yield Expectation(name, value, Subject("value", (when,), when.axes), wanted_value(_one(value, name), TRUTH))
        elif name in ("applies", "chosen"):
            if edition is None or edition.kind != "regulation":
                raise _fault(key, f"'{name}' needs a regulation.", "Name one with 'regulation:'.")
            if name == "chosen" and not edition.flag:
                raise _fault(key, f"{edition.id} is not a national edition.", "Name one with 'edition:'.")
            subject = Subject("value", (edition.applies if name == "applies" else edition.chosen,))
            yield Expectation(name, value, subject, wanted_value(_one(value, name), TRUTH))
        else:
            yield from _of_formula(key, value, self._formula(key, edition.scope if edition else self.rulebook.facts))

    def _formula(self, key: Scalar, scope: Scope) -> Shown:
        if (scope, key.text) not in self._formulas:
            named = scope.find(key.text)
            if named and not named[0].parameters:
                self._formulas[scope, key.text] = named_value(key.text, scope)
            else:
                self._formulas[scope, key.text] = _checked(key, scope)
        return self._formulas[scope, key.text]

    def _missing(self, key: Scalar, value: Tree, others: list[Expectation], home: Home) -> Expectation:
        schema = self.rulebook.schema
        known = {*schema, *(name for collection in schema.values() for name in collection.facts)}
        names = _listed(value, MISSING)
        for name in names:
            if name.text not in known:
                raise _fault(name, f"'{name.text}' is not a key of the ship file.", suggest(name.text, known))
        about = _left_open(others, home)
        if not about and not (home.clause and home.clause.whole):
            raise _fault(key, "it is not said what the keys are missing for.", "Add 'applies', a verdict or a value.")
        first, clause = (about[0].subject, about[0].clause) if about else _verdict_subject(key, home)
        if first.kind == "verdict":
            subject = Subject("missing for verdict", first.roots)
        else:
            subject = Subject("missing", tuple(dict.fromkeys(each.subject.roots[0] for each in about)))
        return Expectation(MISSING, key, subject, Wanted(listing(each.text for each in names)), clause=clause)


def _assumed_when(key: Scalar, scope: Scope) -> Node:
    """The `assuming when` of the assumption that the key names."""
    conditions = {node.value: node.args[1] for node in reached_from(scope.checked.values()) if node.op == "assuming"}
    name = key.text.removeprefix(ASSUMES).strip()
    if name not in conditions:
        raise _fault(key, f"no definition here assumes '{name}'.", suggest(name, conditions))
    return conditions[name]


def _left_open(others: list[Expectation], home: Home) -> list[Expectation]:
    """Those that `missing` speaks of. None, where that is the clause's own verdict."""

    def is_open(each: Expectation) -> bool:
        return each.wanted.text in (UNKNOWN, Verdict.UNDETERMINED.word)

    def those(test: Callable[[Expectation], bool]) -> list[Expectation]:
        return list(filter(test, others))

    scope = those(lambda each: each.label in ("applies", "chosen"))
    verdicts = sorted(those(lambda each: each.subject.kind == "verdict"), key=lambda each: each.label != VERDICT)
    values = [] if home.clause and home.clause.whole else those(lambda each: each.subject.kind == "value")
    return [*filter(is_open, scope)] or [*filter(is_open, verdicts)] or verdicts or scope or values


def _verdict_subject(key: Scalar, home: Home) -> tuple[Subject, Clause | None]:
    edition, clause = home.edition, home.clause
    number = key.text.removeprefix(VERDICT_OF).strip() if key.text.startswith(VERDICT_OF) else ""
    if edition is None or edition.kind != "regulation" or not edition.is_held:
        raise _fault(key, "only a regulation gives a verdict.", "Name one with 'regulation:', or expect a value.")
    if number == WHOLE:
        outcome, clause = edition.outcome, None
    else:
        if number:
            clause = edition.clauses.get(number) or edition.clauses.get(number.removeprefix(edition.number + "."))
        if clause is None and number:
            hint = suggest(number, [*edition.clauses, WHOLE])
            raise _fault(key, f"{edition.regulation} ({edition.id}) has no clause {number}.", hint)
        if clause is None or clause.whole is None:
            what = f"clause {clause.number} requires nothing, so it" if clause else "this is no clause, so it"
            raise _fault(key, f"{what} has no verdict.", "Expect a value, or write 'verdict of' and a clause's number.")
        outcome = clause.whole
    outcome = edition.as_if_in_scope(outcome)
    return Subject("verdict", (outcome.binds, outcome.met, outcome.settled)), clause


def _checked(key: Scalar, scope: Scope) -> Shown:
    if not scope.find(key.text) and (hint := suggest(key.text, _KEYWORDS)) and not suggest(key.text, scope.names()):
        raise _fault(key, f"'{key.text}' is not something that an example can expect.", hint)
    checker = Checker(Problems())
    node = checker.check(parse_formula(key), Setting(scope))
    checker.problems.raise_any()
    return Shown(node, None)


def _of_formula(key: Scalar, value: Tree, shown: Shown) -> Iterator[Expectation]:
    name, node = key.text, shown.node
    if node.type.kind in ("curve", "shape", "words"):
        raise _fault(key, f"'{name}' is {node.type}, which an example cannot expect.", "Expect a value that uses it.")
    axes = max(node.axes, shown.members.axes if shown.members else (), key=len)
    if isinstance(value, Sequence) and node.type.kind == "members":
        wanted = Wanted(listing(each.text for each in _listed(value, name)))
        yield Expectation(name, key, Subject("members", (node,)), wanted)
    elif isinstance(value, Mapping) and value.keys:
        if not axes:
            raise _fault(key, f"'{name}' is the whole ship's, and has no value for each member.", "Write one value.")
        for member, each in value.values.items():
            wanted = wanted_value(_one(each, member), node.type)
            yield Expectation(f"{name} [{member}]", each, Subject("value", (node,), axes), wanted, member)
    else:
        subject = Subject("value", (node, shown.members), axes) if node.axes and shown.members else None
        wanted = wanted_value(_one(value, name), node.type)
        yield Expectation(name, value, subject or Subject("value", (node,), node.axes), wanted)


def _one(tree: Tree, key: str) -> Scalar:
    if not isinstance(tree, Scalar) or tree.is_empty:
        hint = "Between { and }, put a formula or a number that holds a comma in quotes."
        raise _fault(tree, f"'{key}' takes one value.", hint if isinstance(tree, Scalar) else "")
    return tree


def _listed(tree: Tree, key: str) -> list[Scalar]:
    return [_one(each, key) for each in (tree.items if isinstance(tree, Sequence) else [tree])]
