"""The server: it keeps the editor's texts, and hands each request to the module that answers it."""

from __future__ import annotations

import asyncio
import re
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from keelrule.editor import diagnosing, examples
from keelrule.editor.completing import Completer
from keelrule.editor.cursor import Cursor
from keelrule.editor.hovering import hover
from keelrule.editor.messages import Messages, path_of
from keelrule.editor.navigating import Navigator
from keelrule.editor.outlining import outline
from keelrule.editor.renaming import renamable, rename
from keelrule.editor.workspace import Workspace, rules_for
from keelrule.errors import Diagnostic, KeelruleError, Place
from keelrule.files.text import plain_text
from keelrule.rulebook.folder import Rules
from keelrule.version import VERSION

T = TypeVar("T")

RUN_EXAMPLES = "keelrule.runExamples"
_PAUSE = 0.1  # seconds without a key, before a text is checked
_REQUEST_FAILED = -32803


class Editor(LanguageServer):
    def __init__(self) -> None:
        super().__init__("keelrule", VERSION)
        self.rules = Rules()
        self.edits = 0  # so far; what was found before the last of them is out of date
        self.faults: dict[Path, list[Diagnostic]] = {}
        self.results: dict[Path, list[Diagnostic]] = {}  # of the examples that were last run
        self.stopping: set[Path] = set()  # the files whose errors keep the rules from loading
        # The proofs take seconds, and must not hold up the next key.
        self.quick, self.slow = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._completer: Completer | None = None

    def begin(self) -> None:
        root = self.workspace.root_path
        self.files = Workspace(rules_for(self.rules, Path(root) if root else None))
        self.messages = Messages(self.workspace.position_codec)

    async def work(self, job: Callable[[], T], is_slow: bool = False) -> T:
        try:
            return await asyncio.wrap_future((self.slow if is_slow else self.quick).submit(job))
        except KeelruleError as error:
            raise JsonRpcException(error.diagnostics[0].message, _REQUEST_FAILED) from None

    async def ask(self, params: Any, job: Callable[[Completer, Path, Cursor], T], is_typing: bool = False) -> T | None:
        """None while there are no rules. A half-typed line will not load, so with `is_typing` that is not tried."""
        path = path_of(params.text_document.uri)
        position = getattr(params, "position", None) or types.Position(0, 0)

        def answer() -> T | None:
            rulebook = self.files.last_sound() if is_typing else self.files.current()
            if rulebook is None:
                return None
            if self._completer is None or self._completer.rulebook is not rulebook:
                self._completer = Completer(Navigator(self.files, rulebook))
            return job(self._completer, path, self.messages.cursor(self.files.text_of(path), position))

        return await self.work(answer)

    def take_text(self, uri: str) -> Path:
        path = path_of(uri)
        self.messages.opened_as[path] = uri
        self.files.unsaved = {**self.files.unsaved, path: plain_text(self.workspace.get_text_document(uri).source)}
        return path

    def publish(self, paths: Iterable[Path]) -> None:
        for path in paths:
            found = dict.fromkeys([*self.faults.get(path, ()), *self.results.get(path, ())])
            diagnostics = list(map(self.messages.diagnostic, found))
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(self.messages.uri(path), diagnostics))

    def keep(self, found: list[Diagnostic], covered: set[Path], asker: Path) -> None:
        """What was found takes the place of the faults of the files that were looked at."""
        by_file: dict[Path, list[Diagnostic]] = {path: [] for path in covered}
        for each in found:
            by_file.setdefault(Path(each.place.file) if each.place else asker, []).append(each)
        self.faults |= by_file
        self.publish(by_file)

    async def check(self, path: Path) -> None:
        edits, text = self.edits, self.files.unsaved.get(path)
        found = await self.work(lambda: diagnosing.while_typing(self.files, path))
        if edits != self.edits and text != self.files.unsaved.get(path):
            return
        covered = {path}
        if self.files.kind_of(path) != "ship":
            covered |= self.stopping
            self.stopping = {Path(each.place.file) for each in found if each.place} - {path}
        self.keep(found, covered, path)

    async def check_all(self, path: Path) -> None:
        edits = self.edits
        if self.files.kind_of(path) in ("rule", "wording"):
            found = await self.work(lambda: diagnosing.on_saving(self.files), is_slow=True)
            if edits == self.edits:
                self.keep(found, {each for each in (*self.faults, path) if self.files.kind_of(each) != "ship"}, path)
        for each in [each for each in self.files.unsaved if self.files.kind_of(each) == "ship"]:
            await self.check(each)


editor = Editor()


@editor.feature(types.INITIALIZE)
def initialize(params: types.InitializeParams) -> None:
    editor.begin()


@editor.feature(types.TEXT_DOCUMENT_DID_OPEN)
async def opened(params: types.DidOpenTextDocumentParams) -> None:
    await editor.check(editor.take_text(params.text_document.uri))


@editor.feature(types.TEXT_DOCUMENT_DID_CHANGE)
async def changed(params: types.DidChangeTextDocumentParams) -> None:
    path = editor.take_text(params.text_document.uri)
    editor.edits += 1
    outdated, editor.results = editor.results.keys() - {path}, {}
    editor.publish(outdated)
    text = editor.files.unsaved[path]
    await asyncio.sleep(_PAUSE)
    if text is editor.files.unsaved.get(path):
        await editor.check(path)


@editor.feature(types.TEXT_DOCUMENT_DID_SAVE)
async def saved(params: types.DidSaveTextDocumentParams) -> None:
    await editor.check_all(path_of(params.text_document.uri))


