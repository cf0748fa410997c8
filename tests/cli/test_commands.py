import json
import os
import subprocess
import sys
from importlib.util import find_spec

import pytest
from support import CARGO, EXAMPLES, FUEL
from support.rulebooks import TRIAL, Trial

CLAUSES = """
- {clause: 1, applies when: DW >= 600 t}
- {clause: 2, define: {limit: 100 m}, require: L <= limit}
- {clause: 3, only when: L > 50 m, attested by: surveyor}
"""
SHIPS = {
    "complies": {"deadweight": 700, "length": 40},
    "exempt": {"deadweight": 500},
    "fails": {"deadweight": 700, "length": 120},
    "awaits": {"deadweight": 700, "length": 60},
    "undetermined": {"deadweight": 700},
    "scope open": {"length": 40},
    "bad": {"length": -1},
}


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("cli"), CLAUSES)


@pytest.fixture
def ask(run, trial):
    def ask(command, ships, *options):
        return run(command, trial.ship_file(*(SHIPS[each] for each in ships)), *options, "--rules", trial.rules)

    return ask


@pytest.mark.parametrize("form", ["text", "json"])
@pytest.mark.parametrize(
    ("ships", "of_check", "of_applies"),
    [
        (["complies"], 0, 0),
        (["exempt"], 0, 0),
        (["fails"], 1, 0),
        (["awaits"], 3, 0),
        (["undetermined"], 3, 0),
        (["scope open"], 3, 3),
        (["bad"], 2, 2),
        (["complies", "awaits", "exempt"], 3, 0),
        (["scope open", "fails", "complies"], 1, 3),
        (["fails", "bad", "scope open"], 2, 2),
    ],
)
def test_the_exit_status_is_that_of_the_worst_ship(ask, ships, of_check, of_applies, form):
    checked, scoped = (ask(command, ships, "--format", form) for command in ("check", "applies"))
    assert (checked.status, scoped.status) == (of_check, of_applies)
    assert bool(checked.err) == ("bad" in ships)


@pytest.mark.parametrize(("ships", "status"), [(["fails", "undetermined"], 0), (["complies", "bad"], 2)])
def test_explaining_is_no_verdict(ask, ships, status):
    done = ask("explain", ships, TRIAL, "2")
    assert (done.status, "L <= limit" in done.out) == (status, True)


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (("check", "--only", "trail"), "Did you mean 'trial'?"),
        (("check", "--edition", "frist"), "Did you mean 'first'?"),
        (("check", "--as-of", "2020"), "Write the day too"),
        (("check", "--format", "morse"), "json"),
        (("explain", TRIAL, "limt"), "Did you mean 'limit'?"),
        (("explain", TRIAL, "limit", "--for", "A"), "whole ship"),
        (("explain", TRIAL, "limit", "--as-of", "1999-01-01"), "2000-01-01"),
    ],
)
def test_a_bad_argument_gets_a_remedy_and_no_result(ask, arguments, remedy):
    done = ask(arguments[0], ["complies"], *arguments[1:])
    assert (done.status, done.out) == (2, "")
    assert remedy in done.err


def test_faulty_rules_are_reported_before_any_ship_is_read(run, tmp_path):
    faulty = Trial(tmp_path, "- {clause: 1, require: L > 1}")
    done = run("check", tmp_path / "absent.yaml", "--rules", faulty.rules)
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith(f"{faulty.file}:")
    assert "absent" not in done.err


def test_a_file_that_is_not_there_spoils_no_other(run, trial, tmp_path):
    absent = tmp_path / "absent.yaml"
    done = run("check", absent, trial.ship_file(SHIPS["fails"]), "--rules", trial.rules, "--format", "json")
    assert [ship.get("verdict") for ship in json.loads(done.out)["ships"]] == [None, "fails"]
    assert (done.status, done.err.startswith(f"{absent}:1:1: error")) == (2, True)


@pytest.mark.parametrize("form", ["text", "json"])
def test_output_to_a_file_is_what_would_be_printed(ask, tmp_path, form):
    target = tmp_path / "report"
    target.write_text("An older and longer report\n" * 999, encoding="utf-8")
    printed, written = (ask("check", ["fails"], "--format", form, *more) for more in ((), ("-o", target)))
    assert (written.status, written.out, target.read_text("utf-8")) == (1, "", printed.out)
    assert list(tmp_path.iterdir()) == [target]


def test_output_never_replaces_the_ship_file(run, trial):
    path = trial.ship_file(SHIPS["complies"])
    before = path.read_bytes()
    done = run("check", path, "--rules", trial.rules, "-o", path.parent / "rules" / ".." / path.name)
    assert (done.status, path.read_bytes()) == (2, before)


@pytest.mark.parametrize("name", ["absent/report.txt", "."])
def test_output_that_cannot_be_written_is_a_clear_error(ask, tmp_path, name):
    done = ask("check", ["complies"], "-o", tmp_path / name)
    assert (done.status, "cannot be written" in done.err) == (2, True)


def test_a_crash_never_reads_as_a_verdict_and_leaves_the_old_report(ask, tmp_path, monkeypatch):
    def crash(*arguments):
        yield "Half a report"
        raise ZeroDivisionError

    monkeypatch.setattr("keelrule.reports.text.text_report.TextReport.lines", crash)
    monkeypatch.delenv("KEELRULE_DEBUG", raising=False)
    target = tmp_path / "report"
    target.write_text("Old", encoding="utf-8")
    done = ask("check", ["complies"], "-o", target)
    assert (done.status, "ZeroDivisionError" in done.err, "Traceback" in done.err) == (2, True, False)
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == ["Old"]


def test_the_program_runs_from_any_folder_and_writes_utf_8(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    command = [sys.executable, "-m", "keelrule", "check", EXAMPLES / "barge.yaml", "--only", CARGO, "--verbose"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "m³" in done.stdout.decode("utf-8")


def test_help_imports_no_heavy_library():
    script = "import sys; from keelrule.cli import main; main(['check', '--help']); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert "--only" in done.stdout
    assert not {"numpy", "pint", "lark", "yaml"} & set(done.stdout.split())


def test_an_audit_of_a_plain_ship_file_imports_only_what_it_uses(tmp_path):
    script = "import sys; from keelrule.cli import main; main(['check', sys.argv[1]]); print(*sys.modules)"
    command, cached = [sys.executable, "-c", script, EXAMPLES / "vlcc.yaml"], {"KEELRULE_CACHE": str(tmp_path)}
    runs = [subprocess.run(command, capture_output=True, env=os.environ | cached, check=True) for _ in range(2)]
    first, second = (set(each.stdout.decode().split()) for each in runs)
    assert {"pint", "lark", "keelrule.rulebook.checker"} <= first - second
    unused = {"keelrule.ships.lists.layout", "keelrule.ships.shapes.building", "keelrule.naval.geometry.distances"}
    unused |= {"keelrule.rulebook.form_kit", "keelrule.rulebook.amendments"}
    assert all(map(find_spec, unused))
    assert not unused & second


def test_explaining_a_bad_ship_leaves_the_old_report(run, ship_file, tmp_path):
    target = tmp_path / "report.txt"
    target.write_text("Old", encoding="utf-8")
    assert run("explain", ship_file({"name": "Bad", "length": -1}), FUEL, "h", "-o", target).status == 2
    assert target.read_text("utf-8") == "Old"
