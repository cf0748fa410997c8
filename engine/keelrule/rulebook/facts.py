"""`facts.yaml`: the ship file's schema, each fact's fallback, and the checks for impossible ships."""

from __future__ import annotations

import math
from collections.abc import Iterator

from keelrule.errors import suggest
from keelrule.files.tree import Mapping
from keelrule.language.nodes import INVALID, Axes, Node
from keelrule.language.syntax import Expr, Span
from keelrule.language.units import PLAIN, for_a_fact
from keelrule.rulebook.checker import Checker, Setting, fact_type
from keelrule.rulebook.connectives import NO, YES, options_of
from keelrule.rulebook.fact_files import FIXED_KEYS, joined_lists
from keelrule.rulebook.fact_forms import CHECKS
from keelrule.rulebook.form_kit import Key, KeyedForm, Problems, Record
from keelrule.rulebook.forms import FORMAT_KEY
from keelrule.rulebook.formulas import NAME
from keelrule.rulebook.model import Check, Definition, Scope, Suspect, WholeList
from keelrule.ships.schema import SHIPS, Collection, Fact, Schema

CHECKS_FORM = KeyedForm("the checks' file", {**FORMAT_KEY, "checks": Key(CHECKS, FIXED_KEYS["checks"].meaning, True)})


def load_facts(files: list[Record], checker: Checker) -> tuple[Scope, list[Check]]:
    """`files` are the rulebook's own, then those of its layers."""
    problems = checker.problems
    lists = joined_lists(files, problems)
    problems.raise_any()  # without the facts, every formula would be reported too
    schema: Schema = {}
    for key, record in lists.items():
        schema[key] = _collection(key, record, schema, problems)
    problems.raise_any()
    scope = Scope(schema, {key: collection.parent for key, collection in schema.items()})
    for key, collection in schema.items():
        alone = key == SHIPS or lists[key].get("named alone")
        for name, record in lists[key]["facts"].items():
            fact = collection.facts.get(name) or _fact(name, record, problems)
            _declare(fact, lists[key]["facts"], collection, "" if alone else collection.each + ".", scope, problems)
    for definition in dict.fromkeys(scope.own.values()):
        node = checker.body(definition, scope)
        if node.type.kind != "invalid" and node.axes != scope.lineage(definition.collection):
            message = f"the fallback of '{definition.name}' varies over other lists than its own."
            problems.add("level", message, definition.span.place())
    for key, record in lists.items():
        scope.whole_lists += _whole_lists(key, record, scope, checker)
    checks: list[Check] = []
    for file in files:
        checks = _with_checks(file, checks, scope, checker)
    return scope, checks


def load_checks(tree: Mapping, earlier: list[Check], scope: Scope, checker: Checker) -> list[Check]:
    """The earlier checks, and those of a file that holds nothing else."""
    return _with_checks(CHECKS_FORM.read(tree, "", checker.problems), earlier, scope, checker)


def _with_checks(file: Record | None, earlier: list[Check], scope: Scope, checker: Checker) -> list[Check]:
    records = file.get("checks") if file else None
    if not records:
        return earlier
    for check in (each for each in earlier if each.name in records):
        place, first = records.tree.keys[check.name].place(), [check.written.place()] if check.written else []
        checker.problems.add(
            "duplicate-name", f"there is already a check '{check.name}'.", place, "Rename one.", *first
        )
    return [*earlier, *(_check(name, record, scope, checker) for name, record in records.items())]


def _collection(key: str, record: Record, above: Schema, problems: Problems) -> Collection:
    facts = {name: _fact(name, each, problems) for name, each in record["facts"].items() if "defined" not in each}
    for name, fact in facts.items():
        later = facts.get(fact.not_after)
        if fact.not_after and (later is None or later.kind != "date" or fact.kind != "date"):
            message = "'not after' joins two dates of one list."
            problems.add(
                "unknown-name", message, record["facts"][name].place("not after"), suggest(fact.not_after, facts)
            )
        if fact.names and (fact.kind != "text" or fact.names not in above or above[fact.names].listed_in != SHIPS):
            message = "'names' joins a text to one of the ship's own lists, declared above."
            problems.add("unknown-name", message, record["facts"][name].place("names"), suggest(fact.names, above))
    if key == SHIPS:
        return Collection(key, record["each"].text, facts=facts)
    for link in ("listed in", "belongs to"):
        if link in record and record[link].text not in above:
            message = f"'{record[link].text}' is not a list declared above."
            problems.add("unknown-name", message, record[link].place(), suggest(record[link].text, above))
    holder = record["listed in"].text if "listed in" in record else SHIPS
    owner = above.get(record["belongs to"].text) if "belongs to" in record else None
    parent, parent_key = (owner.key, owner.each) if owner else (holder, "")
    return Collection(key, record["each"].text, holder, parent, parent_key, facts, record.get("single", False))


