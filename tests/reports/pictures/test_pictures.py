"""The pictures, read back from their SVG. Positions are turned into metres or degrees by the picture's own scale."""

import re
from xml.etree import ElementTree

import keelrule
import pytest
import yaml
from keelrule.findings import blocks
from keelrule.findings.applicability import ask
from keelrule.reports.pictures.drawing import lettering, styles
from keelrule.reports.pictures.gallery import pictures, timeline
from keelrule.reports.pictures.gathering.stability import MOST_CURVES
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.wording.wording import Wording
from keelrule.ships.values.dates import day_of
from support import AS_OF, CARGO, DAMAGED, DOUBLE_HULL, EXAMPLES, FUEL, HYPOTHETICAL, INTACT, ROOT, TANK_SIZE
from support.audits import read_ships
from support.rulebooks import Trial
from support.ships import cargo_ship, cargo_tank, changed, fuel_tank, tanker

VERDICTS, SECTION = "Tanks by verdict", "Section with the h and w lines"
LIMIT, SHARES = "Mean oil outflow parameter on its limit curve", "Each tank's share of the mean outflow"
DAMAGE, LEVERS = "The governing damage", "GZ curve"

OLD = {"contract": "1988-01-04", "keel": "1989-01-04", "delivery": "1990-01-04", "gross_tonnage": 30_000}
LADEN = {"name": "Laden", "at": "sea", "GM0": 1, "flooding_angle": 35, "GZ": [[0, 0], [20, 0.6], [40, 0.4], [60, 0]]}
FLOODED = {"name": "Side", "flooding_angle": 45, "deck_edge_immersed": True, "opening_margin": 1}
FLOODED |= {"GZ": [[0, -0.2], [10, 0], [30, 0.4], [50, 0], [60, -0.2]]}


class Drawn:
    def __init__(self, picture):
        self.svg, self.caption, self.clause = picture.svg, picture.caption, picture.clause
        self.root = ElementTree.fromstring(picture.svg)
        self.title, self.alternative = self.root.findtext("title"), plain(self.root.get("aria-label"))
        self.texts = [plain("".join(each.itertext())) for each in self.root.iter("text")]

    def spots(self, role):
        """The points of each shape of a kind."""
        return [
            [tuple(map(float, pair)) for pair in re.findall(r"(-?[\d.]+),(-?[\d.]+)", each.get("d"))]
            if each.tag == "path"
            else [(float(each.get("cx")), float(each.get("cy")))]
            for each in self.root.findall(f"*[@data-role='{role}']")
        ]

    def in_metres(self, role, view, breadth):
        """Each shape's left, right, lower and upper edge, from the lower left corner of a view of this breadth."""
        xs, ys = zip(*self.spots("hull")[view], strict=True)
        scale = breadth / (max(xs) - min(xs))
        edges = []
        for shape in self.spots(role):
            across, up = [(x - min(xs)) * scale for x, _ in shape], [(max(ys) - y) * scale for _, y in shape]
            edges.append(pytest.approx((min(across), max(across), min(up), max(up)), abs=0.06))
        return edges

    def on_chart(self, role):
        """In the units of the axes, as the ticks' labels give them."""
        ticks = [each for each in self.root.iter("text") if re.fullmatch(r"[-−\d.,\s]+", each.text or "")]
        across, up = (
            [
                (float(each.get(key)) - shift, float(re.sub(r"[,\s]", "", each.text).replace("−", "-")))
                for each in ticks
                if each.get("fill") == styles.FAINT and each.get("text-anchor") == anchor
            ]
            for key, anchor, shift in (("x", "middle", 0), ("y", "end", lettering.SIZE / 3))
        )

        def read(axis, at):
            (start, first), (end, last) = axis[0], axis[-1]
            return pytest.approx(first + (last - first) * (at - start) / (end - start), abs=(last - first) / 500)

        return [[(read(across, x), read(up, y)) for x, y in shape] for shape in self.spots(role)]


def plain(text):
    return " ".join(text.split())


