"""CSV and its kin, in any encoding and with any separator."""

from __future__ import annotations

import csv
import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from keelrule import progress
from keelrule.errors import Diagnostic, InputError, Message, Place
from keelrule.files.lines import Lines
from keelrule.files.tables import MAX_COLUMNS, MAX_TEXT_CELLS, ROWS_AT_ONCE, Sheet, by_column, check_range
from keelrule.files.text import encoding_warning

SEPARATORS = ",;\t|:~^ "
HEADER_WITHIN = 50  # rows
_LONGEST_LINE = 1_000_000
_SAMPLE_BYTES = 1_000_000
_BYTES_AT_ONCE = 1 << 21

# The two code pages give different letters to the same bytes. These are spellings, as Windows-1252 shows them,
# that are common under one and rare under the other.
_BALTIC = re.compile(r"ë(?:\b|[sdjtkmnrg])|è[iy]|[ûþ]|\bð|ð[ktvi]|[ikt]ø\b|à[žþsj]|âj|[îï][gjnt]", re.I)
_WESTERN = re.compile(r"ø\w|æ\w|å|[íúñçýãõôê]|è[^iy]|[aeiouyrg]ð(?:ur|a)", re.I)


def read_text_table(
    data: bytes,
    name: str,
    encoding: str,
    headings_in: Callable[[Sequence[str]], int],
    notices: list[Diagnostic],
    only_the_start: bool = False,
) -> Sheet:
    """The separator is the one under which `headings_in` finds most in some row, unless the file declares it."""
    check_range(data.count(b"\n"), _least_width(data), name, MAX_TEXT_CELLS)  # before any of it is parsed
    lines = Lines(_recoded(data, name, encoding, notices), name)
    check_range(len(lines) - 1, 1, name, MAX_TEXT_CELLS)
    if lines.longest > _LONGEST_LINE:
        message = Message("a line is past the limit of {most:,} bytes.", most=_LONGEST_LINE)
        raise InputError(Diagnostic("too-large", message, Place(name), Message("Check that the file is a table.")))
    declared = re.fullmatch(r'"?sep=([^"])"?[,;\t ]*', lines[0], re.I)

    def score(separator: str) -> int:
        rows = islice(_Rows(lines, separator).one_by_one(0, len(lines)), HEADER_WITHIN)
        return max((headings_in(row[:MAX_COLUMNS]) for row in rows), default=0)

    # A space parts the words of a heading too, so it is the last resort.
    separator = declared[1] if declared else max(SEPARATORS, key=lambda each: score(each) if each != " " else 0.5)
    rows = _Rows(lines, separator)
    batches = rows.batches(Path(name).name)
    values, codes = by_column(islice(batches, 1) if only_the_start else batches, name, MAX_TEXT_CELLS)
    starts = rows.starts
    cell = re.compile(f'(?: *"[^"]*(?:""[^"]*)*")?[^{re.escape(separator)}]*')

    def place(row: int, column: int) -> Place:
        line, start, end = lines[starts[row]], 0, -1
        for _ in range(column + 1):
            start = min(end + 1, len(line))
            end = found.end() if (found := cell.match(line, start)) else start
        return Place(name, starts[row] + 1, start + 1, max(end - start, 1), line)

    return Sheet("", place, values, codes, separator, rows.misquoted)


def _least_width(data: bytes) -> int:
    """The columns that the first lines show under any usual separator. 1 if a cell runs over several lines."""
    lines = data[:_SAMPLE_BYTES].split(b"\n", 2 * HEADER_WITHIN)[HEADER_WITHIN:-1]
    if any(line.count(b'"') % 2 for line in lines):
        return 1
    bare = [b"".join(line.split(b'"')[::2]) for line in lines]
    fewest = (min((line.count(each) for line in bare), default=0) for each in b",;\t|")
    return 1 + min(filter(None, fewest), default=0)


class _Rows:
    def __init__(self, lines: Lines, separator: str) -> None:
        self.lines = lines
        self.separator = separator
        self.starts = array("i")  # each row's line
        self.misquoted: set[int] = set()
        self._next_line = 0

    def _reader(self, lines: Iterable[str], strict: bool = True) -> Any:
        return csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=strict)

    def batches(self, label: str) -> Iterator[list[list[str]]]:
        while (first := self._next_line) < len(self.lines):
            stop = self.lines.stop_within(first, ROWS_AT_ONCE, _BYTES_AT_ONCE)
            try:
                rows = list(self._reader(self.lines.between(first, stop)))
            except csv.Error:
                rows = []
            if len(rows) == stop - first:  # as nearly always, each line is a row
                self.starts.extend(range(first, stop))
                self._next_line = stop
                yield rows
            else:
                yield list(self.one_by_one(first, stop))
            progress.report(label, self._next_line, len(self.lines))

    def one_by_one(self, at: int, stop: int) -> Iterator[list[str]]:
        """Those that start before `stop`. A quote left open spoils its own line, and does not swallow those below."""
        while at < stop:
            first = at
            reader = self._reader(self.lines[index] + "\n" for index in range(first, len(self.lines)))
            try:
                while at < stop:
                    row = next(reader)
                    self.starts.append(at)
                    at = self._next_line = first + reader.line_num
                    yield row[: MAX_COLUMNS + 1]
            except csv.Error:
                line = self.lines[at]
                # Text after a closing quote leaves no doubt about where the cells end.
                if line.count('"') % 2 or len(line) > csv.field_size_limit():
                    self.misquoted.add(len(self.starts))
                    row = line.split(self.separator, MAX_COLUMNS)
                else:
                    row = next(self._reader([line], strict=False))
                self.starts.append(at)
                at = self._next_line = at + 1
                yield row[: MAX_COLUMNS + 1]


def _recoded(data: bytes, name: str, encoding: str, notices: list[Diagnostic]) -> bytes:
    """As UTF-8, if it is in a code page or an encoding is named."""
    if not encoding and (guess := encoding_warning(data, name)):
        sample = data[:_SAMPLE_BYTES].decode("latin-1")
        is_baltic = len(_BALTIC.findall(sample)) > len(_WESTERN.findall(sample))
        encoding, other = ("windows-1257", "windows-1252") if is_baltic else ("windows-1252", "windows-1257")
        message = Message(
            "the file is not UTF-8, so it was read as {region} ({encoding}).",
            region=Message("Baltic") if is_baltic else Message("Western"),
            encoding=encoding,
        )
        hint = Message(
            "If a letter comes out wrong, give --encoding {other} or another, or save it as UTF-8.", other=other
        )
        notices.append(Diagnostic("encoding", message, guess.place, hint, severity="warning"))
    if encoding:
        try:
            data = data.decode(encoding).encode()
        except UnicodeError as error:
            place = Place(name, data.count(b"\n", 0, getattr(error, "start", 0)) + 1)
            hint = Message("Give the right one with --encoding, or save it as UTF-8.")
            raise InputError(
                Diagnostic("encoding", Message("the file is not text in {encoding}.", encoding=encoding), place, hint)
            ) from None
    return data
