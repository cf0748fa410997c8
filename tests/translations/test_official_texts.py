"""`--texts`: the user's own official text in place of our summaries."""

import json

import pytest
from support import DAMAGED, EXAMPLES, FUEL, TANK_SIZE

SHIP = EXAMPLES / "cargo-ship.yaml"
OURS = "Our licensed copy"


@pytest.fixture
def texts(tmp_path):
    def write(name, clauses, heading=f"format: 1\nsource: {OURS}\n"):
        path = tmp_path / "texts" / f"{name}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"{heading}clauses:\n  {clauses}\n", "utf-8")
        return "--texts", tmp_path / "texts"

    return write


def summaries(run, *arguments):
    clauses = json.loads(run("show", *arguments, "--format", "json").out)["clauses"]
    return {number: clause["summary"] for number, clause in clauses.items()}


@pytest.mark.parametrize(
    "command",
    [("check", SHIP, "--verbose"), ("check", SHIP, "--format", "html"), ("explain", SHIP, FUEL, "5"), ("show", FUEL)],
)
def test_it_stands_in_place_of_the_summary_and_says_whose_it_is(run, texts, command):
    summary = summaries(run, FUEL)["5"]
    without, laid_over = run(*command), run(*command, *texts(f"en/{FUEL}/mepc141", "5: Invented words."))
    before, after = (" ".join(each.out.split()) for each in (without, laid_over))
    assert summary in before and OURS not in before
    assert summary not in after and "Invented words." in after and OURS in after
    assert laid_over.status == without.status


def test_other_clauses_keep_their_summaries_and_nothing_in_it_is_filled_in(run, texts):
    before = summaries(run, FUEL)
    after = summaries(run, FUEL, *texts(f"en/{FUEL}/mepc141", "1: At {least_fuel_capacity} and {source}."))
    assert after.pop("1").endswith(": At {least_fuel_capacity} and {source}.")
    assert after == {number: text for number, text in before.items() if number != "1"}


def test_it_stays_text_in_a_page_and_a_terminal(run, texts):
    option = texts(f"en/{FUEL}/mepc141", '5: "<script>alert(1)</script> \\e[2J"', "format: 1\nsource: <b>Ours</b>\n")
    page, text = (run("check", SHIP, "--verbose", "--format", form, *option).out for form in ("html", "text"))
    assert "&lt;script&gt;" in page and "<script" not in page and "<b>Ours" not in page
    assert "<script>" in text and "\x1b" not in text


def test_a_report_shows_only_the_text_of_its_own_language(run, texts):
    option = texts(f"da/{FUEL}/mepc141", "5: Opdigtede ord.")
    assert "Opdigtede ord." in summaries(run, FUEL, "--lang", "da", *option)["5"]
    status, out, err = run("show", FUEL, "--lang", "de", *option)
    assert status == 0 and "Opdigtede" not in out
    assert "warning: no text here is in the language 'de'" in err


def test_an_amendment_keeps_the_text_that_it_leaves_alone(run, texts):
    numbers = summaries(run, DAMAGED, "--edition", "mepc117")
    option = texts(f"en/{DAMAGED}/mepc117", "\n  ".join(f"{number}: Invented words." for number in numbers))
    amended = summaries(run, DAMAGED, "--edition", "mepc248", *option)
    assert "Invented words." in amended["2"]
    assert "Invented words." not in amended["6"]


def test_a_danish_text_is_never_passed_off_as_imos(run, texts):
    option = texts(f"en/{TANK_SIZE}/dk1991", "2: Invented words.")
    assert "Invented words." in summaries(run, TANK_SIZE, "--edition", "dk1991", *option)["2"]
    assert "Invented" not in str(summaries(run, TANK_SIZE, "--edition", "mepc117", *option))


@pytest.mark.parametrize(
    ("name", "clauses", "told"),
    [
        (
            f"en/{FUEL}/mepc141",
            "11.55: Words.",
            "mepc141.yaml:4:3: error: fuel-tank-protection (mepc141) has no clause",
        ),
        (f"en/{FUEL}/mepc141", "11.55: Words.", "Did you mean '11.5"),
        (f"da/{FUEL}/mepc141", "12A.5: Words.", "Did you mean '5'?"),
        (f"en/{FUEL}/mepc114", "5: Words.", f"Did you mean 'en/{FUEL}/mepc141.yaml'?"),
        (f"{FUEL}/mepc141", "5: Words.", "names no language, regulation and edition"),
        (f"en/{FUEL}/mepc141", "5: [Words]", "mepc141.yaml:4:6: error"),
        (f"en/{FUEL}/mepc141", "5: One.\n  5: Two.", "mepc141.yaml:5:3: error"),
    ],
)
def test_a_mistake_is_an_error_that_names_its_place(run, texts, name, clauses, told):
    status, out, err = run("check", SHIP, *texts(name, clauses))
    assert (status, out) == (2, "")
    assert told in err


@pytest.mark.parametrize(("heading", "lack"), [("format: 1\n", "source"), ("source: Ours\n", "format")])
def test_a_file_must_say_its_format_and_whose_it_is(run, texts, heading, lack):
    status, _, err = run("show", FUEL, *texts(f"en/{FUEL}/mepc141", "5: Words.", heading))
    assert status == 2 and lack in err


def test_a_folder_without_texts_is_an_error(run, tmp_path):
    assert "no .yaml file in this folder" in run("show", FUEL, "--texts", tmp_path).err
    assert "no such folder" in run("show", FUEL, "--texts", tmp_path / "nowhere").err


def test_a_report_is_never_written_over_a_text(run, texts):
    option = texts(f"en/{FUEL}/mepc141", "5: Words.")
    (file,) = option[1].rglob("*.yaml")
    assert run("check", SHIP, *option, "-o", file).status == 2
    assert "5: Words." in file.read_text("utf-8")
