"""JSON, not all of which is YAML: a line may break before a colon, and a character may be escaped as two halves."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator

import yaml

_TOKEN = re.compile(r'"(?:[^"\\]+|\\.)*+"|[][{}]|[^\s,:\][{}"]+|\n')
_BRACKETS: dict[str, Callable[[yaml.Mark], yaml.Event]] = {
    "{": lambda mark: yaml.MappingStartEvent(None, None, True, mark),
    "[": lambda mark: yaml.SequenceStartEvent(None, None, True, mark),
    "}": yaml.MappingEndEvent,
    "]": yaml.SequenceEndEvent,
}
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")


def is_json(text: str) -> bool:
    try:
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)  # nothing is kept
    except (ValueError, RecursionError):
        return False
    return True


def json_events(text: str) -> Iterator[yaml.Event]:
    """What a YAML parser would give for this text, which is valid JSON."""
    line = line_start = 0
    for found in _TOKEN.finditer(text):
        token, mark = found[0], yaml.Mark("", 0, line, found.start() - line_start, None, 0)
        if token == "\n":
            line, line_start = line + 1, found.end()
        elif token in _BRACKETS:
            yield _BRACKETS[token](mark)
        elif token.startswith('"'):
            words = _HALF_CHARACTER.sub("\ufffd", json.loads(token)) if "\\" in token else token[1:-1]
            yield yaml.ScalarEvent(None, None, (False, True), words, mark, style='"')
        else:
            yield yaml.ScalarEvent(None, None, (True, False), token, mark)
