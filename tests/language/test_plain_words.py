"""The plain words of the language, each against the older spelling of the same thing or a value worked by hand."""

import itertools

import pytest
from keelrule.files.tree import Scalar, Source
from keelrule.language.parser import parse_formula
from keelrule.language.printer import formula_text
from keelrule.reports.html.mathml import mathml
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import Wording
from keelrule.workbench.algebra.sameness import same_value
from support.rulebooks import TRIAL, Formulas, Trial, tanks

SAME = {
    "every one of tanks has X_a > 5 m": "not any of tanks where not X_a > 5 m",
    "every one of tanks where use is fuel or slop has X_a > 5 m": (
        "not any of tanks where (use is fuel or slop) and not X_a > 5 m"
    ),
    "none of tanks where X_a > 5 m": "not any of tanks where X_a > 5 m",
    "the ship has pipes where pipe.valve": "any of tanks where any of pipes where pipe.valve",
    "the ship has no pipes": "not any of tanks where any of pipes",
    "(pipes where pipe.valve) are not listed": (
        "not (pipes is none or any of tanks where any of pipes where pipe.valve)"
    ),
    "type is given as other": "type is given and type is other",
    "mid_deck is given as no": "mid_deck is given and not mid_deck",
    "length is not given as 100 m": "not (length is given and length = 100 m)",
    "any of tanks where bottom_clearance is given or measured as 0 m": (
        "any of tanks where (bottom_clearance is given or box is given) and bottom_clearance = 0 m"
    ),
    "every one of tanks needs X_a and X_f": "not any of tanks where not (X_a is worked out and X_f is worked out)",
}
SHIPS = [
    {},
    {"type": "other", "length": 100, "mid_deck": "no", "tanks": tanks(X_a=[6, 8], X_f=[7, 9]), "pipes": []},
    {"type": "oil_tanker", "length": 90, "mid_deck": "yes", "tanks": tanks(X_a=[1, 8], use=["cargo", "fuel"])},
    {"tanks": tanks(X_a=[None, 8], use=["fuel", None]), "pipes": [{"name": "P", "tank": "B", "valve": "yes"}]},
    {"tanks": tanks(bottom_clearance=[0])},
    {
        "hull": "box",
        "length": 50,
        "breadth": 8,
        "depth": 5,
        "tanks": tanks(box=[{"x": [1, 2], "y": [-1, 1], "z": [0, 1]}]),
    },
    {"tanks": tanks(X_a=[1], use=["slop"]), "pipes": [{"name": "P", "tank": "A"}]},
]
SHARES = """
value: 3 %
except:
  - {when: L > 100 m, then: 2 %}
  - {when: B > 20 m, then: "2 %, except 1.5 % where L > 100 m"}
  - {when: DW > 1000 t, then: 1 %}
if several: least
"""
PRINTED = [
    *SAME,
    "(3 %, except 2 % where L > 100 m) * B",
    "earlier of delivery + 25 years and anniversary of delivery in 2015",
    "later of keel and delivery - 30 days",
    "anniversary of delivery in (year of as_of + 1)",
    "as_of is on or after delivery + 18 months",
]


@pytest.fixture(scope="module")
def formulas(tmp_path_factory):
    return Formulas(tmp_path_factory.mktemp("words"), [*PRINTED, *SAME.values(), SHARES])


@pytest.fixture(scope="module")
def node_of(formulas):
    scope = load_rulebook(formulas.rules).regulations[TRIAL][0].scope
    return lambda formula: scope.checked[scope.own[formulas.names[formula]]]


@pytest.mark.parametrize("plain", SAME)
def test_a_plain_form_gives_what_the_roundabout_one_does(formulas, node_of, plain):
    found = [formulas.of(plain, ship) for ship in SHIPS]
    assert found == [formulas.of(SAME[plain], ship) for ship in SHIPS]
    assert len(set(found)) > 1
    assert same_value(node_of(plain), node_of(SAME[plain]), load_rulebook(formulas.rules).schema)[0] is not False


@pytest.mark.parametrize("text", PRINTED)
def test_it_prints_back_as_written(formulas, node_of, text):
    assert formula_text(parse_formula(Scalar(Source("file", text), 0, 0, text))) == text
    assert formula_text(node_of(text)) == text
    languages = [Phrases(Wording(load_rulebook(formulas.rules), each)) for each in ("en", "da", "de", "lt")]
    for shown in (
        {each.formula(node_of(text)) for each in languages},
        {mathml(node_of(text), each) for each in languages},
    ):
        assert len(shown) == len(languages)
        assert not any("{" in each or "keyword." in each for each in shown)


