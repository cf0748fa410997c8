"""Data classes that are quick to define, since an audit defines dozens before it starts."""

from __future__ import annotations

from dataclasses import MISSING, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


def _compiled_init(cls: Any) -> Any:
    """The one that `dataclass` would give, without the annotations, which take most of the time to compile."""
    known: dict[str, Any] = {"__name__": cls.__module__, "_MISSING": MISSING}
    parameters, lines = ["self"], []
    for each in fields(cls):
        name = value = each.name
        if each.kw_only:
            raise TypeError(f"{cls.__name__}.{name} cannot be keyword-only")
        if each.default_factory is not MISSING:
            known[f"_new_{name}"], parameter = each.default_factory, f"{name}=_MISSING"
            value = f"_new_{name}() if {name} is _MISSING else {name}" if each.init else f"_new_{name}()"
        elif each.default is not MISSING:
            known[f"_usual_{name}"], parameter = each.default, f"{name}=_usual_{name}"
        else:
            parameter = name
        parameters += [parameter] if each.init else []
        lines += [f"self.{name} = {value}"] if each.init or value != name else []
    lines.append("self.__post_init__()" if hasattr(cls, "__post_init__") else "pass")
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(lines)}", known)
    return known["__init__"]


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def entity(cls: type[T]) -> type[T]:
    """As `dataclass(eq=False, repr=False)`, but `__init__` is compiled when it is first called, as many never are."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` would work one out
    made: Any = dataclass(init=False, eq=False, repr=False)(cls)

    def first_init(self: T, /, *args: Any, **kwargs: Any) -> None:
        made.__init__ = _compiled_init(made)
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
