"""Reading a large workbook, beside the library that gives only its bare values."""

import datetime
import io
import random

import xlsxwriter
from keelrule.files.workbooks.reading import read_workbook
from python_calamine import CalamineWorkbook

from benchmarks.timing import Race, take_turns

SHIPS = 50_000
KEYS = ["name", "type", "flag", "contract", "keel", "delivery", "deadweight", "GT", "length", "oil_fuel_capacity"]


def fleet() -> bytes:
    chance = random.Random(1)
    with xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True, "default_date_format": "yyyy-mm-dd"}) as book:
        sheet, metres = book.add_worksheet("ships"), book.add_format({"num_format": '0.0 "m"'})
        sheet.write_row(0, 0, KEYS)
        for row in range(1, SHIPS + 1):
            first, size = chance.randrange(726_000, 735_000), chance.randrange(5000, 200_000)
            days = [datetime.date.fromordinal(first + later) for later in (0, 300, 700)]
            sheet.write_row(row, 0, [f"Ship {row}", "oil_tanker", "DK", *days, size, size // 2, None, size // 50])
            sheet.write(row, KEYS.index("length"), round(5 * size ** (1 / 3), 1), metres)
    return out.getvalue()


def run() -> Race:
    data = fleet()

    def bare() -> list[list[object]]:
        return CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python()

    (sheet,) = read_workbook(data, "fleet.xlsx")
    if len(sheet) != len(bare()) or not sheet.row(SHIPS)[KEYS.index("length")].endswith(" m"):
        raise SystemExit("The workbook was not read whole.")
    seconds = take_turns({"Keelrule": lambda: read_workbook(data, "fleet.xlsx"), "python-calamine": bare}, rounds=5)
    return Race(f"An XLSX list of {SHIPS:,} ships in {len(KEYS)} columns", "python-calamine", seconds)
