"""From a folder of rule files to a checked rulebook, with every fault reported at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from keelrule.errors import suggest
from keelrule.files.tree import Mapping
from keelrule.rulebook.amendments import number_order
from keelrule.rulebook.checker import Checker
from keelrule.rulebook.editions import Library
from keelrule.rulebook.facts import load_checks, load_facts
from keelrule.rulebook.folder import (
    CHECKS_FILE,
    FACTS_FILE,
    Files,
    bundled,
    digest_of,
    read_mapping,
    rule_files,
)
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.forms import EDITION_FILE, FILE_FORMS, REGULATION_FILE
from keelrule.rulebook.layouts import LAYOUT_FILE, LAYOUTS_FOLDER, lay_out
from keelrule.rulebook.linking import link
from keelrule.rulebook.model import Edition, Rulebook

EDITIONS_FOLDER = "editions"


# The form that each kind of file is read by.
FORMS = FILE_FORMS | {"layout": LAYOUT_FILE}


@dataclass(eq=False, kw_only=True)
class LoadedRulebook(Rulebook):
    library: Library  # the files as written, with what no edition kept of them


def load_rulebook(folder: Path | None = None) -> LoadedRulebook:
    """Raises RuleError. The same files give the same object."""
    folder = bundled("rules") if folder is None else folder
    return build_rulebook(folder, rule_files(folder))


@lru_cache(maxsize=4)
def build_rulebook(folder: Path, files: Files) -> LoadedRulebook:
    problems = Problems()
    checker = Checker(problems)
    trees = {name: read_mapping(data, str(folder / name), problems) for name, data in files}
    facts_tree = trees.pop(FACTS_FILE)
    if facts_tree is None:
        problems.raise_any()
    assert facts_tree
    facts_checker = Checker(Problems())
    facts, checks = load_facts(facts_tree, facts_checker)
    if checks_tree := trees.pop(CHECKS_FILE, None):
        checks = load_checks(checks_tree, checks, facts, facts_checker)
    problems.found |= facts_checker.problems.found
    library = Library(problems)
    layouts = {name: trees.pop(name) for name in list(trees) if name.startswith(LAYOUTS_FOLDER + "/")}
    for name, tree in trees.items():
        _shelve(name, tree, library, problems)
    editions = library.build()
    link(editions, library, facts, checker)
    lay_out(layouts, editions, problems)
    problems.raise_any()
    definitions = {name: only for name, (only, *_) in _by_name(editions, "definitions").items()}
    regulations, guidance = _by_name(editions, "regulation"), _by_name(editions, "guidance")
    return LoadedRulebook(
        folder, digest_of(files), facts.schema, facts, checks, regulations, guidance, definitions, library=library
    )


def _by_name(editions: list[Edition], kind: str) -> dict[str, list[Edition]]:
    """In the order of their latest international numbers."""
    found = {edition.regulation: edition.siblings for edition in editions if edition.kind == kind}
    latest = {
        name: max(each, key=lambda one: (not one.flag, one.is_held, one.in_force_from)) for name, each in found.items()
    }
    return dict(sorted(found.items(), key=lambda item: number_order(latest[item[0]].number)))


def _shelve(name: str, tree: Mapping | None, library: Library, problems: Problems) -> None:
    if tree is not None:
        kind = next((key for key in FILE_FORMS if key in tree.keys), None)
        if kind is None and name.startswith(EDITIONS_FOLDER + "/"):
            kind, form = "edition", EDITION_FILE
        else:
            kind = kind or next((key for key in FILE_FORMS if suggest(key, tree.keys)), "regulation")
            form = FORMS.get(kind, REGULATION_FILE)
        if record := form.read(tree, name, problems):
            library.add(kind, record)
            return
    library.is_incomplete = True
