"""Every check of `lint`, run on one folder of rules."""

from __future__ import annotations

from pathlib import Path

from keelrule.errors import Diagnostic, KeelruleError
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.examples.cases import example_problems
from keelrule.workbench.lint.acknowledgements import with_acknowledgements
from keelrule.workbench.lint.cases import case_faults
from keelrule.workbench.lint.derived import derivation_faults
from keelrule.workbench.lint.findings import in_order
from keelrule.workbench.lint.languages import languages_of
from keelrule.workbench.lint.periods import edition_faults
from keelrule.workbench.lint.pictures import undefined_picture_names
from keelrule.workbench.lint.provenance import unsourced, untested
from keelrule.workbench.lint.references import dangling_references
from keelrule.workbench.lint.stamps import confirm, stale_wording
from keelrule.workbench.lint.stray_files import unread_files
from keelrule.workbench.lint.unused import unused
from keelrule.workbench.lint.wording import quoted_names, wording_faults


def lint_folder(folder: Path | None, confirm_wording: bool = False, verbose: bool = False) -> list[Diagnostic]:
    """Errors first. If the rules do not load, the faults that stop them."""
    try:
        rulebook = load_rulebook(folder)
    except KeelruleError as error:
        return list(error.diagnostics)
    languages = languages_of(rulebook)
    found = list(confirm(rulebook, languages)) if confirm_wording else []
    for language in languages:
        found += [*language.faults, *wording_faults(rulebook, language), *stale_wording(rulebook, language)]
    found += unused(rulebook, {each for language in languages for each in quoted_names(rulebook, language)})
    found += [*example_problems(rulebook), *unread_files(rulebook), *undefined_picture_names(rulebook)]
    for check in (unsourced, untested, dangling_references, edition_faults, case_faults, derivation_faults):
        found += check(rulebook)
    return in_order(with_acknowledgements(found, rulebook, verbose))
