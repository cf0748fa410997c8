"""`keelrule lint` as its user meets it, on a small rulebook with its own wording."""

import json
import re
import shutil

import pytest
from support import ROOT
from support.rulebooks import TRIAL, Trial

CLAUSES = """
- clause: 1
  source: An invented text
  define:
    limit: 100 m
    quoted: 3 m
  require: L <= limit
  examples:
    - {name: On the limit, given: {length: 100}, expect: {verdict: complies}}
- clause: 2
  source: An invented text
"""
WORDING = """format: 1
title: Trial
clauses:
  "1": {title: Length, summary: "A ship is no longer than a set length, give or take {quoted}."}
  "2": {title: A note, summary: Nothing is asked.}
symbols:
  limit: greatest length
  quoted: a margin
"""


class Desk:
    """A rulebook that gives no finding, with translations/ beside it."""

    def __init__(self, folder, run):
        self.run, self.trial = run, Trial(folder, CLAUSES)
        self.rule, self.english = self.trial.file, folder / "translations" / "en"
        self.wording = self.english / TRIAL / "first.yaml"
        self.wording.parent.mkdir(parents=True)
        self.wording.write_text(WORDING, "utf-8")
        assert self.lint("--confirm-wording") == []

    def edit(self, file, old, new):
        text = file.read_text("utf-8")
        assert old in text
        file.write_text(text.replace(old, new, 1), "utf-8")

    def lint(self, *options):
        status, out, err = self.run("lint", "--rules", self.trial.rules, "--format", "json", *options)
        result = json.loads(out)
        assert (status, err) == (2 if result["errors"] else 0, "")
        assert all(each["remedy"] and each["file"] for each in result["findings"])
        return result["findings"]

    def codes(self, *options):
        return [(each["severity"], each["code"]) for each in self.lint(*options)]

    def edition(self, name, text, regulation=TRIAL):
        path = self.trial.rules / regulation / f"{name}.yaml"
        path.parent.mkdir(exist_ok=True)
        path.write_text(f"format: 1\nregulation: {regulation}\nedition: {name}\nsource: Invented\n{text}", "utf-8")

    def messages(self, code):
        return [(each["severity"], each["message"]) for each in self.lint() if each["code"] == code]


@pytest.fixture
def desk(tmp_path, run):
    return Desk(tmp_path, run)


def test_our_own_rulebook_has_no_error_and_every_gap_and_overlap_is_disproved(run):
    status, out, _ = run("lint", "--format", "line")
    assert status == 0
    assert all(re.fullmatch(r".+:\d+:\d+: (warning|note): .+ \[[a-z-]+\]", line) for line in out.splitlines())
    assert [line for line in out.splitlines() if "not proved" in line and "jump" not in line] == []


def test_a_fault_at_load_comes_out_in_each_form(desk, run):
    desk.edit(desk.rule, "L <= limit", "L <= limmit")
    (found,) = desk.lint()
    assert (found["code"], found["context"], found["remedy"]) == ("unknown-name", "clause 1", "Did you mean 'limit'?")
    place = f"{desk.rule}:{found['line']}:{found['column']}"
    line = f"{place}: error: clause 1: 'limmit' is not defined. Did you mean 'limit'? [unknown-name]\n"
    assert run("lint", "--rules", desk.trial.rules, "--format", "line") == (2, line, "")
    status, out, _ = run("lint", "--rules", desk.trial.rules)
    assert (status, out.splitlines()[-1]) == (2, "1 error, 0 warnings, 0 notes.")
    assert "^^^^^^" in out


@pytest.mark.parametrize(
    ("old", "new", "severity", "code", "words"),
    [
        ("L <= limit", "L <= 100 m", "warning", "unused", "'limit' is not used"),
        ("- clause: 2\n    source: An invented text", "- clause: 2", "warning", "no-source", "no source"),
        ("- clause: 2", "- clause: 2\n    attested by: surveyor", "warning", "no-example", "no example"),
        ("- clause: 2", "- clause: 2\n    require: B > 1 m", "warning", "no-example", "no example"),
        ("expect: {verdict", "expetc: {verdict", "error", "unknown-key", "'expetc'"),
        (
            "- clause: 2",
            "- clause: 2\n    readings: {x: {status: misprint, applied: a, why: b, only in: [frist]}}",
            "error",
            "cross-reference",
            "the edition 'frist' does not exist",
        ),
        ("- clause: 2", "- clause: 3", "warning", "missing-wording", "no wording in 'en' for clause 3"),
        ("- clause: 2", "- clause: 3", "warning", "wording-for-nothing", "'2' under 'clauses'"),
        ("quoted: 3 m", "quoted: 3 m\n      fresh: 1", "warning", "missing-wording", "for 'fresh'"),
        ("quoted: 3 m", "quoted: B / 2", "error", "unknown-placeholder", "{quoted} is no constant"),
    ],
)
def test_each_slip_in_a_rule_file_is_found(desk, old, new, severity, code, words):
    desk.edit(desk.rule, old, new)
    ((weight, message),) = desk.messages(code)
    assert (weight, words in message) == (severity, True)


