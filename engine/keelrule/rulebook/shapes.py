"""A small vocabulary for saying what a YAML file may hold, and reading a tree against it."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from keelrule.errors import Diagnostic, KeelruleError, Place, RuleError, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree


class Problems:
    """Every fault found so far, once each, so that all can be reported together."""

    def __init__(self) -> None:
        self.found: dict[tuple[Place | None, str], Diagnostic] = {}
        self.context = ""

    def add(self, code: str, message: str, place: Place | None, hint: str = "", *related: Place) -> None:
        self.keep(Diagnostic(code, message, place, hint, related=related))

    def keep(self, problem: Diagnostic) -> None:
        self.found.setdefault(
            (problem.place, problem.message), replace(problem, context=problem.context or self.context)
        )

    @contextmanager
    def under(self, context: str) -> Iterator[None]:
        outer, self.context = self.context, context
        try:
            yield
        finally:
            self.context = outer

    def raise_any(self) -> None:
        def position(problem: Diagnostic) -> tuple[str, int, int]:
            return (problem.place.file, problem.place.line, problem.place.column) if problem.place else ("", 0, 0)

        if self.found:
            raise RuleError(*sorted(self.found.values(), key=position))


class Shape:
    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        """The value of `tree`, which stands under `key`; or None, with the fault added to `problems`."""
        raise NotImplementedError


def _found(tree: Tree) -> str:
    if isinstance(tree, Scalar):
        return "nothing" if tree.is_empty else "plain text"
    return "a list" if isinstance(tree, Sequence) else "keys and values"


def refuse(tree: Tree, key: str, wanted: str, problems: Problems, hint: str = "") -> None:
    problems.add("shape", f"'{key}' takes {wanted}, but has {_found(tree)}.", tree.place(), hint)


@dataclass(frozen=True)
class Leaf(Shape):
    """A scalar, which `convert` turns into a value or refuses with a KeelruleError."""

    wanted: str
    convert: Callable[[Scalar], Any]
    options: tuple[str, ...] = ()

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Scalar) or tree.is_empty:
            hint = "Put text that holds ': ' or starts with a bracket in quotes." * isinstance(tree, Mapping)
            refuse(tree, key, self.wanted, problems, hint)
            return None
        try:
            return self.convert(tree)
        except KeelruleError as error:
            for problem in error.diagnostics:
                problems.keep(problem)
            return None


def one_of(*options: str) -> Leaf:
    def choose(scalar: Scalar) -> str:
        if scalar.text not in options:
            hint = suggest(scalar.text, options) or f"Write one of: {', '.join(options)}."
            raise RuleError(Diagnostic("option", f"'{scalar.text}' is not allowed here.", scalar.place(), hint))
        return scalar.text

    return Leaf("one of " + ", ".join(options), choose, options)


def pattern(wanted: str, expression: str) -> Leaf:
    def match(scalar: Scalar) -> Scalar:
        if not re.fullmatch(expression, scalar.text):
            raise RuleError(Diagnostic("spelling", f"'{scalar.text}' is not {wanted}.", scalar.place()))
        return scalar

    return Leaf(wanted, match)


def _day(scalar: Scalar) -> datetime.date:
    try:
        return datetime.date.fromisoformat(scalar.text)
    except ValueError:
        problem = Diagnostic("date", f"'{scalar.text}' is not a date.", scalar.place(), "Write year-month-day.")
        raise RuleError(problem) from None


_ANSWERS = one_of("yes", "no", "true", "false")

TEXT = Leaf("text", lambda scalar: " ".join(scalar.text.split()))
DAY = Leaf("a date", _day)
YES_NO = Leaf("yes or no", lambda scalar: _ANSWERS.convert(scalar) in ("yes", "true"), _ANSWERS.options)


class Anything(Shape):
    """Left as a tree, for another reader."""

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        return tree


@dataclass(frozen=True)
class ListOf(Shape):
    item: Shape
    lone: bool = False  # whether one item may be written without the list

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Sequence) and not self.lone:
            refuse(tree, key, "a list", problems, "Start each item with '- '.")
            return None
        items = tree.items if isinstance(tree, Sequence) else [tree]
        values = (self.item.read(item, key, problems) for item in items)
        return [value for value in values if value is not None]


class Record(dict[str, Any]):
    """The values read from a mapping, and the mapping itself for their places."""

    def __init__(self, tree: Mapping) -> None:
        super().__init__()
        self.tree = tree

    def place(self, key: str) -> Place:
        return self.tree.keys[key].place() if key in self.tree.keys else self.tree.place()


@dataclass(frozen=True)
class MapOf(Shape):
    """Keys of the author's own, each with a value of one shape."""

    value: Shape

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Mapping):
            refuse(tree, key, "names with their values", problems, "Write 'name: value' on each line, with no dash.")
            return None
        record = Record(tree)
        for name, child in tree.values.items():
            if (value := self.value.read(child, name, problems)) is not None:
                record[name] = value
        return record


@dataclass(frozen=True)
class Key:
    shape: Shape
    meaning: str
    required: bool = False


@dataclass(frozen=True, eq=False)
class Form(Shape):
    """Fixed keys."""

    name: str
    keys: dict[str, Key] = field(default_factory=dict)
    heading: str = ""  # the key whose value names this record in messages

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Mapping):
            refuse(tree, key, f"the keys of {self.name}", problems, f"Start with '{next(iter(self.keys))}:'.")
            return None
        heading = tree.values.get(self.heading)
        with problems.under(f"{self.heading} {heading.text}" if isinstance(heading, Scalar) else problems.context):
            return self._read_keys(tree, problems)

    def _read_keys(self, tree: Mapping, problems: Problems) -> Record | None:
        record = Record(tree)
        meant = ""
        for name, child in tree.values.items():
            if name not in self.keys:
                close = suggest(name, self.keys)
                meant += close
                hint = close or f"The keys are: {', '.join(self.keys)}."
                problems.add("unknown-key", f"'{name}' is not a key of {self.name}.", tree.keys[name].place(), hint)
            elif (value := self.keys[name].shape.read(child, name, problems)) is not None:
                record[name] = value
        lacking = [name for name, each in self.keys.items() if each.required and name not in record]
        for name in lacking:
            if name not in tree.values and f"'{name}'" not in meant:
                hint = f"Add it. {self.keys[name].meaning}"
                problems.add("missing-key", f"{self.name} needs the key '{name}'.", tree.place(), hint)
        return None if lacking else record
