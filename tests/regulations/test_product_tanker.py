"""The product tanker in examples/, from its hull and tanks to the verdict. Each audit is made once."""

import json
import re
import runpy

import pytest
from support import AS_OF, DAMAGED, EXAMPLES, INTACT
from support.audits import Audit

TANKER, RAISED = EXAMPLES / "product-tanker.yaml", EXAMPLES / "product-tanker-raised.yaml"


def test_the_offsets_are_those_of_the_formulas():
    table = runpy.run_path(str(EXAMPLES / "product_tanker_hull.py"))["table"]()
    assert (EXAMPLES / "product-tanker-offsets.csv").read_text(encoding="utf-8") == table


def test_the_tanker_complies_and_with_a_raised_centre_of_gravity_fails_in_a_named_case(run):
    done = run("check", TANKER, "--as-of", AS_OF, "--format", "json")
    (ship,) = json.loads(done.out)["ships"]
    assert (done.status, "warning" in done.err) == (0, False)
    assert {each["verdict"] for each in ship["regulations"].values() if each["applies"]} == {"complies"}
    assert len(ship["tanks"]) >= 30
    assert ship["tanks"]["CO 4P"]["volume"]["value"] == pytest.approx(20 * (13.9 * 16.1 - 2.4**2 / 2) * 0.99)
    assert len(Audit(ship, INTACT)["area_30"]) == 3
    assert not [case for case in Audit(ship, DAMAGED)["heel"] if "?" in case], "the spaces leave part of the hull"

    done = run("check", RAISED, "--as-of", AS_OF, "--only", DAMAGED, "--format", "html")
    case = "raking damage, WB 1S + WB 2S + WB 3S + Fore peak"
    assert done.status == 1
    assert f"this governs (28.3.1): Laden departure / {case}." in done.out
    assert f"The governing damage case, “{case}”" in done.out
    assert f"GZ curve after the damage “{case}”" in done.out
    assert re.search(r"Not shown: \d{3}", done.out)
    assert len(done.out) < 600_000
