"""The command that hands out the folders that an installed Keelrule carries inside it."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, as_text, emit
from keelrule.errors import Diagnostic, InputError, Place, cause_of, printable

FOLDERS = ("examples", "rules", "translations")


@click.command()
@click.argument("names", nargs=-1, required=True, type=click.Choice(FOLDERS))
@click.option("-o", "--output", type=options.PATH, default=".", metavar="DIR", help="Where to put them, if not here.")
def copy(names: tuple[str, ...], output: Path) -> int:
    """Copy out the example ships, the rule files or their wording, to read or to edit. Nothing is overwritten."""
    import shutil

    from keelrule.rulebook.folder import bundled

    targets = {name: output / name for name in names}
    for name, target in targets.items():
        if target.exists() or target.is_symlink():
            raise _refusal("overwrite", "this exists already, and nothing was copied.", target)
        if target.resolve().is_relative_to(bundled(name)):
            raise _refusal("overwrite", "a folder cannot be copied into itself.", target)
    for name, target in targets.items():
        try:
            # File by file and without their modes, since an installed copy may be read-only.
            for path in sorted(each for each in bundled(name).rglob("*") if each.is_file() and each.suffix != ".pyc"):
                (copied := target / path.relative_to(bundled(name))).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, copied)
        except OSError as error:
            shutil.rmtree(target, ignore_errors=True)
            raise _refusal("unwritable", f"the folder cannot be written: {cause_of(error)}.", target) from None
        emit(as_text([printable(f"Wrote {target.as_posix()}/")]), None)
    return ALL_MET


def _refusal(code: str, message: str, target: Path) -> InputError:
    return InputError(Diagnostic(code, message, Place(str(target)), "Give -o another folder."))
