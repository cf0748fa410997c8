"""Every place where a name stands in the rules, their examples and their wording, with what it means there."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Collection, Iterable, Iterator
from typing import Literal, NamedTuple

from keelrule.editor.cursor import Descent, scalars_in
from keelrule.errors import KeelruleError, Place
from keelrule.files.tree import Scalar, Tree
from keelrule.language.nodes import Node
from keelrule.language.parser import parse_formula
from keelrule.language.syntax import Expr, Span
from keelrule.language.units import reading_with
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Definition, Edition, Scope
from keelrule.rulebook.wording.wording import PLACEHOLDER
from keelrule.workbench.examples.holders import Holder, holders_of
from keelrule.workbench.lint.languages import LanguageFolder, WordingEntry

_WORD = re.compile(r"[^\W\d]\w*")
# The keys whose values quote names, or parts of formulas, as plain text.
_QUOTING = {("acknowledged", "in"), ("acknowledged", "at"), ("harmless changes", "change"), ("without",)}


class Mention(NamedTuple):
    place: Place
    word: str  # as it stands there, which for a fact may be its symbol
    definition: Definition
    scope: Scope  # that it was looked up in
    role: Literal["definition", "use", "meaning"] = "use"  # a meaning is a key of a wording file


def mentions_in_rules(rulebook: LoadedRulebook) -> Iterator[Mention]:
    """A clause that several editions keep is gone through for each, since a name may differ between them."""
    facts = rulebook.facts
    for definition in dict.fromkeys(facts.own.values()):
        yield from _of_definition(definition, facts)
        if definition.written and isinstance(symbol := definition.written.values.get("symbol"), Scalar):
            yield from _word(Span(symbol), symbol.text, facts, role="definition")
    for check in rulebook.checks:
        yield from _in_formulas([check.guard, check.requirement, *(each.may_be for each in check.in_doubt)], facts)
    for edition in rulebook.editions():
        yield from _of_edition(edition)
    for holder in holders_of(rulebook):
        with reading_with(rulebook.units):
            found = list(_beside_formulas(holder, facts))
        yield from found


def _of_edition(edition: Edition) -> Iterator[Mention]:
    scope = edition.scope
    yield from _in_formulas([edition.chosen_when, edition.may_apply_when], scope)
    for name in edition.reports:
        yield from _word(name, name.text, scope)
    for clause in edition.clauses.values():
        for definition in clause.definitions:
            yield from _of_definition(definition, scope)
        for name, _, _ in clause.derivations:
            yield from _word(name, name.text, scope)
        bodies = {each.formula for each in clause.definitions}
        yield from _in_formulas((each for each in clause.formulas() if each not in bodies), scope)
    if layout := edition.layout:
        yield from _in_formulas(layout.forms.values(), scope)
        for table in layout.tables:
            yield from _in_formulas([table.members, *table.columns, *table.summed], scope)
        for entry in layout.entries:
            yield from _in_formulas([entry.when, *entry.shows], scope)


def _of_definition(definition: Definition, scope: Scope) -> Iterator[Mention]:
    yield from _word(definition.span, definition.name, scope, role="definition")
    yield from _in_formulas([definition.formula], scope, definition.parameters)


def _in_formulas(
    formulas: Iterable[Expr | Node | None], scope: Scope, parameters: Collection[str] = ()
) -> Iterator[Mention]:
    for part in filter(None, formulas):
        if part.span and part.op in ("name", "call", "given") and part.value not in parameters:
            yield from _word(part.span, part.value, scope, is_last=part.op == "given")
        elif part.span and part.op == "member":
            dotted = ".".join(part.value)
            yield from _word(part.span, dotted if scope.find(dotted) else part.value[1], scope, is_last=True)
        yield from _in_formulas(part.args, scope, parameters)


def _word(
    span: Span, name: str, scope: Scope, is_last: bool = False, role: Literal["definition", "use"] = "use"
) -> Iterator[Mention]:
    """Nothing for a name that the loader put in, and that therefore does not stand in the span."""
    word = name.rpartition(".")[2]
    stands = [each for each in _WORD.finditer(span.scalar.text, span.start, span.end or 2**31) if each[0] == word]
    if stands and (found := scope.find(name)):
        yield Mention(span.scalar.place(*stands[-is_last].span()), word, found[0], scope, role)


def _beside_formulas(holder: Holder, facts: Scope) -> Iterator[Mention]:
    """What examples expect, and the names that other keys quote."""
    for scalar, path, is_key in scalars_in(holder.tree):
        keys = [step.key for step in path if step.key]
        if is_key and keys[0] == "examples" and keys[-2:-1] == ["expect"]:
            with contextlib.suppress(KeelruleError):  # such as 'verdict of 3', which is no formula
                yield from _in_formulas([parse_formula(scalar)], _scope_of_example(holder, path, facts))
        elif (not is_key and tuple(keys) in _QUOTING) or keys[0] == "derives":
            scope = _scope_of_example(holder, (), facts)
            for word in _WORD.finditer(scalar.text):
                if found := scope.find(word[0]):
                    yield Mention(scalar.place(*word.span()), word[0], found[0], scope)


def _scope_of_example(holder: Holder, path: Iterable[Descent], facts: Scope) -> Scope:
    said = {
        key: value.text
        for step in path
        for key, value in getattr(step.holder, "values", {}).items()
        if step.key in ("expect", "and then") and isinstance(value, Scalar)
    }
    for home in holder.homes:
        regulation, edition = (home.edition.regulation, home.edition.id) if home.edition else ("", "")
        if said.get("regulation", regulation) == regulation and said.get("edition", edition) == edition:
            return home.edition.scope if home.edition else facts
    return facts


def mentions_in_wording(rulebook: LoadedRulebook, language: LanguageFolder) -> Iterator[Mention]:
    for definition in dict.fromkeys(rulebook.facts.own.values()):
        assert definition.fact
        entry = language.entry(["facts"], "facts", definition.collection, definition.fact.key)
        yield from _of_meaning(entry, definition, rulebook.facts)
    for edition in rulebook.editions():
        for clause in edition.clauses.values():
            if entry := language.clause(clause):
                yield from _placeholders(entry.holder.tree.values[entry.key], edition.scope)
            for definition in clause.definitions:
                yield from _of_meaning(language.term(definition), definition, edition.scope)


def _of_meaning(entry: WordingEntry | None, definition: Definition, scope: Scope) -> Iterator[Mention]:
    if entry:
        yield Mention(entry.place(), entry.key, definition, scope, "meaning")
        yield from _placeholders(entry.holder.tree.values[entry.key], scope)


def _placeholders(tree: Tree, scope: Scope) -> Iterator[Mention]:
    for scalar, _, _ in scalars_in(tree):
        for each in PLACEHOLDER.finditer(scalar.text):
            if found := scope.find(each[1]):
                yield Mention(scalar.place(*each.span(1)), each[1], found[0], scope)
