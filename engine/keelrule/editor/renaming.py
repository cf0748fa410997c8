"""Renaming a defined name in every rule, example and wording file at once."""

from __future__ import annotations

from dataclasses import replace
from itertools import takewhile
from pathlib import Path

from keelrule.editor.cursor import Cursor
from keelrule.editor.edits import Edit, applied
from keelrule.editor.mentions import Mention
from keelrule.editor.navigating import Navigator
from keelrule.editor.workspace import Workspace
from keelrule.errors import Diagnostic, InputError, KeelruleError, Place
from keelrule.language.parser import is_name
from keelrule.rulebook.folder import wording_beside
from keelrule.workbench.examples.cases import example_problems


def _refusal(message: str) -> InputError:
    return InputError(Diagnostic("rename", message))


def renamable(navigator: Navigator, path: Path, cursor: Cursor) -> Mention:
    """Raises InputError, saying why not."""
    mention = next(iter(navigator.mentions_at(path, cursor)), None)
    if mention is None:
        raise _refusal("Only a name that the rules define can be renamed.")
    definition, rulebook = mention.definition, navigator.rulebook
    if definition.fact and mention.word in rulebook.schema[definition.collection].facts:
        raise _refusal(f"'{mention.word}' is a key of the ship file, and ship files that have it would no longer open.")
    if definition.formula.op == "column":
        raise _refusal(f"'{mention.word}' is a name that the engine gives.")
    return mention


def rename(navigator: Navigator, path: Path, cursor: Cursor, name: str) -> list[Edit]:
    """Raises InputError if the rules would not mean the same afterwards."""
    workspace, rulebook = navigator.workspace, navigator.rulebook
    if _first_fault(workspace, with_examples=False):
        raise _refusal("The rules must load before a name is changed. Mend their errors first.")
    old = renamable(navigator, path, cursor)
    if not is_name(name):
        raise _refusal(f"'{name}' cannot be a name. Use letters, digits and underscores, and start with a letter.")
    mentions, others = navigator.mentions_of(old.definition)
    mentions = [each for each in mentions if each.word == old.word]
    beneath = (rulebook.folder, wording_beside(rulebook.folder)) if rulebook.layers else ()
    if any(Path(each.place.file).is_relative_to(folder) for each in mentions for folder in beneath):
        raise _refusal(f"'{old.word}' belongs to the rules beneath the layer, which a layer does not alter.")
    _refuse_a_name_in_use(name, mentions)
    shared = {each.place for each in others if each.role == "meaning"}
    places = dict.fromkeys(each.place for each in mentions)
    edits = [_copied(workspace, place, name) if place in shared else Edit(place, name) for place in places]
    after = workspace.with_texts(applied(workspace, edits))
    if (fault := _first_fault(after, with_examples=not example_problems(rulebook))) is not None:
        raise _refusal(f"Nothing was renamed, since it would give this error: {fault.headline()}")
    return edits


def _refuse_a_name_in_use(name: str, mentions: list[Mention]) -> None:
    """The loader would not refuse one that hides another, or that an argument hides."""
    for scope in dict.fromkeys(each.scope for each in mentions):
        if name in scope.names() or any(name in each.parameters for each in scope.own.values()):
            raise _refusal(f"'{name}' already means something where this name is used.")


def _first_fault(workspace: Workspace, with_examples: bool) -> Diagnostic | None:
    try:
        rulebook = workspace.load()
    except KeelruleError as error:
        return error.diagnostics[0]
    with workspace.reading():
        return next(iter(example_problems(rulebook) if with_examples else ()), None)


def _copied(workspace: Workspace, key: Place, name: str) -> Edit:
    """A meaning that another regulation's name shares must stay, so the new name gets a copy."""
    first, *below = workspace.text_of(Path(key.file)).split("\n")[key.line - 1 :]
    indent = key.column - 1
    entry = [first[:indent] + name + first[indent + key.width :]]
    entry += takewhile(lambda line: line.startswith(" " * (indent + 1)), below)
    return Edit(replace(key, column=1, width=0), "\n".join(entry) + "\n")