def results(fleet, only=(), language="en", rules=None):
    rulebook, ships = fleet._under(rules, None, day_of(AS_OF))
    answer = blocks.answer(ask(rulebook, day_of(AS_OF), only), ships, is_audited=True)
    return [result for block in answer for result in block.results()], Phrases(Wording(rulebook, language))


def everything(fleet, **options):
    found, phrases = results(fleet, **options)
    made = [timeline(result, phrases) for result in found]
    made += [picture for result in found for finding in result.findings for picture in pictures(finding, phrases)]
    return [Drawn(picture) for picture in made if picture]


def drawn(ship, regulation, title, **options):
    return [each for each in everything(read_ships(ship), only=[regulation], **options) if each.title == title]


def dates(ship, regulation=FUEL, **options):
    (result,), phrases = results(read_ships(ship), [regulation], **options)
    picture = timeline(result, phrases)
    return picture and Drawn(picture)


def edited(rules, file, old, new):
    text = (rules / file).read_text(encoding="utf-8")
    assert old in text
    (rules / file).write_text(text.replace(old, new), encoding="utf-8")
    return rules


def test_the_timeline_holds_each_date_against_its_own_cut_off():
    picture = dates(cargo_ship(contract="2007-07-31", keel="2008-03-03", delivery="2010-08-01"))
    assert picture.alternative == (
        "Contract: 2007-07-31 (on or after 2007-08-01: no). Delivery: 2010-08-01 (on or after 2010-08-01: yes)."
    )
    days, cut_offs = ([shape[0][0] for shape in picture.spots(role)] for role in ("day", "cut-off"))
    assert days == pytest.approx(cut_offs, abs=0.3)


def test_without_a_contract_the_keel_counts_and_a_year_is_a_span_across_its_cut_off():
    picture = dates(cargo_ship(contract="none", keel="2008", delivery="2009-06-01"))
    assert picture.alternative.startswith("Keel: 2008 (on or after 2008-02-01: open).")
    (start, _), (end, _), *_ = picture.spots("span")[0]
    assert (picture.spots("cut-off")[0][0][0] - start) / (end - start) == pytest.approx(31 / 365, abs=0.01)


def test_an_accepted_delay_shows_the_planned_delivery_by_its_name():
    picture = dates(cargo_ship(delay_accepted=True, planned_delivery="2012-12-01"))
    assert "Planned delivery: 2012-12-01" in picture.texts


def test_a_ship_without_dates_has_no_timeline():
    assert dates(cargo_ship(contract=None, keel=None, delivery=None)) is None


def test_cut_offs_limits_and_criteria_follow_the_rule_files(rules_copy):
    edited(rules_copy, "definitions/ship-classes.yaml", "on or after 2010-08-01", "on or after 2011-02-03")
    edited(rules_copy, f"{FUEL}/mepc141.yaml", "0.0157 -", "0.0257 -")
    edited(rules_copy, f"{INTACT}/mepc117.yaml", "least_angle_of_peak: 25°", "least_angle_of_peak: 17°")
    assert "on or after 2011-02-03" in dates(cargo_ship(), rules=rules_copy).texts
    (limit,) = drawn(cargo_ship(), FUEL, LIMIT, rules=rules_copy)
    assert limit.on_chart("limit")[0][:3] == [(600, 0.025016), (5000, 0.02), (5000, 0.01)]
    (levers,) = drawn(tanker(conditions=[LADEN]), INTACT, LEVERS, rules=rules_copy)
    assert levers.on_chart("least-angle")[0][-1][0] == 17


def test_a_tank_stands_where_its_boundaries_say_with_port_at_the_top():
    (picture,) = drawn(tanker(cargo_tank(across=(4, 30))), DOUBLE_HULL, VERDICTS)
    assert picture.in_metres("space", 0, 200)[0] == (40, 70, 4, 30)
    assert picture.in_metres("space", 1, 200)[1] == (40, 70, 2, 20)


