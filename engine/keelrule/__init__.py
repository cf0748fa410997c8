"""MARPOL Annex I rules on construction, stability and equipment, held as data.

The names in `__all__` are the public interface. The folders beside this file are not.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from keelrule.errors import InputError, KeelruleError, RuleError
from keelrule.version import VERSION

if TYPE_CHECKING:
    from keelrule.api import Fleet, Result, applies, check, compute, read

__version__ = VERSION
__all__ = ["Fleet", "InputError", "KeelruleError", "Result", "RuleError", "applies", "check", "compute", "read"]


def __getattr__(name: str) -> object:
    # Imported on first use, so that `keelrule --help` does not wait for NumPy.
    if name in __all__:
        from keelrule import api

        return getattr(api, name)
    raise AttributeError(f"module 'keelrule' has no attribute '{name}'")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
