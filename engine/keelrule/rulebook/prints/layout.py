"""A passage of a print as it is to be read: a line for each paragraph, formula and row of a table."""

from __future__ import annotations

import re

_RAISED = str.maketrans("23", "²³")
_TEX_SIGNS = {
    "sum": "Σ", "cdot": "·", "times": "×", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "rho": "ρ", "theta": "θ",
    "sigma": "σ", "sqrt": "√", "circ": "°", "quad": " ", "qquad": " ", "left": "", "right": "", "rm": "",
}  # fmt: skip
_ROW_OF_FIGURES = re.compile(r"^[ \t|]*\d+[.,]\d+(?:[ \t|]+\d+[.,]\d+)+[ \t|]*$", re.M)
_FORMULA = re.compile(r"[=<>≤≥|]|\[image\]")
_NEW_LINE = re.compile(r"[-–•] |.{0,16}[=<>≤≥]|\(?\w{1,4}\)\s|\.?\d{1,2}\.?\s+[A-Z]|.*\|")


def readable(passage: str) -> str:
    text = re.sub(r"\$\$(.*?)\$\$|\$([^$\n]*)\$", lambda found: _without_tex(found[1] or found[2] or ""), passage)
    # An exponent may have dropped to a line of its own.
    text = re.sub(
        r"(?<=m)(?: *\n+([23]) *\n+|\^([23])\b)", lambda found: (found[1] or found[2]).translate(_RAISED), text
    )
    text = re.sub(r"(?<=\d) *\no\n(?=C)", " °", text).replace("  \n\n ", " ")
    text = re.sub(r"(?<![\w*])\*+([^\s*][^*\n]{0,200}?) ?\*+", r"\1 ", text)
    text = re.sub(r"(?<=[^\s|])(?: {2,}(?=\S{1,12} = )| {3,}(?=[A-Z][a-z]+:? [a-z]))", "\n\n", text)
    # Some extractions leave an empty line after each full one.
    text = re.sub(r"(?m)^([^\n|=]{60,}[^\s.:;|]) ?\n\n(?=\S)", r"\1\n", text)
    lines: list[str] = []
    is_open = False
    for line in map(_tidied, text.split("\n")):
        if line and is_open and not _NEW_LINE.match(line):
            lines[-1] += f" {line}"
        elif line:
            lines.append(line)
        is_open = bool(line) and "|" not in line and not line.endswith(":")
    return re.sub(r" ([,.;:])(?=\s|$)", r"\1", "\n".join(lines))


def is_prose(text: str) -> bool:
    return not _FORMULA.search(text) and len(re.findall(r"[^\W\d_]{2,}", text)) > 1


def has_table(text: str) -> bool:
    return len(_ROW_OF_FIGURES.findall(text)) > 2


def _tidied(line: str) -> str:
    if _ROW_OF_FIGURES.fullmatch(line) and "|" not in line:
        line = "|".join(line.split())
    elif line.strip().count("\t") > 1 and "=" not in line:
        line = line.replace("\t", "|")
    if "|" not in line:
        return " ".join(line.split()).lstrip("#> ") if line.lstrip().startswith(("#", "> ")) else " ".join(line.split())
    cells = [" ".join(each.split()) for each in line.split("|")]
    row = " | ".join(each for each in cells if not re.fullmatch(r"|:?-{3,}:?", each))
    return row.replace(" | = | ", " = ")


def _without_tex(formula: str) -> str:
    formula = re.sub(r"\\(?:begin|end)\{\w+\}(?:\{[lcr]+\})?|&|\\[,; ]", " ", formula.replace("\\\\", "\n"))
    formula = re.sub(
        r"\\(?:text|mathrm|mbox) *\{([^{}]*)\}|\{([,.])\}", lambda found: found[1] or found[2] or "", formula
    )
    formula = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"(\1)/(\2)", formula)
    formula = re.sub(r"\\([a-z]+)", lambda found: _TEX_SIGNS.get(found[1], found[0]), formula)
    return re.sub(r"([_^])\{ *(\w+)\}", r"\1\2", formula).replace("\\{", "{").replace("\\}", "}")
