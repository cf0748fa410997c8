"""The libraries that only shaped hulls and spaces need."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from keelrule.errors import Diagnostic, InputError, Message, install_hint


def geometry_library(name: str) -> Any:
    """The module, or an error with the install line."""
    try:
        return import_module(name)
    except ImportError:
        message = Message(
            "this shape needs the extra 'geometry', which is not installed (no {library}).",
            library=name.partition(".")[0],
        )
        raise InputError(Diagnostic("missing-extra", message, hint=install_hint("geometry"))) from None
