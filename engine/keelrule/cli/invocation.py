"""Carrying out applies, check and explain."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import field
from pathlib import Path
from typing import Any

from keelrule.answering.answer import Answer
from keelrule.answering.formats import FORMATS
from keelrule.answering.vetting import vetted
from keelrule.cli.output import ALL_MET, BAD_INPUT, FAILS, OPEN, as_text, complain, emit, is_stream, spare
from keelrule.errors import Diagnostic, Message
from keelrule.findings import blocks
from keelrule.findings.applicability import Question, ask, edition_asked_for
from keelrule.findings.verdicts import Verdict
from keelrule.reports.prose.diagnostics import refusing_in, translated
from keelrule.reports.prose.figures import Figures
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.checked_cache import rulebook_for_audits
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE, Wording
from keelrule.ships.fleet import Ships
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.reader import read_ships, read_stated
from keelrule.ships.values.dates import day_of
from keelrule.value_types import value_type

MOST_PROBLEMS = 30
MOST_ALIKE = 3


@value_type
class Invocation:
    files: Sequence[Path]
    only: Sequence[str]
    as_of: str | None
    edition: str
    rules: Path | None
    output_format: str
    output: Path | None
    asks_all: bool = False
    with_history: bool = False
    annex: bool | None = None
    verbose: bool = False
    lang: str = FALLBACK_LANGUAGE
    texts: Path | None = None
    rows: str | None = None
    stated: Mapping[str, str] = field(default_factory=dict)  # a ship given by flags
    dates: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    columns: Sequence[str] = ()
    types: Sequence[str] = ()

    def prepare(self) -> tuple[Question, Ships, Phrases]:
        """The rules are checked before any ship is seen."""
        rulebook = rulebook_for_audits(self.rules)
        question = ask(rulebook, day_of(self.as_of), self.only, self.edition, self.asks_all)
        phrases = Phrases(Wording(rulebook, self.lang, self.texts))
        complain(phrases.wording.texts.notices if phrases.wording.texts else ())
        with refusing_in(phrases.wording):
            tables = TableOptions.of(self.dates, self.decimal, self.encoding, self.columns, self.types)
            if self.stated:
                as_read = read_stated(self.stated, rulebook.schema, decimal=tables.decimal)
            else:
                as_read = read_ships(self.files, rulebook.schema, tables)
        spare(as_read.paths, self.output)
        ships = vetted(as_read, rulebook, question.as_of)
        problems = ships.all_problems()
        _complain([*ships.notices, *(problems if self.verbose else _first_few(problems))], phrases)
        return question, ships, phrases

    def inputs(self, phrases: Phrases) -> list[Path]:
        """The files that -o must not replace."""
        return [*self.files, *phrases.wording.files_read()] if self.output else []


def _complain(problems: Iterable[Diagnostic], phrases: Phrases) -> None:
    complain(translated(each, phrases.wording) for each in problems)


def _first_few(problems: list[Diagnostic]) -> list[Diagnostic]:
    """Where there is no room for all: errors first, and of each kind only a few, so that it hides no other."""
    if len(problems) <= MOST_PROBLEMS:
        return problems
    seen: Counter[tuple[str, str]] = Counter()
    shown: list[Diagnostic] = []
    rest: list[Diagnostic] = []
    for problem in sorted(problems, key=lambda problem: problem.severity != "error"):
        seen[kind := (problem.code, problem.hint)] += 1
        (shown if seen[kind] <= MOST_ALIKE and len(shown) < MOST_PROBLEMS else rest).append(problem)
    errors = sum(problem.severity == "error" for problem in rest)
    message = Message(
        "{count:,} more not shown (errors: {errors:,}; warnings: {warnings:,}).",
        count=len(rest),
        errors=errors,
        warnings=len(rest) - errors,
    )
    hint = Message(
        "With check or applies, --verbose shows them all, and --rows ships -o FILE.csv puts each in its ship's row."
    )
    return [*shown, Diagnostic("more-problems", message, hint=hint, severity="note")]


class Tally:
    """The exit status of the blocks that have passed through."""

    def __init__(self, phrases: Phrases) -> None:
        self.phrases = phrases
        self.statuses = {ALL_MET}

    def counting(self, answered: Iterator[blocks.Block]) -> Iterator[blocks.Block]:
        for block in answered:
            self.count(block)
            yield block

    def count(self, block: blocks.Block) -> None:
        _complain(block.refusals, self.phrases)
        if not block.readable.all():
            self.statuses.add(BAD_INPUT)
        for ruling in block.rulings:
            if ruling.applies.unknown().any():
                self.statuses.add(OPEN)
            if block.is_audited and (worst := ruling.verdicts.min(initial=Verdict.COMPLIES)) < Verdict.COMPLIES:
                self.statuses.add(FAILS if worst == Verdict.FAILS else OPEN)

    @property
    def status(self) -> int:
        return min(self.statuses, key=[BAD_INPUT, FAILS, OPEN, ALL_MET].index)


def answer(invocation: Invocation, is_audited: bool) -> int:
    question, ships, phrases = invocation.prepare()
    question = question.put_to(ships)
    is_saved = invocation.output is not None and not is_stream(invocation.output)
    asked = Answer(
        question,
        ships,
        phrases,
        is_audited,
        invocation.rows,
        invocation.verbose,
        is_saved=is_saved,
        with_history=invocation.with_history,
        annex=invocation.annex,
    )
    tally, output_format = Tally(phrases), FORMATS[invocation.output_format]
    if not (asked.has_readable_ship or output_format.lists_errors or output_format.tabulates(asked)):
        return BAD_INPUT
    emit(output_format.write(asked, tally.counting(asked.blocks())), invocation.output, invocation.inputs(phrases))
    return tally.status


def explain(invocation: Invocation, name: str, member: str | None, depth: int | None) -> int:
    """Explaining is no verdict, so the status is 0 unless the input is bad."""
    from keelrule.findings.enquiry import enquire
    from keelrule.reports.json_report import json_chunks, unread_ship
    from keelrule.reports.text.explanation import explanation, explanation_lines

    question, ships, phrases = invocation.prepare()
    edition = edition_asked_for(question, name)
    exact = Figures(Wording(question.rulebook)) if invocation.output_format == "json" else None
    explained: list[dict[str, Any]] = []
    for result in blocks.results_of(blocks.answer(question, ships, is_audited=True)):
        if result.errors:
            past_a_limit = (each for each in result.errors if each not in ships.errors(len(explained)))
            _complain(past_a_limit, phrases)
            explained.append(unread_ship(result.name, result.errors, phrases))
        else:
            finding = next(each for each in result.findings if each.edition is edition)
            enquiry = enquire(finding, name, member, depth)
            explained.append({"name": result.name} | explanation(enquiry, phrases, exact))
    if invocation.output_format == "json":
        chunks = json_chunks(question, explained, len(ships))
    elif all("error" in each for each in explained):
        return BAD_INPUT
    else:
        told = (explanation_lines(each["name"], each, phrases) for each in explained if "error" not in each)
        chunks = as_text(line for number, lines in enumerate(told) for line in ([""] * bool(number) + list(lines)))
    emit(chunks, invocation.output, invocation.inputs(phrases))
    return BAD_INPUT if any("error" in each for each in explained) else ALL_MET
