"""All audits share one limit, and stop when nobody waits for them."""

import http.client
import re
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from keelrule import progress
from keelrule.findings import blocks
from keelrule.web import audit_queue
from keelrule.web.audit_queue import MOST_AUDITS, AuditQueue
from support import ROOT

PATIENCE = 60  # seconds; only so that a broken test ends
ROUTES = [("GET", "/examples/barge", None), ("POST", "/api/check?only=37", b"name: Barge")]


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture
def endless(monkeypatch):
    """Any ship but 'Quick' is audited until the audit is stopped. Gives the threads that are at it."""
    running, answer = set(), blocks.answer

    def endlessly(question, ships, is_audited):
        if ships.name("ships", 0) != "Quick":
            running.add(threading.current_thread())
            try:
                until(progress.checkpoint)
            finally:
                running.remove(threading.current_thread())
        return answer(question, ships, is_audited)

    monkeypatch.setattr(blocks, "answer", endlessly)
    return running


def begin(client, method, path, body):
    connection = http.client.HTTPConnection(client.base_url.host, client.base_url.port, timeout=PATIENCE)
    connection.request(method, path, body)
    return connection


def test_a_full_queue_gets_503_and_empties_when_its_clients_leave(serve, endless, monkeypatch):
    monkeypatch.setattr(audit_queue, "MOST_WAITING", 2)
    client = serve(queue=(queue := AuditQueue()))
    waiting = [begin(client, *ROUTES[number % 2]) for number in range(MOST_AUDITS + 2)]
    until(lambda: (len(queue), len(endless)) == (MOST_AUDITS + 2, MOST_AUDITS))
    refused = client.post("/api/check", content=b"name: Quick")
    assert (refused.status_code, refused.json()["problems"][0]["code"]) == (503, "busy")
    assert [client.get(path).status_code for path in ("/examples/barge", "/")] == [503, 200]
    for connection in waiting:
        connection.close()
    until(lambda: not endless and not len(queue))
    assert client.post("/api/check?only=37", content=b"name: Quick").status_code == 200


@pytest.mark.parametrize(("method", "path", "body"), ROUTES)
def test_an_audit_stops_when_its_time_is_up(serve, endless, method, path, body):
    response = serve(queue=AuditQueue(0.2)).request(method, path, content=body)
    assert (response.status_code, "limit of 0.2 s" in response.text, endless) == (503, True, set())


def test_an_upload_that_stalls_gives_up_its_place(serve):
    client = serve(queue=AuditQueue(0.2))
    connection = http.client.HTTPConnection(client.base_url.host, client.base_url.port, timeout=PATIENCE)
    connection.request("POST", "/api/check", b"name", {"Content-Length": "100"})
    assert connection.getresponse().status == 503
    connection.close()


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process.")
def test_one_ctrl_c_stops_a_server_that_is_auditing(tmp_path):
    command = [sys.executable, "-m", "keelrule", "serve", "--port", "0"]
    fleet = b"\n---\n".join([(ROOT / "examples" / "vlcc.yaml").read_bytes()] * 300)
    with (
        subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server,
        ThreadPoolExecutor() as pool,
    ):
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            sent = threading.Event()

            def body():
                yield fleet
                sent.set()

            asked = pool.submit(httpx.post, f"{url}api/check?format=html", content=body(), trust_env=False, timeout=60)
            assert sent.wait(PATIENCE)
            httpx.get(url, trust_env=False, timeout=PATIENCE)  # by whose answer the audit has been taken up
        finally:
            server.send_signal(signal.SIGINT)
        assert (server.communicate(timeout=PATIENCE)[0].strip(), server.returncode) == ("", 130)
        assert (asked.result().status_code, "being stopped" in asked.result().text) == (503, True)


def test_a_downloaded_csv_is_marked_for_excel_and_the_apis_is_not(client):
    files = {"files": ("fleet.csv", "name\nSøby\n".encode())}
    saved = client.post("/report", files=files, data={"format": "csv", "only": "37"})
    asked = client.post("/api/check?format=csv&only=37", files=files)
    assert (saved.content, asked.content[:4]) == ("\ufeff".encode() + asked.content, b"name")


def test_the_page_maps_a_type_and_gives_the_table_though_every_row_is_refused(client):
    asked = {"format": "csv", "only": "double-hull", "ship_type": "Sand hopper=other\r\nMud=other"}
    mapped = client.post("/report", files={"files": ("f.csv", b"name,type\nA,Sand hopper\n")}, data=asked)
    assert "A,not applicable" in mapped.text.replace("_", " ")
    refused = client.post("/report", files={"files": ("f.csv", b"name,length\nA,long\n")}, data=asked)
    assert (refused.status_code, "is not a number" in refused.text) == (200, True)
