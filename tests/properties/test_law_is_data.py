"""The rule files decide, and the engine holds none of their figures."""

import re
from functools import cache

import yaml
from support import FUEL, ROOT
from support.audits import audit
from support.ships import cargo_ship, fuel_tank

DATE = r"\d{4}-\d\d-\d\d"
FIGURE = re.compile(rf"(?<![\w.])(?:{DATE}|\d[\d_]*(?:\.\d+)?(?:e-?\d+)?)(?!\w|\.\d)")
# These keys hold clause numbers, citations and prose, which are not figures of law.
NUMBERING = {"clause", "number", "renumber", "delete", "alternative to", "meets", "notes"}
NOT_LAW = NUMBERING | {"source", "readings", "guidance", "examples", "harmless changes"}
# Figures of the engine's own that some regulation happens to hold too.
BY_CHANCE = {
    ("floating.py", 2.5),  # the step of a search
    ("densities.py", 2000),  # the steps of an integration
    ("liquids.py", 0.95),  # the last filling that a search tries
    ("hull_size.py", 0.15),  # how far a plausible hull may overhang
    ("styles.py", 2.4),  # the width of a pen
    ("xlsx_file.py", 2008),  # a year in a remark
    ("options.py", 2007),  # a year in a sample date
    ("clipping.py", 150_000),  # the size of a batch
    ("runs.py", 200_000),  # the same
    ("mesh_files.py", 4000),  # how much of a file is looked at
    ("tables.py", 0.99),  # a sample cell in a remark
    ("canvas.py", 3.5),  # the size of a dot
    ("fitting.py", 0.35),  # measures of the printed page
    ("shortfalls.py", 0.15),
    ("summary.py", 0.56),
    ("summary.py", 0.65),
    ("stretches.py", 50_000),  # how many characters of a text are searched
    ("stretches.py", 600),
    ("icon.svg", 2000),  # in the name of SVG's namespace
}


def figures(text):
    return {found if re.fullmatch(DATE, found) else float(found.replace("_", "")) for found in FIGURE.findall(text)}


def is_distinctive(figure):
    """A date, or a number that a program would hardly hold by chance."""
    if isinstance(figure, str):
        return True
    digits = f"{figure:e}".split("e")[0].replace(".", "").rstrip("0")
    if figure.is_integer():
        return figure >= 500 and digits != "1"
    return len(digits) >= 2 and figure not in (0.25, 0.75, 1.5)


def law_in(entry):
    if isinstance(entry, str):
        return entry
    parts = [value for key, value in entry.items() if key not in NOT_LAW] if isinstance(entry, dict) else entry
    return "\n".join(map(law_in, parts))


@cache
def figures_of_law():
    paths = [path for path in (ROOT / "rules").rglob("*.yaml") if path.parent.name not in ("sample-ships", "layouts")]
    files = [yaml.load(path.read_bytes(), yaml.CBaseLoader) for path in paths]
    return set(filter(is_distinctive, figures(law_in(files))))


def test_the_search_knows_the_figures_however_they_are_typed():
    typed = 'limit = 2_500.0; h = 0.760; day = "2010-08-01"  # 1.14e-06, 20000, 24.96, 0.967 or 1025'
    assert figures(typed) & figures_of_law() == {2500, 0.76, "2010-08-01", 1.14e-6, 20000, 24.96, 0.967, 1025}


def test_no_figure_or_date_of_a_regulation_stands_in_the_engine():
    law = figures_of_law()
    files = [path for path in (ROOT / "engine").rglob("*") if path.is_file() and "__pycache__" not in path.parts]
    assert any(path.suffix == ".py" for path in files)
    found = [
        f"{path.relative_to(ROOT)}:{number}: {figure}"
        for path in files
        for number, line in enumerate(path.read_text(encoding="utf-8", errors="replace").splitlines(), 1)
        for figure in figures(line) & law
        if (path.name, figure) not in BY_CHANCE
    ]
    assert not found, "\n".join(found)


def test_changing_a_limit_in_a_copy_of_the_rules_changes_the_verdict(run, ship_file, rules_copy):
    ship = cargo_ship(fuel_tank(capacity=2450))
    command = "check", ship_file(ship), "--only", FUEL
    assert run(*command, "--rules", rules_copy).status == 0

    edition = rules_copy / FUEL / "mepc141.yaml"
    edition.write_bytes(edition.read_bytes().replace(b"2500", b"2400"))
    assert run(*command, "--rules", rules_copy).status == 1
    assert audit(ship, FUEL, rules=rules_copy).clauses["5"] == "fails"
    assert run(*command).status == 0
