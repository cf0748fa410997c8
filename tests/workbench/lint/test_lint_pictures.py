import json
import re


def test_renaming_what_a_picture_looks_up_draws_a_warning(run, rules_copy):
    for path in rules_copy.rglob("*.yaml"):
        path.write_bytes(re.sub(rb"\bO_M_limit\b", b"allowed_outflow", path.read_bytes()))
    findings = json.loads(run("lint", "--rules", rules_copy, "--format", "json").out)["findings"]
    warned = [each for each in findings if each["code"] == "picture-name"]
    assert len(warned) == 2  # in 12A and in 23
    assert all("'O_M_limit'" in each["message"] for each in warned)
