"""A server that was started with a layer."""

from keelrule.rulebook.folder import Rules
from support import ROOT

LAYER = ROOT / "examples" / "layer"


def test_the_page_offers_the_layers_regulation_and_the_api_answers_by_it(serve):
    client = serve(rules=Rules(None, (LAYER,)))
    for path in ("/", "/rules", "/applies?gross_tonnage=9000&all=true"):
        assert "Power in harbour" in (page := client.get(path).text)
        assert "Harbour notices" in page
    ship = (LAYER / "feeder.yaml").read_bytes()
    result = client.post("/api/check?all=true", content=ship, headers={"content-type": "application/yaml"}).json()
    assert result["ships"][0]["national"]["fuel-tank-protection"]["verdict"] == "fails"
    assert client.post("/api/check?all=perhaps", content=ship).status_code == 422
