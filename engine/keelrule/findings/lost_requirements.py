"""Clauses that an amendment has left without a job that they did, and has not said so."""

from __future__ import annotations

import numpy as np

from keelrule.errors import Diagnostic
from keelrule.findings.rulings import Ruling
from keelrule.rulebook.model import Clause, Edition


def losses_by_ship(rulings: list[Ruling]) -> dict[int, list[Diagnostic]]:
    """For each ship that is answered by such an edition, or by one that draws on it."""
    found: dict[int, list[Diagnostic]] = {}
    for ruling in rulings:
        warnings = list(map(lost_requirement, _lossy(ruling.edition))) if ruling.edition else []
        for ship in np.flatnonzero(ruling.concerns).tolist() if warnings else ():
            found.setdefault(ship, []).extend(warnings)
    return found


def _lossy(edition: Edition) -> list[Clause]:
    own = [clause for clause in edition.clauses.values() if clause.lost]
    return own + [clause for used in edition.used for clause in _lossy(used)]


def lost_requirement(clause: Clause) -> Diagnostic:
    edition, keys = clause.edition, " and ".join(f"'{key}'" for key in clause.lost)
    message = (
        f"in {edition.regulation} {edition.id} the clause has lost all or part of its {keys}, "
        "so a verdict under that edition may be wrong."
    )
    hint = f"To alter only a figure, use 'change'. If the loss is meant, add 'without: [{', '.join(clause.lost)}]'."
    return Diagnostic("lost-requirement", message, clause.span.place(), hint, f"clause {clause.number}", "warning")
