"""A new user's steps in Chromium, with its back/forward cache on."""

import json
import os
import time

import pytest
from keelrule.cli import main
from playwright.sync_api import expect

DANE = "/applies?type=oil_tanker&flag=DK&gross_tonnage=9000&deadweight=14000"
SLASHED = b"name,type,delivery\nAlma,other,03/04/2012\n"
PHONE = {"width": 360, "height": 740}

expect.set_options(timeout=60_000)


def choose(page, *paths):
    page.locator("#files").set_input_files(paths)
    expect(page.locator("#chosen")).to_contain_text(paths[-1].name)


def show_report(page):
    page.get_by_role("button", name="Show the report").click()


def go_back(page, press, heading):
    """Playwright loses track of a page that comes out of the cache, so the page itself is asked."""
    press()
    deadline = time.monotonic() + 60
    while asked(page, "document.querySelector('h1')?.textContent") != heading:
        assert time.monotonic() < deadline
        time.sleep(0.1)


def asked(page, expression):
    session = page.context.new_cdp_session(page)
    found = session.send("Runtime.evaluate", {"expression": expression, "returnByValue": True, "awaitPromise": True})
    session.detach()
    return found["result"].get("value")


def back_link(page):
    return lambda: page.locator("a.back").click(no_wait_after=True)


def test_a_file_that_is_mended_after_its_refusal_is_asked_for_again(page, tmp_path):
    (ship := tmp_path / "alma.yaml").write_text("name: Alma\nlenght: 100\n")
    os.utime(ship, (0, 0))
    choose(page, ship)
    page.evaluate("window.wasKept = true")
    show_report(page)
    expect(page.locator(".problem")).to_contain_text("lenght")
    ship.write_text("name: Alma\nlength: 100\n")
    go_back(page, lambda: page.evaluate("setTimeout(() => history.back())"), "Check a ship")
    assert asked(page, "window.wasKept"), "The page did not come out of the back/forward cache."

    show_report(page)
    expect(page.get_by_role("alert")).to_contain_text("alma.yaml has changed since it was chosen")
    page.locator("#files").set_input_files(ship)
    expect(page.get_by_role("alert")).to_be_hidden()
    show_report(page)
    expect(page.locator("h1").first).to_have_text("Alma")


def test_two_files_of_one_name_are_both_listed_and_refused_until_one_is_removed(page, tmp_path):
    for name in ("Alma", "Berta"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "ship.yaml").write_text(f"name: {name}")
    for name in ("Alma", "Alma", "Berta"):  # the same file twice is one
        choose(page, tmp_path / name / "ship.yaml")
    expect(page.get_by_role("alert")).to_contain_text("Two different files are named ship.yaml")
    expect(page.locator("#chosen li")).to_have_count(2)
    assert not page.evaluate("document.getElementById('upload').checkValidity()")
    page.get_by_role("button", name="Remove: ship.yaml").first.click()
    expect(page.get_by_role("alert")).to_be_hidden()
    show_report(page)
    expect(page.locator("h1").first).to_have_text("Berta")


def test_a_citation_leads_to_its_clause_and_there_is_a_way_back(page):
    page.goto(f"{DANE}&contract=1991-05&keel=1992&delivery=1993")
    page.locator("#name").fill("Not sent yet")
    page.locator(".grounds").get_by_role("link", name="1.28.6").click()
    expect(page.locator(":target h3")).to_contain_text("1.28.6")
    expect(page.locator(":target h3")).to_be_in_viewport()
    page.locator(":target .formula a").first.click()  # and further on
    go_back(page, back_link(page), "Which regulations and editions apply?")
    assert asked(page, "document.getElementById('name').value") == "Not sent yet"


@pytest.mark.parametrize(
    ("asking", "link", "told"),
    [
        ("keel=1985&delivery=1986", "The flag's own edition of Size", "This text is not held"),
        ("delivery=2005", "The flag's own edition of Size", "depends on her dates"),
        ("keel=1992&as_of=2000-01-01", "Size and arrangement of cargo tanks", "before 2007-01-01 is not held"),
    ],
)
def test_a_text_that_is_not_held_is_said_to_be_so_and_no_other_is_shown(page, asking, link, told):
    page.goto(f"{DANE}&{asking}&only=cargo-tank-size")
    page.locator(".answers").get_by_role("link", name=link).filter(has_not_text="Regulation").click()
    expect(page.locator(".problem")).to_contain_text(told)
    expect(page.locator(".rule")).to_have_count(0)


