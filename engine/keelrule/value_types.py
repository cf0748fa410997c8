"""Data classes that are quick to define, since an audit defines dozens before it starts."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def entity(cls: type[T]) -> type[T]:
    """As `dataclass(eq=False, repr=False)`, but `__init__` is compiled when it is first called, as many never are."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` would work one out
    made: Any = dataclass(init=False, eq=False, repr=False)(cls)

    def first_init(self: T, /, *args: Any, **kwargs: Any) -> None:
        heir: Any = dataclass(eq=False, repr=False)(type(cls.__name__, (cls,), {"__doc__": cls.__doc__}))
        made.__init__ = heir.__init__
        made.__init__(self, *args, **kwargs)

    made.__init__ = first_init
    return cls


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def value_type(cls: type[T]) -> type[T]:
    """As `dataclass(frozen=True)`, but it is mypy that refuses an assignment, and only `__init__` is compiled."""
    made: Any = entity(cls)
    values = attrgetter("__class__", *(each.name for each in fields(made) if each.compare))
    made.__eq__ = lambda self, other: values(self) == values(other) if type(self) is type(other) else NotImplemented
    hashed = attrgetter("__class__", *(each.name for each in fields(made) if each.compare and each.hash is not False))
    made.__hash__ = lambda self: hash(hashed(self))
    made.__repr__ = lambda self: f"{cls.__name__}{values(self)[1:]}"
    return cls
