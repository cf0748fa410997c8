"""Cells that show an error, and formulas that were never worked out.

The library gives both as empty, which would pass for a fact left out. So they are first rewritten as text.
"""

from __future__ import annotations

import io
import re
import zipfile

_REWRITES = (
    # XLSX: the error is the cell's value.
    (b't="e"', re.compile(rb'(<c\s[^<>]{0,200}?\bt=)"e"'), rb'\1"str"'),
    # XLSX: a formula with no value, unless it gives the empty text.
    (
        b"</f>",
        re.compile(rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*>([^<>]+)</f>(?:<v ?/>|<v></v>)?</c>'),
        rb'<c \1 t="str"><v>=\2</v></c>',
    ),
    # ODS: the error is the cell's paragraph.
    (b'type="error"', re.compile(rb'office:string-value="" calcext:value-type="error"'), b""),
)


def with_faults_as_text(data: bytes) -> bytes:
    """Of a zipped workbook whose size has been checked."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        changed = {name: new for name in archive.namelist() if (new := _rewritten(archive.read(name)))}
        if not changed:
            return data
        with zipfile.ZipFile(out := io.BytesIO(), "w") as copy:
            for name in dict.fromkeys(archive.namelist()):
                copy.writestr(name, changed.get(name) or archive.read(name))
    return out.getvalue()


def _rewritten(part: bytes) -> bytes | None:
    new = part
    for sign, pattern, replacement in _REWRITES:
        if sign in part:
            new = pattern.sub(replacement, new)
    return None if new == part else new
