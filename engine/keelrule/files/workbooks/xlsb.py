"""The markings of XLSB, whose parts are runs of records. Microsoft's [MS-XLSB] gives their numbers and layouts."""

from __future__ import annotations

from collections.abc import Iterator
from struct import unpack_from

from keelrule.files.tables import DAY_ZERO, Merged
from keelrule.files.workbooks.markings import DAY_ZERO_1904, ERROR, ERRORS, UNSAVED, Markings
from keelrule.files.workbooks.number_formats import BUILT_IN, Display, display_of
from keelrule.files.workbooks.packages import Package

_PROPERTIES, _SHEET, _CALCULATION = 153, 156, 157
_FORMAT, _STYLE, _CELL_STYLES = 44, 47, 617
_ROW, _MERGED, _NUMBER_FORMULA = 0, 176, 9
_FILLED_CELLS, _NUMBERS, _ERRORS = (*range(2, 12), 62), (2, 5, _NUMBER_FORMULA), (3, 11)
_CELLS_WITHOUT_COLUMN = range(13, 19)  # which the library would pass over


def markings(package: Package, book: str) -> Iterator[Markings]:
    """Each sheet's, in the workbook's order."""
    records, related = list(_records(package, book)), package.related(book)
    settings = dict(records)
    day_zero = DAY_ZERO_1904 if settings.get(_PROPERTIES, b"\0")[0] & 1 else DAY_ZERO
    awaits_calculation = any(flags & 1 for flags in settings.get(_CALCULATION, b"")[24:25])
    displays, cells = _displays(_records(package, related.get("styles", "xl/styles.bin"))), 0
    for sheet in (body for kind, body in records if kind == _SHEET):
        found = Markings(package.name, day_zero, cells, is_hidden=sheet[0] != 0)
        _scan(_records(package, related.get(_text(sheet, 8), "")), found, displays, awaits_calculation)
        cells = found.cells_so_far
        yield found


def _displays(records: Iterator[tuple[int, bytes]]) -> dict[int, Display | None]:
    codes, styles = dict(BUILT_IN), list[int]()
    for kind, body in records:
        if kind == _FORMAT:
            codes[unpack_from("<H", body)[0]] = _text(body, 2)
        elif kind == _CELL_STYLES:  # those before it are named styles, which no cell refers to
            styles = []
        elif kind == _STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
    by_number = {number: display_of(code) for number, code in codes.items()}
    return dict(enumerate(map(by_number.get, styles)))


def _scan(
    records: Iterator[tuple[int, bytes]], found: Markings, displays: dict[int, Display | None], awaits_calculation: bool
) -> None:
    row = 0
    for kind, body in records:
        if kind in _FILLED_CELLS:
            column, style = unpack_from("<II", body)
            found.reach(row, column)
            if kind in _ERRORS:
                found.faults[column, ERRORS.get(body[8], ERROR)].append(row)
            elif kind == _NUMBER_FORMULA and awaits_calculation and not any(body[8:16]):
                found.faults[column, UNSAVED].append(row)
            elif kind in _NUMBERS and (display := displays.get(style & 0xFFFFFF)):
                found.displayed[column, display].append(row)
        elif kind == _ROW:
            (row,) = unpack_from("<I", body)
        elif kind == _MERGED:
            found.merged.append(Merged.between(*unpack_from("<4I", body)))
        elif kind in _CELLS_WITHOUT_COLUMN:
            raise ValueError("cells would be lost")


def _records(package: Package, part: str) -> Iterator[tuple[int, bytes]]:
    data, at = b"".join(package.pieces(part)) if part in package else b"", 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        yield kind, data[at : at + size]
        at += size


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, whose eighth says that more follow; and where it ends."""
    number = 0
    for shift in range(0, 28, 7):
        number |= (data[at] & 0x7F) << shift
        at += 1
        if data[at - 1] < 0x80:
            break
    return number, at


def _text(body: bytes, at: int) -> str:
    (length,) = unpack_from("<I", body, at)
    return body[at + 4 : at + 4 + 2 * length].decode("utf-16-le", "replace")
