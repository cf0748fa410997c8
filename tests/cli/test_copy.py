"""`keelrule copy` gives a user without a checkout the folders that the docs speak of."""

from support import ROOT


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_copies_are_whole(run, tmp_path):
    assert run("copy", "rules", "translations", "examples", "-o", tmp_path / "new" / "draft").status == 0
    for name in ("rules", "translations", "examples"):
        assert contents(tmp_path / "new" / "draft" / name) == contents(ROOT / name)


def test_nothing_is_written_if_one_folder_is_in_the_way(run, tmp_path):
    (tmp_path / "translations").mkdir()
    status, _, err = run("copy", "rules", "translations", "-o", tmp_path)
    assert (status, "exists already" in err, [path.name for path in tmp_path.rglob("*")]) == (2, True, ["translations"])


def test_a_place_that_cannot_be_written_is_named(run, tmp_path):
    (tmp_path / "file").touch()
    status, _, err = run("copy", "examples", "-o", tmp_path / "file")
    assert (status, "the folder cannot be written" in err) == (2, True)


def test_an_edited_copy_that_is_not_read_is_warned_of(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    asked = "applies", "--type", "other", "--only", "double-hull"
    run("copy", "rules")
    assert run(*asked).err == ""
    with (tmp_path / "rules" / "facts.yaml").open("a", encoding="utf-8") as file:
        file.write("# edited\n")
    assert "To use it, give --rules rules." in run(*asked).err
    assert run(*asked, "--rules", "rules").err == ""
    assert "Did you mean rules?" in run(*asked, "--rules", ".").err
