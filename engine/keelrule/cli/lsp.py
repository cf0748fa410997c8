"""The command that an editor starts."""

from __future__ import annotations

from importlib.util import find_spec

import click

from keelrule.cli import options
from keelrule.cli.output import ALL_MET
from keelrule.errors import Diagnostic, KeelruleError, install_hint
from keelrule.rulebook.folder import Rules


@click.command()
@options.rules
def lsp(rules: Rules) -> int:
    """Start the language server for an editor, on standard input and output.

    Without --rules or --with, it reads the rules/ of the folder that the editor has open.
    """
    if find_spec("pygls") is None:
        message = "the language server needs the extra 'editor', which is not installed (no pygls)."
        raise KeelruleError(Diagnostic("missing-extra", message, hint=install_hint("editor")))
    from keelrule.editor.server import serve

    serve(rules)
    return ALL_MET
