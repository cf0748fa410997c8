"""The command that writes a ship file to fill in."""

from __future__ import annotations

from pathlib import Path

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET, emit
from keelrule.errors import Diagnostic, InputError, Place, cause_of

FORMATS = ("yaml", "xlsx")


@click.command()
@options.only
@click.option("--geometry", is_flag=True, help="Add the keys for a hull, spaces as shapes, and loadings.")
@click.option("--lang", default="en", show_default=True, metavar="en|da|de|lt", help="The comments' language.")
@options.together(options.rules, options.formats_by_suffix(*FORMATS))
@click.option("-o", "--output", type=options.PATH, metavar="FILE", help="The file to make. It must not exist yet.")
def new(
    only: tuple[str, ...], geometry: bool, lang: str, rules: Path | None, output_format: str | None, output: Path | None
) -> int:
    """Write a commented ship file or workbook to fill in.

    It has only the facts that the regulations need: all of them, or those named by --only.
    """
    from keelrule.files.tables import is_table
    from keelrule.rulebook.loader import load_rulebook
    from keelrule.rulebook.wording.wording import Wording
    from keelrule.workbench.blanks.needs import needed_facts
    from keelrule.workbench.blanks.prompts import Prompts
    from keelrule.workbench.blanks.yaml_file import blank_yaml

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