def test_the_least_of_the_exceptions_that_hold_prevails(formulas):
    for long, broad, heavy in itertools.product((False, True), repeat=3):
        ship = {"length": 90 + 20 * long, "breadth": 15 + 10 * broad, "deadweight": 900 + 200 * heavy}
        expected = 1 if heavy else 1.5 if long and broad else 2 if long or broad else 3
        assert formulas.of(SHARES, ship) == pytest.approx(expected / 100)


def test_an_unknown_exception_matters_only_if_it_could_prevail(formulas):
    assert formulas.of(SHARES, {"deadweight": 2000}) == pytest.approx(0.01)
    assert formulas.of(SHARES, {"length": 110, "breadth": 15}) is None


def test_unless_frees_a_ship_from_a_requirement_and_from_the_scope(tmp_path):
    trial = Trial(
        tmp_path,
        """
        - {clause: 1, applies when: L > 50 m unless type is other}
        - {clause: 2, require: B < 20 m unless L > 150 m}
        """,
    )
    ships = [("other", 100, 30), ("oil_tanker", 100, 30), ("oil_tanker", 160, 30), ("oil_tanker", 100, 15)]
    found = trial.ships(*({"type": kind, "length": length, "breadth": breadth} for kind, length, breadth in ships))
    assert [each["verdict"] for each in found] == ["not_applicable", "fails", "complies", "complies"]


def test_unless_is_refused_where_it_could_mean_either(tmp_path):
    (fault,) = Trial(tmp_path, "- {clause: 1, define: {ok: L > 5 m unless B > 1 m}}").faults()
    assert "two things" in fault.message


def test_a_clause_that_needs_values_waits_for_them(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, for each: tanks, needs: [X_a, L]}")
    waiting = trial.result({"tanks": tanks(X_a=[1])})
    assert (waiting["verdict"], waiting["missing"]) == ("undetermined", ["length"])
    assert trial.result({"length": 9, "tanks": tanks(X_a=[1])})["verdict"] == "complies"


def test_the_new_words_can_still_be_names(tmp_path):
    words = ["every", "unless", "needs", "has", "except", "earlier", "later", "none", "year", "years", "listed", "are"]
    defined = "".join(f"\n    {word}: 1 m" for word in [*words, "the", "ship", "one", "attested_at"])
    trial = Trial(
        tmp_path,
        f"- clause: 1\n  define:{defined}\n    f(a, b): a + b\n    total: {' + '.join(words)} + f(the, except)\n"
        "    near: has is within later of unless and needs > 0 m",
    )
    assert (trial.value("total", {}), trial.value("near", {})) == (14, 1)


def test_a_formula_follows_the_attested_clause_through_a_renumbering(tmp_path):
    trial = Trial(
        tmp_path,
        """
        - {clause: 1, require: L > 50 m unless clause 2 is attested}
        - {clause: 2, attested by: administration, attestation needed when: no}
        """,
    ).add(
        "second",
        "amends: first\nin force from: 2010-01-01\nrenumber: {2: 3}\nadd: [{clause: 2, attested by: surveyor}]",
    )

    def first_clause(number, *holds):
        entry = {"regulation": TRIAL, "edition": "second", "clause": number, "by": "Flag", "date": "2020-01-01"}
        return trial.result({"length": 40, "attested": [entry | {"holds": each} for each in holds]})["clauses"]["1"]

    assert first_clause("3", "yes")["verdict"] == "complies"
    assert first_clause("2", "yes")["verdict"] == first_clause("3", "no")["verdict"] == "fails"


def test_a_kind_of_generated_member_may_be_for_some_ships_only(tmp_path):
    trial = Trial(
        tmp_path,
        """
        - clause: 1
          define:
            scrapes:
              generated by: damage positions
              each: scrape
              given: {among: tanks, aft end: X_a, fore end: X_f, from: 0 m, to: L}
              kinds: {short: {length: 5 m}, long: {only when: DW > 1000 t, length: B}}
            longest: greatest of scrape.fore - scrape.aft over scrapes
        """,
    )
    ship = {"length": 100, "tanks": tanks(X_a=[10], X_f=[30])}
    changes = ({"deadweight": 900}, {"deadweight": 1100, "breadth": 20}, {"breadth": 20})
    assert [trial.value("longest", ship | each) for each in changes] == [5, 20, None]
