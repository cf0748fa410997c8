"""Layout files are checked at load, and follow a regulation through its amendments."""

import pytest
from keelrule.errors import RuleError
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import Wording
from support import FUEL

SLIPS = {
    "P_SL, P_SV": ("P_SLL, P_SV", "unknown-name"),
    "under: 11.4": ("under: 11.44", "cross-reference"),
    "[C_DB, P_B]": ("[C_DB, pipe.side_clearance]", "level"),
    "met: [11]": ("met: [2]", "cross-reference"),
    "out of scope: yes": ("out of scope: no", "shape"),
}


def test_each_slip_in_a_layout_is_reported_at_its_place(rules_copy):
    path = rules_copy / "layouts" / f"{FUEL}.yaml"
    text = path.read_text("utf-8")
    for right, (wrong, _) in SLIPS.items():
        assert right in text
        text = text.replace(right, wrong)
    path.write_text(text, encoding="utf-8")
    (rules_copy / "layouts" / "stray.yaml").write_text("format: 1\nlayout: double-hul\nedition: mepc117\n")
    with pytest.raises(RuleError) as raised:
        load_rulebook(rules_copy)
    *own, stray = raised.value.diagnostics
    assert sorted(each.code for each in own) == sorted(code for _, code in SLIPS.values())
    assert {each.place.file for each in own} == {str(path)}
    assert stray.hint == "Did you mean 'double-hull'?"


def test_an_amendment_keeps_what_fits_under_the_new_numbers(rules_copy):
    amendment = f"format: 1\nregulation: {FUEL}\nedition: later\nsource: A test\nin force from: 2030-01-01\n"
    amendment += "amends: mepc141\ndelete: [11.7.2]\nrenumber: {11: 13}\nadd:\n- {clause: 14, define: {z_B: z}}\n"
    (rules_copy / FUEL / "later.yaml").write_text(amendment)
    first, later = (each.layout for each in load_rulebook(rules_copy).regulations[FUEL])
    assert [[clause.number for clause in entry.clauses] for entry in later.entries] == [["6", "7", "8"], ["13"], []]
    kept = [table.under.number.replace("11", "13") for table in first.tables if table.under.number != "11.7.2"]
    assert [table.under.number for table in later.tables] == kept


def test_every_entry_of_a_certificate_has_its_words():
    rulebook = load_rulebook()
    keys = [
        f"certificate.{each.name}"
        for edition in rulebook.editions()
        if edition.layout
        for each in edition.layout.entries
    ]
    assert keys
    assert [key for key in keys if Wording(rulebook).message(key) == key] == []
