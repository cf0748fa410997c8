"""The smallest pieces of MathML: numbers, signs, words and symbols. Each escapes its text."""

from __future__ import annotations

import unicodedata

from markupsafe import escape

from keelrule.errors import printable
from keelrule.reports.prose.names import GREEK, SYMBOL

THIN_SPACE = '<mspace width="0.22em"></mspace>'


def element(tag: str, text: str, href: str = "", attributes: str = "") -> str:
    """Browsers follow no link on a MathML element, so an HTML one stands inside it."""
    content = str(escape(printable(text))).replace(" ", "\u00a0")  # MathML drops a plain space at either end
    if href:
        content = f'<a href="{escape(href)}">{content}</a>'
    return f"<{tag}{attributes}>{content}</{tag}>"


def operator(sign: str) -> str:
    """A line may start with it, and it keeps its spacing there."""
    return element("mo", sign, attributes=' form="infix"')


def fence(sign: str) -> str:
    return element("mo", sign, attributes=' stretchy="false"')


def words(text: str) -> str:
    return element("mtext", text, attributes=' class="word"')


def figure(number: str, unit: str = "") -> str:
    digits = element("mn", number.replace("-", "−"))
    return digits + (THIN_SPACE * (unit != "°") + element("mtext", unit) if unit else "")


def symbol(name: str, href: str = "") -> str | None:
    """A letter with its subscript, if the name is one: rho_n, C3, O_MB_0."""
    found = SYMBOL.fullmatch(name)
    if not found:
        return None
    letter = unicodedata.lookup(f"GREEK SMALL LETTER {found[1].upper()}") if found[1] in GREEK else found[1]
    base = element("mi", letter, href)
    first, *rest = [*filter(None, [found[2]]), *(found[3].split("_") if found[3] else ())] or [""]
    if not first:
        return base
    if rest and all(part.isdecimal() for part in rest):
        first += f"({'.'.join(rest)})"
    elif rest:
        first += "," + " ".join(rest)
    return f"<msub>{base}{element('mtext', first, href)}</msub>"