def test_a_verdict_shows_by_sign_and_hatching_as_well_as_colour():
    low, vague = cargo_tank("B", along=(80, 110), bottom=1), cargo_tank("C", along=(120, 150), side_clearance=None)
    (picture,) = drawn(tanker(cargo_tank("A"), low, vague), DOUBLE_HULL, VERDICTS)
    assert {"A ✓", "B ✗", "C ?"} <= set(picture.texts)
    assert "fails: B; undetermined: C; complies: A" in picture.alternative
    for fills in ((styles.MET, styles.EXCUSED, styles.OPEN, styles.FAILED), styles.SHARES):
        assert len({(each.slopes, each.spacing) for each in fills}) == len(fills)


def test_in_profile_a_tank_that_fails_is_not_hidden_by_one_that_complies():
    tanks = cargo_tank("S", 5000, across=(4, 20)), cargo_tank("P", 5000, across=(20, 39.5))
    for order in (tanks, tanks[::-1]):
        (picture,) = drawn(tanker(*order), DOUBLE_HULL, VERDICTS)
        assert picture.root.findall("*[@data-role='space']")[-1].get("fill") == styles.FAILED.colour


def test_a_tank_that_another_route_excuses_is_marked_neither_as_failing_nor_as_complying():
    found = everything(keelrule.read(EXAMPLES / "cargo-ship.yaml"), only=[FUEL])
    assert "Double bottom ↷" in next(each for each in found if each.title == VERDICTS).texts


def test_a_tank_without_boundaries_is_named_as_left_out():
    (picture,) = drawn(cargo_ship(fuel_tank(), {"name": "Vague", "use": "fuel", "capacity": 100}), FUEL, VERDICTS)
    assert len(picture.spots("space")) == 2
    assert "for lack of boundaries: Vague." in picture.caption


def test_the_section_has_h_and_w_at_the_tightest_tank_and_looks_forward():
    ship = cargo_ship(fuel_tank("Far", 500), fuel_tank("Near", 500, aft=100, side=0.5, bottom=1, Y_p=20, y_port=10))
    (picture,) = drawn(ship, FUEL, SECTION)
    # h is B / 20, and w is the least of 12A.7 for a tank of 500 m³.
    assert picture.in_metres("rule", 0, 30)[:3] == [(0, 30, 1.5, 1.5), (1, 1, 0, 20), (29, 29, 0, 20)]
    assert picture.in_metres("space", 0, 30)[0] == (10, 29.5, 1, 11)
    assert "at tank Near" in picture.caption
    assert "h = 1.5 m (12A.6); distance from the bottom: 1 m; ✗ fails" in picture.texts


def test_two_tanks_that_are_tightest_for_one_line_each_get_a_section_each():
    ship = cargo_ship(fuel_tank("Low", bottom=1.6), fuel_tank("Wide", aft=100, side=1.2))
    found = [(each.clause, re.search(r"tank (\w+)", each.caption)[1]) for each in drawn(ship, FUEL, SECTION)]
    assert found == [("6", "Low"), ("7", "Wide")]


def test_a_drilling_unit_gets_no_h_line():
    (picture,) = drawn(cargo_ship(type="self_elevating_drilling_unit"), FUEL, SECTION)
    assert "w" in picture.texts
    assert "h" not in picture.texts


def test_the_vlcc_stands_under_its_limit_curve_where_imo_finds_it():
    (picture,) = [each for each in everything(keelrule.read(EXAMPLES / "vlcc.yaml")) if each.title == LIMIT]
    assert picture.on_chart("ship") == [[(333_200, 0.0095)]]
    assert picture.on_chart("limit") == [[(0, 0.015), (200_000, 0.015), (400_000, 0.012), (500_000, 0.012)]]
    assert picture.clause == "3.1"


def test_an_accepted_combination_carrier_gets_its_own_limit_curve():
    (picture,) = drawn(tanker(type="combination_carrier", strength_accepted=True), CARGO, LIMIT)
    assert picture.on_chart("limit")[0][:3] == [(0, 0.021), (100_000, 0.021), (200_000, 0.015)]


