"""The shipped rules use every construct, so a name that renaming would overlook shows here."""

from pathlib import Path

from keelrule.editor.edits import Edit, applied
from keelrule.editor.mentions import mentions_in_rules
from keelrule.editor.workspace import Workspace
from keelrule.rulebook.folder import Rules
from keelrule.workbench.examples.cases import example_problems


def test_the_rules_still_load_with_every_defined_name_changed_wherever_it_is_mentioned():
    workspace = Workspace(Rules())
    rulebook = workspace.load()
    keys = {key for collection in rulebook.schema.values() for key in collection.facts}
    mentions = [
        each
        for each in mentions_in_rules(rulebook)
        if not (each.definition.fact and each.word in keys) and each.definition.formula.op != "column"
    ]
    texts = applied(workspace, {Edit(each.place, f"{each.word}_x") for each in mentions})
    assert "O_M_limit_x" in texts[Path(rulebook.regulations["accidental-outflow"][0].place.file)]
    renamed = workspace.with_texts(texts)
    with renamed.reading():
        assert [each.headline() for each in example_problems(renamed.load())] == []
