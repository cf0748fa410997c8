"""Which of a rule's figures a print lacks, and which of the print's the rule does not use."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from keelrule.errors import Diagnostic, InputError, Place
from keelrule.language.syntax import Span
from keelrule.rulebook.model import Clause, Edition, Reading, Rulebook
from keelrule.rulebook.prints.printed import Printed, read_dates, read_figures
from keelrule.rulebook.prints.sections import Section, find_section
from keelrule.rulebook.prints.source import Copy
from keelrule.value_types import value_type
from keelrule.workbench.concord.alignment import at_their_clauses, in_order, table_matches
from keelrule.workbench.concord.stated import Stated, Table, constants, figures_in, tables
from keelrule.workbench.editions.borrowing import borrowed


@value_type
class Stray:
    """A figure of the rule that the print does not have where it should."""

    figure: Stated
    reading: Reading | None = None  # that explains it
    elsewhere: Printed | None = None  # the same figure, away from the clause
    rival: Printed | None = None  # another figure that stands where this one should
    lookalike: Printed | None = None  # the same digits, which the print's language reads as another number


@dataclass
class Concordance:
    edition: Edition
    copy: Copy
    section: Section | None  # None if the whole file was searched
    changes_only: bool
    compared: int = 0
    strays: list[Stray] = field(default_factory=list)
    unused: list[Printed] = field(default_factory=list)
    classes: dict[Clause, bool] = field(default_factory=dict)  # the date classes used, and whether the print has each

    @property
    def lacking(self) -> list[Stray]:
        return [each for each in self.strays if not each.reading and (each.rival or not each.elsewhere)]

    @property
    def explained(self) -> list[Stray]:
        return [each for each in self.strays if each.reading]

    @property
    def displaced(self) -> list[Stray]:
        """A print may set a passage out of order, so these do not count against it."""
        return [each for each in self.strays if not each.reading and each.elsewhere and not each.rival]


def concord(rulebook: Rulebook, edition: Edition, copy: Copy, changes_only: bool = False) -> Concordance:
    """With `changes_only`, the print is an amendment's, and lacks the clauses that it left alone."""
    section = find_section(copy.text, edition.number) if edition.number else None
    printed = read_figures(copy.text, copy.language, *section or ())
    result = Concordance(edition, copy, section, changes_only)
    clauses = [each for each in edition.clauses.values() if not changes_only or each.worded_in[1][0] == edition.id]
    kept = {clause: _kept_figures(clause) if changes_only else set() for clause in clauses}
    for table in (table for clause in clauses for table in tables(clause) if table[0][0].span not in kept[clause]):
        printed = _compare_table(table, printed, result)
    stated = [[each for each in constants(clause) if each.span not in kept[clause]] for clause in clauses]
    _compare_constants(stated, printed, result)
    lent = [(each.clause, figures_in([each.formula], each.clause)) for each in borrowed(edition) if each.formula]
    for clause, figures in lent if not changes_only else ():
        if clause.edition.kind == "definitions" and (dates := [each for each in figures if each.role == "date"]):
            _compare_class(clause, dates, result)
    # A figure may be used by way of another regulation, or of a fact's fallback.
    known = [figure for clause in edition.clauses.values() for figure in constants(clause)]
    known += [figure for _, figures in lent for figure in figures]
    known += figures_in(each.formula for each in rulebook.facts.own.values())
    quoted = {each.lookalike for each in result.explained}
    result.unused += [
        each
        for each in printed
        if each.is_worth_listing and each not in quoted and not any(figure.is_printed_as(each) for figure in known)
    ]
    result.unused = sorted(set(result.unused), key=lambda each: each.start)
    return result


def _kept_figures(clause: Clause) -> set[Span]:
    """Those that a `change` of the clause has left alone."""
    base = clause.edition.base
    before = (
        [each for each in base.clauses.values() if each.identity == clause.identity]
        if base and clause.changed_in
        else []
    )
    cells = [cell for each in before for table in tables(each) for row in table for cell in row]
    return {figure.span for figure in (*cells, *(figure for each in before for figure in constants(each)))}


