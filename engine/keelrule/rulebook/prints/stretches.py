"""The parts of a print that may each be one regulation, one part of a guidance, or one paragraph of an amendment."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from keelrule.rulebook.prints.sections import all_sections

_LONGEST_REGULATION = 50_000  # characters
_PART = re.compile(r"^[*# \t]*(?:(?i:part|teil|del) +([A-H])|([A-H]) +(?i:dalis))\b(?:[* ]*$|\.? +[-–—A-Z])", re.M)
_OWN_NUMBER = re.compile(r".*?\d+(?: ?[A-H]\b)?(?: (?i:taisyklė))?\.?", re.S)
_OPENING_QUOTE = re.compile(r"""^[*> \t]*["„“»]""", re.M)
# An amendment ends the sentence before its new text with a colon.
_QUOTED = re.compile(
    r""":\s*\n[*> \t]*["„“»](?:(?P<number>\d+(?:\.\d+)*)\.?\s)?(?P<words>[^"„“”«»]+)["“”«]\.?[ \t]*$""", re.M
)
_REGULATION = re.compile(r"\b(?i:regulation|regel) (\d+[A-H]?)\b|\b(\d+[A-H]?) taisyklės")


class Excerpt(NamedTuple):
    number: str  # of the regulation or the part; empty if it has no heading
    text: str  # from its title on
    is_quoted: bool = False  # by an amendment, and so no part of a consolidated text


class Quotation(NamedTuple):
    regulation: str
    paragraph: str
    words: str


def regulations_in(text: str) -> list[Excerpt]:
    found = [
        Excerpt(number, _OWN_NUMBER.sub("", text[start:end], 1), bool(_OPENING_QUOTE.match(text[start:end])))
        for number, (start, end) in all_sections(text)
    ]
    return found or ([Excerpt("", text)] if len(text) < _LONGEST_REGULATION else [])


def parts_in(text: str) -> list[Excerpt]:
    headings = list(_PART.finditer(text))
    ends = [*(each.start() for each in headings[1:]), len(text)]
    return [Excerpt(each[1] or each[2], text[each.end() : end]) for each, end in zip(headings, ends, strict=False)]


def front_matter(text: str) -> str:
    """What stands before the first regulation's heading."""
    return text[: next((start for _, (start, _) in all_sections(text)), 0)]


def quotations_in(text: str) -> Iterator[Quotation]:
    """Each paragraph that an amendment gives whole, after a sentence that names it and its regulation."""
    for found in _QUOTED.finditer(text):
        blocks = re.split(r"\n\s*\n", text[max(0, found.start() - 600) : found.start()])
        lead = " ".join(" ".join(blocks[-1 if _REGULATION.search(blocks[-1]) else -2 :]).split())
        named = {each[1] or each[2] for each in _REGULATION.finditer(lead)}
        paragraph = found["number"] or ".".join(re.findall(r"\d+", _REGULATION.sub("", lead)))
        if len(named) == 1 and paragraph:
            yield Quotation(named.pop(), paragraph, found["words"])
