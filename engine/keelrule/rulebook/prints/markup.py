"""A text saved as Markdown or HTML, as its reader sees it."""

from __future__ import annotations

import html
import re
from string import ascii_lowercase
from typing import NamedTuple

from keelrule.rulebook.prints.markers import ROMAN

_BREAK = "\x1e"  # where a tag starts a new line that the file does not
_BLOCKS = "p|br|hr|div|h[1-6]|li|ul|ol|dl|dt|dd|tr|table|thead|tbody|caption|blockquote|pre|section|article|body|html"
# Attributes must have values, so that `a <b and c> d` stays a formula.
_ATTRIBUTES = r"""(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+)|\s+(?:nowrap|hidden))*\s*/?"""
_UNSEEN = re.compile(r"<!--.*?(?:-->|\Z)|<!doctype[^<>]*>|<(head|script|style)\b[^<>]*>.*?(?:</\1>|\Z)", re.I | re.S)
_SHIFTED = re.compile(rf"<(su[bp]){_ATTRIBUTES}>([^<>\n]{{0,20}})</\1>", re.I)
_TAG = re.compile(rf"</?([a-z][\w:]*){_ATTRIBUTES}>", re.I)
_ENTITY = re.compile(r"&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]\w{1,30});", re.I)
_LINK = re.compile(r"(!?)\[([^\[\]\n]*)\]\((?:https?:|#|[\w./-]+\.[a-z]{2,4}\b)[^()\s]*\)")
_OWN_NUMBER = re.compile(r"(?:\s|<[^<>]*>)*(?:\.\d|\d+\.(?:\d+\.?)*\s|\(?\w{1,4}\)\s)")
# The stars before a § stay: where lines have run together, they alone mark a heading.
_EMPHASIS = re.compile(r"(?<![\w*)])(\*{1,3}|_{1,2})(?!\w? ?§)([^\s*_](?:[^*_\n]{0,200}[^\s*_])?)\1(?![\w*(])")


class Unmarked(NamedTuple):
    text: str
    added_lines: tuple[int, ...]  # where it has a line break that the file lacks


def without_markup(text: str) -> Unmarked:
    """Every line break of the file is kept, so that a figure can be given its line."""
    text = _UNSEEN.sub(_line_breaks, text.replace(_BREAK, " "))
    text = _TAG.sub(lambda tag: tag[0] if tag[1].lower() in ("sub", "sup") else _in_place_of(tag), text)
    text = _TAG.sub(lambda tag: f" {_line_breaks(tag)}", _SHIFTED.sub(_on_the_line, text))
    text = _ENTITY.sub(lambda entity: re.sub(f"[\n{_BREAK}]", " ", html.unescape(entity[0])), text)
    text = _LINK.sub(lambda link: "" if link[1] else link[2], text)
    text = re.sub(r"\\([-.*_#+<>|])", r"\1", _EMPHASIS.sub(r"\2", text))
    return Unmarked(text.replace(_BREAK, "\n"), tuple(each.start() for each in re.finditer(_BREAK, text)))


def as_laid_out(text: str) -> str:
    """HTML with what a browser does to it: the file's own line breaks are spaces, and ordered lists have numbers."""
    if re.match(r"\s*(?:<\?xml|<!doctype|<!--|<(?:html|head|meta|body|div|p|h\d|section|article)\b)", text, re.I):
        text = re.sub(r"(<pre\b.*?</pre>)|\s+", lambda found: found[1] or " ", text, flags=re.I | re.S)
        text = re.sub(r"<t[dh]\b.*?</t[dh]>", _on_one_line, text, flags=re.I)
    lists: list[tuple[str, int]] = []  # each open one's type, and the count of its next item

    def numbered(tag: re.Match[str]) -> str:
        name, given = tag[2].lower(), dict(re.findall(r"""\b(type|start|value)\s*=\s*["']?(\w{1,3})\b""", tag[0]))
        stated = given.get("value") or given.get("start", "")
        if name != "li" and tag[1]:
            del lists[-1:]
        elif name != "li":
            lists.append((given.get("type", "1") if name == "ol" else "", int(stated) if stated.isdecimal() else 1))
        elif lists and lists[-1][0] and not tag[1]:
            kind, count = lists[-1][0], int(stated) if stated.isdecimal() else lists[-1][1]
            lists[-1] = kind, count + 1
            if not _OWN_NUMBER.match(tag.string, tag.end()):
                return f"{tag[0]}{_item_label(kind, count, len(lists) > 1)} "
        return tag[0]

    return re.sub(r"<(/?)(ol|ul|li)\b[^<>]*>", numbered, text, flags=re.I)


def _on_one_line(cell: re.Match[str]) -> str:
    """Unless the table only lays paragraphs out."""
    breaks = re.compile(r"</?(?:p|br|div)\b[^<>]*>", re.I)
    return cell[0] if len(breaks.findall(cell[0])) > 2 else breaks.sub(" ", cell[0])


def _item_label(kind: str, count: int, is_nested: bool) -> str:
    labels = {"a": ascii_lowercase, "i": ROMAN}.get(kind.lower(), ())
    return f"{labels[count - 1]})" if 0 < count <= len(labels) else f".{count}" if is_nested else f"{count}."


def _line_breaks(found: re.Match[str]) -> str:
    return "\n" * found[0].count("\n")


def _in_place_of(tag: re.Match[str]) -> str:
    name = tag[1].lower()
    return (_BREAK if re.fullmatch(_BLOCKS, name) else " | " if name in ("td", "th") else "") + _line_breaks(tag)


def _on_the_line(found: re.Match[str]) -> str:
    """A subscript or a power, as plain text writes it."""
    shifted, before = found[2].strip(), found.string[max(0, found.start() - 4) : found.start()]
    if found[1].lower() == "sub":
        written = f"_{shifted}" if shifted.isalpha() else f"_{{{shifted}}}"
    elif shifted in ("o", "0") and before[-1:].isdigit():
        written = "°"
    elif re.fullmatch(r"[\[(]?\d+[\])]", shifted) or (shifted.isdigit() and re.search(r"[^\W\d]{4}|[.,;:]$", before)):
        written = ""  # a footnote's mark
    else:
        written = shifted if shifted.isalpha() else f"^{shifted}"
    return written + " " * found[2].endswith(" ") + _line_breaks(found)