def _fact(key: str, record: Record, problems: Problems) -> Fact:
    unit = for_a_fact(record.get("unit", PLAIN))
    if not record.get("options") and record.get("kind", "choice" if "options" in record else "") == "choice":
        hint = "List the words to choose from, as in 'options: [steel, plastic]'."
        place = record.place("options" if "options" in record else "kind")
        problems.add("missing-key", f"'{key}' is a choice, but has no options.", place, hint)

    def bound(name: str, default: float) -> float:
        formula = record.get(name)
        if formula is None:
            return default
        sign, number = (-1, formula.args[0]) if formula.op == "negate" else (1, formula)
        if number.op != "quantity" or number.value.unit.dimension != unit.dimension:
            problems.add("unit", f"'{name}' takes a number in the unit of '{key}'.", formula.span.place())
            return default
        return float(sign * number.value.amount)

    kinds = _kinds(key, record, problems)
    return Fact(
        key,
        record.get("kind", "choice" if "options" in record else "number"),
        unit,
        for_a_fact(record.get("against", PLAIN)),
        tuple(option.text for option in record.get("options", ())) + tuple(new for new, _ in kinds),
        max(bound("at least", -math.inf), bound("more than", -math.inf)),
        bound("at most", math.inf),
        "more than" in record,
        record.get("may be none", False),
        record["not after"].text if "not after" in record else "",
        record.get("rising", False),
        record.get("required", False),
        record["names"].text if "names" in record else "",
        record.get("once", False),
        kinds=kinds,
    )


def _kinds(key: str, record: Record, problems: Problems) -> tuple[tuple[str, str], ...]:
    """Each is a kind of an option above it, so none can be a kind of itself."""
    options = {each.text: each for each in record.get("options", ())}
    kinds = []
    for new, existing in record.get("kinds", {}).items():
        written = record["kinds"].tree.keys[new]
        if new in options:
            message = f"'{new}' is already an option of '{key}'."
            problems.add("redefined", message, written.place(), "Choose another name.", options[new].place())
        elif existing.text not in options:
            hint = suggest(existing.text, options) or f"Its options are: {', '.join(options) or 'none'}."
            problems.add("unknown-name", f"'{existing.text}' is not an option of '{key}'.", existing.place(), hint)
        elif NAME.read(written, "kinds", problems):
            options[new] = written
            kinds.append((new, existing.text))
    return tuple(kinds)


def _declare(
    fact: Fact, records: Record, collection: Collection, prefix: str, scope: Scope, problems: Problems
) -> None:
    record, name, span = records[fact.key], prefix + fact.key, Span(records.tree.keys[fact.key])
    if fact.key == "name" and not prefix and collection.key != SHIPS:
        name = f"{collection.each}.name"  # the ship has a name too
    formula = stated = Expr("given", (), name, span)
    is_given = Expr("is given", (Expr("name", (), name, span),), None, span)
    if "assumed" in record:
        formula = Expr("assuming", (_option(fact, record["assumed"]), Expr("not", (is_given,), None, span)), name, span)
    overruled = None
    if "measured" in record:
        when, then = record["measured"]["when"], record["measured"]["then"]
        formula = Expr("cases", (when, then, formula), None, span)
        is_derived = record["derived"][0] if "derived" in record else None
        is_stated = Expr("or", (is_given, is_derived), None, span) if is_derived else is_given
        overruled = Expr("and", (is_stated, when), None, span), then
    if "derived" in record:
        when, then = record["derived"]
        formula = Expr("cases", (when, _option(fact, then), formula), None, span) if when else _option(fact, then)
    if formula is not stated:
        formula = Expr("cases", (is_given, stated, formula), None, span)
    if "defined" in record:
        if formula is not stated:
            message = f"'{name}' is defined, so it takes no fallback."
            problems.add("shape", message, record.place("defined"), "Keep one of the two.")
        formula = record["defined"]
    definition = Definition(name, formula, span, fact=fact, collection=collection.key, is_assumed="assumed" in record)
    definition.written, definition.overruled = record.tree, overruled
    scope.declare(name, definition, problems)
    if "symbol" in record:
        scope.declare(record["symbol"].text, definition, problems)