def test_a_passage_and_its_names_are_used_if_any_clause_takes_and_uses_them(desk):
    shared = "format: 1\npassages: common\nshared:\n  both: {define: {a: 1, b: 2}}\n  idle: {define: {c: 3}}\n"
    (desk.trial.rules / "common.yaml").write_text(shared)
    desk.edit(desk.rule, "- clause: 2", "- clause: 2\n    take: both")
    desk.edition(
        "one", "number: 8\nin force from: 2000-01-01\nclauses: [{clause: 1, take: both, require: a > 0}]", "other"
    )
    assert [message[:34] for _, message in desk.messages("unused")] == [
        "'b' is not used.",
        "no clause takes the passage 'idle'",
    ]


def test_a_check_about_no_key_and_an_edition_of_no_regulation_are_found(desk):
    desk.edit(desk.trial.rules / "checks.yaml", "about: draught", "about: draugth")
    (desk.trial.rules / "editions").mkdir()
    (desk.trial.rules / "editions" / "frist.yaml").write_text("format: 1\nedition: frist\n")
    assert desk.messages("cross-reference") == [
        ("error", "'draugth' is not a key of the ships."),
        ("warning", "no regulation has an edition 'frist'."),
    ]


def national(day, chosen, link="follows: first"):
    return f"{link}\nflag: DK\nin force from: {day}\n" + f"chosen when: {chosen}\n" * bool(chosen)


def test_two_editions_of_one_lawgiver_cannot_start_on_one_day(desk):
    desk.edition("danish", national("2000-01-01", ""))
    assert desk.lint() == []
    desk.edition("second", "amends: first\nin force from: 2000-01-01\n")
    assert desk.messages("editions-overlap") == [("error", "first and second both come into force on 2000-01-01.")]


@pytest.mark.parametrize(
    ("chosen", "found"),
    [
        ("keel is on or after 2005-01-01", []),
        ("keel is on or before 2004-12-31", []),
        ("keel is on or after 2004-12-31", [("error", "old and new are both chosen when keel is 2004-12-31.")]),
        ("", [("warning", "new has no 'chosen when', so it takes the ships of old too.")]),
    ],
)
def test_national_editions_take_different_ships_unless_one_succeeds_the_other(desk, chosen, found):
    desk.edition("old", national("2001-01-01", "keel is before 2005-01-01"))
    desk.edition("new", national("2005-01-01", chosen, "amends: old"))
    assert desk.messages("editions-overlap") == found


@pytest.mark.parametrize("link", ["uses: [trial]", "applies with: trial"])
def test_an_edition_that_outlives_the_text_it_draws_on_is_found(desk, link):
    desk.edition("first", f"number: 8\nin force from: 2000-01-01\n{link}\nclauses: [{{clause: 1}}]", "other")
    desk.edition("second", "amends: first\nin force from: 2005-01-01\n")
    ((severity, message),) = desk.messages("outdated-use")
    assert (severity, message[:33]) == ("warning", "other first draws on trial first,")
    desk.edition("second", "amends: first\nin force from: 2005-01-01\n", "other")
    assert desk.messages("outdated-use") == []


def test_wording_is_stale_from_a_change_of_its_rule_until_it_is_confirmed(desk):
    desk.edit(desk.rule, "limit: 100 m", "limit: 120 m")
    (found,) = desk.lint()
    assert (found["code"], found["file"], found["line"]) == ("stale-wording", str(desk.wording), 4)
    assert desk.lint("--confirm-wording") == desk.lint() == []


def test_wording_that_changes_with_its_rule_only_awaits_confirming(desk):
    desk.edit(desk.rule, "limit: 100 m", "limit: 120 m")
    desk.edit(desk.wording, "a set length", "a greater length")
    assert desk.codes() == [("note", "unconfirmed-wording")]


def test_layout_comments_and_examples_do_not_age_the_wording(desk):
    desk.edit(desk.rule, "limit: 100 m\n      quoted: 3 m", "quoted: 3 m # a remark\n      limit: {value: 100   m}")
    desk.edit(desk.rule, "length: 100", "length: 99")
    assert desk.lint() == []


