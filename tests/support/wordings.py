"""The wording files as flat mappings."""

from functools import cache

import yaml
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.file_names import REFUSALS_FILE

from support import ROOT

LANGUAGES = ["en", "da", "de", "lt"]
OTHERS = LANGUAGES[1:]


def read(path):
    return yaml.load(path.read_bytes(), yaml.CBaseLoader)


def leaves(tree, keys=()):
    """Each text, under the keys that lead to it."""
    if isinstance(tree, str):
        yield keys, " ".join(tree.split())
    elif isinstance(tree, dict | list):
        for key, each in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from leaves(each, (*keys, key))


def files_under(folder):
    return {path.relative_to(folder).with_suffix("").as_posix(): read(path) for path in sorted(folder.rglob("*.yaml"))}


def said_in_the_rules():
    """The English of readings and sources, under the keys that readings.yaml gives them."""
    for keys, text in leaves(files_under(ROOT / "rules")):
        if "examples" in keys or keys[0].startswith("sample-ships"):
            continue
        if keys[-3:-2] == ("readings",) and keys[-1] in ("prints", "applied", "why"):
            yield ("readings", "readings", keys[0], *keys[-2:]), text
    for edition in load_rulebook().editions():
        sources = [each.source for each in (edition, *edition.clauses.values())]
        sources += [edition.origin.instrument, *edition.origin.not_held]
        sources += [edition.cited_as] * (" " in edition.cited_as)
        yield from ((("readings", "sources", source), source) for source in sources if source)


@cache
def wording(language):
    """By file and keys. A term that is given as its meaning alone has the key `meaning` too."""
    found = {}
    for keys, text in leaves(files_under(ROOT / "translations" / language)):
        is_bare = (keys[1], len(keys)) in (("symbols", 3), ("lists", 3), ("facts", 4))
        if keys[0] != REFUSALS_FILE and keys[1] != "format":
            found[keys + ("meaning",) * is_bare] = text
    return found | dict(said_in_the_rules() if language == "en" else ())
