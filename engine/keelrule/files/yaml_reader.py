"""Composing YAML events into a tree, refusing what would lose data or exhaust the machine."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import field
from itertools import chain
from typing import Any

import yaml

from keelrule.errors import Diagnostic, KeelruleError, Message, Place
from keelrule.files.text import MAX_YAML_BYTES, check_size, decode
from keelrule.files.tree import Mapping, Scalar, Sequence, Source, Tree
from keelrule.files.yaml_faults import explain_syntax_error
from keelrule.progress import checkpoint
from keelrule.value_types import entity

MAX_NESTING = 40
MAX_ALIASED_VALUES = 100_000  # in one file
MAX_MEMBERS = 2_048  # of one list, such as a ship's tanks
LIMIT_CODES = ("too-deep", "alias-limit", "too-many")

_TOO_DEEP = Message("the nesting is past the limit of {most} levels.", most=MAX_NESTING)
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DOCUMENT_START = re.compile(r"^(?=---(?:\s|$))", re.MULTILINE)
_VERSION_LINE = re.compile(r"^%YAML +[0-9.]+ *(?:#.*)?$", re.MULTILINE)
# The parser ends a line at the last three, which no editor does.
_ODD_SPACES = re.compile("[\u00a0\u2007\u2009\u202f\x85\u2028\u2029]")


@entity
class Document:
    """One document of a file. With problems, `root` is as much as could be read."""

    root: Tree | None = None
    problems: list[Diagnostic] = field(default_factory=list)


def read_documents(data: bytes, name: str) -> list[Document]:
    """Every document that is not blank. Each is parsed alone, so that a fault in one spoils no other."""
    check_size(len(data), MAX_YAML_BYTES, name)
    source = Source(name, _ODD_SPACES.sub(" ", decode(data, name)))
    documents: list[Document] = []
    line = aliased = 0
    for text in _DOCUMENT_START.split(_VERSION_LINE.sub("", source.text)):
        composer = _Composer(source, line, aliased)
        documents += composer.compose(text)
        aliased = min(composer.aliased, MAX_ALIASED_VALUES)
        line += text.count("\n")
    return [each for each in documents if each.problems or not _is_blank(each.root)]


def too_many(what: str, place: Place) -> Diagnostic:
    message = Message("{what} is past the limit of {most:,} members.", what=what, most=MAX_MEMBERS)
    return Diagnostic("too-many", message, place, Message("Check that it holds those of one ship only."))


def _events(text: str) -> Iterator[Any]:
    if text.lstrip().startswith(("{", "[")):
        from keelrule.files.json_reader import is_json, json_events

        if is_json(text):
            return json_events(text)
    events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
    return events


def _is_blank(root: Tree | None) -> bool:
    return root is None or (isinstance(root, Scalar) and root.is_empty)


@entity
class _Open:
    """A list or mapping whose end has not come yet."""

    tree: Sequence | Mapping
    anchor: str | None
    size_at_start: int
    key: Scalar | None = None
    merged: list[Mapping | Sequence] = field(default_factory=list)


class _Composer:
    def __init__(self, source: Source, first_line: int, aliased: int) -> None:
        self.source = source
        self.first_line = first_line
        self.document = Document()
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.size = 0
        self.aliased = aliased

    def compose(self, text: str) -> Iterator[Document]:
        try:
            events = iter(_events(text))
            for event in events:
                try:
                    self._take(event)
                except KeelruleError as error:
                    if error.diagnostics[0].code != "too-many" or not isinstance(self.document.root, Sequence):
                        raise
                    self.document.problems += error.diagnostics
                    self._skip_the_ship(event, events)
        except yaml.YAMLError as error:
            problem = explain_syntax_error(error, self.source, self.first_line)
            # The scanner reads ahead, and so may meet its own far greater limit before ours is seen.
            is_deep = "nesting depth" in str(getattr(error, "problem", ""))
            self.document.problems.append(Diagnostic("too-deep", _TOO_DEEP, problem.place) if is_deep else problem)
        except KeelruleError as error:
            self.document.problems += error.diagnostics
        yield self.document

    def _skip_the_ship(self, refused: Any, events: Iterator[Any]) -> None:
        """In a list of ships, passes over the rest of one that has too many members, so that the next is read."""
        depth = len(self.open) - 1
        for unfinished in self.open[1:]:
            self.anchors.pop(unfinished.anchor or "", None)
        del self.open[1:]
        for event in chain([refused], events):
            if isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent):
                self.anchors.pop(event.anchor or "", None)  # or an alias would find an older one of that name
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > MAX_NESTING:
                raise self._refusal("too-deep", _TOO_DEEP, event.start_mark.line + self.first_line, 0)
            if not depth:
                return

    def _take(self, event: Any) -> None:
        kind = type(event)
        line, column = event.start_mark.line + self.first_line, event.start_mark.column
        if getattr(event, "tag", None):
            raise self._refusal(
                "tag",
                Message("YAML tags are not read."),
                line,
                column,
                Message("Remove the word that starts with '!'."),
            )
        if kind is yaml.ScalarEvent:
            scalar = Scalar(self.source, line, column, event.value, event.style or "")
            if event.anchor:
                self.anchors[event.anchor] = scalar, 1
            self._add(scalar)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            if len(self.open) == MAX_NESTING:
                raise self._refusal("too-deep", _TOO_DEEP, line, column)
            tree = (Mapping if kind is yaml.MappingStartEvent else Sequence)(self.source, line, column)
            self._add(tree)
            self.open.append(_Open(tree, event.anchor, self.size))
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            checkpoint()
            self._close()
        elif kind is yaml.AliasEvent:
            self._add(self._follow(event.anchor, line, column))

    def _follow(self, anchor: str, line: int, column: int) -> Tree:
        if anchor not in self.anchors:
            hint = Message("Put text that starts with '*' in quotes.")
            raise self._refusal(
                "alias", Message("'*{anchor}' refers to nothing above it.", anchor=anchor), line, column, hint
            )
        tree, size = self.anchors[anchor]
        self.size += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_VALUES:
            message = Message("the aliases expand past the limit of {most:,} values.", most=MAX_ALIASED_VALUES)
            raise self._refusal("alias-limit", message, line, column, Message("Write the values out."))
        return tree

    def _close(self) -> None:
        done = self.open.pop()
        if isinstance(done.tree, Mapping):
            for merged in (item for each in done.merged for item in getattr(each, "items", [each])):
                if not isinstance(merged, Mapping):
                    raise self._refusal(
                        "syntax", Message("'<<' takes only groups of keys."), merged.line, merged.column
                    )
                done.tree.values = merged.values | done.tree.values
                done.tree.keys = merged.keys | done.tree.keys
        if done.anchor:
            self.anchors[done.anchor] = done.tree, self.size - done.size_at_start + 1

    def _add(self, tree: Tree) -> None:
        self.size += 1
        if not self.open:
            self.document.root = tree
            return
        parent = self.open[-1]
        if isinstance(parent.tree, Sequence):
            # The list at the top of a file is one of ships, which may be any length.
            if len(parent.tree.items) >= MAX_MEMBERS and isinstance(tree, Mapping) and len(self.open) > 1:
                raise KeelruleError(too_many(Message("the list"), self.source.place(tree.line, tree.column)))
            parent.tree.items.append(tree)
        elif parent.key is not None:
            self._set(parent, parent.tree, parent.key, tree)
            parent.key = None
        elif isinstance(tree, Scalar):
            parent.key = tree
        else:
            hint = Message("Put text that starts with '[' or '{' in quotes.")
            raise self._refusal("syntax", Message("a key must be plain text."), tree.line, tree.column, hint)

    def _set(self, parent: _Open, mapping: Mapping, key: Scalar, value: Tree) -> None:
        if key.text == "<<" and not isinstance(value, Scalar):
            parent.merged.append(value)
        elif key.text in mapping.keys:
            first = mapping.keys[key.text].place()
            hint = Message("Keep one of the two. If a new list item starts here, put a dash before it.")
            if key.text == "require" and "clause" in mapping.keys:  # keeping one would drop a requirement
                hint = Message(
                    "Write 'require:' once, and list the conditions below it, each on a line that starts with '- '."
                )
            problem = Diagnostic(
                "duplicate-key", Message("'{text}' is given twice.", text=key.text), key.place(), hint, related=(first,)
            )
            self.document.problems.append(problem)
        else:
            mapping.keys[key.text] = key
            mapping.values[key.text] = value

    def _refusal(self, code: str, message: str, line: int, column: int, hint: str = "") -> KeelruleError:
        return KeelruleError(Diagnostic(code, message, self.source.place(line, column), hint))
