"""The order of clauses and regulations by their numbers."""

from __future__ import annotations


def number_order(number: str) -> list[tuple[int, str]]:
    """Sorts 3.9 before 3.10, 12 before 12A, 4.v before 4.ix, and an annex last."""
    order = []
    for depth, part in enumerate(number.replace(" ", ".").split(".")):
        letters = part.lstrip("0123456789")
        digits = part.removesuffix(letters)[:9]
        order.append((int(digits) if digits else 0 if depth else 10**9, "viiii" if letters == "ix" else letters))
    return order
