"""What the pages say, in every language."""

import html
import re

import pytest
import yaml
from keelrule.rulebook.loader import load_rulebook
from keelrule.web.examples import examples
from support import ROOT

LANGUAGES = ["en", "da", "de", "lt"]
PAGES = [
    *(
        "/?",
        "/applies?type=oil_tanker&flag=DK&keel=1992&_stage=audit&tanks.1.name=A&_show=ships.hull&",
        "/rules?",
        "/facts?",
    ),
    *("/rules/28?beside_edition=dk1991&", "/rules/28?flag=DK&", "/search?q=O_M&", "/examples/barge?", "/none?"),
]


def messages(language):
    return yaml.safe_load((ROOT / "translations" / language / "page.yaml").read_bytes())["messages"]


def links(text):
    return [html.unescape(each) for each in re.findall(r'<a [^>]*href="([^"]*)"', text)]


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_every_language_has_every_message_with_its_placeholders(language):
    english, own = (
        {key: set(re.findall(r"{\w+}", text)) for key, text in messages(each).items()} for each in ("en", language)
    )
    assert own == english


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_no_page_shows_a_key_or_the_english_words(client, language):
    text = html.unescape("".join(client.get(f"{path}lang={language}").text for path in PAGES))
    assert re.findall(r"\bpage\.(?!css|js)[\w.]+", text) == []
    assert [each for each in messages("en").values() if " " in each and each in text] == []


@pytest.mark.parametrize(("accepted", "language"), [("fr-FR, lt-LT;q=0.8, en;q=0.5", "lt"), ("fr", "en"), ("", "en")])
def test_the_page_starts_in_the_browsers_language(client, accepted, language):
    assert f'<html lang="{language}">' in client.get("/", headers={"Accept-Language": accepted}).text


def test_the_form_gives_the_command_lines_answer(client, run):
    facts = {"type": "oil_tanker", "flag": "DK", "keel": "1992-05", "delivery": "1993", "as_of": "2020-01-01"}
    flags = (part for key, value in facts.items() for part in (f"--{key.replace('_', '-')}", value))
    (ship,) = yaml.safe_load(run("applies", *flags, "--format", "json").out)["ships"]
    words = {True: "yes", None: "open", False: "no"}
    entries = [*ship["regulations"].items(), *ship["national"].items()]
    shown = re.findall(
        r'(?s)class="scope (\w+)".*?/rules/([\w-]+)\?(?:edition=(\w+))?', client.get("/applies", params=facts).text
    )
    assert sorted(shown) == sorted((words[each["applies"]], name, each["edition"] or "") for name, each in entries)


def test_the_form_gains_a_fact_that_the_answer_needs(client):
    assert 'name="planned_delivery"' not in client.get("/applies?type=oil_tanker").text
    assert 'name="planned_delivery"' in client.get("/applies?type=oil_tanker&delivery=2011&delay_accepted=yes").text


@pytest.mark.parametrize("name", examples())
def test_every_example_is_worded_and_can_be_saved(client, name):
    assert {f"page.example.{name}", f"page.example.{name}.about"} <= messages("en").keys()
    assert client.get(f"/examples/{name}.yaml").content == (ROOT / "examples" / f"{name}.yaml").read_bytes()


def test_the_hull_of_an_example_can_be_saved_beside_it(client):
    table = "product-tanker-offsets.csv"
    assert f'href="/examples/{table}"' in client.get("/").text
    assert client.get(f"/examples/{table}").content == (ROOT / "examples" / table).read_bytes()
    assert client.get("/examples/product_tanker_hull.py").status_code == 404


def test_an_example_is_audited_as_its_own_comment_says(client, run):
    done = run(
        "check", ROOT / "examples" / "vlcc.yaml", "--only", "accidental-outflow", "--format", "html", "--lang", "lt"
    )
    assert client.get("/examples/vlcc?lang=lt&format=html").text == done.out


def test_an_upload_without_a_file_says_so(client):
    response = client.post("/report", files={"as_of": (None, "")})
    assert (response.status_code, "no file was sent" in response.text) == (422, True)


def test_every_edition_has_a_page_and_every_link_on_it_leads_somewhere(client):
    pages = {
        path: client.get(path)
        for path in set(links(client.get("/rules?lang=en").text))
        if path.startswith(("/rules/", "/facts"))
    }
    assert len(pages) == sum(each.is_held for each in load_rulebook().editions()) + 1
    leads = {each.partition("#")[0] for response in pages.values() for each in links(response.text)}
    pages |= {path: client.get(path) for path in leads - pages.keys() if path.startswith("/rules/")}
    anchors = {path: set(re.findall(r' id="([^"]*)"', each.text)) for path, each in pages.items() if each.is_success}
    for here, response in pages.items():
        for path, _, anchor in (each.partition("#") for each in links(response.text)):
            if anchor or path.startswith("/rules/"):
                assert (anchor or "main") in anchors[path or here], (here, path)


def test_two_editions_show_every_clause_of_each_once_and_mark_what_differs(client):
    text = client.get("/rules/cargo-tank-size?edition=dk1991&beside_edition=dk2001").text
    editions = {each.id: each for each in load_rulebook().regulations["cargo-tank-size"]}
    assert re.findall(r' id="clause-([^"]*)"', text) == list(editions["dk1991"].clauses)
    assert sorted(re.findall(r' id="beside-clause-([^"]*)"', text)) == sorted(editions["dk2001"].clauses)
    assert 0 < text.count('class="differs"') < len(editions["dk1991"].clauses)


@pytest.mark.parametrize("path", ["/rules/nothing", "/rules/23?edition=x", "/rules/26?beside_lang=x", "/examples/x"])
def test_a_wrong_address_gets_a_page_that_says_so(client, path):
    response = client.get(path)
    assert (response.status_code in (404, 422), "<h1>" in response.text) == (True, True)
