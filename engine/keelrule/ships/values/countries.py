"""Countries, as ISO 3166 two-letter codes."""

from __future__ import annotations

import re
from functools import cache

from keelrule.errors import suggest
from keelrule.ships.values.faults import BadValue
from keelrule.ships.values.words import alias_table, by_spelling, fold

_LANGUAGES = ("en", "da", "de", "lt")
_LONGEST_CODE = 3
_LONGEST_NAME = 100
_MOST_OFFERED = 4
_TWO_PARTS = re.compile(r"([^()\[\]]+)[(\[]([^()\[\]]+)[)\]]|(.+) [-\u2013/] (.+)")
_SHORT_FORMS = {"st": "saint", "is": "islands", "isl": "islands", "rep": "republic", "and": "", "the": ""}


@cache
def _spellings() -> dict[str, list[str]]:
    import iso3166

    aliases = alias_table("countries")
    return {
        each.alpha2: [each.name, each.apolitical_name, each.alpha2, each.alpha3, *aliases.get(each.alpha2, ())]
        for each in iso3166.countries
    }


@cache
def _codes() -> dict[str, str]:
    return by_spelling(_spellings())


def _plain(name: str) -> str:
    """Makes 'St. Kitts & Nevis' and 'Saint Kitts and Nevis' alike."""
    return "".join(_SHORT_FORMS.get(word, word) for word in map(fold, re.split(r"[\s.,&'\u2019()]+", name)))


@cache
def _names() -> dict[str, str]:
    """Slow to load, so only a name that `_codes` lacks comes here. One that two countries bear is left out."""
    from babel import Locale

    translated = [Locale(language).territories for language in _LANGUAGES]
    bearers: dict[str, set[str]] = {}
    for code, spellings in _spellings().items():
        for name in (*spellings, *(names.get(code, "") for names in translated)):
            bearers.setdefault(_plain(name), set()).add(code)
    # Without its stops, 'n.a.' would be Namibia's code.
    return {name: codes.pop() for name, codes in bearers.items() if len(codes) == 1 and len(name) > _LONGEST_CODE}


def _code_of(text: str) -> str | None:
    return _codes().get(fold(text)) or _names().get(_plain(text))


def _code_of_pair(text: str) -> str | None:
    """A country with its code or its register, as in 'Denmark (DNK)'."""
    found = _TWO_PARTS.fullmatch(text.strip())
    if not found:
        return None
    first, second = filter(None, found.groups())
    code = _code_of(first)
    if code and fold(second) in map(fold, alias_table("registers").get(code, ())):
        return code
    other = _code_of(second)
    if code and other and code != other and not _code_of(text):
        raise BadValue("unknown-country", text, f"names both {code} and {other}.", "Write the flag's ISO 3166 code.")
    return code if code == other else None


def parse_country(text: str) -> str:
    """The two-letter code for a code of two or three letters, or for a country's name."""
    if len(text) <= _LONGEST_NAME and (code := _codes().get(fold(text)) or _code_of_pair(text) or _code_of(text)):
        return code
    # A mistyped code is close to dozens of others, so only names are suggested.
    names = [name for spellings in _spellings().values() for name in spellings if len(name) > _LONGEST_CODE]
    # A word such as Korea is part of the names of several.
    bearers = [code for code, own in _spellings().items() if fold(text) in map(fold, re.split("[ ,]", own[0]))]
    offered = " or ".join(f"{code} ({_spellings()[code][0]})" for code in bearers)
    nearest = f"Did you mean {offered}?" if 0 < len(bearers) <= _MOST_OFFERED else suggest(text, names)
    nearest *= len(text.strip()) > _LONGEST_CODE
    hint = f"{nearest} Write the ISO 3166 code, such as DK or DNK."
    raise BadValue("unknown-country", text, "is not a country code.", hint.strip())
