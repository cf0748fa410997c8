"""The YAML parser's complaints, said in a user's words."""

from __future__ import annotations

import re

import yaml

from keelrule.errors import Diagnostic
from keelrule.files.tree import Source

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")

# A phrase of the parser's, then our message and remedy. The first match is taken.
_CAUSES = (
    ("quoted scalar", "a quotation is not closed, or holds a stray backslash.", "Close it with the same sign."),
    ("flow sequence", "a list in [ ] is not closed, or lacks a comma.", "Add the missing ']' or comma."),
    ("flow mapping", "a group in { } is not closed, or lacks a comma.", "Add the missing '}' or comma."),
    ("flow node", "a list or group in brackets is not closed.", "Add the missing bracket."),
    (
        "mapping values are not allowed",
        "a colon stands where no key can start.",
        "Line the key up with its neighbours and check the line above for a missing colon, "
        "or put text that holds ': ' in quotes.",
    ),
    ("simple key", "a line has no colon after its key.", "Write 'key: value', with a space after the colon."),
    (
        "block collection",
        "a line in a list has no dash, or is out of line.",
        "Start each item with '- ', and line it up with the others.",
    ),
    ("block mapping", "a line is out of line with its neighbours.", "Indent it as far as the keys beside it."),
    ("block scalar", "text cannot start with '>' or '|'.", "Put the text in quotes."),
    ("cannot start any token", "text cannot start with this sign.", "Put the text in quotes."),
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
        return Diagnostic("tab", "the line is indented with a tab.", place, "Indent with spaces.")
    place = source.place(line, mark.column)
    for phrase, message, hint in _CAUSES:
        if phrase in complaint:
            return Diagnostic("syntax", message, place, hint)
    return Diagnostic("syntax", "this is not YAML.", place, "Check the indentation and the signs on this line.")


def _control_character(source: Source, first_line: int) -> Diagnostic:
    found = ((line, _CONTROL.search(text)) for line, text in enumerate(source.lines) if line >= first_line)
    line, column = next(((line, match.start()) for line, match in found if match), (first_line, 0))
    message = "the file holds a control character, so it is damaged or is not text."
    return Diagnostic("encoding", message, source.place(line, column), "Remove it, or save the file as plain text.")
