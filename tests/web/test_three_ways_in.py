"""Python, the command line and the HTTP API give one answer."""

import json

import keelrule


def test_a_doubtful_list_gives_the_same_warnings_by_all_three(client, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    content = "name,type,deadweight,imo_number\nSøby,oil_tanker,45.000,9074720\nB,other,5,\n".encode("cp1252")
    (tmp_path / "fleet.csv").write_bytes(content)
    printed = run("applies", "fleet.csv", "--column", "DWT=deadweight", "--format", "json")
    by_python = keelrule.applies(keelrule.read("fleet.csv", columns={"DWT": "deadweight"})).to_dict()
    served = client.post("/api/applies", params={"column": "DWT=deadweight"}, files={"files": ("fleet.csv", content)})

    assert by_python == json.loads(printed.out) == served.json()
    warnings = " ".join(by_python["ships"][0]["warnings"])
    for cause in ("45.000", "check digit", "'DWT'", "1252"):
        assert cause in warnings
        assert cause in printed.err
