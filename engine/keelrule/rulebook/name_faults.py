"""What the author is likely to have meant by a name that is not defined, or is wrongly used."""

from __future__ import annotations

import re

from keelrule.errors import Diagnostic, suggest
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import collection_of
from keelrule.language.syntax import Expr, Span
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.model import Definition, Edition, Scope

_SPREADSHEET_FUNCTIONS = {
    "min": "Write 'lesser of a and b', or 'least of a over tanks'.",
    "max": "Write 'greater of a and b', or 'greatest of a over tanks'.",
    "sum": "Write 'sum of a over tanks'.",
    "count": "Write 'count of tanks where ...'.",
    "sqrt": "Write 'a^(1/2)'.",
    "abs": "Write 'greater of a and -a', or test with 'a is within b of c'.",
    "if": "Lay the formula out with 'cases'.",
    "year": "Write 'year of delivery'.",
    "edate": "Write 'delivery + 18 months'.",
    **dict.fromkeys(
        ("log", "ln", "exp", "sin", "cos", "tan", "round"),
        "Formulas have no such function. A 'table' can stand for it.",
    ),
    "true": "Write 'yes'.",
    "false": "Write 'no'.",
}
_POWERS = {"²": "^2", "³": "^3"}


def is_reported(name: str, problems: Problems) -> bool:
    """Whether the name's definition may be lacking only because of a fault that has been reported."""
    misspelt = (each.place for each in problems.found.values() if each.code == "spelling" and each.place)
    heads = {re.sub(r"\W+", "_", place.excerpt[place.column - 1 :][: place.width]) for place in misspelt}
    return name in problems.unread or name in heads


def unknown_name(
    name: str, span: Span, known: list[str], scope: Scope, edition: Edition | None, elsewhere: Definition | None
) -> Diagnostic:
    for found in re.finditer(r"\w+(?:-\w+)+", span.scalar.text):
        if found.start() <= span.start < found.end() and (meant := found[0].replace("-", "_")) in known:
            message = f"'{found[0]}' has a hyphen, which formulas read as a minus sign."
            return Diagnostic("unknown-name", message, span.scalar.place(*found.span()), f"Write '{meant}'.")
    earlier = edition.base.clauses.values() if edition and edition.base else ()
    dropped = next((each for clause in earlier for each in clause.definitions if each.name == name), None)
    if edition and dropped:
        message = f"'{name}' is not defined in edition {edition.id}, which deletes or replaces the clause that has it."
        hint = "Define it again in that edition, or replace this clause too."
        return Diagnostic("unknown-name", message, span.place(), hint, related=(dropped.span.place(),))
    hint = _another_form(name, known, scope)
    if not hint and elsewhere and elsewhere.clause and edition:
        home = elsewhere.clause.edition.regulation
        hint = f"Define it, or add '{home}' to 'uses' if you mean the one there." * (home != edition.regulation)
    hint = hint or suggest(name, [*known, *(option for _, option in _options(scope))])
    hint = hint or "Define it, or name the file that does under 'uses'."
    return Diagnostic("unknown-name", f"'{name}' is not defined.", span.place(), hint)


def _another_form(name: str, known: list[str], scope: Scope) -> str:
    if name[-1] in _POWERS and name[:-1] in known:
        return f"For a power, write {name[:-1]}{_POWERS[name[-1]]}."
    if fact := next((fact for fact, option in _options(scope) if option == name), None):
        return f"It is an option, so write '{fact} is {name}'."
    if name in ("more", "above", "less", "below", "later", "earlier"):
        return "Formulas compare with signs: '>= x' is 'x or more', and '<= x' is 'x or less'."
    return _SPREADSHEET_FUNCTIONS.get(name.lower(), "")


def _options(scope: Scope) -> list[tuple[str, str]]:
    """Each option of each choice, after the name of its fact."""
    definitions = (each for level in (scope, *scope.outer) for each in level.own.values())
    return [(each.name, option) for each in definitions if each.fact for option in each.fact.options]


def blame_the_call(call: Expr, function: Definition, problems: Problems, since: int) -> None:
    """A value of the wrong kind shows inside the function, but is to be mended where it is given."""
    inside = {part.span.place() for part in function.formula.walk()} if len(problems.found) > since else set()
    for key, fault in list(problems.found.items())[since:]:
        quoted = re.findall(r"\w+", " ".join(re.findall(r"'(.*?)'", fault.message)))
        if fault.code in ("type", "unit") and fault.place in inside and set(quoted) & set(function.parameters):
            del problems.found[key]
            hint = f"Check what is given to {function.name}({', '.join(function.parameters)})."
            problems.add(fault.code, f"in '{function.name}', {fault.message}", call.span.place(), hint, fault.place)


def list_name(axis: str, scope: Scope) -> str:
    """What a rule file calls the list that a value varies over."""
    if not isinstance(axis, GeneratedAxis):
        return collection_of(axis)
    definitions = (each for level in (scope, *scope.outer) for each in level.own.values())
    return next((each.name for each in definitions if each.formula.value is axis.generation), axis.generation.each)
