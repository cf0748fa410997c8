"""Every check of `lint`, run on a rulebook or on its layers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from keelrule.errors import Diagnostic, KeelruleError
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.loader import LoadedRulebook, load_rulebook
from keelrule.workbench.examples.cases import example_problems
from keelrule.workbench.lint.acknowledgements import with_acknowledgements
from keelrule.workbench.lint.cases import case_faults
from keelrule.workbench.lint.derived import derivation_faults
from keelrule.workbench.lint.findings import in_order
from keelrule.workbench.lint.focus import Focus
from keelrule.workbench.lint.languages import languages_of, wanted_languages
from keelrule.workbench.lint.lost_law import lost_requirements, unguarded_lists, unplaced_options
from keelrule.workbench.lint.overtaken import overtaken
from keelrule.workbench.lint.periods import edition_faults
from keelrule.workbench.lint.pictures import misfit_layouts, undefined_picture_names
from keelrule.workbench.lint.provenance import unsourced, untested
from keelrule.workbench.lint.references import dangling_references
from keelrule.workbench.lint.stamps import confirm, stale_wording
from keelrule.workbench.lint.stray_files import unread_files
from keelrule.workbench.lint.unused import unused
from keelrule.workbench.lint.wording import quoted_names, wording_faults


def lint_folder(
    rules: Rules | Path | None,
    confirm_wording: bool = False,
    verbose: bool = False,
    only: Sequence[str] = (),
    codes: Sequence[str] = (),
    everything: bool = False,
) -> list[Diagnostic]:
    """Errors first. If the rules do not load, the faults that stop them.

    `codes` are the languages to check, if not all. `everything` takes in what lies beneath the layers.
    """
    try:
        rulebook = load_rulebook(rules)
    except KeelruleError as error:
        return list(error.diagnostics)
    focus, languages = Focus(rulebook, only, everything), languages_of(rulebook)
    wanted = wanted_languages(languages, codes, focus.has_own_folder)
    # What lies beneath a layer is somebody else's to confirm.
    own = [each for each in wanted if each.depth or not rulebook.layers]
    found = list(confirm(rulebook, own)) if confirm_wording else []
    placed = unused(rulebook, {each for language in languages for each in quoted_names(rulebook, language)})
    found += filter(focus.holds, [*placed, *_of_files(rulebook, focus)])
    for language in wanted:
        found += language.faults
        found += filter(focus.holds, [*wording_faults(rulebook, language, verbose), *stale_wording(rulebook, language)])
    found += _of_editions(rulebook, focus)
    acknowledged = with_acknowledgements(found, rulebook, verbose)
    return in_order(each for each in acknowledged if each in found or focus.holds(each))


def _of_files(rulebook: LoadedRulebook, focus: Focus) -> Iterator[Diagnostic]:
    for check in (example_problems, unread_files, unsourced, untested, dangling_references, unplaced_options):
        yield from check(rulebook)
    yield from derivation_faults(rulebook, focus.has)


def _of_editions(rulebook: LoadedRulebook, focus: Focus) -> Iterator[Diagnostic]:
    """These may point to a clause that an edition has kept from another, and so to another's file."""
    editions = focus.editions
    for check in (lost_requirements, unguarded_lists, undefined_picture_names):
        yield from check(editions)
    for deeper in (overtaken, misfit_layouts, edition_faults):
        yield from deeper(rulebook, editions)
    yield from case_faults(rulebook, editions, focus.has)
