"""What a reader of one value raises. It knows the cause; its caller knows the key and the place."""

from __future__ import annotations

from keelrule.errors import Diagnostic, InputError, Place

QUOTED_WIDTH = 60
LEAVE_OUT = "Leave it empty if it is not known."


def shortened(text: str) -> str:
    text = text.strip()
    return text if len(text) <= QUOTED_WIDTH else text[: QUOTED_WIDTH - 1] + "…"


def quoted(text: str) -> str:
    return f"'{shortened(text)}'"


class BadValue(InputError):
    """`cause` ends a sentence that starts with the value: 'is not a date.'"""

    def __init__(self, code: str, text: str, cause: str, hint: str = "") -> None:
        super().__init__(Diagnostic(code, f"{quoted(text)} {cause}", hint=hint))

    def about(self, key: str, place: Place | None = None, context: str = "") -> Diagnostic:
        bare = self.diagnostics[0]
        return Diagnostic(bare.code, f"{key} {bare.message}", place, bare.hint, context)
