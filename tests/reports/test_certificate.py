"""Which entries of the Supplement a ship gets, under which numbers, and which are ticked."""

import keelrule
from keelrule.findings.blocks import results_of
from keelrule.reports.prose.certificate import boxes
from support import AS_OF
from support.audits import read_ships
from support.older_tankers import attesting, built, older_tanker

FILTER = {"filter_oil_content": 15, "filter_alarm": True, "filter_stop": True}
FILTERING = "oil-filtering"


def supplements(*ships, only):
    answer = keelrule.check(read_ships(*ships), only=only, as_of=AS_OF)._answer
    found = [[box for each in result.findings for box in boxes(each)] for result in results_of(answer.blocks())]
    return [{box.entry.name: box for box in each} for each in found], answer.phrases


def ticked(supplement):
    return {name: box.entry.number for name, box in supplement.items() if box.is_ticked}


def test_the_form_decides_the_entries_and_which_numbers_are_known():
    facts = FILTER | {"attested": attesting(FILTERING, "6", "7")}
    ships = [
        older_tanker(type="other", **facts),
        older_tanker(**facts),
        older_tanker(type="other", bulk_oil_capacity=200, **facts),
        older_tanker(type=None, **facts),
    ]
    found, _ = supplements(*ships, only=[FILTERING, "interface-detectors"])
    assert [each["filter"].form for each in found] == ["A", "B", "B", ""]
    assert [ticked(each) for each in found] == [{"filter-with-stop": number} for number in ("2.2.2", "", "", "")]
    assert ["detectors" in each for each in found] == [False, True, True, True]
    assert {each["filter-waived"].entry.number for each in found} == {"2.5.1"}


def test_nothing_is_ticked_from_an_open_verdict():
    crude = {"trade": "crude", "crude_oil_washing": True}
    ships = older_tanker(**crude, **FILTER), older_tanker(**crude, attested=attesting("crude-oil-washing", "1", "2"))
    found, _ = supplements(*ships, only=[FILTERING, "crude-oil-washing"])
    assert [ticked(each) for each in found] == [{}, {"needs-washing": "", "washing": ""}]


def test_a_waiver_is_entered_only_where_it_holds():
    def claiming(miles):
        return older_tanker(discharge_waiver="near_land", domestic_trade=True, distance_from_land=miles)

    found, _ = supplements(claiming(50), claiming(51), claiming(None), only=["discharge-monitoring"])
    assert [ticked(each) for each in found] == [{"waived-near-land": "6.5.1.3"}, {}, {}]
    assert list(found[1]) == ["monitor"]


def test_a_ticked_entry_has_its_figures():
    single_hull = {"name": "CO", "use": "cargo", "volume": 5000, "bottom_clearance": 0, "side_clearance": 0}
    ship = built("1986", "1987", "1988-08-03", deadweight=10_000) | {"tanks": [single_hull]}
    (found,), phrases = supplements(ship, only=["single-hull-phase-out"])
    assert found["phase-out"].figures(phrases) == ["category: 3", "deadline: 2010-08-03"]


def test_a_flags_own_text_fills_in_nothing_a_second_time():
    ship = older_tanker(flag="DK", attested=attesting("emergency-plan", "1", "2", "4"))
    answer = keelrule.check(read_ships(ship), only=["emergency-plan"], as_of=AS_OF)._answer
    (result,) = results_of(answer.blocks())
    assert [len(boxes(each)) for each in result.findings] == [1, 0]
