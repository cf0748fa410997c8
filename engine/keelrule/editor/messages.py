"""Places, diagnostics and edits as the protocol spells them."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from lsprotocol import types
from pygls import uris
from pygls.workspace import PositionCodec

from keelrule.editor.completing import Offer
from keelrule.editor.cursor import Cursor
from keelrule.editor.edits import Edit
from keelrule.editor.outlining import OutlineItem
from keelrule.errors import Diagnostic, Place

_SEVERITIES = {
    "error": types.DiagnosticSeverity.Error,
    "warning": types.DiagnosticSeverity.Warning,
    "note": types.DiagnosticSeverity.Information,
}
_OFFERS = {
    "key": types.CompletionItemKind.Property,
    "name": types.CompletionItemKind.Variable,
    "option": types.CompletionItemKind.EnumMember,
    "unit": types.CompletionItemKind.Unit,
}
_ITEMS = {"clause": types.SymbolKind.Namespace, "name": types.SymbolKind.Variable, "group": types.SymbolKind.Object}


def path_of(uri: str) -> Path:
    return Path(uris.to_fs_path(uri) or uri).resolve()


class Messages:
    """Editors count from 0, and most of them in halves of a character beyond the first 65,536."""

    def __init__(self, codec: PositionCodec) -> None:
        self.codec = codec
        self.opened_as: dict[Path, str] = {}  # since an editor knows a file only by the link that it followed

    def uri(self, path: Path | str) -> str:
        return self.opened_as.get(Path(path)) or Path(path).resolve().as_uri()

    def cursor(self, text: str, position: types.Position) -> Cursor:
        line = "".join(text.split("\n")[position.line : position.line + 1])
        columns = range(len(line) + 1)
        column = next((at for at in columns if self.codec.client_num_units(line[:at]) >= position.character), len(line))
        return Cursor(position.line + 1, column + 1)

    def range(self, place: Place) -> types.Range:
        def position(column: int) -> types.Position:
            return types.Position(place.line - 1, self.codec.client_num_units(place.excerpt[:column].ljust(column)))

        return types.Range(position(place.column - 1), position(place.column - 1 + place.width))

    def location(self, place: Place) -> types.Location:
        return types.Location(self.uri(place.file), self.range(place))

    def diagnostic(self, problem: Diagnostic) -> types.Diagnostic:
        return types.Diagnostic(
            self.range(problem.place or Place("")),
            f"{problem.message} {problem.hint}".strip(),
            severity=_SEVERITIES[problem.severity],
            code=problem.code,
            source="keelrule",
            related_information=[
                types.DiagnosticRelatedInformation(self.location(each), "See here.") for each in problem.related
            ],
        )

    def edits(self, edits: Iterable[Edit]) -> types.WorkspaceEdit:
        changes: dict[str, list[types.TextEdit]] = {}
        for place, text in edits:
            changes.setdefault(self.uri(place.file), []).append(types.TextEdit(self.range(place), text))
        return types.WorkspaceEdit(changes=changes)

    def offer(self, offer: Offer, typed: Place) -> types.CompletionItem:
        edit = types.TextEdit(self.range(typed), offer.word + ": " * (offer.kind == "key"))
        return types.CompletionItem(offer.word, kind=_OFFERS[offer.kind], detail=offer.meaning or None, text_edit=edit)

    def symbol(self, item: OutlineItem) -> types.DocumentSymbol:
        whole = types.Range(types.Position(item.place.line - 1, 0), types.Position(item.last_line, 0))
        children = list(map(self.symbol, item.children))
        return types.DocumentSymbol(
            item.label, _ITEMS[item.kind], whole, self.range(item.place), item.title or None, children=children
        )