def look_things_up(page):
    page.get_by_role("searchbox").fill("Emergency plans")
    page.keyboard.press("Enter")
    page.locator("#regulation").get_by_role("link", name="37", exact=True).click()
    expect(page.locator("h1")).to_contain_text("Regulation 37")
    page.goto(
        page.url.partition("emergency-plan")[0].removesuffix("rules/")
        + ("index.html" if "file:" in page.url else "rules")
    )
    page.get_by_role("link", name="Index of symbols").click()
    page.locator(".hits li > a", has=page.get_by_text("GT", exact=True)).click()
    expect(page.locator(":target")).to_contain_text("gross_tonnage")


def test_a_subject_and_a_symbol_can_be_looked_up(page):
    page.get_by_role("link", name="Rulebook").click()
    look_things_up(page)


def test_the_static_site_finds_what_the_command_finds(page, run, tmp_path):
    assert main(["show", "emergency-plan", "--format", "html", "-o", str(tmp_path)]) == 0
    page.goto((tmp_path / "index.html").as_uri())
    look_things_up(page)
    page.goto((tmp_path / "de" / "search.html").as_uri())
    for words in ("Notfallplänen", "GT", "37.1", "ÖLTANKSCHIFF bruttoraumzahl"):
        page.get_by_role("searchbox").fill(words)
        found = json.loads(run("find", words, "--lang", "de", "--format", "json").out)["clauses"]
        expected = [each["citation"] for each in found if each["in"][0]["regulation"] == "emergency-plan"]
        shown = page.locator("#clause li:visible > a[href*=emergency-plan]").all_inner_texts()
        assert sorted(shown) == sorted(expected), words
    assert shown
    page.get_by_role("searchbox").fill("Zeppelin")
    expect(page.get_by_role("status")).to_be_visible()


def test_a_comparison_opens_with_its_differences_and_marks_an_added_clause(page):
    page.goto("/rules/damage-stability?edition=mepc117&beside_edition=mepc248")
    listed = page.locator(".differences li", has_text="28.6")
    expect(listed).to_be_in_viewport()
    listed.get_by_role("link").click()
    expect(page.locator(":target")).to_contain_text("Only in MEPC.248(66)")
    expect(page.locator("#beside-clause-6 h3")).to_be_in_viewport()


def test_two_languages_list_where_their_official_texts_differ(page):
    page.goto("/rules/accidental-outflow?beside_lang=de")
    page.locator(".differences a").first.click()
    expect(page.locator(":target")).to_contain_text("The official texts differ")
    expect(page.locator(":target + .pair .reading", has_text="misprint (en)").first).to_be_visible()


def test_a_report_can_be_printed_saved_translated_and_left(page, tmp_path):
    (ship := tmp_path / "a.yaml").write_text('name: "Søby/Ærø"\ntype: other\ngross_tonnage: 300\n', encoding="utf-8")
    choose(page, ship)
    show_report(page)
    expect(page.locator("h1").first).to_have_text("Søby/Ærø")
    page.wait_for_load_state()
    page.evaluate("window.print = () => { window.wasPrinted = true }; 0")
    page.get_by_role("button", name="Print").click()
    assert page.evaluate("window.wasPrinted")
    page.emulate_media(media="print")
    expect(page.locator(".report-controls")).to_be_hidden()
    page.emulate_media(media="screen")

    page.get_by_role("button", name="Deutsch").click()
    expect(page.locator("html")).to_have_attribute("lang", "de")
    with page.expect_download() as download:
        page.get_by_role("button", name="HTML").click()
    saved = download.value.path().read_text(encoding="utf-8")
    assert download.value.suggested_filename == "Søby Ærø.html"
    assert ('<html lang="de">' in saved, "report-controls" in saved) == (True, False)

    page.locator("main a[href^='#']").first.click()
    go_back(page, back_link(page), "Check a ship")
    assert asked(page, "document.getElementById('files').files[0].name") == "a.yaml"


def test_a_remedy_names_the_pages_own_control_and_offers_it(page, tmp_path):
    (fleet := tmp_path / "fleet.csv").write_bytes(SLASHED)
    choose(page, fleet)
    show_report(page)
    expect(page.locator(".problem")).to_contain_text("“day first” under “Order in dates”")
    expect(page.locator("main")).not_to_contain_text("--")
    page.get_by_role("link", name="Deutsch").click()
    expect(page.locator(".problem")).to_contain_text("„Tag zuerst“ unter „Reihenfolge im Datum“")
    page.get_by_label("Reihenfolge im Datum").select_option(label="Tag zuerst")
    page.get_by_role("button", name="Bericht anzeigen").click()
    expect(page.locator("main")).to_contain_text("03.04.2012")


