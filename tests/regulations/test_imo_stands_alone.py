"""IMO's text is written out in its own files, and owes nothing to a national one."""

import keelrule
from support import AS_OF, QUICK_EXAMPLES


def test_without_the_danish_files_imo_gives_the_same_results_and_its_examples_pass(rules_copy, run):
    danish = [path for path in rules_copy.rglob("*.yaml") if path.name.startswith(("dk", "danish"))]
    assert {path.parent.name for path in danish} >= {"editions", "definitions", "damage-stability"}
    for path in danish:
        path.unlink()

    for example in QUICK_EXAMPLES:
        whole = keelrule.check(keelrule.read(example), as_of=AS_OF).to_dict()["ships"]
        fleet = keelrule.read(example, rules=rules_copy)
        alone = keelrule.check(fleet, as_of=AS_OF, rules=rules_copy).to_dict()["ships"]
        assert [ship["regulations"] for ship in alone] == [ship["regulations"] for ship in whole]
        assert not any(ship["national"] for ship in alone)

    status, out, _ = run("test", "--rules", rules_copy, "--only", "cargo-tank-size", "--only", "damage-stability")
    assert (status, " 0 failed" in out) == (0, True)
