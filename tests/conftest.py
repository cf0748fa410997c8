"""Settings and fixtures for every test. `--hypothesis-profile thorough` tries twenty times as many fresh examples."""

import shutil
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.register_profile("thorough", settings.get_profile("seeded"), derandomize=False, max_examples=2000)
settings.load_profile("seeded")


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def run(capsys):
    """Runs the command line in this process: `run("check", path)`."""
    from keelrule.cli import main

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Run(status, *capsys.readouterr())

    return run


@pytest.fixture
def ship_file(tmp_path):
    """Writes dicts as a ship file, and gives its path."""
    from support.audits import write_ships

    return lambda *ships: write_ships(tmp_path / "ship.yaml", *ships)


@pytest.fixture
def rules_copy(tmp_path):
    """A copy of rules/ for the test to edit."""
    from support import ROOT

    return shutil.copytree(ROOT / "rules", tmp_path / "rules")
