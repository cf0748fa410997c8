"""Files that only save time. One that is missing, damaged or unwritable is the same as none."""

from __future__ import annotations

import contextlib
import hashlib
import os
from pathlib import Path

FOLDER_VARIABLE = "KEELRULE_CACHE"
MOST_ENTRIES = 8
_SUFFIX = ".cache"


def _folder() -> Path | None:
    chosen = os.environ.get(FOLDER_VARIABLE)
    if chosen:
        return None if chosen == "off" else Path(chosen)
    home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    try:
        return (Path(home) if home else Path.home() / ".cache") / "keelrule"
    except RuntimeError:
        return None


def _seal(key: str, content: bytes) -> bytes:
    digest = hashlib.sha256(key.encode())
    digest.update(content)
    return digest.hexdigest().encode() + b"\n"


def fetch(key: str) -> bytes | None:
    """`key` is a hash of all that the content was made from."""
    folder = _folder()
    if folder is None:
        return None
    try:
        with (folder / (key + _SUFFIX)).open("rb", buffering=0) as file:
            seal, content = file.read(len(_seal(key, b""))), file.readall()
    except OSError:
        return None
    if seal != _seal(key, content):
        return None
    with contextlib.suppress(OSError):
        os.utime(folder / (key + _SUFFIX))  # so that a run of edits to a layer does not push out what is in use
    return content


def is_writable() -> bool:
    folder = _folder()
    if folder is None:
        return False
    with contextlib.suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder.is_dir() and os.access(folder, os.W_OK)


def store(key: str, content: bytes) -> None:
    """The file appears whole or not at all, so that two runs may share the folder."""
    folder = _folder()
    if folder is None:
        return
    draft = folder / f"{os.urandom(8).hex()}.part"
    with contextlib.suppress(OSError):
        try:
            draft.write_bytes(_seal(key, content) + content)
            draft.replace(folder / (key + _SUFFIX))
        finally:
            draft.unlink(missing_ok=True)
        ours = [path for path in folder.glob("*" + _SUFFIX) if len(path.stem) == len(key)]
        for old in sorted(ours, key=lambda path: path.stat().st_mtime, reverse=True)[MOST_ENTRIES:]:
            old.unlink()
