"""The report as Chromium prints it, and as a phone shows it."""

import io

import pytest
from pypdf import PdfReader
from support import EXAMPLES, FUEL, TANK_SIZE
from support.audits import write_ships
from support.failing_ships import wreck
from support.html_pages import report
from support.ships import cargo_ship

DANISH = EXAMPLES / "danish-tanker.yaml"
OLD_DATES = {"contract": "2001-08-01", "keel": "2002-03-01", "delivery": "2003-05-01"}  # which bring Danish editions
OUT_OF_VIEW = """() => [...document
    .querySelectorAll(".verdict, figure svg, :is(.sheets, .index, .measures, .targets) :is(td, th, li, dd)")]
    .filter(each => each.getBoundingClientRect().right > innerWidth || each.scrollWidth > each.clientWidth + 1)
    .map(each => each.textContent)"""


@pytest.fixture
def shown(browser, tmp_path):
    """Opens the report of these ships."""
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:

        def shown(*arguments):
            page = context.new_page()
            page.set_content(report(tmp_path, *arguments).source)
            return page

        yield shown


def printed(page):
    sheets = PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    return [" ".join(each.extract_text().split()) for each in sheets]


@pytest.mark.parametrize(
    ("ship", "language", "signature"),
    [
        (DANISH, "en", "Signature"),
        (DANISH, "de", "Unterschrift"),
        (EXAMPLES / "product-tanker.yaml", "de", "Unterschrift"),
        (wreck(), "de", "Unterschrift"),
        (wreck(**OLD_DATES), "lt", "Parašas"),
    ],
    ids=["Danish", "Danish in German", "product tanker", "wreck", "Danish wreck"],
)
def test_the_summary_of_a_whole_audit_prints_on_two_pages(shown, tmp_path, ship, language, signature):
    path = write_ships(tmp_path / "ship.yaml", ship) if isinstance(ship, dict) else ship
    pages = printed(shown(path, "--all", "--no-annex", "--lang", language))
    assert len(pages) == 2
    assert signature in pages[1]


def test_every_page_names_its_ship_and_its_number_and_the_annex_starts_a_page(shown, tmp_path):
    names = ['Ærø "1" </style>', "Second\\ ship"]
    ships = cargo_ship(name=names[0], imo_number="9074729"), cargo_ship(name=names[1])
    index, *pages = printed(shown(write_ships(tmp_path / "ships.yaml", *ships), "--only", FUEL))
    assert f"1 / {len(pages) + 1}" in index
    starts = [at for at, each in enumerate(pages) if "Verdicts" in each]
    assert len(starts) == 2 and starts[1] > 2
    for at, text in enumerate(pages):
        assert (f"{names[0]} · IMO 9074729" if at < starts[1] else names[1]) in text
        assert f"{at + 2} / {len(pages) + 1}" in text
    assert not any("Signature" in each and "Annex: the workings" in each for each in pages)


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_phone_has_each_verdict_figure_and_picture_in_view(shown, tmp_path, language):
    ships = DANISH, write_ships(tmp_path / "ship.yaml", wreck())
    page = shown(*ships, "--only", TANK_SIZE, "--only", FUEL, "--lang", language)
    assert page.locator("figure svg").count() > 1
    assert page.evaluate(OUT_OF_VIEW) == []
    assert page.evaluate("document.documentElement.scrollWidth") == 360
