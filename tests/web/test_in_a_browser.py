"""The page as a person uses it, in Chromium."""

import json

import pytest
from playwright.sync_api import expect
from support import ROOT

VLCC = ROOT / "examples" / "vlcc.yaml"
AUDIT = "type=oil_tanker&keel=1992&_stage=audit&tanks.1.name=A&conditions.1.name=B&_show=conditions.GZ&_show=tanks.box"
MARKUP = "<script>alert(1)</script>"
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.querySelector("h1").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""

expect.set_options(timeout=60_000)


def row(page, number):
    return page.locator(".answers > li", has_text=f" {number}:")


def tab_to(page, selector):
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"The keyboard does not reach {selector}.")


def test_the_form_says_what_applies_and_keeps_its_answer_in_another_language(page):
    page.get_by_role("link", name="What applies").click()
    page.get_by_label("Type").select_option(label="oil tanker")
    page.get_by_label("Delivery").fill("2012-03-01")
    page.locator("#contract").fill("2009-05")
    page.get_by_role("button", name="Show what applies").click()
    expect(row(page, "23").locator(".scope")).to_have_text("applies")
    expect(row(page, "12A").locator(".scope")).to_have_text("undetermined")

    page.get_by_label("needed").and_(page.locator("#oil_fuel_capacity")).fill("599")
    page.keyboard.press("Enter")
    expect(row(page, "12A").locator(".scope")).to_have_text("does not apply")

    page.get_by_role("link", name="Lietuvių").click()
    expect(page.locator("h1")).to_have_text("Kurios taisyklės ir redakcijos taikomos?")
    expect(page.locator("html")).to_have_attribute("lang", "lt")
    expect(page.locator("#contract")).to_have_value("2009-05")
    expect(page.locator(".answers > li", has_text="12A").locator(".scope").first).to_have_class("scope no")


def test_a_fault_in_the_form_leads_to_its_field(page):
    page.goto("/applies")
    page.locator("#flag").fill("DK")
    page.locator("#keel").fill(f'">{MARKUP}')
    page.keyboard.press("Enter")
    page.get_by_role("alert").get_by_role("link").click()
    expect(page.locator("[aria-invalid]")).to_have_id("keel")
    expect(page.locator("#keel")).to_be_focused()
    expect(page.locator("#keel")).to_have_value(f'">{MARKUP}')


def test_an_upload_gives_its_report_by_keyboard_alone(page):
    with page.expect_file_chooser() as chooser:
        tab_to(page, "#files")  # in here, since the browser takes a moment to start catching the dialog
        page.keyboard.press("Space")
    chooser.value.set_files(VLCC)
    tab_to(page, "summary")
    page.keyboard.press("Enter")
    tab_to(page, "[value=accidental-outflow]")
    page.keyboard.press("Space")
    tab_to(page, ".primary")
    page.keyboard.press("Enter")
    expect(page.locator("h1").first).to_contain_text("IMO VLCC example")
    expect(page.locator("body")).to_contain_text("0.0095")
    expect(page.locator("body")).to_contain_text("Regulations not asked about: 12, 12A,")


def test_a_dropped_ship_is_reported_in_the_pages_language_and_stays_text(page):
    page.get_by_role("link", name="Deutsch").click()
    page.wait_for_url("**/?lang=de")
    page.evaluate(DROP, ["<img src=x>.yaml", f"name: {MARKUP}"])
    expect(page.locator("#chosen")).to_contain_text("<img src=x>.yaml")
    page.keyboard.press("Enter")
    expect(page.locator("h1").first).to_contain_text(MARKUP)
    expect(page.locator("html")).to_have_attribute("lang", "de")


def test_files_add_up_can_be_removed_and_are_saved_in_a_format(page):
    for name in "ABC":
        page.evaluate(DROP, [f"{name}.yaml", f"name: {name}"])
    page.get_by_role("button", name="Remove: B.yaml").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="JSON").click()
    assert download.value.suggested_filename == "Fleet.json"
    assert [ship["name"] for ship in json.loads(download.value.path().read_bytes())["ships"]] == ["A", "C"]


def test_a_bad_upload_is_shown_at_its_line(page):
    page.evaluate(DROP, ["a.yaml", f"name: A\nlenght: {MARKUP}"])
    page.get_by_role("button", name="Show the report").click()
    expect(page.locator(".problem")).to_contain_text("a.yaml:2:1: error")
    expect(page.locator(".problem")).to_contain_text(MARKUP)


def test_the_upload_needs_no_script(browser, client):
    with browser.new_context(java_script_enabled=False, locale="da-DK") as context:
        page = context.new_page()
        page.goto(str(client.base_url))
        page.locator("#files").set_input_files({"name": "a.yaml", "mimeType": "", "buffer": b"name: Alma"})
        page.get_by_role("button", name="Vis rapporten").click()
        expect(page.locator("h1").first).to_contain_text("Alma")


def test_an_example_takes_one_click(page):
    page.get_by_role("link", name="IMO's tank barge").click()
    expect(page.locator(".verdict").first).to_have_text("fails")


def test_the_rulebook_sets_a_language_or_an_edition_beside_another(page):
    page.get_by_role("link", name="Rulebook").click()
    page.locator("a[href*='cargo-tank-size'][href*=dk1991]").click()
    page.get_by_label("Language beside it").select_option("lt")
    page.get_by_role("button", name="Show").click()
    left, right = (page.locator(f".pair > [lang={each}]").first.bounding_box() for each in ("en", "lt"))
    assert (left["y"], left["x"] + left["width"] <= right["x"]) == (right["y"], True)

    page.get_by_label("Edition beside it").select_option("mepc117")
    page.get_by_role("button", name="Show").click()
    expect(page.locator(".pair", has_text="24.2").last).to_contain_text("26.2")


@pytest.mark.parametrize("lang", ["en", "de", "lt"])
def test_nothing_is_wider_than_a_phone(page, lang):
    page.set_viewport_size({"width": 360, "height": 740})
    for path in ("/?", f"/applies?{AUDIT}&", "/rules?", "/rules/12A?beside_lang=da&", "/search?q=O_M&", "/symbols?"):
        assert page.goto(f"{path}lang={lang}").ok
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path
