"""The one place where files are opened and bytes become text."""

from __future__ import annotations

import codecs
import os
import re
import unicodedata
from collections import deque
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from keelrule.errors import Diagnostic, InputError, KeelruleError, Message, Place, cause_of

MAX_FILE_BYTES = 200_000_000
MAX_YAML_BYTES = 10_000_000  # a tree takes some thirty times the memory of its text
YAML_SUFFIXES = (".yaml", ".yml", ".json")

_PIECE_BYTES = 1 << 22
_CODE_PAGE = "cp1252"
_NOT_ASCII = re.compile("[^\x00-\x7f]")

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


_unsaved: ContextVar[Mapping[Path, bytes] | None] = ContextVar("unsaved", default=None)


@contextmanager
def reading_unsaved(texts: Mapping[Path, bytes]) -> Iterator[None]:
    """Within it, these stand for the files at these resolved paths. They are what an editor has not yet saved."""
    before = _unsaved.set(texts)
    try:
        yield
    finally:
        _unsaved.reset(before)


def read_bytes(path: Path) -> bytes:
    if (texts := _unsaved.get()) and "\0" not in str(path) and (text := texts.get(path.resolve())) is not None:
        return text
    limit = MAX_YAML_BYTES if path.suffix.lower() in YAML_SUFFIXES else MAX_FILE_BYTES
    try:
        with path.open("rb") as file:
            check_size(size := os.fstat(file.fileno()).st_size, limit, str(path))
            data = file.read(size + 1)  # asking for the limit at once would set that much memory aside
            if len(data) > size:  # a pipe does not tell its size
                data += file.read(limit - size)
    except (OSError, ValueError) as error:
        message = Message("the file cannot be read: {cause}.", cause=cause_of(error))
        raise KeelruleError(Diagnostic("unreadable", message, Place(str(path)), Message("Check the path."))) from None
    check_size(len(data), limit, str(path))
    return data


def check_size(size: int, limit: int, name: str) -> None:
    if size > limit:
        message = Message("the file is past the limit of {most} MB for its kind.", most=limit // 1000000)
        hint = (
            Message("Split it. A large fleet fits in a CSV file.") if limit == MAX_YAML_BYTES else Message("Split it.")
        )
        raise InputError(Diagnostic("too-large", message, Place(name), hint))


def decode(data: bytes, name: str) -> str:
    """The text of a file however it was saved, with plain line ends and composed letters."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        place = Place(name, data.count(b"\n", 0, error.start) + 1)
        message = Message("the file is damaged, or is not text in any encoding that Keelrule knows.")
        raise KeelruleError(Diagnostic("encoding", message, place, Message("Save it as UTF-8."))) from None
    return plain_text(text)


def plain_text(text: str) -> str:
    # Files joined end to end keep their byte-order marks.
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def encoding_warning(data: bytes, name: str) -> Diagnostic | None:
    """A code page does not name itself, so taking one is a guess that the user should hear of."""
    if _encoding(data) != _CODE_PAGE:
        return None
    first = _NOT_ASCII.search(data.decode("latin-1"))
    place = Place(name, data.count(b"\n", 0, first.start() if first else 0) + 1)
    message = Message("the file is not UTF-8, so it was read as Western European (Windows-1252).")
    return Diagnostic(
        "encoding", message, place, Message("If a letter comes out wrong, save it as UTF-8."), severity="warning"
    )


def is_utf8(data: bytes) -> bool:
    """And sound throughout. A piece is tried at a time, since a fleet's text may be large."""
    if _encoding_shown(data) not in ("", "utf-8-sig"):
        return False
    pieces = (data[start : start + _PIECE_BYTES] for start in range(0, len(data), _PIECE_BYTES))
    try:
        deque(() if data.isascii() else codecs.iterdecode(pieces, "utf-8"), 0)
    except UnicodeDecodeError:
        return False
    return True


def _encoding_shown(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return ""


def _encoding(data: bytes) -> str:
    if shown := _encoding_shown(data):
        return shown
    if is_utf8(data):
        return "utf-8"
    # Mostly sound UTF-8 is a damaged file, not one in a code page, and is refused at the damage.
    text = data.decode("utf-8", "replace")
    letters = len(text) - len(text.encode("ascii", "ignore"))
    return _CODE_PAGE if 2 * text.count("\ufffd") > letters else "utf-8"
