"""No command's -o replaces a rule or wording file that it reads."""

import pytest
from support import EXAMPLES

BARGE = EXAMPLES / "barge.yaml"


@pytest.mark.parametrize("target", ["translations/en/messages.yaml", "rules/layouts/capitals.YAML"])
@pytest.mark.parametrize("command", [("impact", BARGE), ("concord", "12A", BARGE), ("schema", "ship")])
def test_the_rules_and_their_wording_are_spared(run, tmp_path, command, target):
    run("copy", "rules", "translations", "-o", tmp_path)
    layouts = tmp_path / "rules" / "layouts"
    (layouts / "accidental-outflow.yaml").rename(layouts / "capitals.YAML")
    before = (tmp_path / target).read_bytes()
    status, _, err = run(*command, "--rules", tmp_path / "rules", "-o", tmp_path / target)
    assert (status, "one of the input files" in err, (tmp_path / target).read_bytes()) == (2, True, before)
