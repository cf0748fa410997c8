"""Results as Markdown, with the machine that they were measured on."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path
from statistics import median

from benchmarks.timing import Race


def processor() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"^model name\s*: (.+)$", info.read_text(), re.MULTILINE) if info.exists() else None
    return named[1] if named else platform.processor() or "Unknown processor"


def machine() -> str:
    hardware = f"{processor()}, {os.cpu_count()} cores, {platform.system()} {platform.machine()}"
    return f"{hardware}\nPython {platform.python_version()}, NumPy {version('numpy')}, Keelrule {version('keelrule')}"


def table(race: Race) -> str:
    baseline = min(race.seconds[race.baseline])
    rows = [["", "Best, ms", "Median, ms", f"Time against {race.baseline}"]]
    for name, seconds in race.seconds.items():
        best = min(seconds)
        figures = f"{best * 1e3:.1f}", f"{median(seconds) * 1e3:.1f}"
        rows.append([name, *figures, f"{best / baseline:.2f}"])
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    rows.insert(1, ["-" * first, *(":".rjust(width, "-") for width in widths)])
    lines = [" | ".join([name.ljust(first), *map(str.rjust, cells, widths)]) for name, *cells in rows]
    heading = f"{race.title}, {len(race.seconds[race.baseline])} rounds"
    return "\n".join([heading, "", *(f"| {line} |" for line in lines), "", race.note]).rstrip()
