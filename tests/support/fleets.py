"""Run a property on generated fleets. The Hypothesis profile sets how many."""

import random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from support import CARGO, FUEL

SHIPS_AN_EXAMPLE = 10


def fleet_size(usual):
    """`usual` under the default profile, and more under a thorough one."""
    return max(usual, usual * settings().max_examples // 100)


def on_random_fleets(test):
    """Gives the test a `regulation` and an `rng`.

    One example is a whole fleet, which is far quicker to audit than its ships one by one. A seed cannot be shrunk,
    so assertions name the ship.
    """
    fewer = settings(max_examples=fleet_size(2), phases=[Phase.generate])
    seeded = given(rng=st.integers(0, 2**32).map(random.Random))
    return pytest.mark.parametrize("regulation", [FUEL, CARGO])(fewer(seeded(test)))
