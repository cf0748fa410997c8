"""A formula over as many lines as it needs: a case or a limb to a line, and a table as a table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from keelrule.errors import printable
from keelrule.language.operations import RANKINGS, cases_of
from keelrule.language.printer import formula_text
from keelrule.language.syntax import Expr
from keelrule.reports.prose.figures import Figures
from keelrule.reports.text.terminal import WIDTH, wrapped

LONGEST_LINE = 76  # of a case, or a list of conditions, that is not broken up
STEP = 2
# Keeps a number on the line of its unit.
_GLUE = "\N{NO-BREAK SPACE}"
_LISTS = ("and", "or", "lesser", "greater")
# One line of the formula language cannot say these, or not readably.
_LAID_OUT = ("cases", "limb", "assuming", "must list", "generate", "words")


class Line(NamedTuple):
    depth: int
    text: str

    def __str__(self) -> str:
        return " " * STEP * self.depth + self.text.replace(_GLUE, " ")


def placed(lines: Sequence[Line], indent: int, label: str = "") -> Iterator[str]:
    """Wrapped from column `indent`, with a label in the margin of the first. What runs over hangs further in."""
    if len(label) >= indent:
        yield from wrapped("", indent, label)
        label = ""
    for line in lines:
        start = min(indent + STEP * line.depth, WIDTH // 2)
        text = printable(line.text)
        first = next(wrapped(text, start, label), "")
        for each in (first, *wrapped(text[len(first) - start :].lstrip(" "), start + 2 * STEP)):
            yield each.replace(_GLUE, " ")
        label = ""


class FormulaLayout:
    def __init__(self, figures: Figures) -> None:
        self.figures = figures
        self.say = figures.say

    def lines(self, formula: Expr, lead: str = "") -> list[Line]:
        """`lead`, such as "h =", starts the first line."""
        first, *rest = self._lines(formula)
        if lead and ((formula.op == "cases" and not formula.value) or _are_side_by_side(rest)):
            return [Line(0, lead), *_deeper([first, *rest])]
        return [first._replace(text=f"{lead} {first.text}".strip()), *rest]

    def _lines(self, formula: Expr) -> list[Line]:
        op, args, value = formula.op, formula.args, formula.value
        if op == "cases" and value:
            return self._exceptions(formula)
        is_long = op in ("and", "or") and not value and len(formula_text(formula)) > LONGEST_LINE
        if not is_long and not any(part.op in _LAID_OUT for part in formula.walk()):
            return [Line(0, self._one_line(formula))]
        if op in _LISTS and not value:
            return [Line(0, self.say(f"formula.{op}")), *(line for each in args for line in self._item(each))]
        match op:
            case "cases":
                return self._cases(args)
            case "at least" | "at most":
                return [*self._lines(args[0]), *self.lines(args[1], self.say(f"formula.{op}"))]
            case "assuming":
                if args[1].op == "truth" and args[1].value:
                    return [*self._lines(args[0]), Line(0, self.say("formula.assuming", name=value))]
                return [*self._lines(args[0]), *self.lines(args[1], self.say("formula.assuming_when", name=value))]
            case "must list":
                return [*self._lines(args[0]), Line(0, self.say("formula.must_list"))]
            case "where" if value:
                return [*self._lines(args[0]), *self.lines(args[1], self.say("formula.of_each"))]
            case "words":
                heading = self.say("formula.words" if value[1] else "formula.some_words")
                return [Line(0, heading), Line(1, "; ".join(value[0]))]
            case "generate":
                return self._generated(formula)
        return [Line(0, self._one_line(formula))]

    def _item(self, item: Expr) -> list[Line]:
        bullet, formula = (item.value, item.args[0]) if item.op == "limb" else ("-", item)
        # A labelled limb is one condition of the law, however long.
        is_plain = item.op == "limb" and not any(part.op in _LAID_OUT for part in formula.walk())
        first, *rest = [Line(0, self._one_line(formula))] if is_plain else self._lines(formula)
        return [Line(1, f"{bullet} {first.text}"), *_deeper(_deeper(rest) if _are_side_by_side(rest) else rest)]

    def _cases(self, operands: Sequence[Expr]) -> list[Line]:
        found = []
        for when, then in cases_of(operands).pairs:
            if any(part.op in _LAID_OUT for part in when.walk()):
                found += self.lines(when, self.say("formula.when"))
                found += _deeper(self.lines(then, self.say("formula.then")))
            else:
                lead = self.say("formula.case", condition=self._one_line(when))
                case = self.lines(then, lead)
                found += case if len(case[0].text) <= LONGEST_LINE else [Line(0, lead), *_deeper(self._lines(then))]
        return found + (self.lines(operands[-1], self.say("formula.otherwise")) if len(operands) % 2 else [])

    def _exceptions(self, formula: Expr) -> list[Line]:
        *general, last = self._lines(formula.args[-1])
        found = [*general, last._replace(text=self.figures.keyword("except", last.text, "").rstrip())]
        found += _deeper(self._cases(formula.args[:-1]))
        if formula.value in RANKINGS:
            found.append(Line(1, self.figures.keyword(f"several {formula.value}", "").lstrip("; ")))
        return found

    def _generated(self, formula: Expr) -> list[Line]:
        generation, word = formula.value, self.figures.generator_word
        kinds = dict(generation.kinds)
        shared = [each for each in generation.kinds[0][1] if all(each in given for given in kinds.values())]

        def given(places: Sequence[tuple[str, int]], depth: int) -> list[Line]:
            lines = (line for name, at in places for line in self.lines(formula.args[at], f"{word(name)}:"))
            return [line._replace(depth=line.depth + depth) for line in lines]

        found = [Line(0, self.say("formula.generate", generator=word(generation.generator), each=generation.each))]
        found += given(shared, 1)
        for kind, places in kinds.items():
            found.append(Line(1, self.say("formula.kind", kind=self.figures.place(kind))))
            found += given([each for each in places if each not in shared], 2)
        return found

    def _one_line(self, formula: Expr) -> str:
        def glued(part: Expr) -> str | None:
            return self.figures.constant(part.value).replace(" ", _GLUE) if part.op == "quantity" else None

        return self.figures.formula(formula, glued)


def _are_side_by_side(later_lines: Sequence[Line]) -> bool:
    """Whether the first line is one of several, rather than the heading of the rest."""
    return any(line.depth == 0 for line in later_lines)


def _deeper(lines: Sequence[Line]) -> list[Line]:
    return [line._replace(depth=line.depth + 1) for line in lines]