def test_shares_of_the_outflow_are_those_of_the_tanks_taken_alone():
    # The fuel's density does not depend on the other tanks, so a tank spills the same with them as without.
    tanks = fuel_tank("A", 700), fuel_tank("B", 1500, aft=150, side=1, bottom=1)
    alone = [keelrule.compute(read_ships(cargo_ship(each)), FUEL, "O_M").magnitude[0] for each in tanks]
    share = 100 * alone[0] * 700 / (alone[0] * 700 + alone[1] * 1500)
    (picture,) = drawn(cargo_ship(*tanks), FUEL, SHARES)
    assert f"B ({100 - share:.1f} %) and A ({share:.1f} %)" in picture.alternative


def test_the_governing_damages_have_the_size_that_the_rule_gives_and_breach_the_worst_tanks():
    wings = [
        cargo_tank(name, size, along=along, across=across, bottom=0)
        for name, size, along, across in (
            ("Aft", 4000, (40, 70), (30, 40)),
            ("Fore", 4000, (70, 100), (30, 40)),
            ("Other", 3000, (40, 70), (0, 10)),
        )
    ]
    side, bottom = drawn(tanker(*wings, **OLD, length=216), HYPOTHETICAL, DAMAGE)
    # 12 m long and B / 5 deep; 5 m by 5 m and B / 15 high.
    assert side.in_metres("damage", 0, 216)[0] == (64, 76, 32, 40)
    assert side.in_metres("damage", 1, 216)[1] == (64, 76, 0, 20)
    assert bottom.in_metres("damage", 1, 216)[1] == (67.5, 72.5, 0, 40 / 15)
    assert side.caption.startswith("A port side damage")
    assert "breached: Aft and Fore." in side.caption
    assert (side.clause, bottom.clause) == ("1.1", "1.2")


def test_an_intact_curve_carries_its_criteria_and_its_areas_stop_at_the_flooding_angle():
    (picture,) = drawn(tanker(conditions=[LADEN]), INTACT, LEVERS)
    assert picture.on_chart("curve") == [[tuple(each) for each in LADEN["GZ"]]]
    assert [(area[0][0], area[-1][0]) for area in picture.on_chart("area")] == [(0, 30), (0, 35), (30, 35)]
    assert picture.on_chart("least-lever") == [[(30, 0.2), (60, 0.2)]]
    assert picture.on_chart("reached") == [[(20, 0.6)]]
    assert "20°; at least 25°; fails" in picture.alternative
    assert picture.clause == "1.2"


def test_a_damaged_curve_is_measured_from_its_equilibrium():
    (picture,) = drawn(tanker(conditions=[LADEN | {"damage_cases": [FLOODED]}], gross_tonnage=9000), DAMAGED, LEVERS)
    assert picture.on_chart("least-lever") == [[(10, 0.1), (30, 0.1)]]
    assert picture.on_chart("reached") == [[(10, 0)], [(50, 0)]]
    assert [line[-1][0] for line in picture.on_chart("least-angle")] == [25, 30]
    assert picture.on_chart("flooding")[0][0][0] == 45


def test_of_many_damage_cases_the_worst_are_drawn_and_the_caption_says_so():
    cases = [FLOODED | {"name": f"Case {n}"} for n in range(20)] + [FLOODED | {"name": "Sunk", "opening_margin": -1}]
    found = drawn(tanker(conditions=[LADEN | {"damage_cases": cases}], gross_tonnage=9000), DAMAGED, LEVERS)
    assert len(found) == MOST_CURVES
    assert "“Sunk”" in found[-1].caption
    assert f"{MOST_CURVES} worst of 21" in found[0].caption


@pytest.mark.parametrize("name", ["<script>alert(1)</script>", "$x$ O_M {name}", "\"'&amp;]]>"])
def test_a_name_stays_text(name):
    ship = tanker(cargo_tank(name), conditions=[LADEN | {"name": name}])
    found = everything(read_ships(ship), only=[DOUBLE_HULL, CARGO, INTACT])
    assert {each.title for each in found if name in each.alternative} == {VERDICTS, SECTION, SHARES, LEVERS}
    assert f"{name} ✓" in next(each for each in found if each.title == VERDICTS).texts
    tags = {element.tag for each in found for element in each.root.iter()}
    assert tags <= {"svg", "title", "rect", "path", "circle", "text", "tspan"}


