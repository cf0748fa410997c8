"""IMO ship numbers, whose last digit checks the others."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from operator import mul

from keelrule.errors import Diagnostic, Message
from keelrule.ships.values.faults import quoted

IMO_NUMBER = "imo_number"

_NUMBER = re.compile(r"(?:IMO\W*(?:N[OR]\W*)?)?([0-9]{7})(?:\.0)?", re.IGNORECASE)
_WEIGHTS = (7, 6, 5, 4, 3, 2)


def imo_warning(text: str) -> Diagnostic | None:
    """A warning, still without a place, if the text cannot be an IMO number. No verdict rests on one."""
    typed = "".join(text.split())
    found = _NUMBER.fullmatch(typed)
    if not typed or (found and sum(map(mul, map(int, found[1]), _WEIGHTS)) % 10 == int(found[1][-1])):
        return None
    message = (
        Message("{key} {text} has a wrong check digit.", key=IMO_NUMBER, text=quoted(text))
        if found
        else Message("{key} {text} is not seven digits.", key=IMO_NUMBER, text=quoted(text))
    )
    return Diagnostic(
        "imo-number", message, hint=Message("Compare it with the ship's certificates."), severity="warning"
    )


def imo_warnings(cells: Iterable[object]) -> Iterator[tuple[int, Diagnostic]]:
    """The same for a column, each with its index."""
    return ((at, found) for at, cell in enumerate(cells) if isinstance(cell, str) and (found := imo_warning(cell)))
