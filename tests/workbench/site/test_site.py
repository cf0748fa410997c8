"""`keelrule show --format html`: the rulebook as a static site."""

import posixpath
import re
import shutil
from html.parser import HTMLParser

import pytest
import yaml
from keelrule.cli import main
from keelrule.rulebook.loader import load_rulebook

LANGUAGES = ("en", "da", "de", "lt")
SHOW = ("show", "--format", "html", "--as-of", "2024-01-01")
SMALL = (*SHOW, "ship-classes")


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.source, self.tags, self.ids, self.links, self.words = text, set(), [], [], []
        self.feed(text)
        self.text = "".join(self.words)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for key, value in attributes if key == "id"]
        self.links += [value for key, value in attributes if key in ("href", "src")]

    def handle_data(self, data):
        self.words.append(data)


def files(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pages(folder):
    return {name: Page(content.decode()) for name, content in files(folder).items()}


def dead_links(site):
    def is_alive(name, link):
        path, _, anchor = link.partition("#")
        target = site.get(posixpath.normpath(posixpath.join(posixpath.dirname(name), path)) if path else name)
        return link and target and (not anchor or anchor in target.ids)

    return [(name, link) for name, page in site.items() for link in set(page.links) if not is_alive(name, link)]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    assert main([*SHOW, "-o", str(folder)]) == 0
    return pages(folder)


def test_every_edition_has_a_page_with_all_its_clauses_in_each_language(site):
    for edition in load_rulebook(None).editions():
        name = f"{edition.regulation}/{edition.id or 'index'}.html"
        for language in LANGUAGES:
            page = site[f"{language}/{name}"]
            assert f'<html lang="{language}">' in page.source
            assert len(set(page.ids)) == len(page.ids) == len(edition.clauses)
            assert name in site[f"{language}/index.html"].links


def test_every_link_is_relative_and_leads_to_a_page_and_anchor_of_the_site(site):
    assert dead_links(site) == []
    assert dead_links({"a.html": Page('<a href="#lost"></a>')}) == [("a.html", "#lost")]


def test_no_page_but_the_search_runs_anything_and_none_loads_anything_or_shows_a_message_key(site):
    for name, page in site.items():
        assert not page.tags & {"link", "img", "iframe", "object"}, name
        assert re.findall("<script[^>]*>", page.source) == ["<script>"] * name.endswith("/search.html"), name
        assert not re.search(r"url\(|@import", page.source), name
        assert not re.findall(
            r"\b(?:site|page|show|history|formula|keyword|report)\.[a-z_]+|\{\w+\}",
            page.text.partition("// Matches")[0],
        ), name


def test_a_page_switches_to_its_other_languages_and_editions(site):
    links = site["lt/cargo-tank-size/dk1991.html"].links
    assert {"../../de/cargo-tank-size/dk1991.html", "dk2001.html", "mepc117.html"} <= set(links)


def test_symbols_lead_to_the_clause_or_fact_that_defines_them(site):
    source = site["en/accidental-outflow/mepc117.html"].source
    assert set(re.findall(r'<mi><a href="([^"]*)">L</a></mi>(?!<mtext>)', source)) == {"../facts.html#fact-length"}
    assert set(re.findall(r'<a href="([^"]*)">O</a></mi><mtext><a [^>]*>M</a>', source)) == {"#clause-5.1"}


def test_a_page_has_the_history_tables_and_notes_in_its_own_numbers(site):
    assert "Changes 24.4.a and 24.4.b. Adds 24.4.d." in site["en/cargo-tank-size/mepc117.html"].text
    assert "Text not held." in site["en/cargo-tank-size/dk-before-1991.html"].text
    outflow = site["en/accidental-outflow/mepc117.html"]
    assert any(link.startswith("../explanatory-notes/mepc146.html#") for link in outflow.links)
    assert ">0.967</td>" in outflow.source
    assert ">0,967</td>" in site["lt/accidental-outflow/mepc117.html"].source


def test_one_edition_comes_with_what_it_cites_and_lang_sets_the_front_page(run, tmp_path):
    assert run(*SHOW, "26", "--edition", "mepc117", "--lang", "lt", "-o", tmp_path).status == 0
    site = pages(tmp_path)
    assert dead_links(site) == []
    assert {"da/cargo-tank-size/mepc117.html", "da/ship-classes/index.html"} <= site.keys()
    assert not [name for name in site if "dk1991" in name or "emergency-plan" in name]
    assert '<html lang="lt">' in site["index.html"].source


def test_the_same_rules_give_the_same_bytes_wherever_they_stand(run, rules_copy, tmp_path):
    assert run(*SMALL, "-o", tmp_path / "first").status == 0
    run(*SMALL, "--rules", rules_copy, "-o", tmp_path / "again")
    assert files(tmp_path / "again") == files(tmp_path / "first")


def test_text_in_rule_and_wording_files_stays_text(run, rules_copy, tmp_path):
    markup = '<script>alert("1")</script>'
    rule = rules_copy / "emergency-plan" / "mepc117.yaml"
    rule.write_text(yaml.safe_dump(yaml.safe_load(rule.read_bytes()) | {"source": f"{markup} source"}), "utf-8")
    words = tmp_path / "translations" / "en" / "emergency-plan" / "mepc117.yaml"
    words.parent.mkdir(parents=True)
    clauses = {"1": {"title": f"{markup} title", "summary": f"{markup} summary"}}
    words.write_text(yaml.safe_dump({"format": 1, "title": f"{markup} heading", "clauses": clauses}))

    assert run(*SHOW, "emergency-plan", "--rules", rules_copy, "-o", tmp_path / "site").err == ""
    site = pages(tmp_path / "site")
    assert not any("<script>alert" in page.source for page in site.values())
    for part in ("source", "heading", "title", "summary"):
        assert f"{markup} {part}" in site["en/emergency-plan/mepc117.html"].text


def test_a_later_run_removes_its_own_stale_pages_and_nothing_else(run, tmp_path):
    run(*SHOW, "emergency-plan", "-o", tmp_path)
    shutil.copy(tmp_path / "en/index.html", tmp_path / "en/copy.html")
    (tmp_path / "notes.html").write_text("mine")
    edited = tmp_path / "en/emergency-plan/mepc117.html"
    edited.write_bytes(edited.read_bytes().replace(b"<h1>", b"<h1>Ours: "))
    checked_out = tmp_path / "index.html"
    checked_out.write_bytes(checked_out.read_bytes().replace(b"\n", b"\r\n"))

    assert run(*SMALL, "-o", tmp_path).status == 0
    left = files(tmp_path)
    assert {"en/copy.html", "notes.html"} <= left.keys()
    assert [name for name in left if "emergency-plan" in name] == ["en/emergency-plan/mepc117.html"]
    assert not (tmp_path / "da/emergency-plan").exists()


@pytest.mark.parametrize("name", ["index.html", "lt"])
def test_a_file_of_the_users_that_is_in_the_way_is_named_and_nothing_is_written(run, tmp_path, name):
    (tmp_path / name).write_text("mine")
    refused = run(*SMALL, "-o", tmp_path)
    assert (refused.status, str(tmp_path / name) in refused.err) == (2, True)
    assert files(tmp_path) == {name: b"mine"}


def test_a_site_needs_a_folder(run, tmp_path):
    assert "-o DIR" in run(*SMALL).err
    (tmp_path / "file").write_text("mine")
    assert run(*SMALL, "-o", tmp_path / "file").status == 2
    assert files(tmp_path) == {"file": b"mine"}
