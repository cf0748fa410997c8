"""Reading an HTML report as a browser would, but refusing whatever a browser would have to repair."""

import re

import html5lib
from keelrule.cli import main

from support import AS_OF


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def tag_of(element):
    return str(element.tag).rpartition("}")[2]


def with_class(element, name):
    return [each for each in element.iter() if name in each.get("class", "").split()]


def rows_of(table):
    """The cells of the body and the foot, by each row's heading."""
    rows = [[text_of(cell) for cell in row] for part in table if part.tag in ("tbody", "tfoot") for row in part]
    return {row[0]: row[1:] for row in rows}


def squeezed(element):
    """Its text without spaces, since MathML spaces a formula by other means."""
    return re.sub(r"\s", "", text_of(element))


class Page:
    def __init__(self, source):
        self.source = source
        self.root = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False).parse(source)
        self.ids = [each.get("id") for each in self.root.iter() if each.get("id")]
        self.text = text_of(self.root.find("body"))

    def by_id(self, name):
        return next(each for each in self.root.iter() if each.get("id") == name)

    def clause(self, regulation, edition, number):
        return self.by_id(f"ship1-{regulation}-{edition}-{number}")


def report(folder, *arguments):
    path = folder / "report.html"
    main([str(each) for each in ("check", "--format", "html", "--as-of", AS_OF, "-o", path, *arguments)])
    return Page(path.read_text("utf-8"))
