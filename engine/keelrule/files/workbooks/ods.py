"""ODS. Its values are read here too, since the library knows its elements only under their usual prefixes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, datetime
from functools import lru_cache
from itertools import islice
from xml.parsers import expat

from keelrule.files.tables import (
    DAY_ZERO,
    MAX_COLUMNS,
    MAX_WORKBOOK_CELLS,
    ROWS_AT_ONCE,
    Merged,
    Sheet,
    Value,
    by_column,
)
from keelrule.files.workbooks.cell_values import value_of
from keelrule.files.workbooks.markings import ERROR, Markings
from keelrule.files.workbooks.number_formats import Display, display_of
from keelrule.files.workbooks.packages import Package, is_true

CONTENT = "content.xml"

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"urn:oasis:names:tc:opendocument:xmlns:{each}:1.0 " for each in ("office", "table", "text", "style", "datastyle")
)
_CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0 "
_CELLS = (_TABLE + "table-cell", _TABLE + "covered-table-cell")
# The names that are looked up for every cell.
_ROW, _PARAGRAPH, _FORMULA = _TABLE + "table-row", _TEXT + "p", _TABLE + "formula"
_KIND, _CALC_KIND, _STORED, _DAY = (
    _OFFICE + "value-type",
    _CALC + "value-type",
    _OFFICE + "value",
    _OFFICE + "date-value",
)
_CELL_STYLE, _REPEATED = _TABLE + "style-name", _TABLE + "number-columns-repeated"
_DOWN, _ACROSS = _TABLE + "number-rows-spanned", _TABLE + "number-columns-spanned"
_NUMBER_KINDS = ("float", "percentage", "currency")
_WHITE_SPACE = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
# The parts of a data style, as Excel's format codes have them.
_CODES = {_NUMBER + part: code for part, code in {"day": "d", "month": "m", "year": "y", "hours": "h"}.items()}
_CODES |= {_NUMBER + part: "0" for part in ("number", "scientific-number", "fraction")}

Attributes = dict[str, str]


def read_sheets(package: Package) -> list[Sheet]:
    styles = _Styles()
    if "styles.xml" in package:
        package.parse("styles.xml", styles.listen(expat.ParserCreate(namespace_separator=" ")))
    content = _Content(package.name, styles)
    package.parse(CONTENT, content.parser)
    return content.sheets


class _Styles:
    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self._styles: dict[str, Attributes] = {}
        self._codes: dict[str, list[str]] = defaultdict(list)
        self._for_positive: dict[str, str] = {}  # a data style that hands positive numbers on to another
        self._displays: dict[str, Display | None] = {}
        self._name = ""  # of the style that is being read
        self._in_words = False

    def listen(self, parser: expat.XMLParserType) -> expat.XMLParserType:
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.text
        return parser

    def start(self, name: str, attributes: Attributes) -> None:
        if name == _STYLE + "style" or (name.startswith(_NUMBER) and name.endswith("-style")):
            self._name = attributes.get(_STYLE + "name", "")
            self._styles[self._name], self._codes[self._name] = attributes, []
        elif name in _CODES:
            thousands = attributes.get(_NUMBER + "display-factor", "").count("000")
            self._codes[self._name].append(_CODES[name] + "," * thousands)
        elif name == _STYLE + "map" and self._codes[self._name]:
            self._for_positive.setdefault(self._name, attributes.get(_STYLE + "apply-style-name", ""))
        elif name == _STYLE + "table-properties" and attributes.get(_TABLE + "display") == "false":
            self.hidden.add(self._name)
        self._in_words = name in (_NUMBER + "text", _NUMBER + "currency-symbol")
        if name == _NUMBER + "text-content":
            self._codes[self._name].append("@")

    def end(self, name: str) -> None:
        self._in_words = False

    def text(self, text: str) -> None:
        if self._in_words:
            self._codes[self._name] += (f"\\{each}" for each in text)

    def display(self, name: str) -> Display | None:
        """Of a cell's style, which may have it from its parents."""
        if name not in self._displays:
            style = self._styles.get(name, {})
            self._displays[name] = None  # should the parents run in a circle
            if data := style.get(_STYLE + "data-style-name"):
                self._displays[name] = display_of("".join(self._codes[self._for_positive.get(data, data)]))
            elif parent := style.get(_STYLE + "parent-style-name"):
                self._displays[name] = self.display(parent)
        return self._displays[name]


