"""`concord` on Markdown and HTML, and on a file of many regulations."""

import json

import pytest
from keelrule.rulebook.prints.languages import LANGUAGES
from keelrule.rulebook.prints.markup import without_markup
from keelrule.rulebook.prints.printed import read_figures
from support.rulebooks import TRIAL, Trial

CLAUSES = """
- clause: 1
  applies when: oil_fuel_capacity >= 650 m³
- clause: 2
  require: L <= 2400 m
"""
PAGE = """<!DOCTYPE html><html><head><title>Regulation 7</title>
<style>p { width: 77mm }</style></head><body><h2>Regulation&nbsp;6</h2><p>No more than 2,400 m.</p>
<h2 id="r7">Regulation <b>7</b></h2><p>From 650&nbsp;m<sup>3</sup>.</p><!-- once 2,400 m -->
<p>At most <i>2,500</i> m.</p><h2>Regulation 8</h2><p>At most 2,400 m.</p></body></html>
"""


@pytest.mark.parametrize(
    ("marked", "figures"),
    [
        ("of 600 m<sup>3</sup> and above", [(600, "m^3")]),
        ("of 600 m<SUP class='x'><i>3</i></SUP>, in m<sup>3</sup>", [(600, "m^3")]),
        ("of 2&nbsp;500&#160;m&sup3;", [(2500, "m^3")]),
        ("of 1,025 kg/m<sup>3</sup> or 180 mm<sup>2</sup>/s", [(1025, "kg/m^3"), (180, "mm^2/s")]),
        ("of 1.14 &times; 10<sup>-6</sup>", [(1.14e-6, "")]),
        ("so C<sub>3</sub> and O<sub>MB(2.5)</sub> give 0.77", [(0.77, "")]),
        ("of **600** m³ or _30_ %", [(600, "m^3"), (30, "percent")]),
        ("of 2*L*3 or 4 * B * 5", [(2, ""), (3, ""), (4, ""), (5, "")]),
        ("when a <b and 7 m or c> d", [(7, "m")]),
        ("see [the 12 m rule](https://example.org/99) ![44](figure-8.png)", [(12, "m")]),
        ("the guidelines<sup>4</sup> for 25<sup>o</sup>", [(25, "deg")]),
        ("| 3. | at 9.81 m/s<sup>2</sup>, see II-1/11 |", [(9.81, "m/s^2")]),
        ("<tr><td>0.05</td><td>0.023</td></tr>", [(0.05, ""), (0.023, "")]),
    ],
)
def test_figures_are_read_through_markup(marked, figures):
    found = read_figures(without_markup(marked).text, LANGUAGES["en"])
    assert [(each.value, each.unit.text) for each in found] == figures


@pytest.fixture
def concord(run, tmp_path):
    def concord(regulation, text, *options):
        (tmp_path / "page.html").write_text(text, "utf-8")
        return run("concord", regulation, tmp_path / "page.html", "--rules", Trial(tmp_path, CLAUSES).rules, *options)

    return concord


def test_a_page_is_narrowed_to_the_regulation_and_keeps_its_line_numbers(concord):
    status, out, _ = concord(TRIAL, PAGE, "--lang", "en", "--format", "json")
    (lacking,) = json.loads(out)["lacking"]
    assert (status, lacking["figure"]) == (1, "2400 m")
    assert (lacking["in_its_place"]["figure"], lacking["in_its_place"]["line"]) == ("2,500 m", 4)


def test_all_compares_each_regulation_that_the_file_has_a_heading_for(concord):
    status, out, _ = concord("all", PAGE, "--lang", "en")
    assert (status, f"Not concording: {TRIAL}." in out) == (1, True)
    status, out, _ = concord("all", PAGE.replace("2,500", "2,400"), "--lang", "en", "--format", "json")
    assert (status, [each["regulation"] for each in json.loads(out)["regulations"]]) == (0, [TRIAL])


def test_all_refuses_a_file_in_which_nothing_can_be_compared(concord):
    status, _, err = concord("all", "The length shall not pass 2,400 m.")
    assert (status, "no heading" in err) == (2, True)
