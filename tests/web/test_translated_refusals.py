"""Over HTTP, a refusal is in the language that was asked for, and its code and severity stay."""


def test_a_refusal_is_in_the_language_asked_for(client):
    response = client.post("/api/check", params={"only": "12A", "lang": "de"}, content=b"name: A\nlength: x\n")
    (problem,) = response.json()["problems"]
    assert response.status_code == 422
    assert response.json()["detail"].startswith("ship.yaml:2:9: Fehler: Schiff 'A': Länge [length] 'x' ist keine Zahl.")
    assert (problem["code"], problem["severity"], problem["context"]) == ("not-a-number", "error", "Schiff 'A'")
