"""`concord`, on a made-up regulation and made-up prints of it."""

import json
from dataclasses import replace

import pytest
from keelrule.language import units
from support.rulebooks import TRIAL, Trial

CLAUSES = """
- clause: 1
  applies when: DW >= 4500 t and keel is after 2003-05-17
- clause: 2
  define:
    h: lesser of B / 18 and 1.0 m
    rest: (1 - 35 %) * (L in m) * 1 m + 0 m
  require: h >= 0.85 m
- clause: 3
  table:
    columns: [ratio, P, Q]
    rows:
      - [0.0, 0.11, 0.93]
      - [0.5, 0.42, 0.57]
      - [1.0, 0.88, 0.06]
- clause: 4
  require: L <= 240 m
"""
ROWS = "0,0 0,11 0,93\n0,5 0,42 0,57\n1,0 0,88 0,06"
PRINT = f"""Regulation 6 – Other things
No ship shall be longer than 250 m.
Regulation 7 – Trials
1 This binds ships of 4,500 tonnes with a keel laid after 17 May
2003.
2 The height is the lesser of B/18 and 1.0 m, less 35%, and not below 0.85 m.
3 The table of paragraph 3 is:
{ROWS}
4 The length shall not pass 240 m, measured at 77% of the depth.
"""


@pytest.fixture
def concord(run, tmp_path):
    def concord(text=PRINT, clauses=CLAUSES, *options, as_text=False):
        trial, file = Trial(tmp_path, clauses), tmp_path / "print.txt"
        file.write_bytes(text if isinstance(text, bytes) else text.encode())
        command = "concord", TRIAL, "--edition", "first", file, "--rules", trial.rules, *options
        if as_text:
            return run(*command)
        status, out, _ = run(*command, "--format", "json")
        result = json.loads(out)
        assert status == (1 if result["lacking"] else 0)
        return result

    return concord


def listed(result, key="lacking"):
    return [each["figure"] for each in result[key]]


def with_reading(*lines):
    keys = "".join(f"      {line}\n" for line in ("status: misprint", "applied: As meant.", "why: Because.", *lines))
    return f"{CLAUSES}  readings:\n    slip:\n{keys}"


def test_a_true_print_concords_and_its_spare_figure_is_listed(concord):
    result = concord()
    assert (result["concords"], result["language"], result["lines"]) == (True, "en", [3, 11])
    assert result["compared"] == 7 + 9  # no structural 0 or 1, and no `1 m`
    assert result["displaced"] == result["explained"] == []
    (unused,) = result["unused"]
    assert (unused["figure"], unused["line"]) == ("77%", 11)
    assert "measured at 77% of the depth" in unused["context"]


@pytest.mark.parametrize(
    ("printed", "altered", "lacking"),
    [
        ("4,500 tonnes", "4,600 tonnes", "4500 t"),
        ("4,500 tonnes", "4.500 tonnes", "4500 t"),
        ("4,500 tonnes", "4,500 m³", "4500 t"),
        ("17 May", "18 May", "2003-05-17"),
        ("B/18", "B/19", "18"),
        ("B/18", "B, as in regulation 18,", "18"),
        ("B/18", "18 m", "18"),
        ("1.0 m", "1.2 m", "1.0 m"),  # though the table has 1,0
        ("35%", "36%", "35 %"),
        ("0,42", "0,43", "0.42"),
        ("0,06", "0,11", "0.06"),
        ("240 m", "\n240\n", "240 m"),  # a page's number
    ],
)
def test_one_altered_figure_is_found_lacking(concord, printed, altered, lacking):
    assert listed(concord(PRINT.replace(printed, altered))) == [lacking]


def test_a_figure_of_another_regulation_does_not_count(concord):
    assert listed(concord(PRINT, CLAUSES.replace("240 m", "250 m"))) == ["250 m"]


def test_swapped_cells_do_not_concord(concord):
    assert set(listed(concord(PRINT, CLAUSES.replace("0.42, 0.57", "0.57, 0.42")))) & {"0.42", "0.57"}


