"""Every check of `lint`, run on a rulebook or on its layers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

from keelrule.errors import Diagnostic, KeelruleError
from keelrule.rulebook.folder import SAMPLE_SHIPS_FOLDER, Rules
from keelrule.rulebook.loader import LoadedRulebook, load_rulebook
from keelrule.rulebook.wording.wording import FALLBACK_LANGUAGE
from keelrule.workbench.examples.cases import example_problems, read_suite
from keelrule.workbench.examples.holders import holders_of
from keelrule.workbench.lint.acknowledgements import with_acknowledgements
from keelrule.workbench.lint.cases import case_faults
from keelrule.workbench.lint.derived import derivation_faults
from keelrule.workbench.lint.findings import in_order
from keelrule.workbench.lint.focus import Focus
from keelrule.workbench.lint.labels import label_faults
from keelrule.workbench.lint.languages import LanguageFolder, languages_of, wanted_languages
from keelrule.workbench.lint.lost_law import lost_requirements, unguarded_lists, unplaced_options
from keelrule.workbench.lint.overtaken import overtaken
from keelrule.workbench.lint.periods import edition_faults
from keelrule.workbench.lint.pictures import misfit_layouts, undefined_picture_names
from keelrule.workbench.lint.provenance import unsourced, untested
from keelrule.workbench.lint.references import dangling_references
from keelrule.workbench.lint.reviewed import unreviewed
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
    needs_reviews: bool = False,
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
    found += filter(focus.holds, [*example_problems(rulebook), *derivation_faults(rulebook, focus.has)])
    found += _without_proofs(rulebook, focus, languages, wanted, verbose)
    found += [*edition_faults(rulebook, focus.editions), *case_faults(rulebook, focus.editions, focus.has)]
    found += unreviewed(rulebook, focus.editions, needs_reviews)
    acknowledged = with_acknowledgements(found, rulebook, verbose)
    return in_order(each for each in acknowledged if each in found or focus.holds(each))


def lint_without_proofs(rulebook: LoadedRulebook, file: Path) -> list[Diagnostic]:
    """The findings in one rule or wording file that are quick enough to be looked for after each key."""
    focus, languages = Focus(rulebook, everything=True), languages_of(rulebook)
    wanted = [each for each in languages if file.is_relative_to(each.folder) or each.code == FALLBACK_LANGUAGE]
    is_sample = file.parent.name == SAMPLE_SHIPS_FOLDER
    holders = [each for each in holders_of(rulebook) if is_sample or each.place.file == str(file)]
    found = [*read_suite(rulebook, holders).malformed, *_without_proofs(rulebook, focus, languages, wanted, True)]
    # An acknowledgement may be of what only a proof finds.
    kept = (each for each in with_acknowledgements(found, rulebook, False) if each in found)
    return in_order(each for each in kept if each.place and each.place.file == str(file))


def _without_proofs(
    rulebook: LoadedRulebook, focus: Focus, languages: list[LanguageFolder], wanted: list[LanguageFolder], verbose: bool
) -> Iterator[Diagnostic]:
    quoted = {each for language in languages for each in quoted_names(rulebook, language)}
    yield from filter(focus.holds, unused(rulebook, quoted))
    for of_files in (unread_files, unsourced, untested, dangling_references, unplaced_options):
        yield from filter(focus.holds, of_files(rulebook))
    for language in wanted:
        yield from language.faults
        yield from filter(
            focus.holds,
            [
                *wording_faults(rulebook, language, verbose),
                *label_faults(rulebook, language, verbose),
                *stale_wording(rulebook, language),
            ],
        )
    # These may point to a clause that an edition has kept from another, and so to another's file.
    for of_editions in (lost_requirements, unguarded_lists, undefined_picture_names):
        yield from of_editions(focus.editions)
    for deeper in (overtaken, misfit_layouts):
        yield from deeper(rulebook, focus.editions)
