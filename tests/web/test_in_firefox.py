"""The main paths in the system's Firefox, which is driven by Marionette since Playwright needs a build of its own."""

import shutil
import socket

import pytest

PATIENCE = 60  # seconds


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    path = shutil.which("firefox-esr") or shutil.which("firefox")
    if path is None:
        pytest.skip("The page was not tested in Firefox, which is not installed.")
    marionette = pytest.importorskip("marionette_driver.marionette")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    folder = tmp_path_factory.mktemp("firefox")
    prefs = {
        "network.dns.disabled": True,  # so that it reaches only the test's own server
        "network.proxy.type": 0,
        "intl.accept_languages": "en",
        "browser.download.folderList": 2,
        "browser.download.dir": str(folder),
        "browser.download.alwaysOpenPanel": False,
    }
    driver = marionette.Marionette(bin=path, port=port, headless=True, prefs=prefs, gecko_log=str(folder / "gecko.log"))
    try:
        driver.start_session()
        driver.timeout.implicit = PATIENCE
        yield Firefox(driver, folder)
    finally:
        driver.cleanup()


class Firefox:
    def __init__(self, driver, downloads):
        self.driver, self.downloads = driver, downloads

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def wait(self, is_done):
        from marionette_driver import Wait
        from marionette_driver.errors import MarionetteException

        Wait(self.driver, PATIENCE, ignored_exceptions=MarionetteException).until(lambda _: is_done())

    def sees(self, selector, words):
        script = "return document.readyState === 'complete' && document.querySelector(arguments[0])?.textContent"
        self.wait(lambda: (text := self.driver.execute_script(script, [selector])) and words in text)


def choose(firefox, ship):
    firefox.find("#files").send_keys(str(ship))
    firefox.sees("#chosen li:not(.changed)", ship.name)


def report_on(firefox, ship):
    """Where the page asks for the file again, it gets it."""
    firefox.find(".primary").click()
    firefox.sees("article, #file-fault:not([hidden]), pre.problem", "")
    if firefox.driver.execute_script("return Boolean(document.querySelector('#chosen .changed'))"):
        choose(firefox, ship)
        firefox.find(".primary").click()
    firefox.sees("article", "Alma")
    return firefox.find("article").text


def test_a_file_that_is_mended_after_its_refusal_is_reported_as_it_now_stands(firefox, client, tmp_path):
    (ship := tmp_path / "alma.yaml").write_text("name: Alma\nlenght: 100\n")
    firefox.driver.navigate(str(client.base_url))
    choose(firefox, ship)
    firefox.find(".primary").click()
    firefox.sees("pre.problem", "lenght")
    ship.write_text("name: Alma\nlength: 100\nbreadth: 17.25\n")
    firefox.find("a.back").click()
    firefox.sees("#chosen", "alma.yaml")
    assert "17.25" in report_on(firefox, ship)


def test_a_file_that_has_grown_since_it_was_chosen_is_not_cut_short(firefox, client, tmp_path):
    (ship := tmp_path / "alma.yaml").write_text("name: Alma\n")
    firefox.driver.navigate(str(client.base_url))
    choose(firefox, ship)
    ship.write_text("name: Alma\nbreadth: 17.25\n")
    assert "17.25" in report_on(firefox, ship)


def test_a_file_stays_chosen_in_another_language_and_its_report_is_translated_and_saved(firefox, client, tmp_path):
    (ship := tmp_path / "a.yaml").write_text("name: Berta\ntype: other\n")
    firefox.driver.navigate(str(client.base_url))
    choose(firefox, ship)
    firefox.find(".tongues [lang=de]").click()
    firefox.sees("h1", "Schiff prüfen")
    firefox.find(".primary").click()
    firefox.sees(".report-controls", "Drucken")
    firefox.find("button[value=da]").click()
    firefox.sees(".report-controls", "Udskriv")
    firefox.find("button[value=csv]").click()
    saved = firefox.downloads / "Berta.csv"
    firefox.wait(lambda: saved.exists() and b"Berta" in saved.read_bytes())
    firefox.find("a.back").click()
    firefox.sees("#chosen", "a.yaml")


def test_the_interview_adds_a_tank_and_a_citation_leads_there_and_back(firefox, client):
    firefox.driver.navigate(f"{client.base_url}applies?only=12A&contract=2014-02&oil_fuel_capacity=900")
    firefox.find("#type option[value='Bulk Carrier']").click()
    firefox.find("button[value=audit]").click()
    firefox.sees("h1", "Does she comply?")
    firefox.find("button[name=_add][value=tanks]").click()
    firefox.sees(".member", "needed")
    firefox.find(".grounds a").click()
    firefox.sees(":target", "1.28.9")
    firefox.find("a.back").click()
    firefox.sees("#type :checked", "bulk carrier")