@pytest.mark.parametrize(
    "rows",
    [
        "| 0.0 | 0.11 | 0.0 | 0.93 |\n| 0.5 | 0.42 | 0.5 | 0.57 |\n\n12\n\n| 1.0 | 0.88 | 1.0 | 0.06 |",
        "0.0 0.11\n0.5 0.42\n1.0 0.88\nand\n0.0 0.93\n0.5 0.57\n1.0 0.06",
        "ratio 0.0 0.5 1.0\nP 0.11 0.42 0.88\nQ 0.93 0.57 0.06",
    ],
)
def test_a_table_is_found_in_any_layout(concord, rows):
    assert listed(concord(PRINT.replace(ROWS, rows))) == []
    result = concord(PRINT.replace(ROWS, rows.replace("0.57", "0.58")))
    assert (listed(result), listed(result, "unused")) == (["0.57"], ["0.58", "77%"])


def test_a_table_may_be_printed_as_prose_with_each_value_before_its_argument(concord):
    clauses = "- clause: 3\n  table: {columns: [size, J], rows: [[300 t, 0.45], [900 t, 0.35]]}"
    prose = "Regulation 7 – Trials\n3 J is {} for ships of 300 tonnes, and {} for ships of 900 tonnes."
    assert listed(concord(prose.format(0.45, 0.35), clauses)) == []
    assert listed(concord(prose.format(0.35, 0.45), clauses)) != []


def test_a_figure_may_be_printed_in_another_unit(concord):
    assert listed(concord(PRINT.replace("0.85 m", "850 mm"))) == []


def test_a_figure_found_only_in_another_paragraph_is_pointed_out(concord):
    result = concord(PRINT, CLAUSES.replace("h >= 0.85 m", "h >= 0.85 m and DW > 1 t * 240"))
    assert listed(result) == ["240"]  # the print's is a length
    result = concord(PRINT, CLAUSES.replace("4500 t and", "4500 t and L > 240 m and"))
    assert (listed(result), listed(result, "displaced")) == ([], ["240 m"])
    assert result["displaced"][0]["elsewhere"]["line"] == 11


def test_a_figure_of_another_paragraph_is_lacking_where_a_different_one_stands_in_its_place(concord):
    (lacking,) = concord(PRINT, CLAUSES.replace("L <= 240 m", "L <= 0.85 m"))["lacking"]
    assert (lacking["clause"], lacking["in_its_place"]["figure"], lacking["elsewhere"]["line"]) == ("7.4", "240 m", 6)


def test_only_the_divisor_of_a_mean_and_the_one_of_a_factor_are_no_figures(concord):
    clauses = CLAUSES.replace("L <= 240 m", "[(L + B) / 2 <= 240 m, (L + B) / 3 > 1 m, L / 2 > B]")
    result = concord(PRINT, clauses)
    assert (listed(result), listed(result, "displaced")) == (["3", "2"], ["1 m"])


@pytest.mark.parametrize(
    ("reading", "is_explained"),
    [
        (["figures: [240]"], True),
        (["figures: [240 m]"], True),
        (["figures: [240]", "language: en"], True),
        (["figures: [240 t]"], False),
        (["figures: [24]"], False),
        (["figures: [240]", "language: lt"], False),
        (["prints: 240 m"], False),
    ],
)
def test_only_a_reading_that_lists_the_figure_for_this_language_explains_it(concord, reading, is_explained):
    result = concord(PRINT.replace("240 m", "some m"), with_reading(*reading))
    assert result["concords"] == is_explained
    assert [each["reading"]["name"] for each in result["explained"]] == ["slip"] * is_explained


def test_a_reading_explains_nothing_in_another_clause(concord):
    assert listed(concord(PRINT.replace("0.85 m", "some m"), with_reading("figures: [0.85]"))) == ["0.85 m"]


def test_a_misplaced_point_needs_a_reading_that_quotes_it(concord):
    text, clauses = PRINT.replace("240 m", "2.400 m"), with_reading("prints: 2.400 m").replace("240 m", "2400 m")
    assert listed(concord(text, clauses), "explained") == ["2400 m"]
    status, out, _ = concord(text, clauses.replace("2.400 m", "A slip"), as_text=True)
    assert status == 1
    assert "Line 11 has 2.400 m, which is another number in English." in out


