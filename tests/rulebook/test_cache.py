"""The cache of the checked rulebook saves time, and can change nothing."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from keelrule.rulebook import cache_format, checked_cache
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.model import Edition
from support import EXAMPLES

AUDIT = f"""
import json, sys, keelrule
fleet = keelrule.read({str(EXAMPLES / "danish-tanker.yaml")!r}, {str(EXAMPLES / "cargo-ship.yaml")!r})
print(json.dumps([keelrule.check(fleet, as_of="2026-01-01").to_dict(), "lark" in sys.modules]))
"""


def audit(cache):
    """The result in a new process, and whether the rule files were parsed for it."""
    environment = os.environ | {"KEELRULE_CACHE": str(cache)}
    done = subprocess.run([sys.executable, "-c", AUDIT], env=environment, capture_output=True, text=True, check=True)
    assert done.stderr == ""
    return tuple(json.loads(done.stdout))


@pytest.fixture(scope="module")
def uncached():
    result, was_parsed = audit("off")
    assert was_parsed
    return result


def test_two_runs_may_fill_one_folder_and_the_next_parses_nothing(uncached, tmp_path):
    with ThreadPoolExecutor(2) as pool:
        assert [result for result, _ in pool.map(audit, [tmp_path] * 2)] == [uncached] * 2
    assert audit(tmp_path) == (uncached, False)

    (entry,) = tmp_path.iterdir()
    content = entry.read_bytes()
    assert b'"2500"' in content
    entry.write_bytes(content.replace(b'"2500"', b'"25"'))
    assert audit(tmp_path) == (uncached, True)
    assert entry.read_bytes().count(b'"2500"') == 1


def test_a_folder_that_cannot_be_written_is_done_without(uncached, tmp_path):
    (tmp_path / "file").touch()
    assert audit(tmp_path / "file" / "cache") == (uncached, True)


def test_what_is_seldom_used_is_read_when_asked_for_and_only_once(monkeypatch):
    loaded = load_rulebook()
    content, loads, parts = checked_cache.frozen(loaded), cache_format.loads, []
    monkeypatch.setattr(cache_format, "loads", lambda *given: parts.append(None) or loads(*given))
    rulebook = checked_cache._thawed(content)
    assert rulebook.regulations["double-hull"][-1].clauses
    assert len(parts) == 1

    def keys(edition):
        return [(number, len(each.tests), bool(each.own)) for number, each in edition.clauses.items()]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(keys, rulebook.editions())) == list(map(keys, loaded.editions()))
    assert len(parts) == 2
    assert {type(each) for each in rulebook.editions()} == {Edition}
    ours, theirs = (
        {node.serial for edition in each.editions() for node in edition.outcome.met.descendants() if node.args}
        for each in (loaded, rulebook)
    )
    assert len(ours) == len(theirs)
    assert not ours & theirs
