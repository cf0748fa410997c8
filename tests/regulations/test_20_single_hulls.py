"""Regulation 20, and the single hull in examples/."""

import json

from support import EXAMPLES
from support.audits import assert_each
from support.older_tankers import attesting, built

PHASE_OUT = "single-hull-phase-out"
EXAMPLE = EXAMPLES / "single-hull.yaml"


def delivered(day, side=0, bottom=0, **facts):
    """15,000 t and 20 m broad, ordered two years before."""
    tank = {"name": "CO", "use": "cargo", "side_clearance": side, "bottom_clearance": bottom}
    return built(
        str(min(int(day[:4]) - 2, 1992)), None, day, breadth=20, tanks=[tank], **{"deadweight": 15_000} | facts
    )


def test_the_deadline_follows_the_category_and_the_delivery():
    large = {"deadweight": 30_000}
    cases = [
        (delivered("1974-08-19"), (3, "2005-04-05")),
        (delivered("1977-04-06"), (3, "2005-04-06")),
        (delivered("1979-12-31"), (3, "2006-12-31")),
        (delivered("1983-12-31"), (3, "2009-12-31")),
        (delivered("1996-07-05"), (3, "2010-07-05")),
        (delivered("1988-12-11", protective_location=True, **large), (2, "2010-12-11")),
        (delivered("1988-12-11", segregated_ballast=False, **large), (1, "2005-12-11")),
    ]
    assert_each(PHASE_OUT, lambda it: (it["category"], it["deadline"]), cases)


def test_a_single_hull_fails_whatever_is_unknown_of_its_category_and_a_double_hull_is_outside():
    cases = [
        (delivered("1988", deadweight=90_000, segregated_ballast=None), "fails"),
        (delivered("1984-01-01", 0.76, 1.4), "not_applicable"),
        (delivered("1984-01-01", 0.75, 1.4), "fails"),
        (delivered("1984-01-01", 0.76, 1.33), "fails"),  # under 20 / 15 m
        (built("1986", None, "1988"), "undetermined"),
        (delivered("1988", attested=attesting(PHASE_OUT, "1.3", "4", "5", "6", "7")), "fails"),
    ]
    assert_each(PHASE_OUT, lambda it: it.verdict, cases)


def test_the_example_shows_its_category_and_deadline(run):
    done = run("check", EXAMPLE, "--only", PHASE_OUT)
    assert done.status == 1
    assert "Category: 2. Deadline: 2010-06-15." in " ".join(done.out.split())


def test_the_example_could_trade_before_its_deadline(run):
    assert run("check", EXAMPLE, "--only", PHASE_OUT, "--as-of", "2009-01-01").status == 0


def test_what_an_extension_excuses_is_not_listed_as_a_failure(run, tmp_path):
    ship = delivered("1988-06-15", 1, attested=attesting(PHASE_OUT, "5", "6", date=None))
    (tmp_path / "ship.json").write_text(json.dumps(ship))
    done = run("check", tmp_path / "ship.json", "--only", PHASE_OUT, "--as-of", "2012-01-01")
    assert done.status == 0
    assert "Not met\n" not in done.out
    assert "To be attested" not in done.out


def test_the_reason_for_an_exemption_does_not_say_the_opposite(run, tmp_path):
    (tmp_path / "ship.json").write_text(json.dumps(delivered("1984-01-01", 0.76, 1.4)))
    said = " ".join(run("applies", tmp_path / "ship.json", "--only", PHASE_OUT).out.split())
    assert "no well is too deep or large" in said
