"""Layers, written from text."""

from textwrap import dedent


def write_layer(folder, files):
    """`files` gives each file's path within rules/, less its ending, and its text, less its format. Gives rules/."""
    for name, text in files.items():
        path = (folder / "rules" / f"{name}.yaml").resolve()
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"format: 1\n{dedent(text).strip()}\n", encoding="utf-8")
    return folder / "rules"
