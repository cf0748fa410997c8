"""Countries, as ISO 3166 two-letter codes."""

from __future__ import annotations

import re
from functools import cache

from keelrule.errors import Message, suggest
from keelrule.ships.values.faults import BadValue, either
from keelrule.ships.values.words import alias_table, by_spelling, fold

_LANGUAGES = ("en", "da", "de", "lt")
_LONGEST_CODE = 3
_LONGEST_NAME = 100
_MOST_OFFERED = 4
_LAST_PART = re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]|(.+) [-\u2013/] (.+)")
_OWN_CODE = re.compile("[A-Z]{2,4}")
_SHORT_FORMS = {"st": "saint", "is": "islands", "isl": "islands", "rep": "republic", "and": "", "the": "", "of": ""}
_COMMON_WORDS = {"republic", "island", "saint", "united", "state", "people", "democratic"}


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
    """Makes 'St. Kitts & Nevis' and 'Saint Kitts and Nevis' alike, and 'Korea (Rep. of)' and 'Republic of Korea'."""
    return "".join(sorted(_words(name)))


def _words(name: str) -> set[str]:
    words = map(fold, re.split(r"[\s.,&()]+", re.sub("['\u2019]s\\b", "", name)))
    return {_SHORT_FORMS.get(word, word).removesuffix("s") for word in words} - {""}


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


def _placed(text: str) -> str | None:
    """A country, perhaps followed by its register and its code, as in 'Portugal (MAR) (PMD)'."""
    found = _LAST_PART.fullmatch(text.strip())
    if (code := _code_of(text)) or not found:
        return code
    first, last = filter(None, found.groups())
    code, other = _placed(first), _code_of(last)
    if code is None:  # a name that is misspelt, which the code confirms
        return other if other and _words(first) & _words(_spellings()[other][0]) - _COMMON_WORDS else None
    registers = alias_table("registers").get(code)
    if code == other or fold(last) in map(fold, registers or ()):
        return code
    if other:
        raise BadValue(
            "unknown-country",
            text,
            Message("names both {code} and {other}.", code=code, other=other),
            Message("Write the flag's ISO 3166 code."),
        )
    # Registers have codes of their own. Where a country has several flags, such a code may name another of them.
    return code if registers is None and _OWN_CODE.fullmatch(last.strip()) else None


def parse_country(text: str) -> str:
    """The two-letter code for a code of two or three letters, or for a country's name."""
    if len(text) <= _LONGEST_NAME and (code := _placed(text)):
        return code
    # A mistyped code is close to dozens of others, so only names are suggested.
    names = [name for spellings in _spellings().values() for name in spellings if len(name) > _LONGEST_CODE]
    # A word such as Korea is part of the names of several.
    bearers = [code for code, own in _spellings().items() if fold(text) in map(fold, re.split("[ ,]", own[0]))]
    offered = (f"{code} ({_spellings()[code][0]})" for code in bearers)
    nearest = (
        Message("Did you mean {name}?", name=either(offered))
        if 0 < len(bearers) <= _MOST_OFFERED
        else suggest(text, names)
    )
    nearest = nearest if len(text.strip()) > _LONGEST_CODE else ""
    hint = Message.joined([nearest, Message("Write the ISO 3166 code, such as DK or DNK.")])
    raise BadValue("unknown-country", text, Message("is not a country code."), hint)
