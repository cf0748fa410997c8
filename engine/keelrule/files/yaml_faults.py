"""The YAML parser's complaints, said in a user's words."""

from __future__ import annotations

import re

import yaml

from keelrule.errors import Diagnostic, Message, Place
from keelrule.files.tree import Source

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")

_KEY = re.compile(r".*?:(?=\s|$)")
_STRAY_COLON = "mapping values are not allowed"
_NO_COLON = Message("a line has no colon after its key."), Message("Write 'key: value', with a space after the colon.")

# Slips that show in the line itself. The group is what to underline.
_SLIPS = (
    (
        r"(<{7}|={7}|>{7})",
        Message("the file holds both sides of a clash between two edits."),
        Message("Keep one, and remove the marks."),
    ),
    (
        r" *(```\w*)",
        Message("this mark belongs to the page that the text was copied from."),
        Message("Remove it, and its twin below."),
    ),
    (
        r" *([–—−•·*])\s",
        Message("this sign is not the dash that starts an item."),
        Message("Type a plain hyphen: '- '."),
    ),
    (r" *(-)[^\s-]", Message("the dash has no space after it."), Message("Start each item with '- '.")),
    (r"[ -]*[\w ]+(:)\S", Message("the colon has no space after it."), _NO_COLON[1]),
)

# A phrase of the parser's, then our message and remedy. The first match is taken.
_CAUSES = (
    (
        "quoted scalar",
        Message("a quotation is not closed, or holds a stray backslash."),
        Message("Close it with the same sign."),
    ),
    (
        "flow sequence",
        Message("a list in [ ] is not closed, or lacks a comma."),
        Message("Add the missing ']' or comma."),
    ),
    (
        "flow mapping",
        Message("a group in { } is not closed, or lacks a comma."),
        Message("Add the missing '}' or comma."),
    ),
    ("flow node", Message("a list or group in brackets is not closed."), Message("Add the missing bracket.")),
    (
        _STRAY_COLON,
        Message("this text holds a colon, which would start a new key."),
        Message("Put the whole text in quotes."),
    ),
    ("simple key", *_NO_COLON),
    (
        "block collection",
        Message("a line in a list has no dash, or is out of line."),
        Message("Start each item with '- ', and line it up with the others."),
    ),
    (
        "block mapping",
        Message("a line is out of line with its neighbours."),
        Message("Indent it as far as the keys beside it."),
    ),
    ("block scalar", Message("text cannot start with '>' or '|'."), Message("Put the text in quotes.")),
    ("cannot start any token", Message("text cannot start with this sign."), Message("Put the text in quotes.")),
)


def explain_syntax_error(error: yaml.YAMLError, source: Source, first_line: int) -> Diagnostic:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return _control_character(source, first_line)
    complaint = f"{error.context} {error.problem}"
    unclosed = any(phrase in complaint for phrase in ("quoted scalar", "simple key", "flow sequence", "flow mapping"))
    mark = error.context_mark if unclosed and error.context_mark else error.problem_mark
    line = min(mark.line + first_line, len(source.lines) - 1)
    indent = re.match(r"[ \t-]*", source.lines[line])
    if indent and "\t" in indent[0]:
        place = source.place(line, indent[0].index("\t"))
        return Diagnostic("tab", Message("the line is indented with a tab."), place, Message("Indent with spaces."))
    if "flow" not in complaint and "quoted" not in complaint and (slip := _slip(source, line)):
        return slip
    if _STRAY_COLON in complaint and not _KEY.match(source.lines[line][: mark.column]):
        return _run_on(source, line)
    word = re.match(r"\w*", source.lines[line][mark.column :])
    place = source.place(line, mark.column, word.end() if word else 1)
    if "block mapping" in complaint and source.lines[line].startswith("- ", mark.column):
        hint = Message(
            "If the lines above are items too, start each with '- '. Otherwise line this one up with its list."
        )
        return Diagnostic("syntax", Message("this dash starts an item, but no list is open here."), place, hint)
    for phrase, message, hint in _CAUSES:
        if phrase in complaint:
            return Diagnostic("syntax", message, place, hint)
    return Diagnostic(
        "syntax", Message("this is not YAML."), place, Message("Check the indentation and the signs on this line.")
    )


def _slip(source: Source, line: int) -> Diagnostic | None:
    for pattern, message, hint in _SLIPS:
        if found := re.match(pattern, source.lines[line]):
            return Diagnostic("syntax", message, source.place(line, found.start(1), len(found[1])), hint)
    return None


def _run_on(source: Source, line: int) -> Diagnostic:
    """A key was read as more of the line above, because it is indented too far or that line has no colon."""

    def whole(number: int) -> Place:
        text = source.lines[number]
        return source.place(number, len(text) - len(text.lstrip(" -")), len(text.lstrip(" -").rstrip()))

    written = (each for each in reversed(range(line)) if source.lines[each].strip()[:1] not in ("", "#"))
    above = next(written, line)
    if whole(above).column == whole(line).column and not _KEY.match(source.lines[above]):
        return _slip(source, above) or Diagnostic("syntax", _NO_COLON[0], whole(above), _NO_COLON[1])
    hint = Message(
        "Line it up with the key above, or move that key's value to a line of its own. If it is text, quote it all."
    )
    return Diagnostic(
        "syntax", Message("this key is indented under a line that has its value already."), whole(line), hint
    )


def _control_character(source: Source, first_line: int) -> Diagnostic:
    found = ((line, _CONTROL.search(text)) for line, text in enumerate(source.lines) if line >= first_line)
    line, column = next(((line, match.start()) for line, match in found if match), (first_line, 0))
    message = Message("the file holds a control character, so it is damaged or is not text.")
    return Diagnostic(
        "encoding", message, source.place(line, column), Message("Remove it, or save the file as plain text.")
    )