class _Content:
    def __init__(self, name: str, styles: _Styles) -> None:
        self.sheets: list[Sheet] = []
        self.styles = styles
        self.parser = styles.listen(expat.ParserCreate(namespace_separator=" "))
        self.parser.StartElementHandler = self._before_the_body
        self.found = Markings(name, DAY_ZERO)
        self.title = self.row_style = ""
        self.column_styles: list[str] = []
        self.rows: dict[int, list[Value]] = {}  # those that hold anything
        self.row = self.repeats = self.column = 0
        self.values: list[Value] = []  # of the row
        self.cell: Attributes | None = None
        self.paragraphs: list[list[str]] = []
        self.depth = 0  # within the cell
        self.in_paragraph = False  # of the cell itself, and not of a comment or drawing on it

    def _before_the_body(self, name: str, attributes: Attributes) -> None:
        self.styles.start(name, attributes)
        if name == _OFFICE + "spreadsheet":
            self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
            self.parser.CharacterDataHandler = self._text

    def _start(self, name: str, attributes: Attributes) -> None:
        if self.cell is not None:
            self.depth += 1
            if self.depth == 1 and name == _PARAGRAPH:
                self.in_paragraph = True
                self.paragraphs.append([])
            elif name in _WHITE_SPACE:
                self._text(_WHITE_SPACE[name] * min(int(attributes.get(_TEXT + "c", 1)), MAX_COLUMNS))
        elif name in _CELLS:
            self.cell, self.paragraphs = attributes, []
        elif name == _ROW:
            self.repeats, self.column, self.values = _count(attributes, _TABLE + "number-rows-repeated"), 0, []
            self.row_style = attributes.get(_TABLE + "default-cell-style-name", "")
        elif name == _TABLE + "table-column":
            count = min(_count(attributes, _REPEATED), MAX_COLUMNS - len(self.column_styles))
            self.column_styles += [attributes.get(_TABLE + "default-cell-style-name", "")] * count
        elif name == _TABLE + "table":
            style = attributes.get(_TABLE + "style-name")
            self.found = Markings(self.found.file, self.found.day_zero, self.found.cells_so_far)
            self.found.is_hidden = style in self.styles.hidden or attributes.get(_TABLE + "display") == "false"
            self.title, self.column_styles, self.rows, self.row = attributes.get(_TABLE + "name", ""), [], {}, 0
        elif name == _TABLE + "null-date" and (day := attributes.get(_TABLE + "date-value")):
            self.found.day_zero = date.fromisoformat(day[:10])

    def _text(self, text: str) -> None:
        if self.in_paragraph:
            self.paragraphs[-1].append(text)

    def _end(self, name: str) -> None:
        if self.depth:
            self.depth -= 1
            self.in_paragraph &= self.depth > 0
        elif self.cell is not None:
            self._add(self.cell)
            self.cell = None
        elif name == _ROW:
            if self.values:
                self.rows |= dict.fromkeys(range(self.row, self.row + self.repeats), self.values)
            self.row += self.repeats
        elif name == _TABLE + "table" and self.rows and self.title:  # a table without a name is a link's cache
            self.sheets.append(
                self.found.sheet(self.title, *by_column(self._batches(), self.found.file, MAX_WORKBOOK_CELLS))
            )

    def _batches(self) -> Iterator[list[list[Value]]]:
        rows = (self.rows.pop(row, []) for row in range(self.found.rows))
        while batch := list(islice(rows, ROWS_AT_ONCE)):
            yield batch

    def _add(self, cell: Attributes) -> None:
        first, count = self.column, _count(cell, _REPEATED)
        self.column += count
        if (value := self._value(cell)) == "":
            return
        self.found.reach(self.row + self.repeats - 1, self.column - 1)
        self.values += [""] * (first - len(self.values)) + [value] * count
        rows, kind = range(self.row, self.row + self.repeats), cell.get(_KIND)
        if _DOWN in cell or _ACROSS in cell:
            down, across = _count(cell, _DOWN), _count(cell, _ACROSS)
            self.found.merged += (Merged(range(row, row + down), range(first, first + across)) for row in rows)
        for column in range(first, self.column) if kind in (*_NUMBER_KINDS, "date") else ():
            style = cell.get(_CELL_STYLE) or self.row_style or "".join(self.column_styles[column : column + 1])
            if display := Display("%", 100) if kind == "percentage" else self.styles.display(style):
                self.found.displayed[column, display].extend(rows)

    def _value(self, cell: Attributes) -> Value:
        kind, shown = cell.get(_KIND), "\n".join(map("".join, self.paragraphs))
        if formula := cell.get(_FORMULA):
            # A program that works a formula out also writes what the cell shows.
            if not self.paragraphs and kind != "string" and (not kind or float(cell.get(_STORED, 1)) == 0):
                return "=" + formula.partition("=")[2]
            if shown.startswith(("#", "Err:")) and kind in _NUMBER_KINDS and shown.strip("#"):
                return shown
        if cell.get(_CALC_KIND) == "error":
            return shown or ERROR
        if kind in _NUMBER_KINDS and _STORED in cell:
            return float(cell[_STORED])
        if kind == "date" and (day := cell.get(_DAY, "")[:19]):
            return _date(day, self.found.day_zero)
        if kind == "boolean":
            return str(is_true(cell.get(_OFFICE + "boolean-value", "").lower()))
        return cell.get(_OFFICE + "string-value") or shown


@lru_cache(maxsize=2**15)  # the ships of a fleet share their days
def _date(day: str, day_zero: date) -> Value:
    try:
        return value_of(datetime.fromisoformat(day), day_zero)
    except ValueError:  # a year past 9999
        return day


def _count(attributes: Attributes, name: str) -> int:
    return max(int(attributes[name]), 1) if name in attributes else 1
