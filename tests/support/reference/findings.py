"""Comparisons and verdicts, as the interface defines them."""

import math
from dataclasses import dataclass

WORST_FIRST = ["fails", "undetermined", "needs_attestation", "complies", "not_applicable"]


@dataclass
class Expected:
    verdict: str
    values: dict
    clauses: dict


def at_most(value, limit):
    return value <= limit or math.isclose(value, limit, rel_tol=1e-9)


def below(value, limit):
    return not at_most(limit, value)


def verdict_of(holds):
    return "complies" if holds else "fails"


def for_each(outcomes):
    """The verdict of a requirement on tanks. With none to bind, it does not apply."""
    return worst("not_applicable", *map(verdict_of, outcomes))


def none_at_fault(outcomes):
    """The verdict on listed pipes or wells. Keeping them all clear of the shell is one way to comply."""
    return verdict_of(all(outcomes))


def worst(*verdicts):
    return min(verdicts, key=WORST_FIRST.index)


def best(*verdicts):
    return max(verdicts, key=WORST_FIRST.index)


def attested(ship, regulation, clause):
    for entry in ship.get("attested", []):
        if (entry["regulation"], entry["clause"]) == (regulation, clause):
            return verdict_of(entry["holds"])
    return "needs_attestation"
