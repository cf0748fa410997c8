"""The server keeps to itself: its limits, its headers, and what it leaves behind."""

import http.client
import mimetypes
import os
import re
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from keelrule.findings import blocks
from keelrule.rulebook import folder
from keelrule.web import audit_queue, uploads
from support import FUEL, ROOT

LIMIT = uploads.MOST_MEGABYTES * uploads.MEGABYTE
BARGE = (ROOT / "examples" / "barge.yaml").read_bytes()


@pytest.fixture
def opened(monkeypatch):
    """Each file that is opened from now on, and whether it is to be written."""
    seen, is_listening = [], [True]

    def listen(event, arguments):
        if is_listening and event == "open":
            seen.append((str(arguments[0]), bool(arguments[2] & (os.O_WRONLY | os.O_RDWR))))

    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    sys.addaudithook(listen)
    yield seen
    is_listening.clear()


@pytest.mark.parametrize("is_stated", [True, False])
def test_a_body_past_the_limit_gets_413_before_it_ends(client, is_stated):
    connection = http.client.HTTPConnection(client.base_url.host, client.base_url.port, timeout=60)
    connection.putrequest("POST", "/api/check")
    connection.putheader(*(("Content-Length", LIMIT + 1) if is_stated else ("Transfer-Encoding", "chunked")))
    connection.endheaders(b"" if is_stated else b"%x\r\n%b\r\n" % (LIMIT + 1, b"#" * (LIMIT + 1)))
    response = connection.getresponse()
    assert (response.status, b"past the limit of 20 MB" in response.read()) == (413, True)
    connection.close()


def test_a_body_on_the_limit_is_taken(client, monkeypatch):
    monkeypatch.setattr(uploads, "MEGABYTE", 10)
    body = b"name: A\n".ljust(10 * uploads.MOST_MEGABYTES, b"#")
    assert [client.post("/api/applies", content=each).status_code for each in (body, body + b"#")] == [200, 413]
    assert client.post("/report", files={"files": ("a.yaml", body)}).status_code == 413


@pytest.mark.parametrize("form", ["json", "html", "csv", "xlsx"])
def test_nothing_is_written_to_disk(client, opened, form):
    def ask(body):
        return client.post(
            "/api/check", params={"format": form, "only": "accidental-outflow"}, files={"files": ("a.yaml", body)}
        )

    ask(BARGE)  # a library may write its own cache when it is first imported
    opened.clear()
    response = ask(BARGE + b"#" * 2_000_000)  # past the size at which the framework would spill
    assert (response.status_code, response.headers["Cache-Control"]) == (200, "no-store")
    assert opened
    assert [path for path, is_written in opened if is_written] == []


@pytest.mark.parametrize("key", ["tanks", "hull"])
def test_no_path_that_an_upload_names_is_opened(client, tmp_path, opened, key):
    (private := tmp_path / "private.csv").write_text("name,use\nCO1,cargo\n")
    opened.clear()
    responses = [
        client.post("/api/check", files={"files": (f"{private}.yaml", f"name: A\n{key}: {private}".encode())}),
        client.post("/api/check", content=f"name: A\n{key}: {private}"),
        client.get("/applies", params={key: str(private)}),
    ]
    assert [each.status_code for each in responses] == [422] * 3
    assert opened
    assert [path for path, _ in opened if "private" in path] == []


def test_slow_audits_do_not_block_other_requests(client, monkeypatch):
    begun, may_end, answer = threading.Semaphore(0), threading.Event(), blocks.answer

    def slowly(question, ships, is_audited):
        if ships.name("ships", 0) == "Slow":
            begun.release()
            may_end.wait()
        return answer(question, ships, is_audited)

    def start(pool):
        slow = pool.submit(client.post, "/api/check?only=37", content=b"name: Slow")
        assert begun.acquire(timeout=60)
        return slow

    monkeypatch.setattr(blocks, "answer", slowly)
    with ThreadPoolExecutor(audit_queue.MOST_AUDITS) as pool:
        try:
            slow = [start(pool)]
            assert client.post("/api/check?only=37", content=b"name: Quick").status_code == 200
            slow += [start(pool) for _ in range(audit_queue.MOST_AUDITS - 1)]
            assert [client.get(path).status_code for path in ("/", "/applies?type=other")] == [200, 200]
            assert not any(each.done() for each in slow)
        finally:
            may_end.set()
    assert [each.result().status_code for each in slow] == [200] * audit_queue.MOST_AUDITS


