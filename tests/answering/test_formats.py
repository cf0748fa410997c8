"""Which format is written, and where."""

import pytest
from support import AS_OF, EXAMPLES, FUEL

ASKED = EXAMPLES / "cargo-ship.yaml", "--only", FUEL, "--as-of", AS_OF
FORMS = [("check", "html"), *((command, form) for command in ("check", "applies") for form in ("json", "csv", "xlsx"))]


@pytest.mark.parametrize(("command", "form"), FORMS)
def test_the_name_of_the_file_implies_its_format(run, tmp_path, command, form):
    implied, stated, text = tmp_path / f"report.{form.upper()}", tmp_path / "stated", run(command, *ASKED)
    assert run(command, *ASKED, "-o", implied) == (text.status, "", "")
    assert run(command, *ASKED, "--format", form, "-o", stated) == (text.status, "", "")
    assert implied.read_bytes() == stated.read_bytes() != text.out.encode()


def test_a_format_that_is_stated_prevails_over_the_name(run, tmp_path):
    run("check", *ASKED, "--format", "text", "-o", tmp_path / "report.html")
    assert (tmp_path / "report.html").read_text("utf-8") == run("check", *ASKED).out


def test_a_workbook_needs_a_file(run):
    status, out, err = run("check", *ASKED, "--format", "xlsx")
    assert (status, out) == (2, "")
    assert "Give -o FILE.xlsx" in err


def test_text_is_not_written_under_a_name_that_promises_a_page(run, tmp_path):
    status, _, err = run("applies", *ASKED, "-o", tmp_path / "report.html")
    assert status == 2 and "does not write html" in err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("form", ["html", "csv", "xlsx"])
def test_an_unreadable_ship_gives_status_2_and_alone_leaves_the_old_report(run, ship_file, tmp_path, form):
    report, bad = tmp_path / f"report.{form}", ship_file({"name": "Bad", "length": "long"})
    report.write_bytes(b"old")
    assert run("check", bad, "-o", report).status == 2
    assert report.read_bytes() == b"old"
    assert run("check", bad, *ASKED, "-o", report).status == 2
    assert report.read_bytes() != b"old"
