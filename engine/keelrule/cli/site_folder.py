"""Writing a site into a folder that may hold the user's files too.

A page ends in a checksum of its path and content. So one that was edited, copied or renamed counts as the user's.
"""

from __future__ import annotations

import hashlib
from contextlib import suppress
from pathlib import Path

from keelrule.cli.output import replacing
from keelrule.errors import Diagnostic, InputError, Place, cause_of

_PAGES = ("*.html", "*/*.html", "*/*/*.html")
_SEAL = b"<!-- keelrule "


def write_site(pages: dict[str, str], folder: Path) -> None:
    """Pages of an earlier run that the site no longer has are removed, lest they pass for current law."""
    try:
        earlier = {path for pattern in _PAGES for path in folder.glob(pattern) if _is_ours(path, folder)}
        targets = {folder / name: _sealed(name, text.encode()) for name, text in pages.items()}
        _refuse_obstacles([path for path in targets if path not in earlier])
        for path, content in targets.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as draft:
                draft.write_bytes(content)
        for path in earlier - targets.keys():
            path.unlink()
            for home in path.relative_to(folder).parents[:-1]:
                with suppress(OSError):  # it still holds something
                    (folder / home).rmdir()
    except OSError as error:
        message = f"the site cannot be written: {cause_of(error)}."
        place = Place(str(error.filename or folder))
        raise InputError(Diagnostic("unwritable", message, place, "Check the folder and its permissions.")) from None


def _refuse_obstacles(new_pages: list[Path]) -> None:
    homes = dict.fromkeys(home for path in new_pages for home in path.parents)
    in_the_way = [each for each in homes if each.exists() and not each.is_dir()]
    in_the_way += [each for each in new_pages if each.exists() or each.is_symlink()]
    if in_the_way:
        message = "the site needs this name, and what has it is not an unchanged page of Keelrule's."
        hint = "Nothing was written. Move it, or give -o another folder."
        raise InputError(*(Diagnostic("overwrite", message, Place(str(each)), hint) for each in in_the_way))


def _sealed(name: str, content: bytes) -> bytes:
    content = content.replace(b"\r\n", b"\n")
    return content + _SEAL + hashlib.sha256(name.encode(errors="replace") + content).hexdigest().encode() + b" -->\n"


def _is_ours(path: Path, folder: Path) -> bool:
    name = path.relative_to(folder)
    if not path.is_file() or path.is_symlink():
        return False
    try:
        content = path.read_bytes().replace(b"\r\n", b"\n")  # as git may check it out
    except OSError:
        return False
    return content == _sealed(name.as_posix(), content.rpartition(_SEAL)[0])
