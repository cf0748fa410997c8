"""Formulas in YAML: a line of the formula language, or one of the forms that lay a long formula out."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.language.operations import RANKINGS, Op
from keelrule.language.parser import MAX_FORMULA_DEPTH, needs, parse_formula
from keelrule.language.syntax import Expr, Span
from keelrule.rulebook.form_kit import (
    YES_NO,
    Form,
    Key,
    KeyedForm,
    Leaf,
    ListOf,
    MapOf,
    Problems,
    Record,
    one_of,
    pattern,
)

IDENTIFIER = pattern("a name of small letters, digits and hyphens", r"[a-z0-9][a-z0-9_-]*")
NAME = pattern("a name of letters, digits and underscores", r"[^\W\d]\w*")
LINE = Leaf("a formula", parse_formula)

_LISTS: dict[str, Op] = {
    "lesser of": "lesser",
    "greater of": "greater",
    "earlier of": "lesser",
    "later of": "greater",
    "any of": "or",
    "all of": "and",
}
_MAIN_KEYS = ("value", *_LISTS, "cases", "words", "needs")


def span_of(tree: Tree) -> Span:
    """The first word of a tree, for a message about the whole of it."""
    while not isinstance(tree, Scalar):
        inner = list(tree.keys.values()) if isinstance(tree, Mapping) else tree.items
        tree = inner[0] if inner else Scalar(tree.source, tree.line, tree.column, "")
    return Span(tree)


def invalid(tree: Tree) -> Expr:
    """Stands for a formula with a reported fault, so that those who use it raise no more."""
    return Expr("invalid", (), None, span_of(tree))


class FormulaForm(Form):
    def read(self, tree: Tree, key: str, problems: Problems) -> Expr:
        if not isinstance(tree, Mapping):
            return Leaf("a formula", partial(parse_formula, key=key)).read(tree, key, problems) or invalid(tree)
        if problems.nesting >= MAX_FORMULA_DEPTH:  # aliases can nest deeper than any file does
            message = f"the formula is nested past the limit of {MAX_FORMULA_DEPTH} levels."
            problems.add("too-deep", message, tree.place(), "Give its parts names of their own.")
            return invalid(tree)
        problems.nesting += 1
        record = LAYOUT.read(tree, key, problems)
        problems.nesting -= 1
        return laid_out(record, problems)


class Limbs(Form):
    """A list of conditions, or conditions under the labels by which they are cited."""

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Mapping):
            return ListOf(FORMULA).read(tree, key, problems)
        limbs = MapOf(FORMULA).read(tree, key, problems)
        for label in limbs:
            if not re.fullmatch(r"(\.\w+)+", label):
                hint = "Write a label such as .1, or start each condition with '- '."
                problems.add("shape", f"'{label}' is not a limb's label.", limbs.place(label), hint)
        return [Expr("limb", (limb,), label, Span(tree.keys[label])) for label, limb in limbs.items()]


FORMULA = FormulaForm()

CASE = KeyedForm(
    "a case",
    {
        "when": Key(FORMULA, "The condition. No two cases may hold at once."),
        "then": Key(FORMULA, "The value where the condition holds."),
        "otherwise": Key(FORMULA, "The value where no other case holds."),
    },
)

EXCEPTION = KeyedForm(
    "an exception",
    {
        "when": Key(FORMULA, "Where the exception holds.", True),
        "then": Key(FORMULA, "The value there.", True),
    },
)
NEEDS = Key(ListOf(LINE, lone=True), "Values that must be known. Until they are, the answer is unknown.")

LAYOUT = KeyedForm(
    "a formula",
    {
        "value": Key(FORMULA, "The formula that the keys beside it qualify."),
        "lesser of": Key(ListOf(FORMULA), "The least of these."),
        "greater of": Key(ListOf(FORMULA), "The greatest of these."),
        "earlier of": Key(ListOf(FORMULA), "The first of these dates."),
        "later of": Key(ListOf(FORMULA), "The last of these dates."),
        "needs": NEEDS,
        "any of": Key(Limbs(), "True if one of these is."),
        "all of": Key(Limbs(), "True if each of these is."),
        "cases": Key(ListOf(CASE), "A value for each of several conditions."),
        "words": Key(ListOf(Leaf("text", lambda scalar: scalar.text)), "A list for 'is in' to look text up in."),
        "complete": Key(YES_NO, "Whether a word that the list lacks is known not to belong. The default is yes."),
        "except": Key(ListOf(EXCEPTION, lone=True), "Where another value takes the place of this one."),
        "if several": Key(one_of(*RANKINGS), "Which exception prevails, if more than one holds."),
        "at least": Key(FORMULA, "A floor."),
        "at most": Key(FORMULA, "A ceiling, which prevails over the floor."),
        "assuming": Key(IDENTIFIER, "The assumption that results list where they rest on this value."),
        "assuming when": Key(FORMULA, "Where the assumption is made, if not always."),
        "if none": Key(one_of("unknown"), "With no member listed, the members are unknown, not none."),
        "of each": Key(LINE, "Keeps the members that belong to these, such as the cases of some conditions."),
    },
)


def laid_out(record: Record, problems: Problems) -> Expr:
    """The formula that the keys of LAYOUT spell."""
    tree = record.tree
    main = [key for key in _MAIN_KEYS if key in tree.keys]
    if len(main) > 1:
        hint = "Nest one inside the other, or give it a name of its own."
        problems.add("shape", f"'{main[0]}' and '{main[1]}' cannot stand together.", record.place(main[1]), hint)
    elif not main and record.keys() == tree.keys.keys():
        problems.add("shape", "the formula has no value.", tree.place(), f"Add one of: {', '.join(_MAIN_KEYS)}.")
    if len(main) != 1 or main[0] not in record:
        return invalid(tree)
    formula = _main(main[0], record, problems)
    if "except" in record:
        exceptions = (each[key] for each in record["except"] for key in ("when", "then"))
        formula = Expr("cases", (*exceptions, formula), record.get("if several", "except"), Span(tree.keys["except"]))
    elif "if several" in record and "except" not in tree.keys:
        problems.add("shape", "'if several' needs 'except'.", record.place("if several"), "List the exceptions.")
    for bound in ("at least", "at most"):
        if bound in record:
            formula = Expr(bound, (formula, record[bound]), None, Span(tree.keys[bound]))
    if "if none" in record:
        formula = Expr("must list", (formula,), None, Span(tree.keys["if none"]))
    if "of each" in record:
        formula = Expr("where", (formula, record["of each"]), "of", Span(tree.keys["of each"]))
    if "assuming" in record:
        span = Span(record["assuming"])
        when = record.get("assuming when") or Expr("truth", (), True, span)
        formula = Expr("assuming", (formula, when), span.text, span)
    elif "assuming when" in record:
        problems.add(
            "shape", "'assuming when' needs 'assuming'.", record.place("assuming when"), "Name the assumption."
        )
    return formula


def _main(key: str, record: Record, problems: Problems) -> Expr:
    content, span, listed = record[key], Span(record.tree.keys[key]), record.tree.values[key]
    if key == "value":
        return content  # type: ignore[no-any-return]
    if isinstance(listed, Sequence) and len(content) < len(listed.items):
        return invalid(record.tree)
    if key == "words":
        return Expr("words", (), (tuple(content), record.get("complete", True)), span)
    if key == "needs":
        return needs(content, span)
    if len(content) < 2:
        if not problems.has("duplicate-key", span.place()):  # which is how a case without its dash shows
            problems.add("shape", f"'{key}' needs at least two items.", span.place(), "Start each item with '- '.")
        return invalid(record.tree)
    if key == "cases":
        return _cases(content, span, problems)
    return Expr(_LISTS[key], tuple(content), {"earlier of": "earlier", "later of": "later"}.get(key), span)


def _cases(cases: list[Record], span: Span, problems: Problems) -> Expr:
    operands: list[Expr] = []
    for case in cases:
        if case.keys() == {"when", "then"}:
            operands += [case["when"], case["then"]]
        elif case.keys() == {"otherwise"} and case is cases[-1]:
            operands.append(case["otherwise"])
        else:
            if case.keys() == case.tree.keys.keys():
                message, hint = _fault_of(case)
                problems.add("shape", message, case.place("otherwise"), hint)
            return invalid(case.tree)
    return Expr("cases", tuple(operands), None, span)


def _fault_of(case: Record) -> tuple[str, str]:
    if "otherwise" not in case:
        lacking = "then" if "when" in case else "when"
        return f"this case has no '{lacking}'.", "Write '- when:', and line 'then:' up under it with no dash."
    if len(case) > 1:
        return "'otherwise' is a case of its own.", "Write '- otherwise:' with its value, and no 'when' or 'then'."
    return "'otherwise' must be the last case.", "Move it down."
