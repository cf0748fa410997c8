"""A zipped workbook's parts, and the XML in them."""

from __future__ import annotations

import io
import posixpath
import zipfile
from collections import deque
from collections.abc import Iterator
from typing import Any, NoReturn
from urllib.parse import unquote
from xml.parsers import expat

from keelrule import progress
from keelrule.errors import Diagnostic, InputError, Message, Place

MAX_UNPACKED_BYTES = 250_000_000
_PIECE_BYTES = 1 << 20


class Package:
    """Raises InputError past the limit. What it raises for a damaged file is for the caller to word."""

    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        listed = self._archive.infolist()
        if sum(part.file_size for part in listed) > MAX_UNPACKED_BYTES:
            message = Message(
                "the workbook unpacks to more than the limit of {most} MB.", most=MAX_UNPACKED_BYTES // 1000000
            )
            raise InputError(Diagnostic("too-large", message, Place(name), Message("Split it, or save it as CSV.")))
        self._parts = {_key(part.filename): part for part in listed}
        self._unread = set(listed)

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._parts

    def size(self, part: str) -> int:
        return self._parts[_key(part)].file_size

    def pieces(self, part: str) -> Iterator[bytes]:
        return self._pieces(self._parts[_key(part)])

    def _pieces(self, part: zipfile.ZipInfo) -> Iterator[bytes]:
        with self._archive.open(part) as stream:
            while piece := stream.read(_PIECE_BYTES):
                yield piece
                progress.report(posixpath.basename(self.name), stream.tell(), part.file_size)
        self._unread.discard(part)

    def verify(self) -> None:
        """Reads each part to its end, where one that understates its size fails its checksum."""
        for part in list(self._unread):
            deque(self._pieces(part), 0)

    def parse(self, part: str, parser: expat.XMLParserType) -> None:
        parser.buffer_text, parser.EntityDeclHandler = True, _refuse_entities
        for piece in self.pieces(part):
            parser.Parse(piece)
        parser.Parse(b"", True)

    def elements(self, part: str) -> list[tuple[str, dict[str, str]]]:
        """Of a small part: each element's path and its attributes, all without prefixes. Empty if it is not there."""
        found: list[tuple[str, dict[str, str]]] = []
        path = [""]

        def start(name: str, attributes: dict[str, str]) -> None:
            path.append(local(name))
            found.append(("/".join(path[-2:]), {local(key): value for key, value in attributes.items()}))

        if part in self:
            parser = expat.ParserCreate()
            parser.StartElementHandler, parser.EndElementHandler = start, lambda name: path.pop()
            self.parse(part, parser)
        return found

    def related(self, part: str) -> dict[str, str]:
        """The parts that this one refers to, by the id of each relationship, and by the last word of its type."""
        folder, name = posixpath.split(part)
        found = {}
        for _, each in self.elements(posixpath.join(folder, "_rels", f"{name}.rels")):
            if "Target" in each:
                target = posixpath.join(folder, each["Target"].replace("\\", "/"))
                found[each.get("Id", "")] = found[each.get("Type", "").rpartition("/")[2]] = target
        return found


def local(name: str) -> str:
    return name.rpartition(":")[2]


def is_true(attribute: str | None) -> bool:
    return attribute in ("1", "true")


def _key(part: str) -> str:
    return posixpath.normpath(unquote(part).replace("\\", "/")).lstrip("/").lower()


def _refuse_entities(*declaration: Any) -> NoReturn:
    raise ValueError("no workbook declares entities")
