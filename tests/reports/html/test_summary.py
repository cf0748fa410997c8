"""The summary: what it must hold, and what it says where a list is cut."""

import json
import re

import pytest
from keelrule.cli import main
from support import AS_OF, EXAMPLES, FUEL, TANK_SIZE
from support.audits import write_ships
from support.failing_ships import wreck
from support.html_pages import report, rows_of, text_of, with_class
from support.ships import cargo_ship, fuel_tank

DANISH = EXAMPLES / "danish-tanker.yaml"


def part(page, name):
    return with_class(with_class(page.root, "sheets")[0], name)[0]


@pytest.fixture(scope="module")
def danish(tmp_path_factory):
    return report(tmp_path_factory.mktemp("danish"), DANISH, "--no-annex")


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    """The wreck's report, and her JSON."""
    folder = tmp_path_factory.mktemp("wreck")
    path = write_ships(folder / "ship.yaml", wreck())
    main(["check", str(path), "--all", "--as-of", AS_OF, "-o", str(folder / "result.json")])
    return report(folder, path, "--all"), json.loads((folder / "result.json").read_bytes())["ships"][0]


def test_it_says_what_fails_and_for_which_tanks(danish):
    assert next(iter(rows_of(part(danish, "verdicts")).items())) == (
        "24 Size and arrangement of cargo tanks",
        ["Meddelelser B 1991", "fails"],
    )
    ((clause, (tanks, _, *figures)),) = rows_of(part(danish, "heading-fails").find("table")).items()
    assert (clause, tanks) == ("24.4 (Meddelelser B 1991) Tank length", "1P, 1S, 2P, 2S, 3P, 3S, 4P, 4S")
    assert figures == ["29 m", "at most 27 m", "-2 m"]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("heading-supply", "conditions – Loading conditions"),
        ("heading-attest", "37.1 Approved plan on board"),
        ("heading-assumptions", "The ship has had no major conversion."),
        ("heading-attested", "Flag Administration, 1993-01-28"),
        ("brief-not_applicable", "12A Oil fuel tank protection"),
        ("certificate-heading", "☒ 2A.2 Regulation 12A does not apply"),
        ("certificate-heading", "but the flag's own regulation 24 (Meddelelser B 1991) is not met"),
        ("hashes", "Input, SHA-256"),
        ("sheets", "Regulations not asked about: 12, 13"),
    ],
)
def test_it_can_be_signed_alone(danish, name, words):
    assert words in text_of(part(danish, name))


def test_without_the_annex_it_says_so_and_links_to_nothing(danish):
    assert with_class(danish.root, "annex") == list(danish.root.iter("a")) == []
    assert "The option --annex adds it." in danish.text


def test_a_guess_of_the_reader_is_in_the_summary(tmp_path):
    (tmp_path / "ships.csv").write_text("name,type,paint\nA,other,red\n", "utf-8")
    assert "paint" in text_of(part(report(tmp_path, tmp_path / "ships.csv", "--only", FUEL), "report-warnings"))


def test_every_failure_is_named_though_there_is_no_room_for_its_figures(crowded):
    page, result = crowded
    said = text_of(part(page, "heading-fails"))
    assert "Also:" in said and "Not shown here" not in said
    whole = rows_of(page.by_id("ship1-heading.fails").find("table"))
    assert len(whole) > 25
    for citation in (each.split()[0] for each in whole):
        assert re.search(rf"{re.escape(citation)}[ ;.]", said)
    failing = {each["number"] for each in result["regulations"].values() if each["verdict"] == "fails"}
    rows = rows_of(part(page, "verdicts"))
    assert {title.split()[0] for title, cells in rows.items() if cells[-1] == "fails"} == failing


def test_a_cut_list_counts_the_rest_and_the_annex_has_all(crowded):
    page, _ = crowded
    listed = part(page, "heading-attested")
    more = int(re.search(r"Not shown here: (\d+)\. The annex lists all", text_of(listed))[1])
    whole = page.by_id(listed.find(".//a").get("href")[1:])
    assert len(list(listed.iter("li"))) + more == len(list(whole.iter("li"))) > more > 0


def test_of_many_failing_tanks_the_worst_is_first_and_the_rest_are_counted(tmp_path, ship_file):
    tanks = [fuel_tank(f"Bunker tank {at}", 2501 + at, aft=4 * at) for at in range(40)]
    page = report(tmp_path, ship_file(cargo_ship(*tanks, pipes=None, wells=None)), "--only", FUEL, "--no-annex")
    members, _, actual, *_ = rows_of(part(page, "heading-fails").find("table"))["12A.5 Largest tank"]
    named, more = re.fullmatch(r"(Bunker tank 39, .*) and (\d+) more", members).groups()
    assert (len(named.split(", ")) + int(more), actual) == (40, "2540 m³")


def test_the_option_is_for_html_alone(run):
    status, _, said = run("check", DANISH, "--only", TANK_SIZE, "--no-annex")
    assert status == 2 and "--format html" in said
