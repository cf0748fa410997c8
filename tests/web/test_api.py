"""The HTTP API gives what the command line gives."""

import json

import jsonschema
import pytest
from keelrule.ships.from_tree import ShipReader
from support import ROOT

BARGE = ROOT / "examples" / "barge.yaml"
ASKED = {"as_of": "2020-01-01", "only": ["23", "double-hull"], "edition": "mepc117", "lang": "lt"}
FLAGS = "--as-of", "2020-01-01", "--only", "23", "--only", "double-hull", "--edition", "mepc117", "--lang", "lt"


@pytest.mark.parametrize(
    ("command", "form"),
    [
        ("check", "json"),
        ("check", "html"),
        ("check", "csv"),
        ("check", "xlsx"),
        ("applies", "json"),
        ("applies", "csv"),
    ],
)
def test_the_answer_has_the_bytes_that_the_command_writes(client, run, tmp_path, command, form):
    run(command, BARGE, *FLAGS, "--format", form, "-o", tmp_path / "answer")
    response = client.post(f"/api/{command}", params=ASKED | {"format": form}, content=BARGE.read_bytes())
    assert response.status_code == 200
    assert response.content == (tmp_path / "answer").read_bytes()


@pytest.mark.parametrize(("asked", "flag"), [({"annex": "false"}, "--no-annex"), ({"verbose": "true"}, "--verbose")])
def test_the_annex_can_be_left_out_or_given_every_reading(client, run, asked, flag):
    ship, options = ROOT / "examples" / "cargo-ship.yaml", {"only": "12A", "format": "html"}
    usual, other = (client.post("/api/check", params=options | each, content=ship.read_bytes()) for each in ({}, asked))
    assert usual.text != other.text == run("check", ship, "--only", "12A", "--format", "html", flag).out


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_a_row_for_each_ship_can_be_asked_for(client, run, tmp_path, form):
    run("check", BARGE, *FLAGS, "--format", form, "--rows", "ships", "-o", tmp_path / "rows")
    response = client.post("/api/check", params=ASKED | {"format": form, "rows": "ships"}, content=BARGE.read_bytes())
    assert response.content == (tmp_path / "rows").read_bytes()


@pytest.mark.parametrize("media_type", ["application/json", "application/x-www-form-urlencoded", "text/plain"])
def test_the_body_is_a_ship_file_whatever_it_is_called(client, media_type):
    response = client.post("/api/applies", content='{"name": "Ærø"}', headers={"Content-Type": media_type})
    assert [ship["name"] for ship in response.json()["ships"]] == ["Ærø"]


