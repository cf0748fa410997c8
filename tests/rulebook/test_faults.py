"""What loading says of a faulty rulebook, before any ship is seen."""

import pytest
from support.rulebooks import Trial


def underlined(fault):
    return fault.place.excerpt[fault.place.column - 1 :][: fault.place.width]


# Each is clause 2, beside a sound clause 1: its body, what is underlined, and words of the message and the remedy.
FAULTS = [
    ("require: breadht > 10 m", "breadht", "is not defined", "Did you mean 'breadth'?"),
    ("require: B > 10", "10", "a plain number", "the unit that the text has"),
    ("require: B + oil_fuel_capacity > 10 m", "oil_fuel_capacity", "a volume (m³)", "unit"),
    ("require: B / L > 10°", "10°", "an angle", "remove the unit."),
    ("require: keel is after 2008", "2008", "a date", "year-month-day"),
    ("require: B / 20", "B / 20", "a yes or no is needed", "Compare it with a limit."),
    ("require: type is oil_tankr", "type is oil_tankr", "is not an option", "Did you mean 'oil_tanker'?"),
    ("require: capacity < 30 m³", "capacity < 30 m³", "differs among the tanks", "for each: tanks"),
    ("applies when: use is fuel", "use is fuel", "for the ship as a whole", "'every one of'"),
    ("require: half(B, L) > 1 m", "half(B, L)", "not 2", "Write half(x)."),
    ("requires: B > 10 m", "requires", "is not a key of a clause", "Did you mean 'require'?"),
    ("define: {half: B / 2}", "half", "is already defined", "Rename one."),
    ("define: {length: 100 m}", "length", "a fact of the ship file", "Rename one."),
    ("alternative to: 9", "9", "there is no clause 9", ""),
    ("table: {columns: [x, f], rows: [[2, 1], [1.5, 3]]}", "1.5", "out of order", "must rise"),
]


@pytest.mark.parametrize(("body", "marked", "message", "remedy"), FAULTS)
def test_a_fault_is_reported_once_under_its_clause(tmp_path, body, marked, message, remedy):
    (fault,) = Trial(tmp_path, f"- clause: 1\n  define:\n    half(x): x / 2\n- clause: 2\n  {body}").faults()
    assert (fault.context, underlined(fault)) == ("clause 2", marked)
    assert message in fault.message
    assert remedy in fault.hint


def test_the_message_has_file_line_column_clause_underline_and_suggestion(tmp_path):
    trial = Trial(tmp_path, "- clause: 3.10\n  require: 2 * breadht > L")
    line = trial.file.read_text("utf-8").splitlines().index("    require: 2 * breadht > L") + 1
    headline, excerpt, underline, remedy = str(trial.faults()[0]).splitlines()
    assert headline.startswith(f"{trial.file}:{line}:18: error: clause 3.10: 'breadht'")
    assert excerpt.endswith("require: 2 * breadht > L")
    assert (underline.index("^"), underline.count("^")) == (excerpt.index("breadht"), len("breadht"))
    assert "'breadth'" in remedy


def test_a_fault_in_a_folded_formula_is_found_on_its_own_line(tmp_path):
    (fault,) = Trial(tmp_path, "- clause: 1\n  require: >\n    L > 100 m\n    and breadht > 20 m").faults()
    assert underlined(fault) == "breadht"


def test_a_cycle_is_spelled_out_with_each_of_its_places(tmp_path):
    clauses = """
    - {clause: 1, define: {first: second + 1}}
    - {clause: 2, define: {second: 2 * third}}
    - {clause: 3, define: {third: first}, require: third > 1}
    """
    (fault,) = Trial(tmp_path, clauses).faults()
    assert "first → second → third → first" in fault.message
    assert [place.line - fault.place.line for place in fault.related] == [1, 2]


def test_all_faults_come_at_once_in_the_order_of_the_file(tmp_path):
    clauses = """
    - {clause: 1, require: lenght > 1 m and B > 1 t}
    - {clause: 2, require: L >> 1 m}
    - {clause: 3, define: {loop: loop}}
    - {clause: 4, requir: L > 1 m}
    - {clause: 4}
    """
    faults = Trial(tmp_path, clauses).faults()
    assert [underlined(fault) for fault in faults] == ["lenght", "1 t", ">>", "loop", "requir", "4"]


def test_the_users_of_a_faulty_definition_are_not_blamed(tmp_path):
    clauses = """
    - {clause: 1, define: {wrong: B + 1 t, double: 2 * wrong}}
    - {clause: 2, require: double > wrong}
    """
    assert [underlined(fault) for fault in Trial(tmp_path, clauses).faults()] == ["1 t"]


def test_faults_in_several_files_come_together(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, require: B > 1}")
    (trial.rules / "broken.yaml").write_text("format: 1\nregulation: [\n", encoding="utf-8")
    assert {fault.place.file for fault in trial.faults()} == {str(trial.file), str(trial.rules / "broken.yaml")}


def test_a_later_format_is_refused(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1}")
    trial.file.write_text(trial.file.read_text("utf-8").replace("format: 1", "format: 2"), encoding="utf-8")
    (fault,) = trial.faults()
    assert "Upgrade" in fault.hint


def test_a_function_that_is_never_called_is_still_checked(tmp_path):
    (fault,) = Trial(tmp_path, "- clause: 1\n  define:\n    f(x): x * breadht").faults()
    assert underlined(fault) == "breadht"
