"""A request's body as files in memory. The framework's own form parser would spill large ones to disk."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from dataclasses import dataclass, field

from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header
from starlette.requests import Request

from keelrule.errors import Diagnostic, InputError, Message
from keelrule.ships.folders import File

MEGABYTE = 1_000_000
MOST_MEGABYTES = 20
MULTIPART = "multipart/form-data"
_CARRIED = "carried_file"
_ROOM_FOR_OPTIONS = MEGABYTE // 10

Fields = list[tuple[str, str]]


class TooLarge(InputError):
    def __init__(self) -> None:
        message = Message("the upload is past the limit of {most} MB.", most=MOST_MEGABYTES)
        super().__init__(Diagnostic("too-large", message, hint=Message("Split it, or use the command line.")))


@dataclass
class Upload:
    files: list[File] = field(default_factory=list)
    fields: Fields = field(default_factory=list)


async def read_body(request: Request) -> bytes:
    """Counted as it arrives, since a body need not state its length."""
    limit, stated = MOST_MEGABYTES * MEGABYTE, request.headers.get("content-length", "")
    if stated.isdecimal() and int(stated) > limit:
        raise TooLarge
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise TooLarge
    return bytes(body)


def unpack(body: bytes, content_type: str) -> Upload:
    """The parts of a form, or else the body as one file."""
    media_type, options = parse_options_header(content_type)
    if media_type.decode("latin-1") != MULTIPART:
        return Upload([File.unnamed(body, media_type.decode("latin-1"))])
    upload = Upload()
    for part in _parts(body, options.get(b"boundary", b"")):
        _, names = parse_options_header(part.disposition)
        if names.get(b"name") == _CARRIED.encode():
            upload.files.append(_carried_file(bytes(part.data)))
        elif b"filename" not in names:
            upload.fields.append((_text(names.get(b"name", b"")), _text(part.data)))
        elif name := _text(names[b"filename"]).replace("%22", '"'):
            upload.files.append(File(name, bytes(part.data)))
        elif part.data:  # an input with no file chosen sends neither
            upload.files.append(File.unnamed(bytes(part.data), ""))
    return upload


def carried(files: Sequence[File]) -> Fields | None:
    """The files as hidden fields, by which a page can send them again. None if that would pass the limit."""
    texts = [b":".join(map(base64.b64encode, (file.name.encode(), file.data))).decode() for file in files]
    fits = sum(map(len, texts)) + _ROOM_FOR_OPTIONS <= MOST_MEGABYTES * MEGABYTE
    return [(_CARRIED, each) for each in texts] if fits else None


def _carried_file(field: bytes) -> File:
    try:
        name, data = (base64.b64decode(each, validate=True) for each in field.split(b":"))
    except ValueError:
        raise _broken() from None
    return File(_text(name), data)


def _broken() -> InputError:
    message = Message("the upload is cut short, or is not {kind} as it says.", kind=MULTIPART)
    return InputError(Diagnostic("broken-upload", message, hint=Message("Send it again.")))


def _text(data: bytes | bytearray) -> str:
    return data.decode(errors="replace")


@dataclass
class _Part:
    head: bytearray = field(default_factory=bytearray)
    data: bytearray = field(default_factory=bytearray)

    @property
    def disposition(self) -> bytes:
        found = (line for line in bytes(self.head).split(b"\n") if line.lower().startswith(b"content-disposition"))
        return next(found, b"")


def _parts(body: bytes, boundary: bytes) -> list[_Part]:
    parts: list[_Part] = []
    whole: list[list[_Part]] = []

    def add_to_head(data: bytes, start: int, end: int) -> None:
        parts[-1].head += data[start:end]

    try:
        MultipartParser(
            boundary,
            {
                "on_part_begin": lambda: parts.append(_Part()),
                "on_header_field": add_to_head,
                "on_header_value": add_to_head,
                "on_header_end": lambda: parts[-1].head.extend(b"\n"),
                "on_part_data": lambda data, start, end: parts[-1].data.extend(data[start:end]),
                "on_end": lambda: whole.append(parts),
            },
        ).write(body)
    except FormParserError:
        whole.clear()
    # A ship file that is cut short may read well, and lack the tank that fails.
    if not whole:
        raise _broken()
    return parts
