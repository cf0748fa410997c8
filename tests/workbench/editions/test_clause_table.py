from keelrule.rulebook.loader import load_rulebook
from support import ROOT
from support.rulebooks import TRIAL


def rows(out):
    return [[cell.strip() for cell in line[1:-1].split(" | ")] for line in out.splitlines() if line.startswith("| ")][
        1:
    ]


def test_the_table_in_the_docs_is_up_to_date(run):
    is_fresh = (ROOT / "docs" / "clauses.md").read_text(encoding="utf-8") == run("show", "--format", "markdown").out
    assert is_fresh, (
        "docs/clauses.md is stale. Run `make docs`, or `keelrule show --format markdown -o docs/clauses.md`."
    )


def test_every_clause_of_every_edition_stands_in_the_table_once(run):
    listed = []
    for regulation, numbers, *_ in rows(run("show", "--format", "markdown").out):
        for entry in numbers.split("; ") if not regulation.startswith("**") else ():
            citation, _, editions = entry.removesuffix(")").partition(" (")
            listed += [(regulation, edition, citation) for edition in editions.split(", ")]
    editions = load_rulebook().editions()
    held = [(each.regulation, each.id, clause.citation) for each in editions for clause in each.clauses.values()]
    assert sorted(listed) == sorted(held)


def test_a_shared_clause_has_one_row_and_a_replaced_one_two(run, amended):
    clauses = """
        - {clause: 1, applies when: L > 9 m, attested by: surveyor}
        - clause: 2
        - clause: 2.1
          require: B < 9 m
          readings: {"a|b <i>": {status: misprint, only in: [first], applied: So., why: So.}}
        - {clause: 3, define: {limit: 1 m}}
    """
    changes = "renumber: {3: 4}\nreplace: [{clause: 1, applies when: L > 8 m}]\nadd: [{clause: 3}]"
    out = run("show", TRIAL, "--format", "markdown", "--rules", amended(clauses, changes)[-1]).out
    assert [(numbers, kind, readings) for _, numbers, _, kind, readings in rows(out)] == [
        ("**7 (first)**", "from 2000-01-01", ""),
        ("**7 (second)**", "from 2005-01-01, amends first", ""),
        ("7.1 (first)", "attested, scope", ""),
        ("7.1 (second)", "scope", ""),
        ("7.2 (first, second)", "heading", ""),
        ("7.2.1 (first, second)", "calculated", r"a\|b \<i\>: misprint (first)"),
        ("7.3 (second)", "note", ""),
        ("7.3 (first); 7.4 (second)", "definition", ""),
    ]
