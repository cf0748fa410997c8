"""Many ships: progress, a flood of problems, and a run that is cut short."""

import pytest
from support import EXAMPLES, FUEL


@pytest.fixture
def fleet(ship_file, monkeypatch):
    monkeypatch.setattr("keelrule.findings.blocks.ROWS_PER_BLOCK", 10)
    monkeypatch.setattr("keelrule.reports.sheets.sheets.MOST_SHIPS_IN_MEMORY", 0)
    return ship_file(*({"name": f"S{number}"} for number in range(25)))


@pytest.mark.parametrize("name", ["out.txt", "out.csv", "out.xlsx", "out.json"])
def test_progress_rises_to_the_whole_fleet(run, fleet, tmp_path, monkeypatch, name):
    told = []
    monkeypatch.setattr("keelrule.cli.ProgressLine", lambda: lambda *step: told.append(step))
    run("applies", fleet, "--only", FUEL, "-o", tmp_path / name)
    done = [done for label, done, total in told if (label, total) == ("Ships", 25)]
    assert done == sorted(done) and done[0] < done[-1] == 25


@pytest.mark.parametrize("name", ["out.txt", "out.csv", "out.xlsx", "out.json"])
def test_an_interrupted_run_leaves_the_old_file_whole_and_nothing_else(run, fleet, tmp_path, monkeypatch, name):
    (folder := tmp_path / "results").mkdir()
    (folder / name).write_bytes(b"old")

    def interrupt(label, done, total):
        if label == "Ships" and done > 15:
            assert len(list(folder.iterdir())) > 1, "the new file is under way"
            raise KeyboardInterrupt

    monkeypatch.setattr("tempfile.tempdir", str(folder))
    monkeypatch.setattr("keelrule.cli.ProgressLine", lambda: interrupt)
    assert run("applies", fleet, "--only", FUEL, "-o", folder / name).status == 130
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {name: b"old"}


def test_a_flood_of_problems_is_cut_short_but_each_keeps_its_row(run, ship_file):
    deep = ({"name": f"S{n}", "depth": 10, "draught": 11 + n / 4} for n in range(40))
    path = ship_file({"name": "Good"}, *deep, {"name": "Last", "keel": "soon"})
    asked = "applies", path, "--only", FUEL, "--format", "csv"
    status, out, err = run(*asked)
    assert (status, err.count(": error: "), "37 more not shown (errors: 37; warnings: 0)" in err) == (2, 4, True)
    assert "'soon'" in err
    assert all(f"'S{n}': draught is {11 + n / 4:g} m" in row for n, row in enumerate(out.splitlines()[2:-1]))
    assert out.count(": error: ") == run(*asked, "--verbose").err.count(": error: ") == 41


def test_rows_are_refused_for_a_format_that_has_none(run):
    status, out, err = run("check", EXAMPLES / "barge.yaml", "--rows", "ships")
    assert (status, out, "--rows is for CSV and XLSX" in err) == (2, "", True)
