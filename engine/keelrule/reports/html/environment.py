"""The one Jinja environment, which escapes everything that is not marked as markup."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from keelrule.errors import printable
from keelrule.reports.phrases import Phrases, sentence

TEMPLATES = Path(__file__).with_name("templates")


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
    made.filters |= {"sentence": sentence, "capital": capital}
    return made


def render(template: str, phrases: Phrases, *folders: Path, **values: object) -> str:
    """Every template has `phrases`, `say` and `language`."""
    found = environment(*folders).get_template(template)
    return found.render(phrases=phrases, say=phrases.say, language=phrases.wording.language, **values)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def _visible(value: object) -> object:
    # A control character in a tank's name could reverse the figures beside it.
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value
