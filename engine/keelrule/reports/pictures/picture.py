"""What a report gets for each drawing."""

from __future__ import annotations

from keelrule.value_types import value_type


@value_type
class Picture:
    svg: str  # markup, to stand in a page as it is
    caption: str  # plain text, which the page must escape
    clause: str  # the number of the clause beside which it belongs, or empty
