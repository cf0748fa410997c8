"""From a folder of rule files to a checked rulebook, with every fault reported at once."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from keelrule.errors import Diagnostic, KeelruleError, Place, RuleError, suggest
from keelrule.files.text import read_bytes
from keelrule.files.tree import Mapping
from keelrule.files.yaml_reader import read_documents
from keelrule.rulebook.amendments import number_order
from keelrule.rulebook.checker import Checker
from keelrule.rulebook.derivation_forms import DERIVING_PASSAGES_FILE
from keelrule.rulebook.editions import Library
from keelrule.rulebook.example_forms import SAMPLE_SHIPS_FOLDER
from keelrule.rulebook.facts import load_facts
from keelrule.rulebook.forms import EDITION_FILE, FILE_FORMS, REGULATION_FILE
from keelrule.rulebook.layouts import LAYOUT_FILE, LAYOUTS_FOLDER, lay_out
from keelrule.rulebook.linking import link
from keelrule.rulebook.model import Edition, Rulebook
from keelrule.rulebook.shapes import Problems

FACTS_FILE = "facts.yaml"
EDITIONS_FOLDER = "editions"

# A rule file's path within the folder, and its bytes.
Files = tuple[tuple[str, bytes], ...]

# The form that each kind of file is read by.
FORMS = FILE_FORMS | {"passages": DERIVING_PASSAGES_FILE, "layout": LAYOUT_FILE}


@dataclass(eq=False, kw_only=True)
class LoadedRulebook(Rulebook):
    library: Library  # the files as written, with what no edition kept of them


def bundled(name: str) -> Path:
    """A data folder: inside the package when it is installed from a wheel, else at the top of the checkout."""
    package = Path(__file__).resolve().parent.parent
    inside = package / "data" / name
    return inside if inside.is_dir() else package.parent.parent / name


def load_rulebook(folder: Path | None = None) -> LoadedRulebook:
    """Raises RuleError. The same files give the same object."""
    folder = bundled("rules") if folder is None else folder
    if not (folder / FACTS_FILE).is_file():
        message = f"this is not a folder of rules: it has no {FACTS_FILE}."
        raise RuleError(Diagnostic("no-rules", message, Place(str(folder)), "Name a copy of the folder rules/."))
    names = (path.relative_to(folder) for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    names = (name for name in names if name.parts[0] != SAMPLE_SHIPS_FOLDER)
    visible = sorted(name.as_posix() for name in names if not any(part.startswith(".") for part in name.parts))
    try:
        files = tuple((name, read_bytes(folder / name)) for name in visible)
    except KeelruleError as error:
        raise RuleError(*error.diagnostics) from None
    return build_rulebook(folder, files)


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
        folder, _digest(files), facts.schema, facts, checks, regulations, guidance, definitions, library=library
    )


def _by_name(editions: list[Edition], kind: str) -> dict[str, list[Edition]]:
    """In the order of their latest international numbers."""
    found = {edition.regulation: edition.siblings for edition in editions if edition.kind == kind}
    latest = {
        name: max(each, key=lambda one: (not one.flag, one.is_held, one.in_force_from)) for name, each in found.items()
    }
    return dict(sorted(found.items(), key=lambda item: number_order(latest[item[0]].number)))


def read_mapping(data: bytes, name: str, problems: Problems) -> Mapping | None:
    """The one mapping that a rule or wording file holds."""
    try:
        documents = read_documents(data, name)
    except KeelruleError as error:
        problems.keep(error.diagnostics[0])
        return None
    faults = [problem for document in documents for problem in document.problems]
    for problem in faults:
        problems.keep(problem)
    if any(problem.code != "duplicate-key" for problem in faults):
        return None
    if len(documents) != 1 or not isinstance(documents[0].root, Mapping):
        problems.add(
            "shape", "the file must hold one set of keys and values.", Place(name), "Start it with 'format: 1'."
        )
        return None
    return documents[0].root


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


def _digest(files: Files) -> str:
    digest = hashlib.sha256()
    for name, data in files:
        # A checkout on Windows holds the same rules.
        text = data.replace(b"\r\n", b"\n")
        digest.update(f"{name}\0{len(text)}\0".encode() + text)
    return digest.hexdigest()
