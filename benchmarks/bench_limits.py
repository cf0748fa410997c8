"""Files past each limit, refused by a cold process: how long it takes, and how much memory."""

import json
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable
from functools import partial
from itertools import chain, repeat
from pathlib import Path

ROOT = Path(__file__).parent.parent
TANK = "T{0},fuel,129.7,12.0,18.02,2.49,6.03,13.25,2.8,19.39,13.25,2.49,2.49,2.8,yes"
TANK_KEYS = "name,use,volume,X_a,X_f,Z_l,Z_u,y_starboard,y_port,Y_p,Y_s,z,bottom_clearance,side_clearance,non_oil_below"
FACET = (
    "facet normal 0 0 1\nouter loop\n" + "vertex 1.000000e+00 2.000000e+00 3.000000e+00\n" * 3 + "endloop\nendfacet\n"
)
BOMB = "name: A\na0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40))
# Linux hands a parent's peak down to its child in getrusage, but not in /proc.
CHILD = """
import json, pathlib, re, sys, time
from keelrule.cli import main
status = main(sys.argv[1:])
info = pathlib.Path("/proc/self/status")
peak = int(re.search(r"VmHWM:\\s*(\\d+)", info.read_text())[1]) * 1024 / 1e6 if info.exists() else float("nan")
print(json.dumps([status, time.process_time(), peak]))
"""


def written(name: str, chunks: Iterable[str], folder: Path) -> list[str]:
    with (folder / name).open("w", encoding="utf-8") as file:
        file.writelines(chunks)
    return [name]


def sized(name: str, size: int, folder: Path, start: bytes = b"") -> list[str]:
    with (folder / name).open("wb") as file:
        file.write(start)
        file.truncate(size)
    return [name]


def named(key: str, make: Callable[[Path], list[str]], folder: Path) -> list[str]:
    return written("ship.yaml", [f"name: A\nlength: 100\nbreadth: 20\ndepth: 10\n{key}: {make(folder)[0]}\n"], folder)


def deep_formula(folder: Path) -> list[str]:
    rule = shutil.copytree(ROOT / "rules", folder / "rules") / "double-hull" / "mepc117.yaml"
    deep = f"define:\n      deep: {'(1 + ' * 1500}1{')' * 1500}\n"
    rule.write_text(rule.read_text("utf-8").replace("define:\n", deep, 1), "utf-8")
    return [*written("ship.yaml", ["name: A"], folder), "--rules", "rules"]


def zipped_sheet(chunks: Iterable[str], folder: Path) -> list[str]:
    with zipfile.ZipFile(folder / "fleet.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", '<workbook><sheets><sheet name="ships" id="1"/></sheets></workbook>')
        book.writestr(
            "xl/_rels/workbook.xml.rels", '<Relationships><Relationship Id="1" Target="1.xml"/></Relationships>'
        )
        with book.open("xl/1.xml", "w") as part:
            part.writelines(map(str.encode, chain(["<worksheet><sheetData>"], chunks, ["</sheetData></worksheet>"])))
    return ["fleet.xlsx"]


def cases() -> dict[str, Callable[[Path], list[str]]]:
    tank = "  - {{" + ", ".join(map(": ".join, zip(TANK_KEYS.split(","), TANK.split(","), strict=True))) + "}}\n"
    tanks = chain(["name: A\ntanks:\n"], map(tank.format, range(40_000)))
    table = chain([TANK_KEYS + "\n"], map((TANK + "\n").format, range(390_000)))
    sheet_row = "<row>" + "".join(f'<c r="{letter}{{0}}"><v>1</v></c>' for letter in "ABCDEFGHIJ") + "</row>"
    quads = chain(repeat("v 1.000000 2.000000 3.000000\n", 300_000), repeat("f 1 2 3 4\n", 300_000))
    offsets = chain(["x," + ",".join(map(str, range(500))) + "\n"], repeat("1" + ",1.5" * 500 + "\n", 2000))
    binary = partial(sized, "hull.stl", 84 + 50 * 3_000_000, start=bytes(80) + (3_000_000).to_bytes(4, "little"))
    return {
        "A CSV file of 2 GB": partial(sized, "fleet.csv", 2 * 10**9),
        "A CSV file of 34 million cells": partial(written, "fleet.csv", repeat(TANK + "\n", 2_300_000)),
        "A YAML file of 100 MB": partial(sized, "ship.yaml", 10**8),
        "Lists nested a million deep": partial(written, "ship.yaml", ["name: A\ntanks: ", "[" * 10**6]),
        "Aliases that double 40 times": partial(written, "ship.yaml", [BOMB]),
        "A workbook that unpacks to 300 MB": partial(zipped_sheet, repeat(" " * 1_000_000, 300)),
        "A workbook of 7 million cells": partial(zipped_sheet, map(sheet_row.format, range(1, 700_001))),
        "A formula nested 1,500 deep": deep_formula,
        "40,000 tanks in YAML": partial(written, "ship.yaml", tanks),
        "390,000 tanks in a table": partial(named, "tanks", partial(written, "tanks.csv", table)),
        "3 million triangles in a binary STL": partial(named, "hull", binary),
        "600,000 triangles in a text STL": partial(named, "hull", partial(written, "hull.stl", repeat(FACET, 600_000))),
        "300,000 quadrilaterals in an OBJ": partial(named, "hull", partial(written, "hull.obj", quads)),
        "A million offsets": partial(named, "hull", partial(written, "hull.csv", offsets)),
    }


def refusal(make: Callable[[Path], list[str]]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-c", CHILD, "check", *make(Path(folder))]
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    status, seconds, peak = json.loads(done.stdout.splitlines()[-1])
    if status != 2 or "limit" not in done.stderr:
        raise SystemExit(f"No limit was named, and the exit status is {status}:\n{done.stderr[:1000]}")
    return f"{seconds:.2f} | {peak:.0f}"


def run() -> str:
    refusal(partial(sized, "ship.yaml", 10**8))  # which fills the cache of the rules
    rows = [f"| {name} | {refusal(make)} |" for name, make in cases().items()]
    heading = ["| File | Processor time, s | Peak memory, MB |", "|---|--:|--:|"]
    return "\n".join(["Refusals past the limits", "", *heading, *rows, "", "The target is 2 s and 500 MB."])
