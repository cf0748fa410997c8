"""The digits of a print that are not figures: references, paragraph numbers, labels and typesetting."""

from __future__ import annotations

import re

from keelrule.rulebook.prints.languages import CUBED, SQUARED, UNITS, PrintLanguage

BLOT = "\0"  # stands for what has been read or ruled out, so that all else keeps its place

_UNIT = rf"\s*(?i:{'|'.join(UNITS.values())})(?![^\W\d])"
_CITED = rf"\.?\d{{1,3}}(?:\.\d+)*[A-Z]?(?:\(\w+\))*(?!\w|[.,]\d)(?! \d{{3}}\b)(?!{_UNIT})"
_MARGIN = r"""(?:^[-–*#>"„“» \t]*)"""
_LABELS = [
    r"\b(?:MEPC|MSC|A)\s*[./]\s*(?i:circ\.\s*)?\d+(?:\s*\(\d+\))?|\bMEPC\s+\d+|\bMARPOL\s+\d+/\d+|\b73/78\b",
    r"(?<![\d.,])(?!\d{1,3}(?:\.\d{3})+(?!\d))\d+(?:\.\d+){2,}",  # three parts or more, and not thousands
    r"\b\d+[AE-H](?:\.\d+)*\b(?! *[-−–+] *\d)",  # a regulation that was put between two others
    r"\b[IVX]+(?:-\d)?/\d+(?:[-.]\d+)*",  # a regulation of SOLAS
    r"\b[A-Z]{2,}-\d+\b|\(\* *\d+\)|\[\^?\d+\]|(?<=[a-z]{3}[,.])\d\b",  # a product's name, and footnote marks
    r"(?<=\|) *\d{1,2}\.(?= *\|)",  # a paragraph's number in a cell of its own
    r"_\{[^{}\n]*\}|_\d+|(?<=[^\W\d])\(\d+(?:[.,]\d*)?\)",  # subscripts
    # A paragraph's number: with a point before or after it, before a tab, or before the start of a sentence.
    rf"{_MARGIN}(?:\.\d{{1,2}}(?:\.\d+)*|\d{{1,2}}(?:\.\d+)*\.)(?=\s|$)(?!{_UNIT})",
    r"(?<!\S)\d{1,2}(?=\t+(?:[A-ZÆØÅ]|[a-z]\)))",
    rf"""{_MARGIN}[1-9]\d?(?:\.\d+)?(?!{_UNIT})(?= +(?:["„“»{BLOT}]|[A-ZÆØÅÄÖÜĮŠŽČ][^\W\d_A-Z]|[AI] [a-z]{{2}}))""",
]
_ITEM = re.compile(r"(?<!\S)\d{1,2}\)")


def plain(text: str) -> str:
    """Without the TeX that some extractions wrap formulas in, and with ordinary spaces. The length is kept."""
    text = re.sub("[\u00a0\u2007\u2009\u202f]", " ", text)
    text = re.sub(r"(?<!\d)\d+(?:(?:\{[,.]\}|\\,)\d+)+", _closed_up, text)
    text = re.sub(r"(\\(?:text|mathrm) *\{)([^{}]*)\}", lambda found: f"{' ' * len(found[1])}{found[2]} ", text)
    return re.sub(r"\^\{(-?\d+|\\circ)\}", r"^ \1 ", text).replace("$", " ")


def _closed_up(found: re.Match[str]) -> str:
    return re.sub("[{}]", "", found[0]).replace("\\,", " ").rjust(len(found[0]))


def blotted(found: re.Match[str]) -> str:
    return re.sub(r"\S", BLOT, found[0])


def without_numbering(text: str, language: PrintLanguage) -> str:
    cited = rf"{_CITED}(?:(?:\s*,\s+|\s+(?:{language.joins})\s+|\s*–\s*){_CITED}){{0,12}}"
    references = [rf"(?:§+|\b(?i:{language.cites_before}))\s*{cited}"]
    if language.cites_after:
        references.append(rf"(?<![\w.,]){cited}\s+(?:{language.cites_after})(?!\w)")
    for pattern in (*references, *_LABELS):
        text = re.sub(pattern, blotted, text, flags=re.M)
    return _ITEM.sub(lambda found: found[0] if _closes_a_bracket(found) else blotted(found), text)


def _closes_a_bracket(item: re.Match[str]) -> bool:
    before = item.string[max(0, item.start() - 80) : item.start()].rpartition("\n")[2]
    return before.count("(") > before.count(")")


def exponents(text: str) -> set[int]:
    """Where the powers of units stand, which are no figures even when no number comes before the unit."""
    powers = re.finditer(rf"(?:\bmm?|/s)(?:{SQUARED}|{CUBED})", text)
    return {at for found in powers for at in range(*found.span())}
