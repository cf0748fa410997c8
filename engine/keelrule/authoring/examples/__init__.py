"""The examples that rule files hold: reading them, running them, and finding what they leave unreached."""

from __future__ import annotations

from keelrule.authoring.examples.cases import read_suite
from keelrule.authoring.examples.holders import holders_of
from keelrule.errors import Diagnostic
from keelrule.rulebook.loader import LoadedRulebook


def example_problems(rulebook: LoadedRulebook) -> list[Diagnostic]:
    """What is malformed in the examples and the harmless changes. Nothing is run."""
    return read_suite(rulebook, holders_of(rulebook)).problems
