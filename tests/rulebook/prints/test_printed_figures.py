"""Reading numbers and dates out of prints. Every text here is made up."""

import pytest
from keelrule.rulebook.prints.languages import LANGUAGES, detect_language
from keelrule.rulebook.prints.printed import read_figures
from keelrule.rulebook.prints.sections import find_section


def figures(language, text):
    found = (each for each in read_figures(text, LANGUAGES[language]) if each.is_worth_listing)
    return [f"{each.value:{'' if each.form == 'date' else '.10g'}} {each.unit.text}".strip() for each in found]


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "at most 2,500 m³ or 2 500 m3 or 2\u202f500 cubic metres", ["2500 m^3"] * 3),
        ("en", "is 20.000 or 0,76 or 0,023 or 1,234,567.5", ["20", "0.76", "0.023", "1234567.5"]),
        ("da", "højst 20.000 m3, 0,76 meter og 1,025 t", ["20000 m^3", "0.76 m", "1.025 t"]),
        ("de", "bis 1.234.567,5 Tonnen und 12,5 Prozent bei 7 Grad", ["1234567.5 t", "12.5 percent", "7 deg"]),
        ("lt", "yra 2 500 m\n3\n ir 5 000 m\n\n3\n, o 60 proc. ir 4 m.", ["2500 m^3", "5000 m^3", "60 percent", "4 m"]),
        ("lt", "yra 0,02-1,14E-6∙C", ["0.02", "1.14e-06"]),
        ("en", "is 1.14E-6, 1.14 × 10⁻⁶ or 1.14·10^{-6}", ["1.14e-06"] * 3),
        (
            "en",
            r"$$x < 1.14 \text{E-} 6 \cdot 7{,}000 \text{ m}^{3}$$ and 60\%",
            ["1.14e-06", "7000 m^3", "60 percent"],
        ),
        ("da", "mindst 0,07  \n\n radianmeter eller 0,07 m radian", ["0.07 m*rad"] * 2),
        ("da", "B eller 9 meter\n\n--\n\n17\n\nog 0,4L", ["9 m", "17", "0.4"]),
        ("en", "w = C/9,000 m", ["9000"]),
        ("en", r"is ⅖ of \frac{3}{7}", ["2", "5", "3", "7"]),
        ("da", "to værdier ved syv grader", ["7 deg"]),
        ("en", "of 450 tons gross tonnage", ["450"]),
        ("en", "in paragraph 6, 700 m³ and in regulation 4 and 2 m", ["700 m^3", "2 m"]),
        ("en", "is\n20 Metres or (B / 5) at least", ["20 m", "5"]),
    ],
)
def test_numbers_are_read_as_the_language_prints_them(language, text, expected):
    assert figures(language, text) == expected


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "from 9 March 2031"),
        ("en", "from the 9th of March\n2031"),
        ("en", "from March 9, 2031"),
        ("da", "efter den 9. marts  \n\n 2031."),
        ("de", "ab dem 09.03.2031"),
        ("de", "ab dem 9.\nMärz 2031"),
        ("lt", "nuo 2031 m. \n\nkovo 9 d. ar vėliau"),
        ("lt", "nuo 2031 m. ko-\nvo 9 d."),
        ("lt", "nuo 2031-03-09"),
    ],
)
def test_a_date_is_one_figure_however_it_is_written_or_broken(language, text):
    assert figures(language, text) == ["2031-03-09"]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "see paragraphs 6 and either 7 or 8, regulation 1.28.9, Figure 3 and article 16(2)(d)"),
        ("en", "as defined in 3.12, by resolution MEPC.141(54), MARPOL 73/78 and the 1973 Convention, under 13F"),
        ("en", "- .4 The tank\n- 5 Individual tanks\n11.6 The chance\n7. a ship\n\n14\n\nDocument2"),
        ("en", "O_{MB(2.5)} and O_MB(2.5), in m^3 or m3"),
        ("da", "i stk. 2, 3 og 4, § 22 og regel\n 13, se 3) og Titel 5\tHvis (* 4) A. 648(16)"),
        ("de", "nach Regel 23 Absatz 6 und Abbildung 4\n2.5 Ein Tank"),
        ("lt", "pagal 11 dalies \n\n5 punkto 3 papunktį, 7 ir 8 dalyse, 2 pav. ir 1973 m. Konvenciją\n3.4. Dalinė"),
    ],
)
def test_references_and_numbering_are_no_figures(language, text):
    assert figures(language, text) == []


@pytest.mark.parametrize(
    ("code", "text"),
    [
        ("en", "The tank shall be small."),
        ("da", "Tanken skal være lille."),
        ("de", "Der Tank darf nicht groß sein."),
        ("lt", "Cisterna turi būti maža."),
    ],
)
def test_a_language_is_told_by_its_common_words(code, text):
    assert detect_language(text).code == code


@pytest.mark.parametrize(
    "heading",
    [
        "Regulation {} – Title\n",
        "## Regulation {}\n",
        "§ {}. Titel\n",
        "slut. Regel  \n\n {}\tTitel ",
        "„{} taisyklė \n",
    ],
)
def test_a_regulation_runs_from_its_heading_to_the_next_past_a_list_of_contents(heading):
    six, seven, later = (heading.format(number) for number in ("6", "7", "7A"))
    text = f"{six}{seven}{later}\n{six}first\n{seven}wanted, as in\nRegulation 6\nstill\n{later}last"
    found = text[slice(*find_section(text, "7"))]
    assert [word in found for word in ("first", "wanted", "still", "last")] == [False, True, True, False]
    assert find_section(text, "9") is None