def test_reports_made_at_once_are_those_made_in_turn(client):
    def ask(lang):
        asked = {"format": "html", "only": "accidental-outflow", "lang": lang}
        return client.post("/api/check", params=asked, content=BARGE).raise_for_status().content

    languages = ["en", "lt"]
    with ThreadPoolExecutor() as pool:
        assert list(pool.map(ask, languages * 2)) == list(map(ask, languages)) * 2


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:8765", 200), ("[::1]:8765", 200), ("ships.example", 400), ("127.0.0.1.example", 400), ("[", 400)],
)
def test_on_loopback_it_answers_only_to_loopbacks_names(client, host, status):
    assert client.get("/", headers={"Host": host}).status_code == status


def test_a_form_on_another_site_starts_no_audit(client):
    assert client.post("/api/check", content=b"name: A", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403


@pytest.mark.parametrize("path", ["/", "/applies", "/rules", "/rules/37", "/examples/barge", "/docs", "/api/check"])
def test_every_page_has_a_strict_policy_and_loads_nothing_from_elsewhere(client, path):
    response = client.get(path)
    policy = dict(each.split(maxsplit=1) for each in response.headers["Content-Security-Policy"].split("; "))
    assert policy["default-src"] == policy["frame-ancestors"] == "'none'"
    assert policy.get("script-src") == "'self'"
    assert re.findall(r"""(?:src|href)=["'](?:https?:)?//""", response.text) == []


def test_a_report_that_is_not_shown_on_the_page_may_run_no_script(client):
    saved = client.get("/examples/barge?format=html")
    assert "script-src" not in saved.headers["Content-Security-Policy"]
    assert "<script" not in saved.text


def test_a_script_has_its_type_whatever_the_system_calls_it(client, monkeypatch):
    mimetypes.init()
    monkeypatch.setitem(mimetypes.types_map, ".js", "text/plain")
    assert mimetypes.guess_type("page.js")[0] == "text/plain"
    assert client.get("/static/page.js").headers["Content-Type"] == "text/javascript; charset=utf-8"
    assert client.get("/static/app.py").status_code == 404


def test_a_fault_of_its_own_gives_no_verdict_and_no_traceback(serve, monkeypatch):
    monkeypatch.setattr(blocks, "answer", lambda *_: 1 / 0)
    response = serve().post("/api/check", content=b"name: A")
    assert (response.status_code, "No verdict stands" in response.json()["detail"]) == (500, True)
    assert "Content-Security-Policy" in response.headers


def test_other_rules_are_served_as_they_now_stand(serve, rules_copy):
    client, edition = serve(rules=rules_copy), rules_copy / FUEL / "mepc141.yaml"
    before = client.post("/api/applies", content=b"name: A").json()["rulebook"]
    edition.write_bytes(edition.read_bytes().replace(b"2500", b"2400"))
    assert client.post("/api/applies", content=b"name: A").json()["rulebook"] != before
    edition.write_bytes(edition.read_bytes() + b"\nclawses: []\n")
    response = client.get("/")
    assert (response.status_code, "clawses" in response.text) == (500, True)


def test_a_fault_in_the_bundled_rules_is_shown_too(client, monkeypatch, tmp_path):
    monkeypatch.setattr(folder, "bundled", lambda name: tmp_path)
    response = client.get("/")
    assert (response.status_code, "not a folder of rules" in response.text) == (500, True)


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process.")
def test_the_command_serves_on_loopback_until_it_is_stopped(tmp_path):
    command = [sys.executable, "-m", "keelrule", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            assert httpx.get(f"{url}applies?name=Secret", trust_env=False, timeout=60).status_code == 200
        finally:
            server.send_signal(signal.SIGINT)
        assert server.communicate(timeout=60)[0].strip() == ""
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_is_named(client, run):
    done = run("serve", "--port", client.base_url.port)
    assert (done.status, f"cannot listen on 127.0.0.1:{client.base_url.port}" in done.err) == (2, True)


def test_bad_rules_are_refused_before_it_listens(run, tmp_path):
    done = run("serve", "--port", 0, "--rules", tmp_path)
    assert (done.status, "not a folder of rules" in done.err) == (2, True)


def test_without_the_extra_it_gives_the_install_line(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    done = run("serve", "--port", 0)
    assert (done.status, 'pip install ".[web]"' in done.err) == (2, True)