def test_every_language_that_has_a_folder_is_checked(desk):
    danish = shutil.copytree(desk.english, desk.english.with_name("xx"))
    desk.edit(danish / TRIAL / "first.yaml", "{quoted}", "{qouted}")
    (danish / "messages.yaml").write_text("format: 1\nmessages: {diff.only: 'kun {udgave}'}\n")
    (danish / "stray.yaml").write_text("format: 1\n")
    found = desk.lint("--verbose")
    assert [each["message"] for each in found if each["severity"] == "error"] == [
        "{udgave} stands for nothing here.",
        "{qouted} is no constant of trial.",
    ]
    told = " ".join(each["message"] for each in found)
    assert "the message 'diff.was'" in told
    assert sum("xx/messages.yaml" in each["remedy"] for each in found) == 1
    assert "the source 'An invented text'" in told
    assert "no rule file goes with 'stray'" in told


def test_damaged_stamps_or_wording_are_errors_and_lose_nothing(desk):
    stamps = desk.english / "stamps.json"
    stamps.write_text("<<<<<<< ours")
    assert desk.codes() == [("error", "stamps")]
    assert desk.lint("--confirm-wording") == []
    sound = stamps.read_bytes()
    desk.edit(desk.wording, "title: Trial", "titel: Trial")
    assert {("error", "stamps"), ("error", "unknown-key")} <= set(desk.codes("--confirm-wording"))
    assert stamps.read_bytes() == sound


def test_the_bundled_wording_serves_other_rules_but_is_never_rewritten_for_them(desk):
    shutil.rmtree(desk.english.parent)
    stamps = {path: path.read_bytes() for path in (ROOT / "translations").glob("*/stamps.json")}
    codes = desk.codes("--confirm-wording")
    assert {("error", "stamps"), ("warning", "missing-wording")} <= set(codes)
    assert ("warning", "wording-for-nothing") not in codes
    assert stamps == {path: path.read_bytes() for path in (ROOT / "translations").glob("*/stamps.json")} != {}


READING = "  readings:\n      plain: {status: our reading, prints: Short., applied: It is L., why: It is plain.}\n"
TRANSLATED = f"""format: 1
readings:
  {TRIAL}/first:
    plain:
      prints: Kort.
      applied: Det er L.
      why: Det er klart.
"""


@pytest.fixture
def readings(desk):
    """The Danish of the one reading in the desk's rule."""
    desk.edit(desk.rule, "  require: L <= limit", f"{READING}    require: L <= limit")
    file = shutil.copytree(desk.english, desk.english.with_name("da")) / "readings.yaml"
    file.write_text(f"{TRANSLATED}sources:\n  An invented text: En opdigtet tekst\n", "utf-8")
    file.with_name("symbols.yaml").write_text("format: 1\nnames:\n  quoted: citeret\n", "utf-8")
    assert desk.lint("--confirm-wording") == []
    return file


@pytest.mark.parametrize(
    ("old", "new", "code", "told"),
    [
        ("plain:", "plane:", "missing-wording", "no wording in 'da' for the reading 'plain'"),
        ("plain:", "plane:", "wording-for-nothing", "'plane' under 'readings'"),
        ("      prints: Kort.\n", "", "missing-wording", "what 'plain' prints"),
        ("An invented", "Another", "missing-wording", "the source 'An invented text'"),
    ],
)
def test_a_translation_lacks_no_reading_or_source_and_has_none_over(desk, readings, old, new, code, told):
    desk.edit(readings, old, new)
    assert any(each["code"] == code and told in each["message"] for each in desk.lint())


def test_a_name_needs_a_label_in_each_language_but_english(desk, readings):
    desk.edit(desk.rule, "quoted: 3 m", "quoted: 3 m\n      spare_room: 1 m\n      h_spare: 2 m")
    (found,) = [each for each in desk.lint() if each["code"] == "missing-label"]
    assert found["severity"] == "warning" and "in 'da' for 'spare_room', 'spare'," in found["message"]
    desk.edit(readings.with_name("symbols.yaml"), "names:", "names:\n  spare_room: plads\n  spare: ekstra")
    assert "missing-label" not in {each["code"] for each in desk.lint()}


def test_a_translation_is_stale_from_a_change_of_its_reading_until_it_is_confirmed(desk, readings):
    desk.edit(desk.rule, "It is L.", "It is not L.")
    (found,) = desk.lint()
    assert (found["code"], found["file"], found["line"]) == ("stale-wording", str(readings), 4)
    assert desk.lint("--confirm-wording") == []


def test_a_rule_file_that_notepad_ended_in_txt_is_not_passed_over_in_silence(desk):
    desk.rule.with_name("second.yaml.txt").write_text("format: 1", "utf-8")
    assert desk.codes() == [("warning", "unread-file")]
