"""`keelrule lsp` in a process of its own, driven by pytest-lsp, on a small rulebook with a layer."""

import asyncio
import sys
from textwrap import dedent

import pytest
import pytest_asyncio
from lsprotocol import types
from pytest_lsp import ClientServerConfig, client_capabilities
from support.rulebooks import Trial

CLAUSES = """
- clause: 1
  define:
    least_gap: 2 m
    gap(width): lesser of width / 10 and least_gap
    roomy_tanks: tanks where z >= gap(B)
  applies when: type is oil_tanker
  examples:
    - name: A wide ship 🚢
      given: {type: oil_tanker, breadth: 30, tanks: [{name: A, z: 3}, {name: B, z: 1}]}
      expect: {least_gap: 2 m, roomy_tanks: [A]}
      and then:
        - {name: narrow 🚢, given: {breadth: 5}, expect: {gap(B): 0.5 m, count of roomy_tanks: 2}}
- clause: 1.1
  require: L > 10 * least_gap
"""
FILES = {
    "rules/trial/second.yaml": """
        format: 1
        regulation: trial
        edition: second
        in force from: 2010-01-01
        amends: first
        change:
          - clause: 1
            define:
              least_gap: 3 m
        """,
    "rules/other/first.yaml": """
        format: 1
        regulation: other
        edition: first
        number: 8
        in force from: 2000-01-01
        clauses:
          - clause: 1
            define: {least_gap: 9 m}
            require: B > least_gap
        """,
    "translations/en/trial/first.yaml": """
        format: 1
        title: Gaps
        clauses:
          1: {title: Scope, summary: "Tanks keep {least_gap} off."}
        """,
    "translations/en/symbols.yaml": """
        format: 1
        symbols:
          least_gap:
            meaning: the least gap, [see](http://localhost)
        """,
    "layer/rules/trial/aq.yaml": """
        format: 1
        regulation: trial
        edition: aq
        flag: AQ
        in force from: 2011-01-01
        follows: second
        add:
          - clause: 2
            define: {wider_gap: 2 * least_gap}
            require: B > wider_gap
        """,
    "ship.yaml": "name: Sample\nbreadth: 20\ntanks:\n  - {name: A, use: fuel}\n",
}


class Keeper:
    """Someone at an editor. Spots are named by the text that starts there."""

    def __init__(self, client, folder):
        self.client, self.folder, self.texts, self.version = client, folder, {}, 0

    def document(self, name):
        return types.TextDocumentIdentifier((self.folder / name).as_uri())

    def text(self, name):
        return self.texts.get(name) or (self.folder / name).read_text("utf-8")

    def at(self, name, words, offset=0):
        *above, line = self.text(name)[: self.text(name).index(words) + offset].split("\n")
        position = types.Position(len(above), len(line.encode("utf-16-le")) // 2)
        return {"text_document": self.document(name), "position": position}

    def under(self, uri, span):
        """The file's name, and the text of a range within one line."""
        name = uri.removeprefix(self.folder.as_uri() + "/")
        line = self.text(name).split("\n")[span.start.line].encode("utf-16-le")
        return name, line[2 * span.start.character : 2 * span.end.character].decode("utf-16-le")

    async def published(self, name, act):
        """The file's diagnostics that follow upon `act`."""
        uri = self.document(name).uri
        self.client.diagnostics.pop(uri, None)
        act()
        async with asyncio.timeout(120):  # only so that a broken test ends
            while uri not in self.client.diagnostics:
                await asyncio.sleep(0.01)
        return self.client.diagnostics[uri]

    async def open(self, name):
        self.texts[name] = self.text(name)
        item = types.TextDocumentItem(self.document(name).uri, "yaml", 0, self.texts[name])
        params = types.DidOpenTextDocumentParams(item)
        return await self.published(name, lambda: self.client.text_document_did_open(params))

    async def type(self, name, old, new):
        """Without saving."""
        if name not in self.texts:
            await self.open(name)
        assert old in self.texts[name]
        self.texts[name], self.version = self.texts[name].replace(old, new), self.version + 1
        params = types.DidChangeTextDocumentParams(
            types.VersionedTextDocumentIdentifier(self.version, self.document(name).uri),
            [types.TextDocumentContentChangeWholeDocument(self.texts[name])],
        )
        return await self.published(name, lambda: self.client.text_document_did_change(params))

    async def save(self, name):
        (self.folder / name).write_text(self.texts[name], encoding="utf-8")
        params = types.DidSaveTextDocumentParams(self.document(name))
        return await self.published(name, lambda: self.client.text_document_did_save(params))

    def edited(self, edit):
        """The texts after a workspace edit, by file."""
        found = {}
        for uri, changes in edit.changes.items():
            name = uri.removeprefix(self.folder.as_uri() + "/")
            lines = [line.encode("utf-16-le") for line in self.text(name).split("\n")]
            for each in sorted(changes, key=lambda each: each.range.start, reverse=True):
                start, end, line = each.range.start, each.range.end, lines[each.range.start.line]
                new = each.new_text.encode("utf-16-le")
                lines[start.line] = line[: 2 * start.character] + new + line[2 * end.character :]
            found[name] = "\n".join(line.decode("utf-16-le") for line in lines)
        return found


def server(*arguments):
    """A fixture that gives a Keeper. The server starts in the folder of the files."""
    command = ClientServerConfig([sys.executable, "-m", "keelrule", "lsp", *arguments])

    @pytest_asyncio.fixture
    async def keeper(in_the_files):
        lsp_client = await command.start()
        capabilities = client_capabilities("visual-studio-code")
        await lsp_client.initialize_session(types.InitializeParams(capabilities, root_uri=in_the_files.as_uri()))
        yield Keeper(lsp_client, in_the_files)
        await lsp_client.shutdown_session()
        await lsp_client.stop()

    return keeper


@pytest.fixture
def in_the_files(tmp_path, monkeypatch):
    Trial(tmp_path, CLAUSES, reports=["least_gap"])
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(dedent(text).lstrip(), encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path.resolve()


keeper = server()
layered = server("--rules", "rules", "--with", "layer")
