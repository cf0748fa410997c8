"""The examples that the rule files hold, as `keelrule test` runs them."""

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.examples.cases import example_problems

RULEBOOK = load_rulebook()


def test_every_example_is_well_formed():
    assert [each.one_line() for each in example_problems(RULEBOOK)] == []


@pytest.mark.parametrize("part", ["facts", "editions", *RULEBOOK.definitions, *RULEBOOK.regulations])
def test_the_rules_give_what_their_examples_expect(run, part):
    status, out, err = run("test", "--only", part)
    assert status == 0, out + err
    assert not out.splitlines()[-1].startswith("0 cases"), "it has no examples"