def _option(fact: Fact, formula: Expr) -> Expr:
    """A choice's fallback names one of its options, which no other formula can do."""
    if formula.op == "name" and formula.value in fact.options:
        return Expr("option", (), (formula.value, fact_type(fact)), formula.span)
    return formula


def _whole_lists(key: str, record: Record, scope: Scope, checker: Checker) -> Iterator[WholeList]:
    for name, each in record.get("taken as whole", {}).items():
        of, unless = (
            checker.check(each[at], Setting(scope), "truth") if at in each else None for at in ("of", "unless")
        )
        if of and not options_of(of):
            hint = "Name options of a choice, as in 'use is cargo or slop'."
            checker.problems.add("shape", "'of' does not say which members are meant.", each.place("of"), hint)
        if unless and unless.axes:
            checker.problems.add("level", "'unless' must hold for the ship as a whole.", each.place("unless"))
        yield WholeList(name, key, of, unless or NO, record["taken as whole"].tree.keys[name].place())


def _can_span(may_be: Node, found: Definition | None) -> bool:
    return bool(
        may_be.type.kind in ("number", "date") and found and found.fact and may_be.type == fact_type(found.fact)
    )


def _suspects(record: Record, within: Axes, scope: Scope, checker: Checker) -> Iterator[Suspect]:
    for name, formula in record.items():
        place, found = record.tree.keys[name].place(), scope.own.get(name)
        if found and found.fact and found.fact.key in scope.schema[found.collection].facts:
            collection, key = found.collection, found.fact.key
        elif name in scope.schema and name != SHIPS:
            collection, key = scope.schema[name].listed_in, name
        else:
            message = f"'{name}' is no fact or list of the ship file."
            checker.problems.add("unknown-name", message, place, suggest(name, [*scope.own, *scope.schema]))
            continue
        is_unknown = formula.op == "name" and formula.value == "unknown"
        may_be = None if is_unknown else checker.check(formula, Setting(scope))
        if may_be and may_be.type != INVALID and not _can_span(may_be, found):
            hint = "Give a number or date of its kind, or write 'unknown'."
            checker.problems.add("type", f"'{name}' cannot be {may_be.type}.", formula.span.place(), hint)
        if not {*scope.lineage(collection), *(may_be.axes if may_be else ())} <= set(within):
            checker.problems.add("level", f"'{name}' varies over another list.", place, "Add 'for each'.")
        yield Suspect(collection, key, may_be)


def _check(name: str, record: Record, scope: Scope, checker: Checker) -> Check:
    key = record["for each"].text if "for each" in record else SHIPS
    in_doubt: tuple[Suspect, ...] = ()
    with checker.problems.under(f"check {name}"):
        guard = checker.check(record["only when"], Setting(scope), "truth") if "only when" in record else YES
        requirement = checker.check(record["require"], Setting(scope), "truth")
        if key not in scope.schema:
            place = record["for each"].place()
            checker.problems.add("unknown-name", f"'{key}' is not a list.", place, suggest(key, scope.schema))
        elif not {*guard.axes, *requirement.axes} <= set(scope.lineage(key)):
            checker.problems.add(
                "level", "the check varies over another list.", record.place("require"), "Add 'for each'."
            )
        elif "in doubt" in record:
            in_doubt = tuple(_suspects(record["in doubt"], scope.lineage(key), scope, checker))
    about, warn_only = record["about"].text, record.get("warn only", False)
    return Check(name, key, about, guard, requirement, warn_only, record.tree, in_doubt)
