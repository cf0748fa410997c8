"""Why a formula could not be read, in the terms of the mistakes that people make."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from keelrule.errors import Diagnostic, Place, RuleError
from keelrule.files.tree import Scalar
from keelrule.language.syntax import Span
from keelrule.language.units import parse_unit, unit_names

QUOTES = "\"'“”„‘’‚«»`´"

_WORD = re.compile(r"[=<>!&|*]+|[\w.]+|\S")
_SIGNS = {"=<": "<=", "=>": ">=", "==": "=", "<>": "!=", "**": "^", "&&": "and", "&": "and", "||": "or", "|": "or"}
_SIGNS |= {"!": "not", "÷": "/", ":": "/", "[": "(", "]": ")", "{": "(", "}": ")", "AND": "and", "OR": "or"}
_SIGNS |= {"—": "-", "‑": "-", "⩽": "<=", "⩾": ">=", "≦": "<=", "≧": ">="}
_DATE_PHRASE = re.compile(r"(on\s+or\s+)?(after|before)\b")
_WORDS_FOR_SIGNS = {
    ">=": "at least|not less than|no less than|not below|not under|greater than or equal to|"
    "equal to or (?:greater|more) than|equal to or above",
    "<=": "at most|not more than|no more than|not greater than|less than or equal to|not above|"
    "not exceeding|does not exceed|equal to or less than|equal to or below",
    ">": "more than|greater than|above|exceeds",
    "<": "less than|below",
    "=": "equal to|equals",
}
_KEYWORD = r"(?:and|or|not|of|over|where|is|in|given|any|count|sum|least|greatest|lesser|greater)\b"
_PLAIN_WORD = rf"(?!{_KEYWORD})[^\W\d]\w*"
_NEW_UNIT = "A new unit is added in units.yaml, beside facts.yaml."
_SEE_THE_MANUAL = "docs/language.md lists what can be written."
_EVERY = "Write 'every one of tanks has ...', or put 'for each' beside 'require'."

# What people write, then the message and the remedy, in which \1 is the first group. The first that touches the
# place where reading stopped is taken.
_SLIPS = (
    (f"[{QUOTES}]", "formulas do not use quotation marks.", "Remove them."),
    (r"^\s*[-–—]\s*$", "a dash is no value.", "Write the number, or 0 if the dash stands for nought."),
    (r"([<>!])\s+=", r"the sign '\1=' has a space in it.", "Remove the space."),
    (r"(?<![\w.])\.([0-9]+)", "a number needs a digit before its point.", r"Write 0.\1."),
    (r"[.;,]\s*$", "a formula takes no punctuation at its end.", "Remove it."),
    (r"\b[0-9]+[OoIl][0-9OoIl]*\b(?=\s+\w)", "this number has a letter in it.", "Type the digits 0 and 1."),
    (r"\b(c?m|mm|ft)\s+([23])\b", "the unit has a space in it.", r"Write \1\2."),
    (r"\bcubic\s+met(?:re|er)s?\b", "a unit is written by its symbol.", "Write m³ or m3."),
    (r"\bsquare\s+met(?:re|er)s?\b", "a unit is written by its symbol.", "Write m² or m2."),
    (r"(?<=\s)x\s+(?=[\w(])", "formulas do not multiply with the letter x.", "Write '*'."),
    (r"\b(?:or|and)\s+(?:above|over)\b", "formulas compare with signs.", "For 'x and above', write '>= x'."),
    (r"\b(?:or|and)\s+(?:below|under)\b", "formulas compare with signs.", "For 'x and below', write '<= x'."),
    *(
        (rf"\b(?:is\s+)?(?:{words})\b(?!\s+or\s+equal)", "formulas compare with signs.", f"Write '{sign}'.")
        for sign, words in _WORDS_FOR_SIGNS.items()
    ),
    (
        r"\bis\s+(?=[0-9])",
        "'is' does not compare numbers or dates.",
        "Write the sign that the text means: =, >= or <=.",
    ),
    (r"[0-9]\s*[°º]\s*[CF]\b", "there are no units of temperature.", "Write degrees as a plain number."),
    (r"\bper\b", "units are joined by a slash.", "Write them with no spaces, as in g/kWh."),
    (r"\bunless\b", "'unless' parts a whole condition in two, and stands in no bracket.", "Give that part a name."),
    (r",?\s*\bexcept\b", "an exception cannot stand here.", "Write '(3 %, except 2 % where ...)', in brackets."),
    (r"\b(?:every|each|all)\s+(?!one\s+of)\w+", "this is not how to speak of all members.", _EVERY),
    (r"\b(if|implies|xor|nor|between|until|since)\b", r"formulas have no '\1'.", _SEE_THE_MANUAL),
    (r"\b(and|or)\s+[<>≤≥=]+", "this comparison has nothing on its left.", r"Repeat the name after '\1'."),
    (r"^\w+\s+in\s+(\w+)", "only a sum, least, greatest, count or 'any of' names its members.", r"Write '\1' alone."),
    (r"(?<=[0-9)])\s*\(", "a sign is missing before the bracket.", "To multiply, write '*'."),
)
_SPACED_NAME = re.compile(rf"(?<![\w.])(?<![0-9] ){_PLAIN_WORD}(?: {_PLAIN_WORD})+")


def refuse_hidden_slips(scalar: Scalar) -> None:
    """Those that cannot be seen, or that would be read as another formula."""
    for index, character in enumerate("" if scalar.text.isascii() else scalar.text):
        if unicodedata.category(character) == "Cf":
            message = f"an invisible character (U+{ord(character):04X}) stands here."
            raise RuleError(Diagnostic("syntax", message, scalar.place(index, index + 1), "Type the formula afresh."))
    # YAML joins an item that is indented too far to the one above, where its dash would subtract.
    for dash in re.finditer(r"(?<= )- ", "" if scalar.style else scalar.text):
        place = scalar.place(dash.start(), dash.start() + 1)
        if _starts_a_line(place):
            message = "this dash could start a new item, or subtract from the line above."
            hint = "Line it up with the other dashes. To subtract, end the line above with the minus sign."
            raise RuleError(Diagnostic("syntax", message, place, hint))


def _starts_a_line(place: Place) -> bool:
    return not place.excerpt[: place.column - 1].strip()


def comma_in_number(span: Span) -> Diagnostic:
    whole, _, rest = span.text.partition(",")
    hint = f"Write {whole}.{rest}."
    if len(rest) == 3 and whole.strip("0"):
        hint = f"For thousands, write {whole}{rest}. For a decimal, write {whole}.{rest.rstrip('0') or 0}."
    return Diagnostic("decimal-comma", f"'{span.text}' has a comma, which numbers do not take.", span.place(), hint)


def unknown_unit(text: str, span: Span) -> Diagnostic:
    """No remedy may give a formula that loads and means something else, as `400 * GT` would for `400 GT`."""
    number = span.text.removesuffix(text).strip()
    first, divided, rest = text.partition("/")
    hint = unit_remedy(text)
    if text == "h":
        hint = f"For a time, write {number} hours. If h is a value to multiply by, write {number} * h."
    elif text in ("per", "pct"):
        hint = "For per cent, write %."
    elif divided and parse_unit(first):
        hint += f" If {rest} is a value to divide by, put spaces round the sign."
    elif (hint == _NEW_UNIT or len(text) == 1) and _may_be_a_factor(number, text, span.scalar.text):
        hint = f"If {text} is a value to multiply by, write {number} * {text}. {_NEW_UNIT}"
    elif number != "in" and text.isupper() and hint == _NEW_UNIT:
        hint += f" If it only says what is counted, as with a tonnage, write {number} alone."
    return Diagnostic("unknown-unit", f"'{text}' is not a known unit.", span.place(), hint)


def unit_remedy(text: str) -> str:
    """Only a slip of the keys is put right. A unit that is merely alike, as ppm is to ppb, has another size."""
    if text.lower() in ("ton", "tons"):
        return "Write t for tonnes, or else long_ton or short_ton."
    if text.isupper() and not text.startswith("MG") and parse_unit(text.lower()):
        return f"If you mean the unit, write {text.lower()}."
    if close := next((name for name in sorted(unit_names()) if _is_mistyped(text.lower(), name)), None):
        return f"Did you mean '{close}'?"
    return _NEW_UNIT


def _is_mistyped(text: str, name: str) -> bool:
    """A long word with one letter added, dropped, changed or moved."""

    def shortened(word: str) -> set[str]:
        return {word, *(word[:at] + word[at + 1 :] for at in range(len(word)))}

    return len(text) >= 5 and len(name) >= 5 and text[0] == name[0] and bool(shortened(text) & shortened(name))


def _may_be_a_factor(number: str, word: str, formula: str) -> bool:
    """`0.2 L` is a coefficient. `400 GT` is a limit, as is any figure that stands against its own word."""
    is_coefficient = bool(re.fullmatch(r"[0-9](\.[0-9]+)?", number))
    return is_coefficient and not re.search(rf"\b{re.escape(word)}\s*[<>≤≥=!]|[<>≤≥=]\s*{re.escape(word)}\b", formula)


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
    if word[0] in ("[", "{"):
        return Diagnostic("syntax", f"formulas do not use '{word[0]}'.", place, "Use round brackets, at both ends.")
    if word[0] in _SIGNS and len(words) > 1:
        return Diagnostic("syntax", f"formulas do not use '{word[0]}'.", place, f"Write '{_SIGNS[word[0]]}'.")
    if phrase := _DATE_PHRASE.match(text, word.start()):
        if period := re.search(r"\b[0-9]+\s*(year|month|day)s?\s*$", before):
            hint = f"Write the date, then '{'+' if phrase[2] == 'after' else '-'} {period[0].strip()}'."
            return Diagnostic("syntax", "a time is added to a date, or taken from it.", place, hint)
        return Diagnostic("syntax", "a test of dates starts with 'is'.", place, f"Write 'is {phrase[0]}'.")
    if slip := _known_slip(scalar, position):
        return slip
    if at == len(words):
        hint = _unfinished(before) or "Finish it. If it goes on below, indent that line further than the key."
        return Diagnostic("syntax", f"the formula stops short after '{word[0]}'.", place, hint)
    if word[0] in "‰±√∑~≈'′″":  # which cannot just be removed
        return Diagnostic("syntax", f"formulas do not know the sign '{word[0]}'.", place, _SEE_THE_MANUAL)
    follows_value = at > 0 and re.fullmatch(r"[\w.]+|[)%°]", words[at - 1][0]) and re.match(r"[\w(]", word[0])
    hint = _unfinished(before) or (
        "Put a sign such as *, +, <= or 'and' before it." if follows_value else "Remove it, or put a value before it."
    )
    if follows_value and _starts_a_line(place):
        hint = "If a new item starts here, put '- ' before it. Otherwise join the lines with a sign or 'and'."
    elif spaced := _touching(_SPACED_NAME.finditer(text), position):
        hint = f"If it is one name, write '{spaced[0].replace(' ', '_')}'. Otherwise put a sign such as * between."
        message = f"'{spaced[0]}' has a space, which names do not take."
        return Diagnostic("syntax", message, scalar.place(*spaced.span()), hint)
    return Diagnostic("syntax", f"'{word[0]}' cannot stand here.", place, hint)


def _known_slip(scalar: Scalar, position: int) -> Diagnostic | None:
    for pattern, message, hint in _SLIPS:
        if found := _touching(re.finditer(pattern, scalar.text), position):
            place = scalar.place(found.start(), found.start() + len(found[0].rstrip()))
            return Diagnostic("syntax", found.expand(message), place, found.expand(hint))
    return None


def _touching(matches: Iterator[re.Match[str]], position: int) -> re.Match[str] | None:
    return next((found for found in matches if found.start() <= position <= found.end() + 1), None)


def _unfinished(before: str) -> str:
    if re.search(r"\b(sum|least|greatest)\s+of\b(?!.*\bover\b)", before, re.DOTALL):
        return "Say what it runs over, as in 'sum of capacity over tanks'."
    if re.search(r"\b(lesser|greater|earlier|later)\s+of\b(?!.*\band\b)", before, re.DOTALL):
        return "Join the two with 'and', as in 'lesser of B / 20 and 2 m'."
    if re.search(r"\bevery\s+one\s+of\b(?!.*\b(has|needs)\b)", before, re.DOTALL):
        return "Say what must hold after 'has', as in 'every one of tanks has capacity < 100 m³'."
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
