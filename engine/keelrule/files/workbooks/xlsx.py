"""The markings of XLSX and its kin. Elements are known by their names alone, whatever prefix the writer gave them."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from functools import lru_cache
from xml.parsers import expat

from keelrule.files.tables import DAY_ZERO, MAX_WORKBOOK_CELLS, Merged
from keelrule.files.workbooks.markings import DAY_ZERO_1904, ERROR, UNSAVED, Markings
from keelrule.files.workbooks.number_formats import BUILT_IN, Display, display_of
from keelrule.files.workbooks.packages import Package, is_true, local

_DIGITS = "0123456789"
_SHORTEST_CELL = len("<c><v>1</v></c>")
_TAIL_BYTES = 1 << 16


def markings(package: Package, book: str) -> Iterator[Markings]:
    """Each sheet's, in the workbook's order."""
    elements, related = package.elements(book), package.related(book)
    settings = dict(elements)
    day_zero = DAY_ZERO_1904 if is_true(settings.get("workbook/workbookPr", {}).get("date1904")) else DAY_ZERO
    # A program that writes formulas but cannot work them out asks for this, and saves 0 meanwhile.
    awaits_calculation = is_true(settings.get("workbook/calcPr", {}).get("fullCalcOnLoad"))
    displays, cells = _displays(package.elements(related.get("styles", "xl/styles.xml"))), 0
    for sheet in (attributes for path, attributes in elements if path == "sheets/sheet"):
        found = Markings(package.name, day_zero, cells, sheet.get("state", "visible") != "visible")
        if (part := related.get(sheet.get("id", ""), "")) in package:
            if package.size(part) > MAX_WORKBOOK_CELLS * _SHORTEST_CELL:
                _measure_the_end(package, part, Markings(package.name, day_zero, cells))
            package.parse(part, _Scan(found, displays, awaits_calculation).parser)
        cells = found.cells_so_far
        yield found


def _displays(styles: list[tuple[str, dict[str, str]]]) -> dict[str | None, Display]:
    """By a cell's attribute for its style."""
    own = {int(each["numFmtId"]): each.get("formatCode", "") for path, each in styles if path == "numFmts/numFmt"}
    by_number = {number: display_of(code) for number, code in (BUILT_IN | own).items()}
    listed = (by_number.get(int(each.get("numFmtId", 0))) for path, each in styles if path == "cellXfs/xf")
    found: dict[str | None, Display] = {str(style): each for style, each in enumerate(listed) if each}
    return found | ({None: found["0"]} if "0" in found else {})


def _measure_the_end(package: Package, part: str, found: Markings) -> None:
    """A vast sheet's last rows show at once that it is too long. This parser, unlike XML's, can start anywhere."""
    from html.parser import HTMLParser

    scan = _Scan(found, {}, False)

    class Tail(HTMLParser):
        def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
            scan.start(tag, {key: value or "" for key, value in attrs})

    Tail().feed(b"".join(deque(package.pieces(part), 2))[-_TAIL_BYTES:].decode("latin-1"))


class _Scan:
    """One pass over a sheet. Text is listened to only within the few cells that have a formula or an error."""

    def __init__(self, found: Markings, displays: dict[str | None, Display], awaits_calculation: bool) -> None:
        self.found, self.displays, self.awaits_calculation = found, displays, awaits_calculation
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self.start
        self.row = self.column = -1
        self.cell: dict[str, str] = {}
        self.texts: dict[str, list[str]] | None = None  # of such a cell, by element
        self.spill = ""  # the range that its formula fills

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if ":" in name:
            name = local(name)
        if name == "c":
            self.cell, self.texts = attributes, None
            if reference := attributes.get("r"):
                letters = reference.rstrip(_DIGITS)
                self.row, self.column = int(reference[len(letters) :]) - 1, _column(letters)
            else:
                self.column += 1
        elif name == "v" or name == "is":
            found, kind = self.found, self.cell.get("t", "n")
            if self.row >= found.rows or self.column >= found.columns:
                found.reach(self.row, self.column)
            if self.displays and kind in ("n", "d") and (display := self.displays.get(self.cell.get("s"))):
                found.displayed[self.column, display].append(self.row)
            if self.texts is not None or kind == "e":
                self._listen("v")
        elif name == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif name == "f":
            self._listen("f")
            self.spill = attributes.get("ref", "") if attributes.get("t") == "array" else ""
        elif name == "mergeCell":
            self.found.merged.append(_range(attributes["ref"]))

    def _listen(self, element: str) -> None:
        self.texts = self.texts or {}
        self.parser.CharacterDataHandler = self.texts.setdefault(element, []).append
        self.parser.EndElementHandler = self._end

    def _end(self, name: str) -> None:
        if local(name) == "c":
            self.parser.CharacterDataHandler = self.parser.EndElementHandler = None
            if self.texts and (fault := self._fault({key: "".join(each).strip() for key, each in self.texts.items()})):
                self.found.reach(self.row, self.column)
                self.found.faults[self.column, fault].append(self.row)
                if self.spill and fault.startswith("="):  # whose other cells hold no true value either
                    self.found.merged.append(_range(self.spill))
            self.spill = ""

    def _fault(self, texts: dict[str, str]) -> str:
        kind, saved = self.cell.get("t"), texts.get("v")
        if kind == "e":
            return saved or ERROR
        is_text = kind in ("str", "inlineStr")  # which may truly be empty
        is_placeholder = self.awaits_calculation and kind != "s" and saved in ("0", "0.0")
        if saved is None or (not saved and not is_text) or is_placeholder:
            return f"={texts['f']}" if texts.get("f") else UNSAVED
        return ""


@lru_cache(maxsize=2**14)
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha()):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(letters.upper()[::-1])) - 1


def _range(reference: str) -> Merged:
    corners = [(each.rstrip(_DIGITS), each) for each in reference.replace("$", "").split(":")]
    rows = [int(whole[len(letters) :]) - 1 for letters, whole in corners]
    columns = [_column(letters) for letters, _ in corners]
    return Merged.between(min(rows), max(rows), min(columns), max(columns))
