import json
from textwrap import dedent

import pytest
from keelrule.rulebook.wording.wording import Wording
from support.rulebooks import TRIAL, Trial


@pytest.fixture(autouse=True)
def every_message_has_words(monkeypatch):
    """A message that is lacking would be printed as its key."""
    message, lacking = Wording.message, set()

    def watched(self, key, /, **values):
        text = message(self, key, **values)
        if text == key:
            lacking.add(key)
        return text

    monkeypatch.setattr(Wording, "message", watched)
    yield
    assert not lacking


@pytest.fixture
def as_json(run):
    def as_json(*arguments):
        status, out, err = run(*arguments, "--format", "json")
        assert (status, err) == (0, "")
        return json.loads(out)

    return as_json


@pytest.fixture
def amended(tmp_path):
    """A rulebook with the editions `first` and `second`. Gives the arguments that compare them."""

    def amended(clauses, changes, link="amends: first"):
        trial = Trial(tmp_path, clauses)
        heading = f"format: 1\nregulation: {TRIAL}\nedition: second\nnumber: 7\nin force from: 2005-01-01\n{link}\n"
        trial.file.with_name("second.yaml").write_text(heading + dedent(changes), encoding="utf-8")
        return "diff", TRIAL, "first", "second", "--rules", trial.rules

    return amended
