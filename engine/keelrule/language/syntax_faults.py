"""Why a formula could not be read, in the terms of the mistakes that people make."""

from __future__ import annotations

import re

from keelrule.errors import Diagnostic, RuleError, suggest
from keelrule.files.tree import Scalar
from keelrule.language.syntax import Span
from keelrule.language.units import parse_unit, unit_names

_COMMA_IN_NUMBER = re.compile(r"(?<![\w.])[0-9]+,[0-9]+")
_WORD = re.compile(r"[=<>!&|*]+|[\w.]+|\S")
_SIGNS = {"=<": "<=", "=>": ">=", "==": "=", "<>": "!=", "**": "^", "&&": "and", "&": "and", "||": "or", "|": "or"}
_SIGNS |= {"!": "not", "÷": "/", ":": "/", "[": "(", "]": ")", "{": "(", "}": ")", "AND": "and", "OR": "or"}
_DATE_PHRASE = re.compile(r"(on\s+or\s+)?(after|before)\b")


def refuse_decimal_comma(scalar: Scalar) -> None:
    if found := _COMMA_IN_NUMBER.search(scalar.text):
        raise RuleError(comma_in_number(Span(scalar, found.start(), found.end())))


def comma_in_number(span: Span) -> Diagnostic:
    whole, _, rest = span.text.partition(",")
    could_be_thousands = len(rest) == 3 and int(whole) > 0
    hint = f"Write {whole}{rest} or {whole}.{rest}." if could_be_thousands else f"Write {whole}.{rest}."
    return Diagnostic("decimal-comma", f"'{span.text}' has a comma, which numbers do not take.", span.place(), hint)


def unknown_unit(text: str, span: Span) -> Diagnostic:
    number = span.text.removesuffix(text).strip()
    first, divided, rest = text.partition("/")
    if divided and parse_unit(first):
        hint = f"To divide by {rest}, put spaces round the sign: {number} {first} / {rest}."
    elif len(text) > 2 and (close := suggest(text, unit_names())):
        hint = close
    elif number == "in":
        hint = "Use a unit such as m, m³ or t."
    else:
        hint = f"To multiply, write {number} * {text}. Otherwise use a unit such as m, m³ or t."
    return Diagnostic("unknown-unit", f"'{text}' is not a unit.", span.place(), hint)


def explain_stop(scalar: Scalar, position: int) -> Diagnostic:
    """The fault at the place where the parser could not go on."""
    text = scalar.text
    if bracket := _unmatched_bracket(text):
        index, message, hint = bracket
        return Diagnostic("bracket", message, scalar.place(index, index + 1), hint)
    words = list(_WORD.finditer(text))
    at = next((index for index, word in enumerate(words) if word.end() > position), len(words))
    if not words:
        return Diagnostic("syntax", "the formula is empty.", scalar.place(), "Write a formula here.")
    word = words[min(at, len(words) - 1)]
    place = scalar.place(word.start(), word.end())
    before = text[: word.end() if at == len(words) else word.start()]
    if word[0] in _SIGNS:
        return Diagnostic("syntax", f"formulas do not use '{word[0]}'.", place, f"Write '{_SIGNS[word[0]]}'.")
    if phrase := _DATE_PHRASE.match(text, word.start()):
        return Diagnostic("syntax", "a test of dates starts with 'is'.", place, f"Write 'is {phrase[0]}'.")
    if at == len(words):
        hint = _unfinished(before) or "Finish it."
        return Diagnostic("syntax", f"the formula stops short after '{word[0]}'.", place, hint)
    follows_value = at > 0 and re.fullmatch(r"[\w.]+|[)%°]", words[at - 1][0]) and re.match(r"[\w(]", word[0])
    hint = _unfinished(before) or (
        "Put a sign such as *, +, <= or 'and' before it." if follows_value else "Remove it, or put a value before it."
    )
    return Diagnostic("syntax", f"'{word[0]}' cannot stand here.", place, hint)


def _unfinished(before: str) -> str:
    if re.search(r"\b(sum|least|greatest)\s+of\b(?!.*\bover\b)", before, re.DOTALL):
        return "Say what it runs over, as in 'sum of capacity over tanks'."
    if re.search(r"\b(lesser|greater)\s+of\b(?!.*\band\b)", before, re.DOTALL):
        return "Join the two with 'and', as in 'lesser of B / 20 and 2 m'."
    return ""


def _unmatched_bracket(text: str) -> tuple[int, str, str] | None:
    opened = []
    for index, character in enumerate(text):
        if character == "(":
            opened.append(index)
        elif character == ")":
            if not opened:
                return index, "this bracket closes nothing.", "Remove it, or add the '(' that it closes."
            opened.pop()
    return (opened[-1], "this bracket is never closed.", "Add the missing ')'.") if opened else None
