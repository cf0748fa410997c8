"""The one Jinja environment, which escapes everything that is not marked as markup."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from keelrule.errors import printable
from keelrule.reports.prose.phrases import Phrases, sentence

TEMPLATES = Path(__file__).with_name("templates")
_SUBSCRIPTED = re.compile(r"\b([A-Za-z]|rho)_([A-Za-z0-9]{1,2})\b")


@cache
def environment(*folders: Path) -> Environment:
    """Templates are looked for in `folders`, and then among the report's own, such as base.html and base.css."""
    made = Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
        finalize=_visible,
    )
    made.filters |= {"sentence": sentence, "capital": capital, "prose": prose, "unbroken": unbroken}
    made.filters |= {"drawing": _drawing, "css_text": _css_text}
    return made


def render(template: str, phrases: Phrases, *folders: Path, **values: object) -> str:
    """Every template has `phrases`, `say` and `language`."""
    found = environment(*folders).get_template(template)
    return found.render(phrases=phrases, say=phrases.say, language=phrases.wording.language, **values)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def prose(text: str) -> Markup:
    """Our own wording, with the symbols in it set as they are in formulas."""

    def lowered(found: re.Match[str]) -> str:
        return f"<i>{'ρ' if found[1] == 'rho' else found[1]}</i><sub>{found[2]}</sub>"

    return Markup(_SUBSCRIPTED.sub(lowered, str(escape(printable(text)))))


def unbroken(text: str) -> str:
    """No line ends between a figure and its unit."""
    return re.sub(r"(?<=\d) (?=\S+$)", "\u00a0", text)


def _css_text(text: str) -> Markup:
    """A quoted string for a style sheet, in which no sign can end the string or the sheet."""
    signs = (each if each.isalnum() or each == " " else f"\\{ord(each):06x} " for each in printable(text))
    return Markup(f'"{"".join(signs)}"')


def _drawing(svg: str) -> Markup:
    """Its text is escaped already, but may still hold control characters."""
    return Markup("\n".join(map(printable, svg.split("\n"))))


def _visible(value: object) -> object:
    # A control character in a tank's name could reverse the figures beside it.
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value
