"""YAML as a tree of text. No scalar is interpreted, so clause 3.10 and flag NO stay as typed."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from keelrule.errors import Place
from keelrule.value_types import entity


@entity
class Source:
    name: str
    text: str

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def place(self, line: int, column: int, width: int = 1) -> Place:
        """Takes a line and column that count from 0, as the parser gives them."""
        excerpt = self.lines[line] if line < len(self.lines) else ""
        return Place(self.name, line + 1, column + 1, max(1, min(width, len(excerpt) - column)), excerpt)


@dataclass(eq=False, slots=True)
class Scalar:
    source: Source
    line: int
    column: int
    text: str
    style: str = ""  # a quote or block sign, or empty for plain text

    @property
    def is_empty(self) -> bool:
        return not self.text.strip() or (not self.style and self.text in ("~", "null", "Null", "NULL"))

    def place(self, start: int = 0, end: int | None = None) -> Place:
        """Where `text[start:end]` stands in the file, though the scalar be quoted or folded over lines."""
        width = (len(self.text) if end is None else end) - start
        # Folding changes white space alone, so the other characters can be counted off in the file.
        to_pass = len("".join(self.text[:start].split()))
        line, column = (self.line + 1, 0) if self.style in ("|", ">") else (self.line, self.column + len(self.style))
        while self.text and line < len(self.source.lines):
            for index, character in enumerate(self.source.lines[line][column:], column):
                if character.isspace():
                    continue
                if to_pass == 0:
                    return self.source.place(line, index, width)
                to_pass -= 1
            line, column = line + 1, 0
        return self.source.place(self.line, self.column)


@dataclass(eq=False, slots=True)
class Sequence:
    source: Source
    line: int
    column: int
    items: list[Tree] = field(default_factory=list)

    def place(self) -> Place:
        return self.source.place(self.line, self.column)


@dataclass(eq=False, slots=True)
class Mapping:
    source: Source
    line: int
    column: int
    values: dict[str, Tree] = field(default_factory=dict)
    keys: dict[str, Scalar] = field(default_factory=dict)

    def place(self) -> Place:
        first = next(iter(self.keys.values()), None)
        return first.place() if first else self.source.place(self.line, self.column)


Tree = Scalar | Sequence | Mapping
