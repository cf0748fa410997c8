"""The quick data classes are made as the standard ones are."""

from dataclasses import field, replace

import pytest
from keelrule.value_types import entity, value_type


def test_fields_take_their_defaults_and_factories():
    @entity
    class Tank:
        name: str
        use: str = "void"
        pipes: list[str] = field(default_factory=list)
        notes: list[str] = field(default_factory=list, init=False)
        label: str = field(init=False)

        def __post_init__(self):
            self.label = self.name.upper()

    first, second = Tank("a"), Tank("b", pipes=["p"], use="cargo")
    assert vars(first) == {"name": "a", "use": "void", "pipes": [], "notes": [], "label": "A"}
    assert vars(second) == {"name": "b", "use": "cargo", "pipes": ["p"], "notes": [], "label": "B"}
    assert first.pipes is not Tank("a").pipes
    assert first != Tank("a")
    with pytest.raises(TypeError, match="name"):
        Tank()


def test_a_value_type_may_extend_another():
    @value_type
    class Mark:
        x: int

    @value_type
    class Spot(Mark):
        y: int = 0

    assert replace(Spot(1), y=2) == Spot(1, 2) != Spot(1)
    assert Mark(1) == Mark(x=1) != Spot(1)
