"""The way from a yard's offsets to a verdict."""

from support.pages import Page


def test_each_step_does_what_the_page_says(tmp_path):
    page = Page("docs/geometry.md")
    assert [block.language for block in page.blocks if not block.is_checked] == ["sh"]  # which installs the extra
    page.follow(tmp_path)
