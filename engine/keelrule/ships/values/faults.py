"""What a reader of one value raises. It knows the cause; its caller knows the key and the place."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce

from keelrule.errors import Diagnostic, InputError, Message, Place

QUOTED_WIDTH = 60
LEAVE_OUT = Message("Leave it empty if it is not known.")


def shortened(text: str) -> str:
    text = text.strip()
    return text if len(text) <= QUOTED_WIDTH else text[: QUOTED_WIDTH - 1] + "…"


def quoted(text: str) -> str:
    return f"'{shortened(text)}'"


def named(each: str, name: object) -> Message:
    """As in: tank 'CO2', or tank 3."""
    return Message("{each} {name}", each=each, name=name)


def whichever(first: str, second: str) -> Message:
    return Message("Write {first} or {second}, whichever is meant.", first=first, second=second)


def either(options: Iterable[str]) -> str:
    return reduce(lambda first, second: Message("{first} or {second}", first=first, second=second), options)


class BadValue(InputError):
    """`cause` ends a sentence that starts with the value: 'is not a date.'"""

    def __init__(self, code: str, text: str, cause: str, hint: str = "") -> None:
        super().__init__(Diagnostic(code, Message("{text} {cause}", text=quoted(text), cause=cause), hint=hint))

    def about(self, key: str, place: Place | None = None, context: str = "") -> Diagnostic:
        bare = self.diagnostics[0]
        return Diagnostic(bare.code, Message("{key} {rest}", key=key, rest=bare.message), place, bare.hint, context)
