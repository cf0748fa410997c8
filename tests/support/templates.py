"""Every English template that a message about a ship file may have."""

import ast
import errno
import os
import re
from functools import cache

from keelrule.errors import SLOT
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.values.words import alias_table

from support import ROOT

ENGINE = ROOT / "engine" / "keelrule"
_CAUSES = (errno.ENOENT, errno.EACCES, errno.EISDIR, errno.ENOTDIR, errno.ENAMETOOLONG, errno.EINVAL, errno.EIO)


def is_message(node):
    return isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "Message"


@cache
def message_calls():
    sources = (text for path in sorted(ENGINE.rglob("*.py")) if "Message(" in (text := path.read_text("utf-8")))
    return [node for text in sources for node in ast.walk(ast.parse(text)) if is_message(node)]


@cache
def templates():
    """Those of the source, of the shipped vocabulary and of the system, without formats. Each holds a word."""
    found = [call.args[0].value for call in message_calls() if isinstance(call.args[0], ast.Constant)]
    for collection in load_rulebook().schema.values():
        found += collection.look_alikes.values()
        found += (cause for fact in collection.facts.values() for cause in fact.vague.values())
    found += (each["remedy"] for each in alias_table("units")["ambiguous"])
    found += (os.strerror(each).lower() for each in _CAUSES)
    return list(
        dict.fromkeys(SLOT.sub(r"{\1}", each) for each in found if re.search("[A-Za-z]{2}", SLOT.sub("", each)))
    )
