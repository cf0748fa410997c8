import json
import re
import zipfile

import pytest
import yaml
from keelrule.rulebook.loader import load_rulebook

REGULATIONS = list(load_rulebook().regulations)


def opened(text):
    """With every list in use, but for attestations, which cannot be left empty."""
    return re.sub(r"^#+(?=  )", "", text.partition("\nattested:")[0], flags=re.MULTILINE)


@pytest.mark.parametrize("options", [(), ("--geometry",), *(("--lang", each) for each in ("da", "de", "lt"))])
def test_the_file_audits_as_written_and_with_its_lists_in_use(run, tmp_path, options):
    path = tmp_path / "ship.yaml"
    assert run("new", *options, "-o", path)[0] == 0
    assert "blank." not in path.read_text("utf-8")
    assert run("check", path)[::2] == (3, "")
    if "--geometry" not in options:  # where a superstructure needs its box
        path.write_text(opened(path.read_text("utf-8")), "utf-8")
        assert run("check", path)[::2] == (3, "")


def test_only_the_facts_of_the_chosen_regulations_are_asked_for(run):
    plan, fuel = (yaml.safe_load(opened(run("new", "--only", each)[1])) for each in ("emergency-plan", "12A"))
    assert "gross_tonnage" in plan and not {"tanks", "breadth"} & set(plan)
    assert {"Y_B", "side_clearance"} <= set(fuel["tanks"][0]) and not {"conditions", "deadweight"} & set(fuel)


def test_geometry_is_asked_for_only_on_request(run):
    plain, full = (yaml.safe_load(run("new", "--only", "intact-stability", *more)[1]) for more in ((), ["--geometry"]))
    assert {"hull", "lightship", "openings"} <= set(full) - set(plain)


@pytest.mark.parametrize("regulation", REGULATIONS)
def test_whatever_an_audit_finds_missing_is_in_the_file(run, tmp_path, regulation):
    text = opened(run("new", "--only", regulation)[1])
    (tmp_path / "a.yaml").write_text(text.replace("\ntype: ", "\ntype: oil_tanker "), "utf-8")
    result = json.loads(run("check", tmp_path / "a.yaml", "--only", regulation, "--format", "json")[1])
    missing = set(result["ships"][0]["regulations"][regulation]["missing"])
    assert missing and missing <= set(re.findall(r"(\w+):", text))


@pytest.mark.parametrize("name", ["ship.yaml", "ship.xlsx"])
def test_an_existing_file_is_left_as_it_is(run, tmp_path, name):
    (tmp_path / name).write_text("mine")
    status, _, errors = run("new", "-o", tmp_path / name)
    assert (status, "exists already" in errors, (tmp_path / name).read_text()) == (2, True, "mine")


@pytest.mark.parametrize("options", [("--format", "xlsx"), ("-o", "a.ods"), ("--format", "yaml", "-o", "a.xlsx")])
def test_a_file_that_could_not_be_read_back_is_not_written(run, tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    assert (run("new", *options)[0], list(tmp_path.glob("a.*"))) == (2, [])


def typed_in(source, target, rows):
    """Copies a workbook with a second row on some of its sheets, which count from 1."""
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if (found := re.fullmatch(r"xl/worksheets/sheet(\d+)\.xml", name)) and int(found[1]) in rows:
                cells = "".join(f'<c t="inlineStr"><is><t>{text}</t></is></c>' for text in rows[int(found[1])])
                content = content.replace(b"</sheetData>", f'<row r="2">{cells}</row></sheetData>'.encode())
            new.writestr(name, content)
    return target


@pytest.mark.parametrize("options", [(), ("--geometry", "--lang", "lt")])
def test_the_workbook_audits_once_a_name_is_typed(run, tmp_path, options):
    run("new", *options, "-o", tmp_path / "blank.xlsx")
    assert run("check", typed_in(tmp_path / "blank.xlsx", tmp_path / "a.xlsx", {1: ["Ada"]}))[::2] == (3, "")


def test_a_tank_on_its_sheet_belongs_to_the_ship_that_it_names(run, tmp_path):
    run("new", "--only", "12A", "-o", tmp_path / "blank.xlsx")
    path = typed_in(tmp_path / "blank.xlsx", tmp_path / "a.xlsx", {1: ["Ada"], 2: ["Ada", "FO 1", "HFO", "700"]})
    (ship,) = json.loads(run("check", path, "--format", "json")[1])["ships"]
    assert ship["tanks"]["FO 1"]["volume"] == {"value": 700, "unit": "m^3", "origin": "given"}


def test_the_workbook_has_units_lists_and_comments(run, tmp_path):
    run("new", "--only", "12A", "-o", tmp_path / "a.xlsx")
    with zipfile.ZipFile(tmp_path / "a.xlsx") as book:
        assert "volume (m³)" in book.read("xl/sharedStrings.xml").decode()
        assert '"oil_tanker,combination_carrier,' in book.read("xl/worksheets/sheet1.xml").decode()
        assert "not the length overall" in book.read("xl/comments1.xml").decode()
