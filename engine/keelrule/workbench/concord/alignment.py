"""Lining a rule's figures up with a print's, so that a figure does not pass merely for standing somewhere."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from keelrule.rulebook.prints.printed import Printed
from keelrule.workbench.concord.stated import Stated, Table

Matches = dict[Stated, Printed]

# A run of matches is not followed across more characters than this for the sake of one more.
STRIDE = 400
# The share of a table's cells that must line up for a layout to be the print's.
LAYOUT_FITS = 0.8


@dataclass(frozen=True, eq=False)
class _Link:
    figure: Stated
    printed: Printed
    before: _Link | None


def in_order(wanted: Sequence[Stated], printed: Sequence[Printed]) -> Matches:
    """The most that stand in the same order, and close together."""
    # For each printed figure, the best run that ends at it: its worth, and its matches as a linked list.
    runs: list[tuple[float, _Link | None]] = [(0.0, None)] * len(printed)
    for figure in wanted:
        reach, before = -float("inf"), None  # of the best run to the left, as if it ended at the text's start
        for index, (each, (worth, link)) in enumerate(zip(printed, list(runs), strict=True)):
            if figure.is_printed_as(each):
                carried = reach - each.start / STRIDE
                if 1 + max(carried, 0) > worth:
                    runs[index] = 1 + max(carried, 0), _Link(figure, each, before if carried > 0 else None)
            if link and worth + each.end / STRIDE > reach:
                reach, before = worth + each.end / STRIDE, link
    matches, link = {}, max(runs, key=lambda run: run[0], default=(0.0, None))[1]
    while link:
        matches[link.figure], link = link.printed, link.before
    return matches


def table_matches(table: Table, printed: Sequence[Printed]) -> list[Matches]:
    """A print may set a table row by row, each column beside its own arguments, or column by column."""
    cells, columns = [each for each in printed if each.in_row], list(zip(*table, strict=True))
    layouts = [
        [[cell for row in table for cell in row]],
        [[cell for pair in zip(columns[0], column, strict=True) for cell in pair] for column in columns[1:]],
        [list(column) for column in columns],
    ]
    tried: list[tuple[float, list[Matches]]] = []
    for layout in layouts:
        found = [in_order(run, cells) for run in layout]
        share = sum(map(len, found)) / sum(map(len, layout))
        if share >= LAYOUT_FITS:
            return found
        tried.append((share, found))
    # Prose gives each value before its argument, as in "0.4 for 300 t". Amid other figures, only the whole counts.
    in_prose = in_order([cell for row in table for cell in reversed(row)], printed)
    if len(in_prose) == sum(map(len, table)):
        return [in_prose]
    return max(tried, key=lambda each: each[0])[1]


def at_their_clauses(clauses: Sequence[Sequence[Stated]], printed: Sequence[Printed]) -> Matches:
    """The print is cut into a stretch for each clause, in order, so that the most figures lie in their own.

    Paragraph numbers are no help here: extractions lose them.
    """
    places = {
        figure: [at for at, each in enumerate(printed) if figure.is_printed_as(each)]
        for figures in clauses
        for figure in figures
    }
    best = [0] * (len(printed) + 1)  # by where the stretches so far end
    starts: list[list[int]] = []
    for figures in clauses:
        options = []
        for end in range(len(best)):
            latest = {places[each][at - 1] for each in figures if (at := bisect_left(places[each], end))}
            gains = ((best[start] + count, start) for count, start in enumerate(sorted(latest, reverse=True), 1))
            options.append(max([(best[end], end), *gains]))
        best = [score for score, _ in options]
        starts.append([start for _, start in options])
    matches: Matches = {}
    end = len(printed)
    for figures, start_by_end in zip(reversed(clauses), reversed(starts), strict=True):
        start = start_by_end[end]
        matches |= {figure: printed[at] for figure in figures for at in places[figure] if start <= at < end}
        end = start
    return matches
