"""A small vocabulary for saying what a YAML file may hold, and reading a tree against it."""

from __future__ import annotations

import datetime
import re
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import Any

from keelrule.errors import Diagnostic, KeelruleError, Place, RuleError, suggest
from keelrule.files.tree import Mapping, Scalar, Sequence, Tree
from keelrule.language.number_faults import date_remedy
from keelrule.language.syntax_faults import QUOTES
from keelrule.value_types import value_type


class Problems:
    """Every fault found so far, once each, so that all can be reported together."""

    def __init__(self) -> None:
        self.found: dict[tuple[Place | None, str], Diagnostic] = {}
        self.context = ""
        self.nesting = 0  # of the formula that is being read
        self.unread: set[str] = set()  # what the refused parts of files may have defined

    def add(self, code: str, message: str, place: Place | None, hint: str = "", *related: Place) -> None:
        self.keep(Diagnostic(code, message, place, hint, related=related))

    def pass_over(self, tree: Tree) -> None:
        """Notes the names in a part that was refused, so that the formulas which use them are not blamed too."""
        waiting = [tree]
        while waiting:
            part = waiting.pop()
            if isinstance(part, Scalar):
                self.unread.update(re.findall(r"\b\w+(?=\s*[:=(])", part.text))
            elif isinstance(part, Sequence):
                waiting += part.items
            else:
                self.unread.update(key.partition("(")[0] for key in part.values)
                waiting += part.values.values()

    def has(self, code: str, place: Place, context: str = "") -> bool:
        """Whether such a fault has been found in the file of `place`."""
        return any(
            each.code == code and each.place and each.place.file == place.file and context in ("", each.context)
            for each in self.found.values()
        )

    def keep(self, problem: Diagnostic) -> None:
        if problem.code == "duplicate-key" and any(_share_a_lost_dash(each, problem) for each in self.found.values()):
            return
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


def _share_a_lost_dash(earlier: Diagnostic, later: Diagnostic) -> bool:
    """An item that lacks its dash repeats every key of the item above, which is one mistake."""
    if earlier.code != later.code or not (earlier.place and later.place):
        return False
    alike = (earlier.place.file, earlier.place.column) == (later.place.file, later.place.column)
    return alike and earlier.related[0].line < later.related[0].line < earlier.place.line


class Form:
    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        """The value of `tree`, which stands under `key`; or None, with the fault added to `problems`."""
        raise NotImplementedError


def _found(tree: Tree) -> str:
    if isinstance(tree, Scalar):
        return "nothing" if tree.is_empty else "plain text"
    return "a list" if isinstance(tree, Sequence) else "keys and values"


def refuse(tree: Tree, key: str, wanted: str, problems: Problems, hint: str = "") -> None:
    problems.add("shape", f"'{key}' takes {wanted}, but has {_found(tree)}.", tree.place(), hint)
    problems.pass_over(tree)


@value_type
class Leaf(Form):
    """A scalar, which `convert` turns into a value or refuses with a KeelruleError."""

    wanted: str
    convert: Callable[[Scalar], Any]
    options: tuple[str, ...] = ()

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Scalar) or tree.is_empty:
            hint = "Write it after the colon, or remove the line."
            if not isinstance(tree, Scalar):
                hint = "Write one value. If it holds ': ' or starts with a bracket, put it in quotes."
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
            plain = unicodedata.normalize("NFKC", scalar.text).strip(QUOTES + ".,; ")
            spellings = (plain, re.sub(r"[()]+", ".", plain).strip("."), plain.lower().replace(" ", "-"), plain.upper())
            hint = next((f"Write {each} instead." for each in spellings if re.fullmatch(expression, each)), "")
            raise RuleError(Diagnostic("spelling", f"'{scalar.text}' is not {wanted}.", scalar.place(), hint))
        return scalar

    return Leaf(wanted, match)


def _day(scalar: Scalar) -> datetime.date:
    try:
        return datetime.date.fromisoformat(scalar.text)
    except ValueError:
        message = f"'{scalar.text}' is not a date written as year-month-day."
        raise RuleError(Diagnostic("date", message, scalar.place(), date_remedy(scalar.text))) from None


_ANSWERS = one_of("yes", "no", "true", "false")

TEXT = Leaf("text", lambda scalar: " ".join(scalar.text.split()))
DAY = Leaf("a date", _day)
YES_NO = Leaf("yes or no", lambda scalar: _ANSWERS.convert(scalar) in ("yes", "true"), _ANSWERS.options)