def test_the_language_that_is_given_decides_what_a_comma_is(concord):
    assert listed(concord(PRINT, CLAUSES, "--lang", "da")) == ["4500 t"]


def test_the_text_report_gives_the_place_of_each_figure(concord, tmp_path):
    status, out, err = concord(PRINT.replace("240 m", "260 m \x1b[2J"), as_text=True)
    assert (status, err) == (1, "")
    assert out.startswith("trial (first) does not concord with")
    assert "narrowed to regulation 7, by its heading: lines 3 to 11" in out
    assert f"{tmp_path / 'rules' / TRIAL / 'first.yaml'}:23:19: clause 7.4: 240 m" in out
    assert "line 11     260 m" in out
    assert "\x1b" not in out


def test_without_its_heading_the_whole_file_is_searched_and_that_is_said(concord):
    out = concord(PRINT.replace("Regulation 7", "On"), as_text=True).out
    assert "No heading of regulation 7 was found" in out
    assert "250 m" in out


def test_a_print_reads_the_same_however_it_is_saved(concord):
    assert concord(PRINT.replace("\n", "\r\n").encode("utf-16")) == concord()


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"%PDF-1.7 the", "a PDF"), (b" \n", "no text"), (b"12 34", "--lang"), (b"the shall of \0", "not plain text")],
)
def test_a_file_that_cannot_be_compared_is_refused_with_the_cause(concord, data, cause):
    status, out, err = concord(data, as_text=True)
    assert (status, out) == (2, "")
    assert "print.txt:1:1: error:" in err
    assert cause in err


def test_the_result_is_never_written_over_the_print(concord, tmp_path):
    assert concord(PRINT, CLAUSES, "-o", tmp_path / "print.txt", as_text=True).status == 2
    assert (tmp_path / "print.txt").read_text(encoding="utf-8") == PRINT


def test_an_amendment_is_compared_by_its_changes_alone_when_asked(run, tmp_path):
    changes = "in force from: 2005-01-01\namends: first\nreplace:\n  - {clause: 4, require: L <= 260 m}\n"
    trial, file = Trial(tmp_path, CLAUSES).add("second", changes), tmp_path / "print.txt"
    file.write_text("The length shall not pass 260 m.")
    command = "concord", TRIAL, "--edition", "second", file, "--rules", trial.rules
    whole = run(*command)
    assert (whole.status, "--changes-only" in whole.out) == (1, True)
    assert run(*command, "--changes-only").status == 0
    file.write_text("The length shall not pass 270 m.")
    assert run(*command, "--changes-only").status == 1


CLASS = """format: 1
definitions: classes
number: 1
source: Made up
clauses:
  - clause: 9
    define:
      is_late: contract is after 2003-01-02 or keel is after 2003-07-02 or delivery is after 2006-01-02
"""


@pytest.mark.parametrize(
    ("text", "in_text", "lacking"),
    [
        ("ordered after 2 January 2003, begun after 2 July 2003 or ready after 2 January 2006", True, []),
        ("ordered after 2 January 2003, begun after 3 July 2003 or ready after 2 January 2006", True, ["2003-07-02"]),
        ("ready after 2 January 2006, as defined elsewhere", False, []),
    ],
)
def test_a_date_class_is_compared_where_the_file_has_it(run, tmp_path, text, in_text, lacking):
    trial, file = Trial(tmp_path, "- {clause: 1, applies when: is_late and L > 90 m}"), tmp_path / "print.txt"
    trial.file.write_text(trial.file.read_text() + "uses: [classes]\n")
    (trial.rules / "classes.yaml").write_text(CLASS)
    file.write_text(f"A late ship is one {text}.\nRegulation 7\nThis binds the late ships of over 90 m.")
    result = json.loads(run("concord", TRIAL, file, "--rules", trial.rules, "--format", "json").out)
    assert (result["date_classes"], listed(result)) == ([{"clause": "1.9", "in_text": in_text}], lacking)


def test_units_that_come_from_the_cache_count_as_the_same_units(concord, monkeypatch):
    monkeypatch.setitem(units._known, "", replace(units.PLAIN))
    assert listed(concord(PRINT, CLAUSES.replace("(1 - 35 %)", "(1  - 35 %)"))) == []  # spaced, to be parsed afresh