@editor.feature(types.TEXT_DOCUMENT_DID_CLOSE)
async def closed(params: types.DidCloseTextDocumentParams) -> None:
    path = path_of(params.text_document.uri)
    editor.files.unsaved = {each: text for each, text in editor.files.unsaved.items() if each != path}
    editor.edits += 1
    editor.results.pop(path, None)
    if editor.files.kind_of(path) == "ship" or not path.is_file():
        editor.keep([], {path}, path)
    else:
        await editor.check(path)


@editor.feature(types.TEXT_DOCUMENT_HOVER)
async def hovered(params: types.HoverParams) -> types.Hover | None:
    text = await editor.ask(params, lambda completer, *at: hover(completer.navigator, completer, *at))
    return types.Hover(types.MarkupContent(types.MarkupKind.Markdown, text)) if text else None


@editor.feature(types.TEXT_DOCUMENT_DEFINITION)
async def definition(params: types.DefinitionParams) -> list[types.Location]:
    places = await editor.ask(params, lambda completer, *at: completer.navigator.definitions(*at))
    return list(map(editor.messages.location, places or ()))


@editor.feature(types.TEXT_DOCUMENT_REFERENCES)
async def references(params: types.ReferenceParams) -> list[types.Location]:
    with_definitions = params.context.include_declaration
    places = await editor.ask(params, lambda completer, *at: completer.navigator.references(*at, with_definitions))
    return list(map(editor.messages.location, places or ()))


@editor.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
async def prepare_rename(params: types.PrepareRenameParams) -> types.Range | None:
    mention = await editor.ask(params, lambda completer, *at: renamable(completer.navigator, *at))
    return editor.messages.range(mention.place) if mention else None


@editor.feature(types.TEXT_DOCUMENT_RENAME)
async def renamed(params: types.RenameParams) -> types.WorkspaceEdit:
    edits = await editor.ask(params, lambda each, path, at: rename(each.navigator, path, at, params.new_name))
    return editor.messages.edits(edits or ())


@editor.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["{", "["]))
async def completion(params: types.CompletionParams) -> list[types.CompletionItem] | None:
    def items(completer: Completer, path: Path, cursor: Cursor) -> list[types.CompletionItem]:
        text = editor.files.text_of(path)
        line = text.split("\n")[cursor.line - 1]
        found = []
        for offer in completer.offers(path, text, cursor):
            # A key may be several words.
            begun = re.search(
                r"(\w[\w ]*)?$" if offer.kind == "key" else r"([^\W\d][\w.]*)?$", line[: cursor.column - 1]
            )
            assert begun
            found.append(
                editor.messages.offer(offer, Place(str(path), cursor.line, begun.start() + 1, len(begun[0]), line))
            )
        return found

    return await editor.ask(params, items, is_typing=True)


@editor.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
async def symbols(params: types.DocumentSymbolParams) -> list[types.DocumentSymbol]:
    def titles(completer: Completer, path: Path, _: Cursor) -> dict[str, str]:
        phrases, editions = completer.phrases, completer.navigator.editions_in(path)
        return {number: phrases.title(clause) for each in editions for number, clause in each.clauses.items()}

    path, titled = path_of(params.text_document.uri), await editor.ask(params, titles, is_typing=True) or {}
    items = outline(editor.files.text_of(path), str(path), lambda number: titled.get(number, ""))
    return list(map(editor.messages.symbol, items))


def _running(uri: str, line: int) -> types.Command:
    return types.Command(title="Run examples", command=RUN_EXAMPLES, arguments=[uri, line])


@editor.feature(types.TEXT_DOCUMENT_CODE_LENS)
async def lenses(params: types.CodeLensParams) -> list[types.CodeLens]:
    found = await editor.ask(params, lambda each, path, _: list(examples.holders_with_examples(each.rulebook, path)))
    uri = params.text_document.uri
    return [types.CodeLens(editor.messages.range(place), _running(uri, place.line)) for _, place in found or ()]


@editor.feature(types.TEXT_DOCUMENT_CODE_ACTION)
async def actions(params: types.CodeActionParams) -> list[types.CodeAction | types.Command]:
    uri, first, last = params.text_document.uri, params.range.start.line + 1, params.range.end.line + 1
    near = [each for each in editor.faults.get(path_of(uri), ()) if each.place and first <= each.place.line <= last]
    fixes = await editor.work(
        lambda: [(each, fix) for each in near for fix in diagnosing.quick_fixes(editor.files, each)]
    )
    found: list[types.CodeAction | types.Command] = [
        types.CodeAction(
            f"Write {fix.text}",
            types.CodeActionKind.QuickFix,
            [editor.messages.diagnostic(problem)],
            edit=editor.messages.edits([fix]),
        )
        for problem, fix in fixes
    ]
    holder = await editor.ask(params, lambda each, path, _: examples.holder_at(each.rulebook, path, first), True)
    return found + [_running(uri, first)] * bool(holder)


@editor.command(RUN_EXAMPLES)
async def run_examples(uri: str, line: int) -> None:
    """`line` counts from 1, and may be any of the clause's."""
    path = path_of(uri)

    def run() -> list[Diagnostic]:
        rulebook = editor.files.load()
        holder = examples.holder_at(rulebook, path, line)
        with editor.files.reading():
            return examples.results_of(rulebook, holder) if holder else []

    editor.results[path] = found = [
        each for each in await editor.work(run) if each.place and each.place.file == str(path)
    ]
    editor.publish([path])
    failed = sum(each.severity == "error" for each in found)
    told = f"{len(found) - failed} of {len(found)} results are as the examples expect."
    editor.window_show_message(
        types.ShowMessageParams(types.MessageType.Error if failed else types.MessageType.Info, told)
    )


def serve(rules: Rules) -> None:
    editor.rules = rules
    editor.start_io()
