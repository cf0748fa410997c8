"""What shorthand stands for, kept in the place where it was written."""

from __future__ import annotations

from keelrule.errors import Place
from keelrule.files.tree import Scalar


class Respelt(Scalar):
    __slots__ = ("_written",)

    def __init__(self, written: Scalar, text: str) -> None:
        super().__init__(written.source, written.line, written.column, text, '"')
        self._written = written

    def place(self, start: int = 0, end: int | None = None) -> Place:
        return self._written.place()
