"""Every check of `lint`, run on one folder of rules."""

from __future__ import annotations

from pathlib import Path

from keelrule.authoring.examples import example_problems
from keelrule.authoring.lint.acknowledgements import with_acknowledgements
from keelrule.authoring.lint.cases import case_faults
from keelrule.authoring.lint.derived import derivation_faults
from keelrule.authoring.lint.findings import in_order
from keelrule.authoring.lint.languages import languages_of
from keelrule.authoring.lint.periods import edition_faults
from keelrule.authoring.lint.provenance import unsourced, untested
from keelrule.authoring.lint.references import dangling_references
from keelrule.authoring.lint.stamps import confirm, stale_wording
from keelrule.authoring.lint.stray_files import unread_files
from keelrule.authoring.lint.unused import unused
from keelrule.authoring.lint.wording import quoted_names, wording_faults
from keelrule.errors import Diagnostic, KeelruleError
from keelrule.rulebook.loader import load_rulebook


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
    found += [*example_problems(rulebook), *unread_files(rulebook)]
    for check in (unsourced, untested, dangling_references, edition_faults, case_faults, derivation_faults):
        found += check(rulebook)
    return in_order(with_acknowledgements(found, rulebook, verbose))
