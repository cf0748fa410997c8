"""Random formulas, and rule files with random slips in them."""

import re

# For each type: the values that have it, then the forms that give it, in which {type} is an operand.
FORMS = {
    "length": (
        ["B", "L", "0 m", "2.5 m", "X_a", "y_port", "given y", "pipe.side_clearance", "part.z", "condition.GM0"],
        [
            *("{length} + {length}", "{length} - {length}", "{plain} * {length}", "{length} / {plain}", "-{length}"),
            *("lesser of {length} and {length}", "greater of {length} and {length}", "half({length})"),
            *("sum of {length} over {members}", "least of {length} over {members}", "({length}^2)^(1/2)"),
            *("greatest of other.X_a - {length} over other in {members}", "greatest of damage.aft over damages"),
            *("value_at({curve}, {angle})", "peak({curve}, {angle}, {angle})", "damage.fore - {length}"),
            "area_under({curve}, {angle}, {angle}) / {angle}",
        ],
    ),
    "plain": (
        ["0", "1", "1e14", "50 %", "GT", "permeability", "longitudinal_bulkheads"],
        ["{length} / {length}", "({length} in ft)", "count of {members}", "{plain}^-1", "{plain}^9", "P({plain})"],
    ),
    "angle": (
        ["0°", "30°", "-5°", "condition.flooding_angle"],
        ["position_of_peak({curve})", "rise_through_zero({curve})", "fall_through_zero({curve})", "{plain} * {angle}"],
    ),
    "curve": (["condition.GZ", "case.GZ"], ["same({curve})"]),
    "date": (
        ["keel", "contract", "delivery", "as_of", "0001-01-01", "9999-12-31", "2008-02-29", "attestation.date"],
        ["lesser of {date} and {date}", "anniversary({date}, {date})", "same({date})"],
    ),
    "members": (
        ["tanks", "pipes", "parts", "conditions", "damage_cases", "damages", "listed"],
        ["tanks where {truth}"],
    ),
    "truth": (
        [
            *("yes", "no", "non_oil_below", "use is fuel or slop", "type is not other", "contract is none"),
            *("pipes is none", "y is given", "oil.name is in oils", "flag is in oils", "damage.kind is side"),
        ],
        [
            *("{length} <= {length}", "{plain} < {plain} < {plain}", "{angle} = {angle}", "{date} is after {date}"),
            *("{truth} and {truth}", "{truth} or {truth}", "not {truth}", "any of {members}", "same({truth})"),
            *("{length} is known", "{date} is known", "{truth} is worked out", "any of pipes where {truth}"),
            *("{length} is within {length} of {length}", "any of other in tanks where other.y is given"),
        ],
    ),
}
SIGNS = [
    *"()[]{},.:;-–—−+*/^=<>≤≥≠%°²³'\"“#&!|?_\\\t\n\u00a0\u200b\x00٣İſ",
    *[
        "0",
        "1",
        "20.000",
        "2 500",
        "1e999",
        "2008-13-01",
        "1 May 2008",
        "m",
        "kg/m³",
        "l",
        "x",
        "- ",
        ": ",
        "&a ",
        "*a",
    ],
    *["and", "or", "not", "is", "in", "of", "over", "where", "given", "any of", "sum of", "none", "~", "[]", "{}"],
]


def formula(rng, kind, depth):
    """Sound but for the odd operand of a wrong type, so that most get past the parser and many past the checker."""
    values, forms = FORMS[rng.choice(list(FORMS)) if rng.random() < 0.03 else kind]
    if depth == 0 or rng.random() < 0.2:
        return rng.choice(values)

    def operand(found):
        text = formula(rng, found[1], depth - 1)
        return f"({text})" if " " in text and found[1] != "members" else text

    return re.sub(r"\{(\w+)\}", operand, rng.choice(forms))


def with_a_slip(rng, text, source):
    """One word or sign dropped, doubled or changed, perhaps for a word of `source`."""
    word = rng.choice(list(re.finditer(r"[\w.]+|\S", text)) or [re.match("", text)])
    other = rng.choice(re.findall(r"[\w.]+", source))
    new = rng.choice(["", other, other, rng.choice(SIGNS), word[0] + rng.choice(SIGNS), f"{word[0]} {word[0]}"])
    return text[: word.start()] + new + text[word.end() :]


def mutant(rng, text):
    """A file with one line changed, moved, indented, doubled or lost."""
    lines = text.split("\n")
    at, other = (rng.randrange(len(lines)) for _ in range(2))
    line = lines[at]
    key, value = line.partition(": ")[0], lines[other].partition(": ")[2]
    indent = line[: len(line) - len(line.lstrip(" -"))]
    lines[at : at + 1] = rng.choice(
        [
            *([with_a_slip(rng, line, text)] for _ in range(4)),
            [re.sub(r"[0-9]+", lambda _: rng.choice(["0", "1", "-3", "999999"]), line, count=1)],
            [f"{key}: {value}"],
            [f"{key}: {formula(rng, rng.choice(list(FORMS)), 2)}"],
            [f"{key}: {rng.choice(['[]', '{}', '[[]]', '~', '[a]', '{a: b}'])}"],
            [line, " " * len(indent) + lines[other].lstrip(" -")],
            ["  " + line],
            [line[2:]],
            [line, line],
            [],
        ]
    )
    return "\n".join(lines)
