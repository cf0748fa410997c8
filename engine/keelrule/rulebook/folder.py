"""Finding and reading the files of a rulebook."""

from __future__ import annotations

import contextlib
import hashlib
import os
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from keelrule.errors import Diagnostic, KeelruleError, Place, RuleError
from keelrule.files.text import read_bytes
from keelrule.files.tree import Mapping

if TYPE_CHECKING:
    from keelrule.rulebook.form_kit import Problems

FACTS_FILE = "facts.yaml"
UNITS_FILE = "units.yaml"
CHECKS_FILE = "checks.yaml"
SPELLINGS_FILE = "spellings.yaml"
ABOUT_FILE = "rulebook.yaml"
REVIEWS_FILE = "reviews.yaml"  # about the rules, and no part of them
SAMPLE_SHIPS_FOLDER = "sample-ships"

# A rule file's path within the folder, and its bytes.
Files = tuple[tuple[str, bytes], ...]


class Rules(NamedTuple):
    """The rules that are asked for."""

    folder: Path | None = None  # None for those that come with Keelrule
    layers: tuple[Path, ...] = ()


class RuleFolder(NamedTuple):
    """A rulebook's own folder or a layer's, as read."""

    path: Path
    files: Files
    labels: Files  # the facts' wording in each language, since a label is a heading too


def bundled(name: str) -> Path:
    """A data folder: inside the package when it is installed from a wheel, else at the top of the checkout."""
    package = Path(__file__).resolve().parent.parent
    inside = package / "data" / name
    return inside if inside.is_dir() else package.parent.parent / name


def read_folders(rules: Rules | Path | None) -> tuple[RuleFolder, ...]:
    """The rulebook's own, then each layer's. Raises RuleError."""
    rules = rules if isinstance(rules, Rules) else Rules(rules)
    folder = rules.folder or bundled("rules")
    found = [RuleFolder(folder, rule_files(folder), _labels(wording_beside(folder), bundled("translations")))]
    for path in map(_layer_within, rules.layers):
        if path.resolve() == folder.resolve():
            hint = "Name a layer, which holds only its own files. For a whole rulebook, give --rules."
            raise RuleError(Diagnostic("no-layer", "these are the rules that layers lie on.", Place(str(path)), hint))
        if all(path.resolve() != each.path.resolve() for each in found):
            found.append(RuleFolder(path, _layer_files(path), _labels(wording_beside(path))))
    return tuple(found)


def wording_beside(folder: Path) -> Path:
    return folder.resolve().parent / "translations"


def _labels(*homes: Path) -> Files:
    paths = (path for home in dict.fromkeys(homes) for path in sorted(home.glob(f"[!.]*/{FACTS_FILE}")))
    found = []
    for path in paths:
        with contextlib.suppress(KeelruleError):  # it is reported when a report needs the file
            found.append((path.parent.name, read_bytes(path)))
    return tuple(found)


def _layer_within(folder: Path) -> Path:
    """A layer may be named by the folder that holds its rules/ and its translations/."""
    return folder / "rules" if os.path.isdir(folder / "rules") else folder  # noqa: PTH112 - never raises


def _layer_files(folder: Path) -> Files:
    if not os.path.isdir(folder) or not (files := _files_in(folder)):  # noqa: PTH112 - never raises
        message = "this is not a layer: it is no folder of rule files."
        raise RuleError(
            Diagnostic("no-layer", message, Place(str(folder)), "Start one with 'keelrule new --layer DIR'.")
        )
    if any(name.startswith("translations/") for name, _ in files):
        hint = "Move the rule files to a folder rules/, so that translations/ stands beside it."
        raise RuleError(Diagnostic("no-layer", "the wording stands among the rules.", Place(str(folder)), hint))
    return files


def rule_files(folder: Path) -> Files:
    """Raises RuleError."""
    if not (folder / FACTS_FILE).is_file():
        message = f"this is not a folder of rules: it has no {FACTS_FILE}."
        within = folder / "rules"
        hint = (
            f"Did you mean {within.as_posix()}?"
            if (within / FACTS_FILE).is_file()
            else "Name a copy of the folder rules/. For a layer, give --with."
        )
        raise RuleError(Diagnostic("no-rules", message, Place(str(folder)), hint))
    return _files_in(folder)


def paths_within(folder: Path) -> list[str]:
    """Of all that is not hidden, at any depth, in order and with '/'. Every run lists some, and `rglob` is slow."""
    found, waiting = [], [""]
    while waiting:
        prefix = waiting.pop()
        with contextlib.suppress(OSError), os.scandir(folder / prefix) as entries:
            for entry in (each for each in entries if not each.name.startswith(".")):
                found.append(prefix + entry.name)
                if entry.is_dir(follow_symlinks=False):
                    waiting.append(found[-1] + "/")
    return sorted(found)


def _files_in(folder: Path) -> Files:
    names = (name for name in paths_within(folder) if name.lower().endswith((".yaml", ".yml")))
    visible = [name for name in names if name.partition("/")[0] not in (SAMPLE_SHIPS_FOLDER, REVIEWS_FILE)]
    try:
        return tuple((name, read_bytes(folder / name)) for name in visible)
    except KeelruleError as error:
        raise RuleError(*error.diagnostics) from None


def is_edited_copy(folder: Path) -> bool:
    """Whether it holds rules, and others than those that come with Keelrule."""
    marks = (os.path.isfile(folder / name) for name in (FACTS_FILE, ABOUT_FILE))  # noqa: PTH113 - never raises
    if not any(marks) or folder.resolve() == bundled("rules"):
        return False
    try:
        return digest_of(rule_files(folder)) != digest_of(rule_files(bundled("rules")))
    except RuleError:
        return True


def read_mapping(data: bytes, name: str, problems: Problems) -> Mapping | None:
    """The one mapping that a rule or wording file holds."""
    from keelrule.files.yaml_reader import read_documents  # here, so that --help does without PyYAML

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


def digest_of(files: Files) -> str:
    digest = hashlib.sha256()
    for name, data in files:
        # A checkout on Windows holds the same rules.
        text = data.replace(b"\r\n", b"\n")
        digest.update(f"{name}\0{len(text)}\0".encode() + text)
    return digest.hexdigest()
