"""How long a keeper waits for diagnostics after an edit of 12A, through the protocol, beside `keelrule lint`."""

import asyncio
import itertools
import sys
from functools import partial
from pathlib import Path
from statistics import median

from lsprotocol import types
from pygls.lsp.client import LanguageClient

from benchmarks.bench_authoring import output_of
from benchmarks.timing import Race, take_turns

ROUNDS = 7
TARGET = 1 / 4
FILE = Path("rules/fuel-tank-protection/mepc141.yaml").resolve()
FIGURE = "small_tank_capacity: 30"
LINT, SOUND, FAULTY = "keelrule lint", "An edit that loads", "An edit with a slip"


class Typist:
    def __init__(self) -> None:
        self.client, self.text = LanguageClient("benchmark", "1"), FILE.read_text("utf-8")
        self.versions = itertools.count(1)
        self.published: asyncio.Queue[types.PublishDiagnosticsParams] = asyncio.Queue()
        self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda params: self.published.put_nowait(params))
        assert FIGURE in self.text

    async def start(self) -> None:
        await self.client.start_io(sys.executable, "-m", "keelrule", "lsp")
        await self.client.initialize_async(types.InitializeParams(types.ClientCapabilities()))
        self.client.initialized(types.InitializedParams())
        item = types.TextDocumentItem(FILE.as_uri(), "yaml", 0, self.text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        await self.published.get()

    async def edit(self, has_slip: bool) -> None:
        """Each text is new, so nothing can be answered from memory."""
        version = next(self.versions)
        text = self.text.replace(FIGURE, f"{FIGURE}.{version} m³" + " * LL" * has_slip + " + 0", 1)
        document = types.VersionedTextDocumentIdentifier(version, FILE.as_uri())
        changes = [types.TextDocumentContentChangeWholeDocument(text)]
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, changes))
        while (found := await self.published.get()).uri != FILE.as_uri():
            pass
        if any(each.severity == types.DiagnosticSeverity.Error for each in found.diagnostics) != has_slip:
            raise SystemExit(f"The diagnostics are not those expected: {found.diagnostics}")

    async def stop(self) -> None:
        await self.client.shutdown_async(None)
        self.client.exit(None)
        await self.client.stop()


def run() -> Race:
    with asyncio.Runner() as runner:
        typist = Typist()
        runner.run(typist.start())
        contenders = {
            SOUND: lambda: runner.run(typist.edit(has_slip=False)),
            FAULTY: lambda: runner.run(typist.edit(has_slip=True)),
            LINT: partial(output_of, LINT),
        }
        seconds = take_turns(contenders, ROUNDS)
        runner.run(typist.stop())
    share = max(median(seconds[each]) for each in (SOUND, FAULTY)) / median(seconds[LINT])
    note = f"The target is {TARGET:.2f} of lint's median. The slower edit takes {share:.2f}, with the pause for typing."
    return Race("Diagnostics after an edit of 12A", LINT, seconds, note)