def test_many_tanks_with_long_names_fit_a_page_and_the_one_that_fails_is_named():
    tanks = [cargo_tank(f"{'W' * 300}{n}", 500, along=(20 + 2 * n, 22 + 2 * n), bottom=2 - n // 79) for n in range(80)]
    (picture,) = drawn(tanker(*tanks), DOUBLE_HULL, VERDICTS)
    assert int(picture.root.get("height")) < 900
    assert max(map(lettering.width, picture.texts)) < int(picture.root.get("width"))
    assert any(text.endswith("W79 ✗") for text in picture.texts)


def test_whatever_fact_is_missing_pictures_are_drawn_without_it_or_left_out():
    condition = LADEN | {"damage_cases": [FLOODED]}
    ships = []
    for whole in (tanker(conditions=[condition], gross_tonnage=9000), tanker(**OLD), cargo_ship()):
        (tank,) = whole["tanks"]
        ships += [changed(whole, **{key: None}) for key in whole if key != "name"]
        ships += [whole | {"tanks": [changed(tank, **{key: None})]} for key in tank if key != "name"]
    for key in ("GZ", "GM0", "flooding_angle", "deck_edge_immersed"):
        vague = changed(LADEN, **{key: None}, damage_cases=[changed(FLOODED, **{key: None})])
        ships.append(tanker(conditions=[vague], gross_tonnage=9000))
    found = everything(read_ships(*ships), only=[FUEL, CARGO, DOUBLE_HULL, HYPOTHETICAL, TANK_SIZE, INTACT, DAMAGED])
    assert {VERDICTS, SECTION, LIMIT, SHARES, DAMAGE, LEVERS} < {each.title for each in found}
    assert [each.caption for each in found if re.search(r"\b(nan|inf|None)\b", each.svg + each.caption)] == []
    assert drawn(tanker(length=None), DOUBLE_HULL, VERDICTS) == []
    assert drawn(tanker(draught=None), CARGO, LIMIT) == []
    assert drawn(tanker(conditions=[changed(LADEN, GZ=None)]), INTACT, LEVERS) == []


def test_a_rulebook_that_knows_none_of_the_usual_names_still_gets_its_tanks_drawn(tmp_path):
    trial = Trial(tmp_path, "- clause: 1\n  for each: tanks\n  require: capacity <= 5 m³")
    (picture,) = everything(trial.read(changed(tanker(), attested=None)))
    assert "fails: CO" in picture.alternative


def test_a_ship_is_drawn_the_same_again_and_in_any_company_and_without_ids():
    ship = tanker(cargo_tank("Own"), contract="2011-04-04")
    alone = [each.svg for each in everything(read_ships(ship), only=[CARGO, DOUBLE_HULL])]
    fleet = read_ships(cargo_ship(), tanker(cargo_tank(bottom=1)), ship)
    assert len(alone) == 5
    assert set(alone) <= {each.svg for each in everything(fleet, only=[CARGO, DOUBLE_HULL])}
    assert not re.search(r" (id|style|href)=", "".join(alone))


@pytest.mark.parametrize("language", ["da", "de", "lt"])
def test_another_language_has_every_message_with_the_same_blanks_and_its_own_numbers(language):
    def blanks(each):
        file = ROOT / "translations" / each / "pictures.yaml"
        messages = yaml.safe_load(file.read_bytes())["messages"]
        return {key: sorted(re.findall(r"\{\w+\}", text)) for key, text in messages.items()}

    assert blanks(language) == blanks("en")
    found = everything(read_ships(cargo_ship()), only=[FUEL], language=language)
    words = " ".join(text for each in found for text in (*each.texts, each.caption, each.alternative))
    assert "0,015" in words
    assert not re.search(r"picture\.|\b0\.\d", words)
