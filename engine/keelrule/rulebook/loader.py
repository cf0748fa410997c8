"""From a folder of rule files to a checked rulebook, with every fault reported at once."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from keelrule.errors import suggest
from keelrule.files.tree import Mapping
from keelrule.language.units import OwnUnits, reading_with
from keelrule.rulebook.checker import Checker
from keelrule.rulebook.editions import Library
from keelrule.rulebook.fact_files import lists_of, read_facts_file
from keelrule.rulebook.facts import load_checks, load_facts
from keelrule.rulebook.folder import (
    ABOUT_FILE,
    CHECKS_FILE,
    FACTS_FILE,
    SPELLINGS_FILE,
    UNITS_FILE,
    RuleFolder,
    Rules,
    digest_of,
    read_folders,
    read_mapping,
)
from keelrule.rulebook.form_kit import Problems, Record
from keelrule.rulebook.forms import ABOUT_FORM, EDITION_FILE, FILE_FORMS, REGULATION_FILE
from keelrule.rulebook.layouts import LAYOUT_FILE, LAYOUTS_FOLDER, Misfits, lay_out
from keelrule.rulebook.linking import link
from keelrule.rulebook.model import Check, Edition, Origin, Rulebook, Scope
from keelrule.rulebook.numbering import number_order
from keelrule.rulebook.unit_files import load_units
from keelrule.rulebook.vocabulary import Vocabulary

EDITIONS_FOLDER = "editions"

Shelf = dict[str, Mapping | None]  # the files of one folder; None for one that cannot be read


# The form that each kind of file is read by.
FORMS = FILE_FORMS | {"layout": LAYOUT_FILE}


@dataclass(eq=False, kw_only=True)
class LoadedRulebook(Rulebook):
    library: Library  # the files as written, with what no edition kept of them
    misfits: Misfits


def load_rulebook(rules: Rules | Path | None = None) -> LoadedRulebook:
    """Raises RuleError. The same files give the same object."""
    return build_rulebook(read_folders(rules))


@lru_cache(maxsize=4)
def build_rulebook(folders: tuple[RuleFolder, ...]) -> LoadedRulebook:
    problems = Problems()
    shelves = [
        {name: read_mapping(data, str(each.path / name), problems) for name, data in each.files} for each in folders
    ]
    units = load_units([tree for trees in shelves if (tree := trees.pop(UNITS_FILE, None))], problems)
    with reading_with(units):
        return _checked(folders, shelves, units, problems)


def _checked(
    folders: tuple[RuleFolder, ...], shelves: list[Shelf], units: OwnUnits, problems: Problems
) -> LoadedRulebook:
    checker = Checker(problems)
    origins = [
        _origin(each, depth, shelves[depth].pop(ABOUT_FILE, None), problems) for depth, each in enumerate(folders)
    ]
    facts, checks = _facts(shelves, folders, problems)
    library = Library(problems)
    layouts: dict[str, Mapping | None] = {}
    for origin, trees in zip(origins, shelves, strict=True):
        for name, tree in trees.items():
            if name.startswith(LAYOUTS_FOLDER + "/"):
                layouts[str(origin.folder / name)] = tree
            else:
                _shelve(name, tree, origin, library)
    editions = library.build()
    link(editions, library, facts, checker)
    misfits = lay_out(layouts, editions, problems)
    problems.raise_any()
    definitions = {name: only for name, (only, *_) in _by_name(editions, "definitions").items()}
    regulations, guidance = _by_name(editions, "regulation"), _by_name(editions, "guidance")
    own, *layers = origins
    digest = digest_of(tuple(("", each.digest.encode()) for each in origins)) if layers else own.digest
    return LoadedRulebook(
        own.folder,
        digest,
        facts.schema,
        facts,
        checks,
        regulations,
        guidance,
        definitions,
        layers,
        units=units,
        library=library,
        misfits=misfits,
    )


def _origin(folder: RuleFolder, depth: int, about: Mapping | None, problems: Problems) -> Origin:
    said = (ABOUT_FORM.read(about, "", problems) if about else None) or {}
    path = folder.path.resolve()
    name = said.get("name") or (path.parent.name if path.name == "rules" else path.name)
    instrument = said.get("instrument", name if depth else "")
    return Origin(name, folder.path, digest_of(folder.files), depth, instrument, tuple(said.get("not held", ())))


def _facts(shelves: list[Shelf], folders: tuple[RuleFolder, ...], problems: Problems) -> tuple[Scope, list[Check]]:
    """Takes the files that describe ships off the shelves."""
    if any(trees.get(FACTS_FILE, True) is None for trees in shelves):
        problems.raise_any()
    checker = Checker(Problems())
    files: dict[int, Record] = {}
    for depth, trees in enumerate(shelves):
        if (tree := trees.pop(FACTS_FILE, None)) and (
            file := read_facts_file(tree, [*files.values()], checker.problems)
        ):
            files[depth] = file
        checker.problems.raise_any()  # without the facts, every formula would be reported too
    facts, checks = load_facts([*files.values()], checker)
    vocabulary = Vocabulary(facts.schema, checker.problems)
    if SPELLINGS_FILE not in shelves[0]:
        vocabulary.add_released()
    for depth, trees in enumerate(shelves):
        if tree := trees.pop(CHECKS_FILE, None):
            checks = load_checks(tree, checks, facts, checker)
        if tree := trees.pop(SPELLINGS_FILE, None):
            vocabulary.add_file(tree)
        for key, record in lists_of(files[depth]).items() if depth in files else ():
            for name in filter(facts.schema[key].facts.__contains__, record["facts"]):
                vocabulary.add_fact(facts.schema[key], name, record["facts"][name])
    vocabulary.add_labels(each for folder in folders for each in folder.labels)
    problems.found |= checker.problems.found
    return facts, checks


def _by_name(editions: list[Edition], kind: str) -> dict[str, list[Edition]]:
    """In the order of their latest international numbers, and those of each layer after those beneath it."""
    found = {edition.regulation: edition.siblings for edition in editions if edition.kind == kind}
    latest = {
        name: max(each, key=lambda one: (not one.flag, one.is_held, one.in_force_from)) for name, each in found.items()
    }
    depths = {name: min(one.origin.depth for one in each) for name, each in found.items()}
    return dict(sorted(found.items(), key=lambda item: (depths[item[0]], number_order(latest[item[0]].number))))


def _shelve(name: str, tree: Mapping | None, origin: Origin, library: Library) -> None:
    if tree is not None:
        kind = next((key for key in FILE_FORMS if key in tree.keys), None)
        if kind is None and name.startswith(EDITIONS_FOLDER + "/"):
            kind, form = "edition", EDITION_FILE
        else:
            kind = kind or next((key for key in FILE_FORMS if suggest(key, tree.keys)), "regulation")
            form = FORMS.get(kind, REGULATION_FILE)
        if record := form.read(tree, name, library.problems):
            library.add(kind, record, origin)
            return
    library.is_incomplete = True
