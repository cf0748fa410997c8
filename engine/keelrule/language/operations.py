"""Every operation that a formula can hold. Each has its operands in `args`, and its fixed part in `value`.

tests/language/test_operations.py takes a sample of each through all the code that must know it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Generic, Literal, NamedTuple, TypeVar, get_args

T = TypeVar("T")

# What an author can write: the operations of an `Expr`. Checking keeps them, but for `invalid`.
WrittenOp = Literal[
    "quantity",  # value: Quantity
    "date",  # value: a day's ordinal
    "truth",  # value: bool
    "option",  # value: (the option, the type of its choice)
    "name",  # value: the name
    "given",  # value: the name of a fact, which is taken as stated, without its fallback
    "member",  # value: (member, name), as in `pipe.valve`
    "call",  # value: the function's name
    "add",
    "subtract",
    "multiply",
    "divide",
    "power",
    "negate",
    "lesser",  # value: "earlier", if it is so written
    "greater",  # value: "later", likewise
    "anniversary",  # args: date, year
    "year",
    "at least",
    "at most",
    "in unit",  # value: Unit
    "compare",  # value: one of < <= > >= = !=
    "within",  # args: amount, margin, target
    "is",  # value: the options
    "is given",  # value: "or measured", if it is enough that a shape gives it
    "is known",
    "is none",
    "is worked out",  # true, or unknown while any operand is. value: "needs", if it is so written
    "is attested",  # value: the number of a clause
    "is in",  # args: the text, the list
    "not",  # value: "none of", if it is so written
    "and",  # value: "chain" for `a < b < c`; "given as"; or "unless", whose second operand is a `not`
    "or",  # value: "unless", if it is so written
    "words",  # value: (the entries of a list, whether it is complete)
    "limb",  # value: the label that is cited after the clause's number
    "cases",  # args: see `cases_of`; value: for a value with exceptions, "except" or one of RANKINGS
    "assuming",  # value: the assumption's name; args: result, and when it is assumed
    "table",  # value: Points
    "generate",  # value: Generation; args: its operands
    "column",  # value: the name of a column of a generated collection
    "where",  # args: members, condition; or, with the value "of", members and their owners
    "bind",  # value: the variable; args: members
    "must list",  # args: members, which are unknown if none is listed
    "sum",  # args: amount, members
    "least",
    "greatest",
    "any",  # args: members
    "all",  # args: condition, members
    "ship has",  # args: members, whatever they belong to
    "are listed",  # args: members; the ship file lists one, or says that their list is empty
    "count",
    "invalid",  # a fault that has been reported
]

# What checking adds: the further operations of a `Node`.
CheckedOp = Literal[
    "fact",  # value: (collection, key); what the ship file says
    "fact given",  # whether it says anything
    "fact none",  # whether it says "none"
    "as of",  # the day whose law is asked for
    "members",  # value: a collection, all of whose rows are members
    "date add",  # args: a date, and days or months
    "date subtract",
    "days between",  # args: the later date, the earlier
    "all listed",  # args: members; true, or unknown where none is listed
    "native",  # value: the name of a function of `natives`, or with a proviso of `routines`
    "argument",  # stands for the argument of a rule's function that a routine calls
    "attested",  # value: (regulation, (edition, number), holds); its origin is the clause
]

Op = Literal[WrittenOp, CheckedOp]
OPERATIONS: dict[str, Op] = {op: op for op in get_args(Op)}  # to make an `Op` of a word that was parsed

# They have the value of their first operand, and only say something about it.
LABELS: tuple[Op, ...] = ("limb", "assuming", "must list")
STATES: tuple[Op, ...] = ("is", "is given", "is known", "is none", "is worked out", "are listed")
FACTS: tuple[Op, ...] = ("fact", "fact given", "fact none")
# The least or the greatest of their operands.
LOWEST: tuple[Op, ...] = ("lesser", "at most")
HIGHEST: tuple[Op, ...] = ("greater", "at least")
# Once checked, a total has as its value the axes that it runs over, of which it drops one.
AMOUNT_TOTALS: tuple[Op, ...] = ("sum", "least", "greatest")
TOTALS: tuple[Op, ...] = (*AMOUNT_TOTALS, "all", "any", "count", "all listed")
# Arithmetic on dates, with the operation that it is written as.
CALENDAR: dict[str, Op] = {"date add": "add", "date subtract": "subtract", "days between": "subtract"}
# Which of several exceptions prevails: the one whose value has this relation to the others'.
RANKINGS = {"least": "<", "greatest": ">"}

# Of a comparison's relation: the one that holds where it does not, and the one that holds with its sides exchanged.
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "!=": "!="}


class Cases(NamedTuple, Generic[T]):
    conditions: Sequence[T]
    results: Sequence[T]  # one for each condition, and last that of `otherwise` if there is one
    otherwise: T | None

    @property
    def pairs(self) -> list[tuple[T, T]]:
        return list(zip(self.conditions, self.results, strict=False))


def cases_of(operands: Sequence[T]) -> Cases[T]:
    """The operands of `cases` are a condition and its result in turn, and last the `otherwise` if there is one."""
    paired = len(operands) // 2 * 2
    rest = operands[paired:]
    return Cases(operands[:paired:2], [*operands[1::2], *rest], rest[0] if rest else None)


def rivals(ranking: str, case: int, count: int) -> list[tuple[int, str]]:
    """Each other exception, with how its value must compare to prevail over this one's. Of equals, the first does."""
    return [(other, RANKINGS[ranking] + "=" * (other < case)) for other in range(count) if other != case]


def unhandled(op: str, by: str) -> NotImplementedError:
    return NotImplementedError(f"{by} does not know the operation '{op}'")
