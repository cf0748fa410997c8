import pytest
from keelrule.errors import RuleError
from keelrule.files.yaml_reader import read_documents
from keelrule.language.parser import parse_formula
from keelrule.language.printer import formula_text


def parsed(text):
    (document,) = read_documents(f"x: {text}".encode(), "rule.yaml")
    return parse_formula(document.root.values["x"])


def shape(formula):
    return formula.op, formula.value, [shape(operand) for operand in formula.args]


@pytest.mark.parametrize(
    "text",
    [
        "a - (b - c)",
        "a / (b * c)",
        "(a + b) * c",
        "(-a)^2",
        "(a^2)^3",
        "a^(2 / 3)",
        "(a or b) and c",
        "not (a and b)",
        "(lesser of a and b) + c",
        "(sum of a * b over tanks where c) / d",
        "count of other in tanks where other.a < a",
        "use is not cargo or slop",
        "keel is on or after 2008-02-01",
        "0.010 < a <= 2.0 m",
        "(a in m³) * 98 %",
        "a is within 1 m of b",
    ],
)
def test_a_formula_is_printed_as_it_was_written(text):
    assert formula_text(parsed(text)) == text


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("a ≤ 20 000 m3", "a <= 20000 m³"),
        ("a × b − c", "(a * b) - c"),
        ("a or b and not c", "a or (b and (not c))"),
        ("lesser of a and b + c", "lesser of a and (b + c)"),
        ("sum of a over tanks where b and c", "sum of a over tanks where (b and c)"),
        ("sum of a over tanks / b", "(sum of a over tanks) / b"),
        ("use is cargo or slop and a", "(use is cargo or slop) and a"),
        ("use is cargo or a > b", "(use is cargo) or (a > b)"),
        ("order or notes and interval", "(order) or ((notes) and (interval))"),
    ],
)
def test_two_spellings_of_one_formula_parse_alike(typed, meant):
    assert shape(parsed(typed)) == shape(parsed(meant))


@pytest.mark.parametrize(
    ("text", "underlined", "remedy"),
    [
        ("h >= 0,76 m", "0,76", "Write 0.76."),
        ("C >= 2,500 m³", "2,500", "write 2500. For a decimal, write 2.5."),
        ("a =< b", "=<", "Write '<='."),
        ("a > 1 && b > 2", "&&", "Write 'and'."),
        ("keel after 2008-02-01", "after", "Write 'is after'."),
        ("keel is after 2009-02-29", "2009-02-29", "year-month-day"),
        ("0.2 L", "0.2 L", "0.2 * L"),
        ("3 metrs", "3 metrs", "Did you mean 'met"),
        ("sum of capacity", "capacity", "over"),
        ("2 * (a + b", "(", "')'"),
    ],
)
def test_a_common_slip_is_underlined_with_its_remedy(text, underlined, remedy):
    with pytest.raises(RuleError) as raised:
        parsed(text)
    (fault,) = raised.value.diagnostics
    assert fault.place.excerpt[fault.place.column - 1 :][: fault.place.width] == underlined
    assert remedy in fault.hint


@pytest.mark.parametrize("text", ["(" * 200 + "1" + ")" * 200, " + ".join(["1"] * 5000), "1e999"])
def test_a_monstrous_formula_is_refused_cleanly(text):
    with pytest.raises(RuleError, match=r"past the limit|too large"):
        parsed(text)
