"""Shell completion, in a process of its own: the exit status is settled only as the process ends."""

import os
import subprocess
import sys

import pytest

KEELRULE = [sys.executable, "-m", "keelrule"]


def complete(instruction, **variables):
    environment = {**os.environ, "_KEELRULE_COMPLETE": instruction, **variables}
    return subprocess.run(KEELRULE, env=environment, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize("shell", ["bash", "zsh", "fish"])
def test_each_shell_is_given_its_script(shell):
    done = complete(f"{shell}_source")
    assert done.returncode == 0
    assert f"_KEELRULE_COMPLETE={shell}_complete" in done.stdout


@pytest.mark.parametrize(
    ("shell", "words", "current", "offered"),
    [
        ("bash", "keelrule ch", "1", "plain,check"),
        ("bash", "keelrule check --form", "2", "plain,--format"),
        ("bash", "keelrule check --format x", "3", "plain,xlsx"),
        ("bash", "keelrule check exa", "2", "file,exa"),
        ("zsh", "keelrule ch", "1", "check"),
        ("fish", "keelrule ch", "ch", "check"),
    ],
)
def test_a_word_is_completed(shell, words, current, offered):
    done = complete(f"{shell}_complete", COMP_WORDS=words, COMP_CWORD=current)
    assert (done.returncode, done.stderr) == (0, "")
    assert offered in done.stdout


def test_a_word_with_no_completion_is_no_error():
    done = complete("bash_complete", COMP_WORDS="keelrule zz", COMP_CWORD="1")
    assert (done.returncode, done.stdout.strip(), done.stderr) == (0, "", "")


def test_an_unknown_shell_is_bad_input_and_not_a_ship_that_fails():
    assert complete("abacus_source").returncode == 2
