"""The command that writes a ship file to fill in, or the first files of a layer."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, as_text, emit
from keelrule.errors import Diagnostic, InputError, Place, cause_of, printable
from keelrule.rulebook.folder import Rules

FORMATS = ("yaml", "xlsx")


@click.command()
@options.only
@click.option("--geometry", is_flag=True, help="Add the keys for a hull, spaces as shapes, and loadings.")
@click.option("--lang", default="en", show_default=True, metavar="en|da|de|lt", help="The comments' language.")
@options.together(options.rules, options.formats_by_suffix(*FORMATS))
@click.option("-o", "--output", type=options.PATH, metavar="FILE", help="The file to make. It must not exist yet.")
@click.option(
    "--layer", type=options.PATH, metavar="DIR", help="Start a layer of your own rules in this folder instead."
)
def new(
    only: tuple[str, ...],
    geometry: bool,
    lang: str,
    rules: Rules,
    output_format: str | None,
    output: Path | None,
    layer: Path | None,
) -> int:
    """Write a commented ship file or workbook to fill in, or start a layer.

    It has only the facts that the regulations need: all of them, or those named by --only.
    """
    from keelrule.files.tables import is_table
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.workbench.blanks.needs import needed_facts
    from keelrule.workbench.blanks.prompts import Prompts
    from keelrule.workbench.blanks.yaml_file import blank_yaml

    if layer:
        if only or geometry or output or output_format:
            raise click.UsageError("--layer makes a folder of rules, and the other options are for a ship file.")
        return _start_layer(layer)
    output_format = options.format_of(output_format, output, FORMATS)
    # A file is read by its ending, so under another it could not be audited.
    if output and (output.suffix.lower() != ".xlsx" if output_format == "xlsx" else is_table(output.name)):
        raise click.UsageError(
            f"The file would be {output_format.upper()}. Give -o a name that ends in .{output_format}."
        )
    rulebook = load_rulebook(rules)
    prompts = Prompts(needed_facts(rulebook, only, geometry), Wording(rulebook, lang))
    if output is None:
        emit([blank_yaml(prompts)], None)
    elif output_format == "xlsx":
        from keelrule.workbench.blanks.xlsx_file import blank_workbook

        _create(output, blank_workbook(prompts))
    else:
        _create(output, blank_yaml(prompts).encode())
    return ALL_MET


def _start_layer(folder: Path) -> int:
    from keelrule.workbench.blanks.layer import blank_layer

    home = folder.parent if folder.name == "rules" else folder
    files = {home / name: text for name, text in blank_layer(home.resolve().name or "layer").items()}
    try:
        held = [*folder.glob("*.yaml"), *folder.glob("*/*.yaml")] * (folder.name == "rules")
        if taken := next((each for each in (*held, home / "rules", *files) if each.exists() and each != folder), None):
            message = "this exists already, and nothing was written."
            raise InputError(Diagnostic("overwrite", message, Place(str(taken)), "Give --layer another folder."))
        for path, text in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            _create(path, text.encode())
    except OSError as error:
        message = f"the folder cannot be made: {cause_of(error)}."
        raise InputError(
            Diagnostic("unwritable", message, Place(str(folder)), "Give --layer another folder.")
        ) from None
    told = [
        *(f"Wrote {path.as_posix()}" for path in files),
        f"Give --with {folder.as_posix()} to any command to use it.",
    ]
    emit(as_text(map(printable, told)), None)
    return ALL_MET


def _create(path: Path, content: bytes) -> None:
    place = Place(str(path))
    try:
        file = path.open("xb")
        try:
            with file:
                file.write(content)
        except BaseException:
            path.unlink()
            raise
    except FileExistsError:
        message = "the file exists already, and was left as it is."
        raise InputError(Diagnostic("overwrite", message, place, "Give -o another name.")) from None
    except OSError as error:
        message = f"the file cannot be written: {cause_of(error)}."
        raise InputError(Diagnostic("unwritable", message, place, "Check the folder and its permissions.")) from None
