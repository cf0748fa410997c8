"""The words of each paragraph of an outline: where they end, and what of them belongs to the paragraph above."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import NamedTuple

from keelrule.rulebook.prints.layout import is_prose, readable
from keelrule.rulebook.prints.outline import Number, Paragraph, PrintOutline

OMISSION = "[…]"  # stands for the sub-paragraphs between a paragraph's start and its tail

_DIVISION = re.compile(
    r"^[ \t]*#|^[*\s]*(?:CHAPTER|PART|APPENDIX|ANNEX|KAPITEL|TEIL|ANHANG|AFSNIT|TILLÆG|BILAG)\b"
    r"|^[*\s]*(?:Chapter|Part|Appendix|Kapitel|Teil|Anhang|Anlage|Afsnit|Tillæg)(?: +[\dA-Z]+)?[* ]*(?:$|[-–—] )"
    r"|^[*\s]*[\dA-Z]+ (?:SKYRIUS|DALIS|PRIEDĖLIS)\b",
    re.M,
)
_CLOSING_QUOTE = re.compile(r"""(?<=[.;,:])["“”«»]|["“”«»](?=\.[ \t]*$)""", re.M)
_BLANK_LINE = r"[ \t]*\n[ \t]*\n\s*"
_AFTER_A_SENTENCE = re.compile(rf"(?<=\.)(?:{_BLANK_LINE}| {{2,}}|(?=\*\w))(?=\S)")
# Where a list's last item may give way to the sentence that the list stands in.
_BREAK = re.compile(
    r"(?<=[a-z]{5}\.) (?=[a-z]{4})|"
    r"(?<=[.;])(?:[ \t]*\n[ \t]*\n\s*|\n | {2,})(?=\S)"
    r"|(?<=,)(?:[ \t]*\n\n(?=\S)| {2,}(?=[a-z])|(?=[a-z]{3}))"
)


class Passages(NamedTuple):
    own: dict[Number, str]  # of the expected paragraphs whose extent is sure. Empty, for one that is only a number
    whole: dict[Number, str]  # of every paragraph, with all that is under it, as printed
    end: int  # of the last paragraph


def cut(text: str, outline: PrintOutline, expected: Collection[Number]) -> Passages:
    """A sub-paragraph that is not expected stays with its paragraph, unless others beside it are."""
    paragraphs = outline.paragraphs
    end = _end(text, outline, expected)
    paragraphs = [each for each in paragraphs if each.marker.start < end]
    ends = [*(each.marker.start for each in paragraphs[1:]), end]
    words = {each.number: text[each.marker.end : stop] for each, stop in zip(paragraphs, ends, strict=True)}
    unsure = set(outline.in_doubt)
    tails: dict[Number, str] = {}
    for each, following, stop in zip(paragraphs, [*paragraphs[1:], None], ends, strict=True):
        number = each.number
        has_stray = any(each.marker.start < stray.start < stop for stray in outline.strays)
        if has_stray or (following and following.follows_a_leap):
            unsure.add(number)
        if following and len(following.number) == 1:
            words[number] = _without_subheading(words[number])
        depth = len(following.number) if following else 0
        if depth < len(number) > 1 and (owner := _sentence_owner(number, depth, words)):
            item, tail = _split_tail(words[number], text)
            beside = (words[other] for other in words if other[:-1] == number[:-1] and other != number)
            if tail and (tail[0].islower() or not any(_split_tail(other, text)[1] for other in beside)):
                words[number], tails[owner] = item, tail
                unsure |= {owner} if number in unsure else set()
    own = {}
    for number in expected:
        is_leaf = not any(_is_under(other, number) for other in expected)
        parts = [each for each in paragraphs if each.number == number or (is_leaf and _is_under(each.number, number))]
        if parts and not unsure & {number, *(each.number for each in parts)}:
            lines = [_labelled(text, each, words) if each.number != number else words[number] for each in parts]
            ending = [tails[each.number] for each in reversed(parts) if each.number in tails]
            own[number] = readable("\n\n".join([*lines, *([OMISSION] if ending and not is_leaf else []), *ending]))
    numbers = {each.number[:depth] for each in paragraphs for depth in range(1, len(each.number) + 1)}
    whole = {top: " ".join(words[each] for each in words if each[: len(top)] == top) for top in numbers}
    return Passages(own, whole, end)


def unnumbered(text: str) -> str:
    """The words of a regulation that is one paragraph, less its title."""
    title = re.match(r"\s*(?:[^\n]*[^\s.:;,][ \t]*\n)?", text)
    assert title
    return readable(text[title.end() : _end_of_words(text, title.end())])


def _is_under(number: Number, top: Number) -> bool:
    return len(number) > len(top) and number[: len(top)] == top


def _labelled(text: str, paragraph: Paragraph, words: dict[Number, str]) -> str:
    label = text[paragraph.marker.start : paragraph.marker.end].lstrip("-–*#>| \t")
    return f"{label} {words[paragraph.number].lstrip()}"


def _end(text: str, outline: PrintOutline, expected: Collection[Number]) -> int:
    """No number marks it, and an appendix or another text may follow."""
    last = next((each for each in reversed(outline.paragraphs) if each.number in expected), outline.paragraphs[-1])
    stray = next((each.start for each in outline.strays if each.start > last.marker.start), len(text))
    last = next(each for each in reversed(outline.paragraphs) if each.marker.start < stray)
    return _end_of_words(text[:stray], last.marker.end)


def _end_of_words(text: str, start: int) -> int:
    ends = [found.start() for found in _DIVISION.finditer(text, start)]
    for quote in _CLOSING_QUOTE.finditer(text, start):
        if len(re.findall(r"""["„“”«»]""", text[start : quote.start()])) % 2 == 0:  # it was opened before the paragraph
            ends.append(quote.start())
    for gap in re.compile(rf"(?<=\.){_BLANK_LINE}").finditer(text, start):
        block, after, *_ = *re.split(_BLANK_LINE, text[gap.end() : gap.end() + 400], maxsplit=1), ""
        # A wrapped line or a caption looks much the same.
        if len(block) < 50 and _is_heading(block) and not after[:1].islower() and not re.match(r"\S+ \d", block):
            ends.append(gap.start())
    return min(ends, default=len(text))


def _is_heading(block: str) -> bool:
    words = block.strip().strip("*_").strip()
    is_short = len(words) < 200 and "\n\n" not in words
    return is_short and words[:1].isupper() and words[-1] not in ".:;," and is_prose(words) and ". " not in words[3:]


def _without_subheading(words: str) -> str:
    """One that stands over the next paragraph."""
    if division := _DIVISION.search(words, 1):
        return words[: division.start()]
    gap = next(reversed(list(_AFTER_A_SENTENCE.finditer(words))), None)
    return words[: gap.start()] if gap and _is_heading(words[gap.end() :]) else words


def _sentence_owner(item: Number, next_depth: int, words: dict[Number, str]) -> Number:
    """The paragraph whose sentence ends with this item. An item that starts a sentence of its own keeps all it has."""
    owner = item
    while len(owner) > max(next_depth, 1) and words.get(owner, "").lstrip(' \t\n*"“')[:1].islower():
        owner = owner[:-1]
    return () if owner == item else owner


def _split_tail(item: str, text: str) -> tuple[str, str]:
    is_typed = len(re.findall(r"\.  [A-Z][a-z]", text)) > len(re.findall(r"\. [A-Z][a-z]", text)) + len(text) / 300
    for gap in _BREAK.finditer(item):
        if not (is_typed and gap[0] == "  ") and is_prose(item[gap.end() :]):
            return item[: gap.start()], item[gap.end() :]
    return item, ""
