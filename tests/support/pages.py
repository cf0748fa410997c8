"""Following a page of the manual as its reader would, in a folder that holds copies of our rules and examples.

The words after a fence say what to do with the block. Readers do not see them.

    console             run each `$ keelrule ...` or `$ cp -r ...`, and compare what it prints; `$ echo $?` gives
                        the status, which must otherwise be 0; `...` stands for any lines, or any part of one
    yaml file=PATH      write the file
    yaml append=PATH    add to its end, with `indent=N` more spaces
    diff file=PATH      make the edit, whose old lines must stand in the file once
"""

import contextlib
import io
import re
import shlex
import shutil
from pathlib import Path
from textwrap import indent
from typing import NamedTuple

from keelrule.cli import main

from support import ROOT

_FENCE = re.compile(r"^```(\w*)([^\n]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


class Block(NamedTuple):
    language: str
    options: dict
    text: str
    line: int

    @property
    def is_checked(self):
        return self.language == "console" or bool(self.options.keys() & {"file", "append"})


class Page:
    def __init__(self, path):
        self.path = ROOT / path
        self.text = self.path.read_text("utf-8")
        self.blocks = [
            Block(found[1], dict(re.findall(r"(\w+)=(\S+)", found[2])), found[3], self._line(found.start()))
            for found in _FENCE.finditer(self.text)
        ]

    def _line(self, position):
        return self.text.count("\n", 0, position) + 1

    def rows(self, *headings):
        """The cells of every table whose first columns have these headings, without their backticks."""
        for table in re.findall(r"(?:^\|.*\n)+", self.text, re.MULTILINE):
            first, _, *rows = ([cell.strip(" `") for cell in line[1:-1].split("|")] for line in table.splitlines())
            if tuple(first[: len(headings)]) == headings:
                yield from (row[: len(headings)] for row in rows)

    def follow(self, folder):
        for name in ("rules", "translations", "examples"):
            shutil.copytree(ROOT / name, folder / name, dirs_exist_ok=True)
        with contextlib.chdir(folder):
            for block in (each for each in self.blocks if each.is_checked):
                where = f"{self.path.name}:{block.line}"
                {"console": _run_all, "diff": _edit}.get(block.language, _write)(block, where)


def shows(printed, quoted):
    """Whether the quoted lines are the printed ones, with `...` for what is left out."""
    pattern = "".join(
        r"(?:.*\n)*?" if line.strip() == "..." else ".*".join(map(re.escape, line.rstrip().split("..."))) + r"\n"
        for line in quoted.rstrip().splitlines()
    )
    return bool(re.fullmatch(pattern, "".join(line.rstrip() + "\n" for line in printed.rstrip().splitlines())))


def _write(block, where):
    path = Path(block.options.get("file") or block.options["append"])
    assert "file" in block.options or path.is_file(), f"{where}: there is no {path} to add to"
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w" if "file" in block.options else "a", encoding="utf-8") as file:
        file.write(indent(block.text, " " * int(block.options.get("indent", 0))))


def _edit(block, where):
    path, lines = Path(block.options["file"]), block.text.splitlines()
    old, new = ("".join(line[1:] + "\n" for line in lines if not line.startswith(sign)) for sign in "+-")
    text = path.read_text("utf-8")
    assert text.count(old) == 1, f"{where}: {path} holds these lines {text.count(old)} times:\n{old}"
    path.write_text(text.replace(old, new), encoding="utf-8")


def _run_all(block, where):
    steps = [step.partition("\n")[::2] for step in re.split(r"^\$ ", block.text, flags=re.MULTILINE)[1:]]
    assert steps, f"{where}: no command"
    status = None
    for (command, quoted), (following, _) in zip(steps, [*steps[1:], ("", "")], strict=True):
        status, printed = (0, str(status)) if command == "echo $?" else _run(shlex.split(command, comments=True))
        assert shows(printed, quoted), f"{where}: {command}\nprints\n{printed}\nbut the page has\n{quoted}"
        assert status == 0 or following == "echo $?", f"{where}: {command} exits with {status}"


def _run(words):
    match words:
        case ["keelrule", *arguments]:
            printed = io.StringIO()
            with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
                status = main(arguments)
            return status, printed.getvalue().replace("\\", "/")
        case ["mkdir", folder]:
            Path(folder).mkdir()
        case ["cp", "-r", *sources, folder]:
            for source in sources:
                shutil.copytree(source, Path(folder) / Path(source).name if Path(folder).is_dir() else folder)
        case _:
            raise AssertionError(f"pages cannot run {words}")
    return 0, ""