def concord_each(
    rulebook: Rulebook, editions: Sequence[Edition], copy: Copy, changes_only: bool = False
) -> tuple[list[Concordance], list[Edition]]:
    """Of a print of many regulations: those that it has a heading for, compared, and those that it has not."""
    absent = [each for each in editions if not find_section(copy.text, each.number)]
    if len(absent) == len(editions):
        message, hint = "the file has no heading of a regulation that is held.", "Name the regulation that it prints."
        raise InputError(Diagnostic("no-heading", message, Place(copy.name), hint))
    return [concord(rulebook, each, copy, changes_only) for each in editions if each not in absent], absent


def _compare_table(table: Table, printed: list[Printed], result: Concordance) -> list[Printed]:
    """Gives the printed figures that lie outside the table, since no constant may pass for being one of its cells."""
    runs = [run for run in table_matches(table, printed) if run]
    cells = [cell for row in table for cell in row]
    result.compared += len(cells)
    result.strays += [_stray(cell, result) for cell in cells if not any(cell in run for run in runs)]
    taken = {each for run in runs for each in run.values()}
    spans = [(min(each.start for each in run.values()), max(each.start for each in run.values())) for run in runs]
    inside = {each for each in printed if each.in_row and any(low <= each.start <= high for low, high in spans)}
    result.unused += [
        each
        for each in inside - taken
        if each.is_worth_listing and not any(row[0].is_printed_as(each) for row in table)
    ]
    return [each for each in printed if each not in inside and each not in taken]


def _compare_constants(clauses: list[list[Stated]], printed: list[Printed], result: Concordance) -> None:
    placed = at_their_clauses([figures for figures in clauses if figures], printed)
    # A figure that a reading accounts for must not take the place of one that the print has to have.
    needed = [[each for each in figures if not _stray(each, result).reading] for figures in clauses]
    if any(each not in placed for figures in needed for each in figures):
        excused = {each: at for each, at in placed.items() if not any(each in figures for figures in needed)}
        retried = at_their_clauses([figures for figures in needed if figures], printed)
        if len(retried) > len(placed) - len(excused):
            placed = retried | {each: at for each, at in excused.items() if at not in retried.values()}
    starts = [[placed[each].start for each in figures if each in placed] for figures in clauses]
    for index, figures in enumerate(clauses):
        result.compared += len(figures)
        after = max(chain(*starts[:index]), default=-1)
        before = min(chain(*starts[index + 1 :]), default=len(result.copy.text))
        spare = [
            each
            for each in printed
            if after < each.start < before and not any(figure.is_printed_as(each) for figure in figures)
        ]
        for figure in (each for each in figures if each not in placed):
            rival = next(filter(figure.is_rivalled_by, spare), None)
            result.strays.append(replace(_stray(figure, result, printed), rival=rival))


def _compare_class(clause: Clause, dates: list[Stated], result: Concordance) -> None:
    """A print that only names a class has one of its dates; one that defines it has most."""
    printed = read_dates(result.copy.text)
    matches = in_order(dates, printed)
    result.classes[clause] = is_there = 2 * len(matches) >= len(dates)
    if is_there:
        result.compared += len(dates)
        result.strays += [_stray(each, result) for each in dates if each not in matches]
        starts = [each.start for each in matches.values()]
        result.unused += [
            each
            for each in printed
            if min(starts) < each.start < max(starts) and not any(date.is_printed_as(each) for date in dates)
        ]


def _stray(figure: Stated, result: Concordance, printed: Sequence[Printed] = ()) -> Stray:
    readings = list(_readings(figure, result))
    lookalike = next(
        (each for each in printed if each.other_value and figure.is_printed_as(replace(each, value=each.other_value))),
        None,
    )
    explaining = [each for each in readings if any(map(figure.is_listed_as, each.figures))]
    if lookalike:
        # A reading that quotes a misplaced point or comma has said all that `figures` would.
        digits = result.copy.digits(lookalike)
        explaining += [each for each in readings if digits in each.prints]
    elsewhere = next(filter(figure.is_printed_as, printed), None)
    return Stray(figure, explaining[0] if explaining else None, elsewhere, lookalike=lookalike)


def _readings(figure: Stated, result: Concordance) -> Iterator[Reading]:
    """A reading about one translation or edition excuses nothing in another."""
    edition, language = result.edition, result.copy.language.code
    for reading in (*(figure.clause.readings if figure.clause else ()), *edition.readings):
        if reading.language in ("", language) and edition.id in (reading.only_in or [edition.id]):
            yield reading
