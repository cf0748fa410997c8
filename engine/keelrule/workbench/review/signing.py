"""Adding a review to `reviews.yaml`. What the file already says, its comments included, stays as it is."""

from __future__ import annotations

import datetime
import hashlib
import json
import re
from pathlib import Path

from keelrule.errors import Diagnostic, InputError, KeelruleError, Place, printable
from keelrule.files.text import decode, read_bytes
from keelrule.rulebook.folder import REVIEWS_FILE, bundled
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.reviews.fingerprints import Fingerprints
from keelrule.rulebook.reviews.records import CheckedText, read_reviews
from keelrule.workbench.review.selection import Selection

_HEADING = """\
# Who checked which clause, when, and against which text. 'keelrule review --sign' adds to it.
# It is a record, not a cryptographic signature: whoever can edit this file can alter it.
format: 1
reviews:
"""


def record_path(rulebook: Rulebook, is_folder_named: bool) -> Path:
    if not rulebook.layers and not is_folder_named:
        message = "a review is kept beside your own rules, and none are named."
        hint = "Give --with a layer or --rules a rulebook. 'keelrule new --layer DIR' starts a layer."
        raise InputError(Diagnostic("no-folder", message, Place(str(bundled("rules"))), hint))
    return rulebook.folders[-1] / REVIEWS_FILE


def checked_text(path: Path) -> CheckedText:
    """Of a file, the hash that sha256sum gives. Of a folder of texts, that of its files in the order of their paths."""
    files = sorted(each for each in path.rglob("[!.]*") if each.is_file()) if path.is_dir() else [path]
    return CheckedText(path.resolve().name, hashlib.sha256(b"".join(map(read_bytes, files))).hexdigest())


def signed(path: Path, selection: Selection, by: str, text: CheckedText | None) -> str:
    """The file's new content."""
    by = " ".join(by.split())
    if not by or printable(by) != by:
        raise InputError(Diagnostic("no-name", "--sign takes a name in plain letters.", hint='Write --sign "NAME".'))
    if not any(selection.values()):
        raise InputError(Diagnostic("no-clause", "no clause is selected, so nothing is signed.", hint="Name one."))
    before = decode(read_bytes(path), str(path)) if path.exists() else _HEADING
    margin = found[1] if (found := re.search(r"(?m)^( *)- ", before)) else "  "
    fingerprints, lines = Fingerprints(), []
    for edition, clauses in selection.items():
        lines += [f"- regulation: {edition.regulation}", *[f"  edition: {edition.id}"] * bool(edition.id)]
        lines += [f"  by: {_quoted(by)}", f"  date: {datetime.date.today()}"]
        lines += [f"  text: {{name: {_quoted(text.name)}, sha256: {text.sha256}}}"] if text else []
        lines += ["  clauses:", *(f"    {_quoted(each.number)}: {_quoted(fingerprints.of(each))}" for each in clauses)]
    after = before.rstrip("\n") + "\n" + "".join(f"{margin}{line}\n" for line in lines)
    try:
        read_reviews(after.encode(), path)
    except KeelruleError:
        message, hint = "a review cannot be added at the end of this file.", "Let the list under 'reviews:' come last."
        raise InputError(Diagnostic("shape", message, Place(str(path)), hint)) from None
    return after


def _quoted(text: str) -> str:
    return json.dumps(printable(text), ensure_ascii=False)
