"""The examples on an install that cannot cut a tank by its hull."""

import subprocess
import sys

SCRIPT = "import sys; sys.modules['manifold3d'] = None; from keelrule.cli import run; run()"


def without_geometry(command):
    words = [sys.executable, "-c", SCRIPT, *command.split(), "--only", "double-hull"]
    return subprocess.run(words, capture_output=True, encoding="utf-8", check=False)


def test_the_other_cases_run_and_those_left_out_are_counted():
    done = without_geometry("test")
    assert done.returncode == 0
    assert " 0 failed" in done.stdout
    assert "of the cases were not run" in done.stderr
    assert "[geometry]" in done.stderr


def test_mutation_needs_every_case():
    done = without_geometry("test --mutate")
    assert (done.returncode, "[geometry]" in done.stderr) == (2, True)


def test_lint_finds_no_fault_in_them():
    assert without_geometry("lint").returncode == 0
