"""Where ship files, and the tables and hulls that they name, come from. Nothing else in ships/ opens a user's file."""

from __future__ import annotations

import hashlib
import os
import posixpath
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import field, replace
from pathlib import Path
from typing import NamedTuple, Protocol

from keelrule.errors import Diagnostic, InputError, KeelruleError, Message, Place, suggest
from keelrule.files.tables import WORKBOOK_MARKS
from keelrule.files.text import read_bytes
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.values.faults import quoted
from keelrule.value_types import entity

_SUFFIXES = {
    "application/json": ".json",
    "text/csv": ".csv",
    "text/tab-separated-values": ".tsv",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": ".xlsx",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.template": ".xltx",
    "application/vnd.ms-excel.sheet.binary.macroenabled.12": ".xlsb",
    "application/vnd.ms-excel": ".xls",
    "application/vnd.oasis.opendocument.spreadsheet": ".ods",
}
# A first line with separators, and with nothing that would start a key, a list or a comment.
_HEADINGS = re.compile(rb"(?=[^\r\n]*[,;\t])(?:\xef\xbb\xbf)?[\w\"][^:\r\n]*[\r\n]")


class File(NamedTuple):
    name: str  # for messages, and for its suffix; never to be opened
    data: bytes

    @classmethod
    def unnamed(cls, data: bytes, media_type: str) -> File:
        """The reader goes by the suffix, so bytes that come without a name are given one."""
        shown = ".xlsx" if data.startswith(WORKBOOK_MARKS) else ".csv" if _HEADINGS.match(data) else ".yaml"
        return cls("ship" + _SUFFIXES.get(media_type, shown), data)


class Folder(Protocol):
    def open(self, name: str, beside: str = "") -> File:
        """The file of this name, as the file `beside` means it. Raises KeelruleError."""


class Disk:
    def __init__(self) -> None:
        self._named: dict[str, bytes] = {}  # a hull that many ship files name is read, and held, once

    def open(self, name: str, beside: str = "") -> File:
        # A ship file written on Windows names the same table everywhere.
        path = Path(beside).parent / name.replace("\\", "/") if beside else Path(name)
        if not beside or "\0" in name:
            return File(str(path), read_bytes(path))
        real = os.path.realpath(path)
        if real not in self._named:
            self._named[real] = read_bytes(path)
        return File(str(path), self._named[real])


class Uploads:
    """Files in memory. A name is only ever a key, so no path on this machine can be reached."""

    def __init__(self, files: Iterable[File] = ()) -> None:
        self._files: dict[str, File] = {}
        self._taken_for: dict[str, str] = {}
        for file in files:
            if self._files.setdefault(_key(file.name), file) != file:
                message, hint = (
                    Message("two uploaded files have this name."),
                    Message("Rename one, or upload them separately."),
                )
                raise InputError(Diagnostic("duplicate-file", message, Place(file.name), hint))

    @property
    def names(self) -> list[str]:
        return [file.name for file in self._files.values()]

    def open(self, name: str, beside: str = "") -> File:
        path = _key(posixpath.join(posixpath.dirname(_key(beside)), _key(name)))
        # A browser sends a file's name without its folder.
        key = path if path in self._files else posixpath.basename(path)
        if key not in self._files:
            hint = Message.joined([suggest(name, self.names), Message("Upload it together with the ship file.")])
            raise InputError(
                Diagnostic("unreadable", Message("the file {name} was not uploaded.", name=quoted(name)), hint=hint)
            )
        # Or one ship would be audited with another's tanks.
        if beside and (first := self._taken_for.setdefault(key, path)) != path:
            message = Message(
                "{first} and {path} would both be the uploaded {file}.",
                first=quoted(first),
                path=quoted(path),
                file=quoted(self._files[key].name),
            )
            raise InputError(Diagnostic("ambiguous-file", message, hint=Message("Give each file a name of its own.")))
        return self._files[key]


def _key(name: str) -> str:
    """Names match as they do on the Windows or Mac that they may have come from."""
    return posixpath.normpath(unicodedata.normalize("NFC", name).replace("\\", "/").casefold())


@entity
class ShipFile:
    """A file of ships while it is read, with all that has been opened for it. By default it can open nothing."""

    name: str = ""
    folder: Folder = field(default_factory=Uploads)
    options: TableOptions = field(default_factory=TableOptions)
    opened: dict[str, bytes] = field(default_factory=dict)
    notices: list[Diagnostic] = field(default_factory=list)
    headings: set[str] = field(default_factory=set)  # of all its tables, folded

    def read(self) -> bytes:
        return self._kept(self.folder.open(self.name)).data

    def beside(self, name: str, named_at: Place) -> File:
        """A table or hull that the file names. Raises InputError, at the place that names it."""
        try:
            return self._kept(self.folder.open(name, self.name))
        except KeelruleError as error:
            raise InputError(*(replace(each, place=named_at) for each in error.diagnostics)) from None

    def _kept(self, file: File) -> File:
        return File(file.name, self.opened.setdefault(file.name, file.data))


def digest_of(contents: Iterable[bytes]) -> str:
    """As `cat FILE... | sha256sum` gives it, so that an auditor can check it without Keelrule."""
    digest = hashlib.sha256()
    for data in contents:
        digest.update(data)
    return digest.hexdigest()