def test_what_was_chosen_stays_when_the_language_is_switched(page, tmp_path):
    (fleet := tmp_path / "fleet.csv").write_bytes(SLASHED)
    choose(page, fleet)
    for summary in page.locator("summary").all():
        summary.click()
    page.locator("#as_of").fill("2020-01-01")
    page.locator("[value=emergency-plan]").check()
    page.locator("#dates").select_option("month-first")
    page.get_by_role("link", name="Dansk").click()
    expect(page.locator("h1")).to_have_text("Kontrollér et skib")
    expect(page.locator("#chosen")).to_contain_text("fleet.csv")
    expect(page.locator("#as_of")).to_have_value("2020-01-01")
    expect(page.locator("[value=emergency-plan]")).to_be_checked()
    page.get_by_role("button", name="Vis rapporten").click()
    expect(page.locator("main")).to_contain_text("4. mar. 2012")


def test_what_was_typed_stays_and_means_the_same_when_the_language_is_switched(page):
    page.goto("/applies?lang=de")
    page.locator("#type").select_option(label="Massengutschiff")
    page.locator("#contract").fill("2014-02")
    page.locator("#oil_fuel_capacity").fill("2.400")
    page.get_by_role("link", name="English").click()
    expect(page.locator("#type :checked")).to_have_text("bulk carrier")
    expect(page.locator("#contract")).to_have_value("2014-02")
    expect(page.locator("#oil_fuel_capacity")).to_have_value("2,400")
    expect(page.locator(".answers > li", has_text="12A:").locator(".scope")).to_have_text("applies")


@pytest.mark.parametrize("lang", ["en", "de"])
def test_on_a_phone_a_reports_verdicts_and_figures_are_whole_and_in_view(page, lang):
    page.set_viewport_size(PHONE)
    for example in ("barge", "danish-tanker"):
        page.goto(f"/examples/{example}?lang={lang}")
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
        expect(page.locator(".verdict").first).to_be_in_viewport(ratio=1)
        cut = page.evaluate("""() => [...document.querySelectorAll(".verdict, td.number")]
            .filter((each) => each.matches(".verdict") || !each.closest(".annex"))
            .filter((one) => one.getBoundingClientRect().right > innerWidth || one.scrollWidth > one.clientWidth + 1)
            .map((each) => each.textContent)""")
        assert page.locator("td.number").count()
        assert cut == [], example


def test_the_interview_goes_from_scope_to_the_audit_and_saves_the_ship(page, run):
    def press(name):
        with page.expect_navigation():
            page.get_by_role("button", name=name, exact=True).click()

    def needed():
        return page.locator(".field:has(.wanted) [name]").evaluate_all("all => all.map((each) => each.name)")

    page.goto("/applies")
    page.locator("#name").fill("Alma")
    page.locator("#type").select_option(label="bulk carrier")
    page.get_by_text("Which regulations to ask about").click()
    page.locator("[value=fuel-tank-protection]").check()
    page.locator("#contract").fill("2014-02")
    page.locator("#oil_fuel_capacity").fill("785")
    press("Show what applies")
    expect(page.locator(".answers .scope")).to_have_text("applies")
    press("Go on to the audit →")
    press("Add: Tanks")
    page.locator("[name='tanks.1.use']").select_option(label="oil fuel")
    press("Audit again")
    assert {"tanks.1.bottom_clearance", "tanks.1.side_clearance"} <= set(needed())
    page.locator("[name='tanks.1.capacity']").fill("785")
    page.locator("[name='tanks.1.bottom_clearance']").fill("0.5")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator(".member")).to_have_count(1)
    assert "tanks.1.bottom_clearance" not in needed()

    with page.expect_download() as download:
        page.get_by_role("button", name="Save as a ship file").click()
    assert download.value.suggested_filename == "Alma.yaml"
    (ship,) = json.loads(run("check", download.value.path(), "--only", "12A", "--format", "json").out)["ships"]
    assert ship["regulations"]["fuel-tank-protection"]["clauses"]["6"]["verdict"] == "fails"
    expect(page.locator(".answers .verdict")).to_have_class(f"verdict {ship['verdict']}")
    press("Show the report")
    expect(page.locator("h1").first).to_have_text("Alma")
