"""The markings of XLS, which is one run of records. Microsoft's [MS-XLS] gives their numbers and layouts."""

from __future__ import annotations

import io
from collections.abc import Iterator
from struct import iter_unpack, unpack_from

from keelrule.files.tables import DAY_ZERO, Merged
from keelrule.files.workbooks.markings import DAY_ZERO_1904, ERROR, ERRORS, UNSAVED, Markings
from keelrule.files.workbooks.number_formats import BUILT_IN, Display, display_of

_BEGIN, _END, _SHEET, _DATE_SYSTEM, _CALCULATED_BY = 0x809, 0x0A, 0x85, 0x22, 0x1C1
_FORMAT, _STYLE, _MERGED = 0x41E, 0xE0, 0xE5
_FORMULA, _TRUTH_OR_ERROR, _ROW_OF_NUMBERS = 0x06, 0x205, 0xBD
_NUMBERS, _TEXTS = (0x203, 0x27E, _ROW_OF_NUMBERS), (0xFD, 0x204, 0xD6)
_CELLS = frozenset((*_NUMBERS, *_TEXTS, _FORMULA, _TRUTH_OR_ERROR))
_EXCEL_97 = 0x600
# A formula's eight bytes are a number, unless they end so. Then the first says what they are.
_NO_NUMBER, _AN_ERROR, _EMPTY_TEXT = b"\xff\xff", 2, 3


def markings(data: bytes, name: str) -> Iterator[Markings]:
    """Each sheet's, in the workbook's order."""
    import olefile

    with olefile.OleFileIO(io.BytesIO(data)) as container:
        stream: bytes = container.openstream("Workbook" if container.exists("Workbook") else "Book").read()
    records = list(_records(stream, 0))
    settings = dict(records)
    is_modern = unpack_from("<H", settings[_BEGIN])[0] >= _EXCEL_97
    day_zero = DAY_ZERO_1904 if any(settings.get(_DATE_SYSTEM, b"")) else DAY_ZERO
    # A program that cannot work formulas out does not sign as having done so, and saves 0 or an empty text.
    awaits_calculation = is_modern and _CALCULATED_BY not in settings
    codes = BUILT_IN | dict(_format(body, is_modern) for kind, body in records if kind == _FORMAT)
    by_number = {number: display_of(code) for number, code in codes.items()}
    displays = dict(enumerate(by_number.get(unpack_from("<H", body, 2)[0]) for kind, body in records if kind == _STYLE))
    cells = 0
    for start, state in (unpack_from("<IB", body) for kind, body in records if kind == _SHEET):
        found = Markings(name, day_zero, cells, is_hidden=bool(state & 3))
        _scan(_records(stream, start), found, displays, awaits_calculation)
        cells = found.cells_so_far
        yield found


def _format(body: bytes, is_modern: bool) -> tuple[int, str]:
    encoding = "utf-16-le" if is_modern and body[4] & 1 else "latin-1"
    return unpack_from("<H", body)[0], body[5 if is_modern else 3 :].decode(encoding, "replace")


def _scan(
    records: Iterator[tuple[int, bytes]], found: Markings, displays: dict[int, Display | None], awaits_calculation: bool
) -> None:
    for kind, body in records:
        if kind in _CELLS:
            row, first, style = unpack_from("<3H", body)
            styles = [each for (each,) in iter_unpack("<H4x", body[4:-2])] if kind == _ROW_OF_NUMBERS else [style]
            found.reach(row, first + len(styles) - 1)
            if fault := _fault(kind, body[6:14], awaits_calculation):
                found.faults[first, fault].append(row)
            elif kind in _NUMBERS or (kind == _FORMULA and body[12:14] != _NO_NUMBER):
                for column, style in enumerate(styles, first):
                    if display := displays.get(style):
                        found.displayed[column, display].append(row)
        elif kind == _MERGED:
            found.merged += (Merged.between(*each) for each in iter_unpack("<4H", body[2:]))


def _fault(kind: int, saved: bytes, awaits_calculation: bool) -> str:
    if kind == _TRUTH_OR_ERROR and saved[1]:
        return ERRORS.get(saved[0], ERROR)
    if kind != _FORMULA:
        return ""
    result = saved[0] if saved.endswith(_NO_NUMBER) else None
    if result == _AN_ERROR:
        return ERRORS.get(saved[2], ERROR)
    return UNSAVED if awaits_calculation and (result == _EMPTY_TEXT or not any(saved)) else ""


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of the workbook or sheet that begins here, less those of any chart within it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size
