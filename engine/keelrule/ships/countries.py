"""Countries, as ISO 3166 two-letter codes."""

from __future__ import annotations

from functools import cache

from keelrule.errors import suggest
from keelrule.ships.faults import BadValue
from keelrule.ships.words import alias_table, by_spelling, fold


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


def parse_country(text: str) -> str:
    """The two-letter code for a code of two or three letters, or for a country's name."""
    if code := _codes().get(fold(text)):
        return code
    # A mistyped code is close to dozens of others, so only names are suggested.
    names = (name for spellings in _spellings().values() for name in spellings if len(name) > 3)
    nearest = suggest(text, names) if len(text.strip()) > 3 else ""
    hint = f"{nearest} Write the ISO 3166 code, such as DK or DNK."
    raise BadValue("unknown-country", text, "is not a country code.", hint.strip())
