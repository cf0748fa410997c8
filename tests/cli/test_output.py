"""Where the result goes, and what is said when it cannot."""

import errno
import io
import os
import signal
import subprocess
import sys
import zipfile

import pytest
from keelrule.cli import main

FLEET = "name,type,gross_tonnage\nSøby,other,5000\n"


@pytest.fixture
def asked(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "fleet.csv").write_text(FLEET, "utf-8")
    return ["applies", "fleet.csv", "--only", "emergency-plan"]


class Failing(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def flush(self):
        raise OSError(self.number, os.strerror(self.number))


@pytest.mark.parametrize(
    ("number", "status", "words"),
    [
        (errno.ENOSPC, 2, "standard output cannot be written: no space left"),
        (errno.EPIPE, 0, "closed by its reader"),
        (errno.EINVAL, 0, "closed by its reader"),  # as Windows has it
    ],
)
def test_a_full_disk_or_a_closed_pipe_is_said_plainly(asked, capsys, monkeypatch, number, status, words):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", Failing(number))
        assert main(asked) == status
    said = capsys.readouterr().err
    assert (words in said, "fault in Keelrule" in said) == (True, False)


def test_a_saved_csv_is_marked_for_excel_and_a_printed_one_is_not(asked, tmp_path, capsys):
    assert main([*asked, "-o", "out.csv"]) == main([*asked, "--format", "csv"]) == 0
    printed = capsys.readouterr().out
    assert printed.startswith("name,")
    assert (tmp_path / "out.csv").read_text("utf-8") == "\ufeff" + printed


def test_the_table_is_written_though_every_row_is_refused(asked, tmp_path):
    (tmp_path / "fleet.csv").write_text("name,length\nAnna,long\nBerta,-5\n")
    assert main([*asked, "-o", "out.csv"]) == main([*asked, "-o", "out.xlsx"]) == 2
    _, anna, berta = (tmp_path / "out.csv").read_text("utf-8").splitlines()
    assert (anna[:5], "is not a number" in anna, berta[:6], "is impossible" in berta) == ("Anna,", True, "Berta,", True)
    assert b"is impossible" in zipfile.ZipFile(tmp_path / "out.xlsx").read("xl/sharedStrings.xml")


@pytest.mark.skipif(sys.platform == "win32", reason="A process that is terminated there gets no signal.")
def test_sigterm_leaves_no_draft_and_the_old_result(asked, tmp_path):
    (tmp_path / "out.csv").write_text("old")
    script = (
        "import os, signal; from keelrule import cli; from keelrule.findings import blocks\n"
        "blocks.rulings = lambda *_: print(os.listdir(), flush=True) or signal.raise_signal(signal.SIGTERM)\n"
        "cli.run()"
    )
    done = subprocess.run([sys.executable, "-c", script, *asked, "-o", "out.csv"], capture_output=True, text=True)
    assert (".part" in done.stdout, done.returncode, done.stderr) == (True, -signal.SIGTERM, "")
    assert {each.name: each.read_text("utf-8") for each in tmp_path.iterdir()} == {"fleet.csv": FLEET, "out.csv": "old"}
