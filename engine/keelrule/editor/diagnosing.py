"""The faults of a file as it stands in the editor, and the remedies that can be applied for the user."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from keelrule.answering.vetting import vetted
from keelrule.editor.cursor import roots_of
from keelrule.editor.edits import Edit, applied
from keelrule.editor.workspace import Workspace
from keelrule.errors import Diagnostic, KeelruleError, Place
from keelrule.rulebook.loader import FORMS
from keelrule.ships.reader import read_ships
from keelrule.workbench.lint.checks import lint_folder, lint_without_proofs

# The remedies that spell out what belongs at the fault's place.
_REMEDIES = [
    re.compile(each)
    for each in (
        r"Did you mean '(.+?)'\?",
        r"Write '([^']+)'\.",
        r"Write (\S+) instead\.",
        r"Write (.+?) or (.+?)(?:, whichever is meant)?\.$",
        r"Write (\d[\d .-]*\d)\.$",
        r"Put it in square brackets: (\[.+\])\.$",
    )
]


def while_typing(workspace: Workspace, path: Path) -> list[Diagnostic]:
    """Those of this file; or, if the rules do not load, the faults that stop them, wherever they are."""
    kind = workspace.kind_of(path)
    if kind == "other":
        return []
    if kind == "ship":
        return _of_ships(workspace, path)
    try:
        rulebook = workspace.load()
    except KeelruleError as error:
        return list(error.diagnostics)
    with workspace.reading():
        return lint_without_proofs(rulebook, path)


def on_saving(workspace: Workspace) -> list[Diagnostic]:
    """All that `keelrule lint` finds."""
    with workspace.reading():
        return lint_folder(workspace.rules)


def _of_ships(workspace: Workspace, path: Path) -> list[Diagnostic]:
    rulebook, start = workspace.current(), Place(str(path))
    if rulebook is None:
        return [Diagnostic("no-rules", "the rules do not load, so this file is not checked.", start, severity="note")]
    keys = {key for root in roots_of(workspace.text_of(path), str(path)) for key in getattr(root, "keys", ())}
    if keys & FORMS.keys():
        hint = "Open the folder that holds its rules/, or start the server with --with or --rules."
        return [Diagnostic("unread-file", "this rule file is not among those being read.", start, hint, "", "note")]
    with workspace.reading():
        ships = vetted(read_ships([path], rulebook.schema), rulebook)
    found = dict.fromkeys([*ships.notices, *ships.all_problems()])
    # An editor also sends YAML files that were never meant as ships.
    return [_in_file(each, start) for each in found if each.code != "no-ship"]


def _in_file(problem: Diagnostic, start: Place) -> Diagnostic:
    """A fault of a table or hull that the file names is told at the file's start."""
    if problem.place is None or problem.place.file == start.file:
        return replace(problem, place=problem.place or start)
    return replace(problem, place=start, message=f"{problem.place}: {problem.message}", related=(problem.place,))


def quick_fixes(workspace: Workspace, problem: Diagnostic) -> Iterator[Edit]:
    """A remedy is a sentence for people. So each reading of it is tried, and offered only if it mends the line."""
    place = problem.place
    said = next(filter(None, (each.match(problem.hint) for each in _REMEDIES)), None)
    if place is None or said is None:
        return
    path = Path(place.file)

    def errors_beside(found: list[Diagnostic]) -> list[Diagnostic]:
        near = (each for each in found if each.place and (each.place.file, each.place.line) == (place.file, place.line))
        return [each for each in near if each.severity == "error" or each.code == problem.code]

    before = errors_beside(while_typing(workspace, path))
    for text in said.groups():
        edit = Edit(place, text)
        after = errors_beside(while_typing(workspace.with_texts(applied(workspace, [edit])), path))
        if len(after) < len(before) and {each.message for each in after} <= {each.message for each in before}:
            yield edit