def test_a_bad_ship_gets_422_and_the_command_lines_message(client, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ship.yaml").write_bytes(body := b"name: A\nlenght: 90\nbreadth: wide\n")
    response = client.post("/api/check", content=body)
    assert (response.status_code, response.json()["detail"]) == (422, run("check", "ship.yaml").err.rstrip())
    assert [(each["file"], each["line"]) for each in response.json()["problems"]] == [
        ("ship.yaml", 2),
        ("ship.yaml", 3),
    ]


@pytest.mark.parametrize(
    ("option", "value"), [("only", "dubble-hull"), ("as-of", "soon"), ("edition", "x"), ("lang", "../en")]
)
def test_a_bad_option_gets_the_command_lines_message(client, run, option, value):
    response = client.post("/api/check", params={option: value}, content=BARGE.read_bytes())
    assert response.status_code == 422
    assert response.json()["detail"] == run("check", BARGE, f"--{option}", value).err.rstrip()


@pytest.mark.parametrize(
    ("path", "told"),
    [
        ("check?asof=2008-01-01", "Did you mean 'as_of'?"),
        ("check?rules=rules", "there is no option 'rules'"),
        ("check?format=csv&rows=tanks", "rows is ships or clauses"),
        ("check?lang=da&lang=de", "lang is given twice"),
        ("applies?format=html", "The formats are: json, csv, xlsx."),
    ],
)
def test_no_option_is_passed_over(client, path, told):
    response = client.post(f"/api/{path}", content=b"name: A")
    assert (response.status_code, told in response.json()["detail"]) == (422, True)


@pytest.mark.parametrize("body", [b"", b"\x89PNG\r\n\x1a\n\0\0\xff", b"[" * 5000, b"just words"], ids=range(4))
def test_a_body_that_is_no_ship_is_refused(client, body):
    response = client.post("/api/check", content=body)
    assert (response.status_code, response.json()["detail"].startswith("ship.yaml:")) == (422, True)


def test_a_bad_ship_in_a_fleet_keeps_its_place(client):
    files = [("files", ("Žalgiris.yaml", b"name: A\nlength: long")), ("files", ("b.yaml", b"name: B"))]
    first, second = client.post("/api/applies", files=files).json()["ships"]
    assert (first["error"].split(":")[0], "regulations" in first, second["name"]) == ("Žalgiris.yaml", False, "B")


def test_a_warning_about_a_file_reaches_the_user(client):
    files = [("files", ("a.yaml", b"name: A")), ("files", ("b.yaml", "name: Ærø".encode("cp1252")))]
    first, second = client.post("/api/applies", files=files).json()["ships"]
    assert "warnings" not in first
    assert "not UTF-8" in second["warnings"][0]


def test_a_file_uploaded_beside_the_ship_reaches_the_reader_unchanged(client, monkeypatch):
    table, opened = bytes(range(256)) + b"\r\n--\r\n", []
    monkeypatch.setattr(
        ShipReader, "_read_list", lambda reader, _, __, path: opened.append(reader.file.beside(path.text, path.place()))
    )
    files = [("files", ("t.xlsx", table)), ("files", ("a.yaml", b"name: A\ntanks: tables/t.xlsx"))]
    assert [ship["name"] for ship in client.post("/api/applies", files=files).json()["ships"]] == ["A"]
    assert opened == [("t.xlsx", table)]


@pytest.mark.parametrize("cut", [3, 12, 60])
def test_a_form_that_is_cut_short_is_not_audited(client, cut):
    body = (
        b'--b\r\nContent-Disposition: form-data; name="files"; filename="a.yaml"\r\n\r\nname: A\nlength: 100\r\n--b--'
    )
    headers = {"Content-Type": "multipart/form-data; boundary=b"}
    assert client.post("/api/applies", content=body, headers=headers).status_code == 200
    response = client.post("/api/applies", content=body[:-cut], headers=headers)
    assert (response.status_code, response.json()["problems"][0]["code"]) == (422, "broken-upload")


@pytest.mark.parametrize("path", ["/api/check", "/api/applies"])
def test_the_answers_are_as_openapi_describes_them(client, path):
    described = client.get("/openapi.json").json()
    assert list(described["paths"]) == ["/api/check", "/api/applies"]
    operation = described["paths"][path]["post"]
    names = " ".join(each["name"] for each in operation["parameters"])
    history, annex = ("history ", "") if path == "/api/applies" else ("", "annex verbose ")
    assert names == f"only all {history}as_of edition lang format {annex}rows dates decimal encoding column ship_type"
    sample = operation["requestBody"]["content"]["application/yaml"]["example"]
    fleet = (ROOT / "examples" / "danish-tanker.yaml").read_text(encoding="utf-8") + "---\nlength: long"
    for body, status in ((sample, 200), (fleet, 200), ("length: long", 422)):
        response = client.post(path, content=body)
        schema = operation["responses"][str(status)]["content"]["application/json"]["schema"]
        assert response.status_code == status
        jsonschema.validate(json.loads(response.content), schema | {"components": described["components"]})


def test_what_a_table_leaves_open_is_settled_as_on_the_command_line(client, run, tmp_path):
    table = tmp_path / "fleet.csv"
    table.write_bytes("name;Art;keel;Last\nŠaka;oil_tanker;01/02/2008;2,500\n".encode("cp1257"))
    settled = {"dates": "day-first", "decimal": "point", "encoding": "cp1257"}
    flags = [f"--{name}={value}" for name, value in settled.items()]
    expected = run("applies", table, *flags, "--column=Art=type", "--column=Last=deadweight", "--format=json").out
    files = {"files": ("fleet.csv", table.read_bytes())}
    answer = client.post("/api/applies", data=settled | {"column": "Art=type\r\nLast=deadweight"}, files=files).json()
    assert answer["ships"][0]["name"] == "Šaka"
    assert answer["ships"][0]["regulations"] == json.loads(expected)["ships"][0]["regulations"]
    assert client.post("/api/applies", files=files).status_code == 422


def test_applies_gives_a_history_on_request_and_an_audit_refuses_to(client):
    ship = b"name: A\ngross_tonnage: 500\ndelivery: 2012-01-01\n"
    (found,) = client.post("/api/applies?only=37&history=true", content=ship).json()["ships"]
    assert [(each["from"], each["edition"], each["applies"]) for each in found["history"]] == [
        ("2012-01-01", "mepc117", True)
    ]
    assert client.post("/api/check?history=true", content=ship).status_code == 422
