import pytest
from keelrule.files.tables import text_of
from keelrule.files.workbooks.number_formats import display_of


@pytest.mark.parametrize(
    ("code", "stored", "shown"),
    [
        ("0.0%", 0.99, "99 %"),
        ('0" %"', 99.0, "99 %"),
        ('#,##0.00\\ "m³";[Red]\\-#,##0.00\\ "m³"', 2.125, "2.125 m³"),
        ("0.0\\ \\f\\t_)", 2.5, "2.5 ft"),
        ("0 [$mm]", 300.0, "300 mm"),
        ('General" (cm)"', 12.0, "12 cm"),
        ('#,##0.0," t"', 45000.0, "45 t"),
        ("0\\'", 82.0, "82 '"),
        ("[$-409]mmm\\-yy;@", "1996-07-01", "1996-07"),
        ('yyyy" m. "mmmm', "1996-07-01", "1996-07"),
        ("YYYY", "1996-01-01", "1996"),
    ],
)
def test_a_format_gives_a_unit_or_the_span_of_a_date(code, stored, shown):
    assert text_of(display_of(code).of(stored)) == shown


@pytest.mark.parametrize(
    "code",
    [
        *("General", "@", "0.00E+00", "# ?/?", "#,##0,", '"IMO "0000000', "[Blue]0.0", '[>9]0"m";0"cm"', "#,##0.00 €"),
        *('_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', "dd/mm/yyyy", "d-mmm", "h:mm AM/PM", "mm:ss.0", ""),
    ],
)
def test_a_format_that_only_looks_nice_adds_nothing(code):
    assert display_of(code) is None
