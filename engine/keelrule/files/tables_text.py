"""CSV and its kin, in any encoding and with any separator."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from keelrule.errors import Diagnostic, InputError, Place
from keelrule.files.tables import MAX_COLUMNS, Sheet, by_column, check_range
from keelrule.files.text import decode, encoding_warning

SEPARATORS = ",;\t|:~^ "
HEADER_WITHIN = 50  # rows
_LONGEST_LINE = 1_000_000
_SAMPLE_BYTES = 1_000_000

# The two code pages give different letters to the same bytes. These are spellings, as Windows-1252 shows them,
# that are common under one and rare under the other.
_BALTIC = re.compile(r"ë(?:\b|[sdjtkmnrg])|è[iy]|[ûþ]|\bð|ð[ktvi]|[ikt]ø\b|à[žþsj]|âj|[îï][gjnt]", re.I)
_WESTERN = re.compile(r"ø\w|æ\w|å|[íúñçýãõôê]|è[^iy]|[aeiouyrg]ð(?:ur|a)", re.I)


def read_text_table(
    data: bytes, name: str, encoding: str, headings_in: Callable[[Sequence[str]], int], notices: list[Diagnostic]
) -> Sheet:
    """The separator is the one under which `headings_in` finds most in some row, unless the file declares it."""
    check_range(data.count(b"\n"), _least_width(data), name)  # before the text is held three times over
    text = _decoded(data, name, encoding, notices)
    check_range(text.count("\n"), 1, name)
    lines = text.split("\n")
    del text
    if max(map(len, lines)) > _LONGEST_LINE:
        message = f"a line is past the limit of {_LONGEST_LINE:,} characters."
        raise InputError(Diagnostic("too-large", message, Place(name), "Check that the file is a table."))
    declared = re.fullmatch(r'"?sep=([^"])"?[,;\t ]*', lines[0], re.I)

    def score(separator: str) -> int:
        rows = islice(_rows(lines, separator, [], set()), HEADER_WITHIN)
        return max((headings_in(row[:MAX_COLUMNS]) for row in rows), default=0)

    # A space parts the words of a heading too, so it is the last resort.
    separator = declared[1] if declared else max(SEPARATORS, key=lambda each: score(each) if each != " " else 0.5)
    starts: list[int] = []
    misquoted: set[int] = set()
    values, codes = by_column(_rows(lines, separator, starts, misquoted), name)
    cell = re.compile(f'(?: *"[^"]*(?:""[^"]*)*")?[^{re.escape(separator)}]*')

    def place(row: int, column: int) -> Place:
        line, start, end = lines[starts[row]], 0, -1
        for _ in range(column + 1):
            start = min(end + 1, len(line))
            end = found.end() if (found := cell.match(line, start)) else start
        return Place(name, starts[row] + 1, start + 1, max(end - start, 1), line)

    return Sheet("", place, values, codes, separator, misquoted)


def _least_width(data: bytes) -> int:
    """The columns that the first lines show under any usual separator. 1 if a cell runs over several lines."""
    lines = data[:_SAMPLE_BYTES].split(b"\n", 2 * HEADER_WITHIN)[HEADER_WITHIN:-1]
    if any(line.count(b'"') % 2 for line in lines):
        return 1
    bare = [b"".join(line.split(b'"')[::2]) for line in lines]
    fewest = (min((line.count(each) for line in bare), default=0) for each in b",;\t|")
    return 1 + min(filter(None, fewest), default=0)


def _rows(lines: list[str], separator: str, starts: list[int], misquoted: set[int]) -> Iterator[list[str]]:
    """Notes each row's line. A quote left open spoils its own line, and does not swallow those below."""
    at = 0
    while at < len(lines):
        first = at
        rest = (lines[index] + "\n" for index in range(first, len(lines)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            for row in reader:
                starts.append(at)
                at = first + reader.line_num
                yield row[: MAX_COLUMNS + 1]
        except csv.Error:
            # Text after a closing quote leaves no doubt about where the cells end.
            if lines[at].count('"') % 2 or len(lines[at]) > csv.field_size_limit():
                misquoted.add(len(starts))
                row = lines[at].split(separator, MAX_COLUMNS)
            else:
                row = next(csv.reader([lines[at]], delimiter=separator, skipinitialspace=True))
            starts.append(at)
            at += 1
            yield row[: MAX_COLUMNS + 1]


def _decoded(data: bytes, name: str, encoding: str, notices: list[Diagnostic]) -> str:
    if not encoding and (guess := encoding_warning(data, name)):
        sample = data[:_SAMPLE_BYTES].decode("latin-1")
        is_baltic = len(_BALTIC.findall(sample)) > len(_WESTERN.findall(sample))
        encoding, other = ("windows-1257", "windows-1252") if is_baltic else ("windows-1252", "windows-1257")
        message = f"the file is not UTF-8, so it was read as {'Baltic' if is_baltic else 'Western'} ({encoding})."
        hint = f"If a letter comes out wrong, give --encoding {other} or another, or save it as UTF-8."
        notices.append(Diagnostic("encoding", message, guess.place, hint, severity="warning"))
    if encoding:
        try:
            data = data.decode(encoding).encode()
        except UnicodeError as error:
            place = Place(name, data.count(b"\n", 0, getattr(error, "start", 0)) + 1)
            hint = "Give the right one with --encoding, or save it as UTF-8."
            raise InputError(Diagnostic("encoding", f"the file is not text in {encoding}.", place, hint)) from None
    return decode(data, name)
