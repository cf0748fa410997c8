"""A real server on loopback, a client for it, and the system's Chromium."""

import os
import shutil
import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest
from keelrule.web.desk import Desk
from keelrule.web.server import Server

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
PATIENCE = 120  # seconds; only so that a broken test ends


@contextmanager
def serving(desk):
    server = Server("127.0.0.1", 0, desk)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    try:
        with httpx.Client(base_url=server.url, timeout=PATIENCE, trust_env=False) as client:
            yield client
    finally:
        server.stop()
        thread.join(PATIENCE)


@pytest.fixture(scope="module")
def client():
    with serving(Desk()) as client:
        yield client


@pytest.fixture
def serve():
    """Starts another server, and gives its client: `serve(rules=folder)`."""
    with ExitStack() as stack:
        yield lambda **folders: stack.enter_context(serving(Desk(**folders)))


@pytest.fixture(scope="module")
def browser():
    named = os.environ.get("KEELRULE_BROWSER")
    path = next(filter(None, map(shutil.which, [named] if named else BROWSERS)), None)
    if path is None:
        give_up = pytest.fail if os.environ.get("KEELRULE_NEEDS_BROWSER") else pytest.skip
        give_up("The page was not tested in a browser: install Chromium, or name it in KEELRULE_BROWSER.")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        # Playwright turns the back/forward cache off, which would hide the faults of the Back button.
        yield playwright.chromium.launch(
            executable_path=path,
            args=["--disable-gpu", "--disable-quic"],
            ignore_default_args=["--disable-back-forward-cache"],
        )


@pytest.fixture
def page(browser, client):
    """At the front page. The test fails if the page breaks its own policy, throws, or asks anything of another host."""
    home, faults = str(client.base_url), []
    with browser.new_context(base_url=home, locale="en-GB") as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE * 1000)
        page.on("pageerror", faults.append)
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        page.on(
            "request", lambda request: request.url.startswith((home, "data:", "file:")) or faults.append(request.url)
        )
        page.goto("/")
        yield page
    assert faults == []
