"""How long an author waits after an edit: `lint` and `test` of the whole rulebook, each from a cold process."""

import json
import subprocess
import sys
from functools import partial
from statistics import median

from benchmarks.timing import Race, take_turns

TARGET_SECONDS = 5
TARGETED = ("keelrule lint", "keelrule test")
BASELINE = "keelrule show"  # which only starts, and loads the rules
ROUNDS = 5


def output_of(command: str) -> str:
    """A command that finds bad rules may have stopped early, so its time is not taken."""
    done = subprocess.run([sys.executable, "-m", *command.split()], capture_output=True, encoding="utf-8", check=False)
    if done.returncode not in (0, 1):
        raise SystemExit(f"'{command}' exits with {done.returncode}. Run it to see why.")
    return done.stdout


def run() -> Race:
    cases = len(json.loads(output_of("keelrule test --format json"))["cases"])
    commands = (*TARGETED, "keelrule test --mutate", BASELINE)
    seconds = take_turns({command: partial(output_of, command) for command in commands}, ROUNDS)
    outcomes = (f"{each} {'meets' if median(seconds[each]) < TARGET_SECONDS else 'MISSES'} it" for each in TARGETED)
    note = f"The target is a median under {TARGET_SECONDS} s: {'; '.join(outcomes)}."
    return Race(f"The author's commands on the whole rulebook, with {cases} cases", BASELINE, seconds, note)
