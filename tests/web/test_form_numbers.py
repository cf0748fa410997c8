import re

import pytest


@pytest.mark.parametrize(
    ("lang", "typed", "scope"),
    [("de", "2.400", "yes"), ("de", "2,400", "no"), ("en", "2,400", "yes"), ("en", "2.400", "no")],
)
def test_the_form_reads_numbers_as_its_language_writes_them(client, lang, typed, scope):
    facts = {"type": "other", "contract": "2014-02", "oil_fuel_capacity": typed, "lang": lang}
    shown = re.findall(r'(?s)class="scope (\w+)".*?/rules/([\w-]+)\?', client.get("/applies", params=facts).text)
    assert (scope, "fuel-tank-protection") in shown
