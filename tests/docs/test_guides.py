"""The pages that a reader follows step by step, and the harness that follows them."""

import pytest
from support.pages import Page, shows


@pytest.mark.parametrize("path", ["docs/tutorial.md", "docs/workbench.md", "docs/layers.md", "docs/doubts.md"])
def test_each_step_does_what_the_page_says(path, tmp_path):
    page = Page(path)
    assert [block.line for block in page.blocks if not block.is_checked] == []
    page.follow(tmp_path)


@pytest.mark.parametrize(
    ("quoted", "is_shown"),
    [("a b\nc\nd", True), ("...\nd", True), ("a ...\n...", True), ("a b\nd", False), ("...\nc", False), ("", False)],
)
def test_quoted_output_leaves_out_only_what_its_dots_stand_for(quoted, is_shown):
    assert shows("a b\nc\nd\n", quoted) == is_shown


@pytest.mark.parametrize(
    "block",
    [
        "console\n$ keelrule --version\nkeelrule, version 0.0",
        "console\n$ keelrule nonsense\n...",
        "console\n$ keelrule nonsense\n...\n$ echo $?\n1",
        "diff file=rules/facts.yaml\n-no such line\n+another",
    ],
)
def test_a_page_that_is_out_of_date_fails(block, tmp_path):
    path = tmp_path / "page.md"
    path.write_text(f"```{block}\n```\n", encoding="utf-8")
    with pytest.raises(AssertionError, match=r"page\.md:1"):
        Page(path).follow(tmp_path)
