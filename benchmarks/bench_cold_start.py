"""One ship from a cold process: the whole audit of the VLCC, beside OpenFisca working out one value."""

import os
import subprocess
import sys
from functools import partial

from benchmarks.timing import Race, take_turns

ROUNDS = 21
AUDIT = ("keelrule", "check", "examples/vlcc.yaml")


def start(*arguments: str, **environment: str) -> None:
    done = subprocess.run([sys.executable, "-m", *arguments], capture_output=True, env=os.environ | environment)
    if done.returncode not in (0, 3):
        raise SystemExit(f"'{' '.join(arguments)}' exits with {done.returncode}. Run it to see why.")


def run() -> Race:
    start(*AUDIT)  # which fills the cache
    contenders = {
        "keelrule check": partial(start, *AUDIT),
        "keelrule check --only accidental-outflow": partial(start, *AUDIT, "--only", "accidental-outflow"),
        "keelrule check, without its cache": partial(start, *AUDIT, KEELRULE_CACHE="off"),
        "OpenFisca": partial(start, "benchmarks.peers.openfisca_outflow"),
    }
    note = "The target is to be no slower than OpenFisca. Only the first run after installing is without the cache."
    return Race("One ship, from a cold process", "OpenFisca", take_turns(contenders, ROUNDS), note)
