"""What the report's pictures and tables look up, and the rules no longer have."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.errors import Diagnostic
from keelrule.reports.pictures.names import NEEDED_BY_REGULATION
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Edition
from keelrule.workbench.lint.findings import WARNING, finding


def undefined_picture_names(editions: list[Edition]) -> Iterator[Diagnostic]:
    for edition in (each for each in editions if each.is_held):
        for name in dict.fromkeys(NEEDED_BY_REGULATION.get(edition.regulation, ())):
            if not edition.scope.find(name):
                message = f"a picture of the report looks up '{name}', which this edition does not define."
                hint = "Keep that name, or reports will lack the picture."
                yield finding(WARNING, "picture-name", message, edition.place, hint)


def misfit_layouts(rulebook: LoadedRulebook, editions: list[Edition]) -> Iterator[Diagnostic]:
    """Each in the edition in which it first fails to fit."""
    for edition in editions:
        inherited = rulebook.misfits.get(edition.base, []) if edition.base else []
        for fault in (each for each in rulebook.misfits.get(edition, ()) if each not in inherited):
            message = f"reports will lack a table or entry of the layout that this edition keeps: {fault.message}"
            hint = f"Keep that name or clause, or write a file in layouts/ with 'edition: {edition.id}'."
            yield finding(WARNING, "layout-misfit", message, edition.place, hint, "", *filter(None, [fault.place]))