class Anything(Form):
    """Left as a tree, for another reader."""

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        return tree


@value_type
class ListOf(Form):
    item: Form
    lone: bool = False  # whether one item may be written without the list

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Sequence) and not self.lone:
            hint = "Start each item with '- '."
            if isinstance(tree, Scalar) and 0 < len(tree.text) <= 60:
                hint = f"Put it in square brackets: [{tree.text}]."
            refuse(tree, key, "a list", problems, hint)
            return None
        items = tree.items if isinstance(tree, Sequence) else [tree]
        if self.lone and not items:
            problems.add("shape", f"'{key}' has an empty list.", tree.place(), "Fill it in, or remove the line.")
            return None
        values = [value for item in items if (value := self.item.read(item, key, problems)) is not None]
        # A list whose items were all refused is not an empty one.
        return values if values or not items else None


class Record(dict[str, Any]):
    """The values read from a mapping, and the mapping itself for their places."""

    def __init__(self, tree: Mapping) -> None:
        super().__init__()
        self.tree = tree

    def place(self, key: str) -> Place:
        return self.tree.keys[key].place() if key in self.tree.keys else self.tree.place()


@value_type
class MapOf(Form):
    """Keys of the author's own, each with a value of one form."""

    value: Form

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Mapping):
            hint = "Write 'name: value' on each line, with a space after the colon and no dash before the name."
            refuse(tree, key, "names with their values", problems, hint)
            return None
        record = Record(tree)
        for name, child in tree.values.items():
            if (value := self.value.read(child, name, problems)) is not None:
                record[name] = value
        return record


@value_type
class Key:
    form: Form
    meaning: str
    required: bool = False


@dataclass(frozen=True, eq=False)
class KeyedForm(Form):
    """Fixed keys."""

    name: str
    keys: dict[str, Key] = field(default_factory=dict)
    heading: str = ""  # the key whose value names this record in messages

    def read(self, tree: Tree, key: str, problems: Problems) -> Any:
        if not isinstance(tree, Mapping):
            refuse(tree, key, f"the keys of {self.name}", problems, f"Start with '{next(iter(self.keys))}: '.")
            return None
        heading = tree.values.get(self.heading)
        with problems.under(f"{self.heading} {heading.text}" if isinstance(heading, Scalar) else problems.context):
            return self._read_keys(tree, problems)

    def _read_keys(self, tree: Mapping, problems: Problems) -> Record | None:
        record = Record(tree)
        meant = ""
        unindented = self._unindented(tree, problems)
        for name, child in tree.values.items():
            if name in unindented:
                problems.pass_over(Mapping(tree.source, tree.line, tree.column, {name: child}))
            elif name not in self.keys:
                alike = [key for key in self.keys if key.split()[:1] == name.split()[:1]]
                close = suggest(name, self.keys) or (f"Did you mean '{alike[0]}'?" if alike else "")
                meant += close
                hint = close or f"The keys are: {', '.join(self.keys)}. Start a remark with #."
                place = tree.keys[name].place()
                if place.excerpt[: place.column - 1].rstrip().endswith(",") and _found(child) == "nothing":
                    hint = "Inside { }, a comma starts a new key. Put text that holds one in quotes."
                problems.add("unknown-key", f"'{name}' is not a key of {self.name}.", place, hint)
                problems.pass_over(child)
            elif (value := self.keys[name].form.read(child, name, problems)) is not None:
                record[name] = value
        lacking = [name for name, each in self.keys.items() if each.required and name not in record]
        for name in lacking:
            if name not in tree.values and f"'{name}'" not in meant:
                meaning = self.keys[name].meaning
                hint = f"Add '{name}:' with {meaning[:1].lower()}{meaning[1:]}"
                problems.add("missing-key", f"{self.name} needs the key '{name}'.", tree.place(), hint)
        return None if lacking else record

    def _unindented(self, tree: Mapping, problems: Problems) -> set[str]:
        """Each key with nothing under it, and the strange keys after it, which were meant to stand there."""
        found: set[str] = set()
        names = list(tree.values)
        for at, (name, child) in enumerate(tree.values.items()):
            if name in self.keys and isinstance(child, Scalar) and not child.text:
                strays = list(takewhile(lambda each: each not in self.keys, names[at + 1 :]))
                if strays:
                    message = f"'{strays[0]}' is not indented under '{name}'."
                    problems.add("shape", message, tree.keys[strays[0]].place(), "Move it two spaces to the right.")
                    found |= {name, *strays}
        return found
