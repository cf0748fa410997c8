"""How the prints of each language write numbers, units and references. Words are given as patterns."""

from __future__ import annotations

import re

from keelrule.value_types import value_type


@value_type
class PrintLanguage:
    code: str
    name: str
    decimal_mark: str
    common_words: str  # that no other of these languages has
    number_words: str  # from two upward
    cites_before: str  # a reference's number follows
    cites_after: str  # a reference's number stands before
    joins: str  # the numbers of one reference


LANGUAGES = {
    each.code: each
    for each in (
        PrintLanguage(
            "en",
            "English",
            ".",
            "the|of|and|shall|not|than|be|is|which|with|regulation",
            "two three four five six seven eight nine ten eleven twelve",
            r"(?:sub-?)?paragraphs?|regulations?|articles?|figures?|tables?|chapters?|sections?|annex|appendix|parts?"
            r"|pages?|resolutions?|formulas?|(?:defined|provided|referred\s+to)\s+in|para\.|reg\.|fig\.|no\.",
            "",
            r"and(?:\s+either)?|or|to",
        ),
        PrintLanguage(
            "da",
            "Danish",
            ",",
            "og|skal|ikke|eller|af|på|til|som|være|må|mindst|højst",
            "to tre fire fem seks syv otte ni ti elleve tolv",
            r"stk\.?|stykke|pkt\.?|punkt|regel|reglerne|paragraf|artikel|kapitel|afsnit|figur|tabel|bilag|tillæg"
            r"|resolution|formel|nr\.?|no\.",
            "",
            "og|eller|til",
        ),
        PrintLanguage(
            "de",
            "German",
            ",",
            "und|die|das|nicht|oder|von|ist|werden|für|muss|darf|mindestens|höchstens",
            "zwei drei vier fünf sechs sieben acht neun zehn elf zwölf",
            r"Absatz(?:es)?|Absätzen?|Abs\.|Regeln?|Artikels?|Kapitels?|Abschnitts?|Abbildung(?:en)?|Abb\.|Bild"
            r"|Tabellen?|Anlage|Anhang|Ziffer|Nummer|Teil|Entschließung|Formel|Seite|Nr\.",
            "",
            "und|oder|bis",
        ),
        PrintLanguage(
            "lt",
            "Lithuanian",
            ",",
            "ir|yra|arba|kaip|turi|būti|kai|nei|pagal|daugiau|mažiau|taisyklė",
            "du|dvi|dviejų trys|trijų|tris keturi(?:os|ų|s|as)? penki(?:os|ų|s|as)? šeši(?:os|ų|s|as)?"
            " septyni(?:os|ų|s|as)? aštuoni(?:os|ų|s|as)? devyni(?:os|ų|s|as)? dešimt(?:ies)? vienuolik[ao]s?"
            " dvylik[ao]s?",
            r"Nr\.",
            r"dal(?:is|ys|ies|yje|yse|ių|į|imi)|punkt\w*|papunk\w*|straipsn\w*|taisykl\w*|pav\.|paveiksl\w*|lentel\w*"
            r"|pried\w*",
            "ir|arba|ar",
        ),
    )
}

# By the unit as rule files write it. The first that fits is taken, so the longer spellings stand first.
# An exponent may have dropped to a line of its own.
SQUARED, CUBED = (
    rf"(?: *\^ *{power}|{raised}|{power}(?!\d)| *\n{power}(?= *\n)|\n\n{power}(?=\n.))"
    for power, raised in (("2", "²"), ("3", "³"))
)
_METRES = r"(?:met(?:re|er)[sn]?|metr(?:as|ai|ų|o|us|ais)|m)"
UNITS = {
    "kg/m^3": rf"kg\s*/\s*m{CUBED}",
    "mm^2/s": rf"mm{SQUARED}\s*/\s*s|cSt",
    "m/s^2": rf"m\s*/\s*s{SQUARED}",
    "m*rad": rf"{_METRES}[-\s.·⋅*]*rad(?:ian\w*|\b)|rad(?:iant?)?[-\s.·⋅*]*{_METRES}",
    "m^3": rf"m{CUBED}|(?:cubic\s+|kubik|kubin\w+\s+){_METRES}",
    "m^2": rf"m{SQUARED}|(?:square\s+|kvadrat|quadrat|kvadratin\w+\s+){_METRES}",
    "mm": rf"mm|mill?i{_METRES}",
    "cm": rf"cm|[cz]enti{_METRES}",
    "m": _METRES,
    "t": r"(?:t|tons?|tonne[sn]?|ton(?:os|ų|as))(?!\s+gross)",
    "kPa": "kPa",
    "bar": r"bar|barų",
    "deg": r"(?:[°º]|\^ *\\circ)(?! *C\b)|deg(?:rees?)?|grad(?:er\w*)?|laipsn\w+",
    "percent": r"\\?%|per\s?cent|pro[cz]ent\w*|proc\.?|pct\.?|v\.\s?H\.",
}


def detect_language(text: str) -> PrintLanguage | None:
    """The one whose commonest words stand most often, if there is such a one."""
    counts = {each: len(re.findall(rf"\b(?:{each.common_words})\b", text, re.I)) for each in LANGUAGES.values()}
    first, second, *_ = sorted(counts, key=counts.__getitem__, reverse=True)
    return first if counts[first] > counts[second] else None
