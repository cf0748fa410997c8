"""Each feature of the language server, through the protocol."""

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

pytestmark = pytest.mark.asyncio

FIRST, SECOND, LAYER = "rules/trial/first.yaml", "rules/trial/second.yaml", "layer/rules/trial/aq.yaml"
WORDING, SYMBOLS, SHIP = "translations/en/trial/first.yaml", "translations/en/symbols.yaml", "ship.yaml"


def errors(diagnostics):
    return [each for each in diagnostics if each.severity == types.DiagnosticSeverity.Error]


async def actions(keeper, name, span):
    params = types.CodeActionParams(keeper.document(name), span, types.CodeActionContext([]))
    return await keeper.client.text_document_code_action_async(params)


async def test_a_slip_is_found_before_saving_and_its_remedy_mends_it(keeper):
    for name, right, wrong, marked in [
        (FIRST, "10 * least_gap", "10 * least_gab", "least_gab"),
        (FIRST, "  require:", "  requires:", "requires"),
        (FIRST, "count of roomy_tanks", "count of romy_tanks", "romy_tanks"),
        (WORDING, "title: Gaps", "titel: Gaps", "titel"),
        (SHIP, "breadth", "breadht", "breadht"),
    ]:
        sound = keeper.text(name)
        (fault,) = errors(await keeper.type(name, right, wrong))
        assert keeper.under(keeper.document(name).uri, fault.range) == (name, marked)
        (fix,) = [each for each in await actions(keeper, name, fault.range) if isinstance(each, types.CodeAction)]
        assert keeper.edited(fix.edit) == {name: sound}
        assert errors(await keeper.type(name, wrong, right)) == []
        assert (keeper.folder / name).read_text("utf-8") == sound


async def test_a_fault_in_another_file_goes_when_its_cause_does(keeper):
    await keeper.type(FIRST, "edition: first", "edition: fist")
    await keeper.client.text_document_code_lens_async(types.CodeLensParams(keeper.document(FIRST)))
    assert "no edition of trial called 'first'" in keeper.client.diagnostics[keeper.document(SECOND).uri][0].message
    await keeper.type(FIRST, "edition: fist", "edition: first")
    await keeper.client.text_document_code_lens_async(types.CodeLensParams(keeper.document(FIRST)))
    assert errors(keeper.client.diagnostics[keeper.document(SECOND).uri]) == []


async def test_lint_warns_while_typing_and_proves_on_saving(keeper):
    cases = "spare: {cases: [{when: L < 5 m, then: 1}, {when: L > 5 m, then: 2}]}\n      least_gap: 2 m\n"
    typed = {each.code for each in await keeper.type(FIRST, "least_gap: 2 m\n", cases)}
    assert "unused" in typed
    assert "gap" not in typed
    assert {"unused", "gap"} <= {each.code for each in await keeper.save(FIRST)}


async def test_a_ship_file_is_vetted_and_other_yaml_is_left_alone(keeper):
    (fault,) = errors(await keeper.type(SHIP, "breadth: 20", "keel: 2005\ndelivery: 2001"))
    assert fault.code == "date-order"
    (keeper.folder / "other.yaml").write_text("jobs: 1\nsteps: 2\nimage: 3\n")
    assert list(await keeper.open("other.yaml")) == []
    assert [each.code for each in await keeper.open(LAYER)] == ["unread-file"]


async def test_hover_gives_meaning_unit_clause_formula_and_value(keeper):
    async def hover(*spot):
        return (await keeper.client.text_document_hover_async(types.HoverParams(**keeper.at(*spot)))).contents.value

    told = await hover(FIRST, "least_gap: 2 m, roomy")
    for part in ("the least gap, \\[see\\]", "In m", "Clause 7.1 of trial first: Scope", "```\n2 m", "**2 m**"):
        assert part in told
    assert "“A wide ship 🚢”: **\\[A\\]**" in await hover(FIRST, "roomy_tanks: [A]")
    assert "narrow 🚢”: **\\[A, B\\]**" in await hover(FIRST, "roomy_tanks: 2}")
    assert "**A: 3 m; B: 1 m**" in await hover(FIRST, "z >= gap")
    assert "whole regulation binds" in await hover(FIRST, "applies when")
    assert "A key of tanks" in await hover(SHIP, "use")


async def test_definitions_and_references_reach_across_amendments_and_layers(layered):
    async def definitions(*spot):
        found = await layered.client.text_document_definition_async(types.DefinitionParams(**layered.at(*spot)))
        return [layered.under(each.uri, each.range) for each in found]

    assert await definitions(FIRST, "10 * least_gap", 6) == [(FIRST, "least_gap"), (SECOND, "least_gap")]
    assert await definitions(LAYER, "least_gap") == [(SECOND, "least_gap")]
    assert await definitions(LAYER, "second") == [(SECOND, "edition")]
    assert await definitions(SECOND, "clause: 1", 8) == [(FIRST, "1")]
    assert await definitions(FIRST, "L > 10") == [("rules/facts.yaml", "length")]
    assert await definitions(SHIP, "breadth") == [("rules/facts.yaml", "breadth")]
    assert (FIRST, "least_gap") in await definitions(WORDING, "least_gap")

    params = types.ReferenceParams(types.ReferenceContext(True), **layered.at(LAYER, "least_gap"))
    found = [
        layered.under(each.uri, each.range) for each in await layered.client.text_document_references_async(params)
    ]
    assert sorted(found) == sorted((name, "least_gap") for name in [*[FIRST] * 5, SECOND, LAYER, WORDING, SYMBOLS])

    with pytest.raises(JsonRpcException, match="beneath the layer"):
        await layered.client.text_document_rename_async(types.RenameParams(new_name="x", **layered.at(LAYER, "least")))


async def test_rename_carries_examples_and_wording_along(keeper):
    async def renamed(name, *spot):
        params = types.RenameParams(new_name=name, **keeper.at(*spot))
        return keeper.edited(await keeper.client.text_document_rename_async(params))

    texts = await renamed("margin", SECOND, "least_gap")
    # The other regulation has a least_gap of its own, which keeps its meaning.
    assert (
        texts.pop(SYMBOLS)
        == keeper.text(SYMBOLS).replace("least_gap", "margin") + keeper.text(SYMBOLS).split("symbols:\n")[1]
    )
    assert texts == {name: keeper.text(name).replace("least_gap", "margin") for name in (FIRST, SECOND, WORDING)}
    assert await renamed("free", FIRST, "roomy") == {FIRST: keeper.text(FIRST).replace("roomy_tanks", "free")}

    for name, words, why in [
        ("B", "least_gap: 2 m", "already means"),
        ("width", "least_gap: 2 m", "already means"),
        ("two words", "least_gap: 2 m", "cannot be a name"),
        ("kind", "type is", "key of the ship file"),
        ("other", "format", "Only a name"),
    ]:
        with pytest.raises(JsonRpcException, match=why):
            await renamed(name, FIRST, words)


async def test_completion_offers_keys_names_options_and_units(keeper):
    for name, old, typed, offered, not_offered in [
        (FIRST, "require: L > 10 * least_gap", "requ", "attested by", "clause"),
        (FIRST, "require: L > 10 * least_gap", "require: L > le", "least_gap", "require"),
        (FIRST, "require: L > 10 * least_gap", "require: L > 10 ", "mm", "least_gap"),
        (FIRST, "require: L > 10 * least_gap", "require: type is ", "combination_carrier", "least_gap"),
        (FIRST, "require: L > 10 * least_gap", "attested by: ", "surveyor", "least_gap"),
        (FIRST, "breadth: 5}, expect: {gap(B): 0.5 m, count of roomy_tanks: 2}}", "dep", "depth", "X_a"),
        (SECOND, "amends: first", "amends: f", "first", "least_gap"),
        (SECOND, "amends: first", "ame", "amends", "shared"),
        (SHIP, "use: fuel}", "use: ", "ballast", "oil_tanker"),
        (SHIP, "use: fuel}", "X_", "X_a", "breadth"),
        (SHIP, "breadth: 20", "breadth: 20 ", "ft", "t"),
        (WORDING, 'least_gap} off."}', "lea", "least_gap", "title"),
    ]:
        await keeper.type(name, old, typed + "§")
        params = types.CompletionParams(**keeper.at(name, "§"))
        words = [each.label for each in await keeper.client.text_document_completion_async(params)]
        assert (offered in words, not_offered in words) == (True, False), typed
        await keeper.type(name, typed + "§", old)


async def test_the_outline_goes_by_clause(keeper):
    async def outline(name):
        return await keeper.client.text_document_document_symbol_async(
            types.DocumentSymbolParams(keeper.document(name))
        )

    (clause,) = await outline(FIRST)
    assert (clause.name, clause.detail) == ("1", "Scope")
    assert [each.name for each in clause.children] == ["least_gap", "gap(width)", "roomy_tanks", "1.1"]
    (tanks,) = await outline(SHIP)
    assert (tanks.name, [each.name for each in tanks.children]) == ("tanks", ["A"])


async def test_examples_run_from_the_editor_with_each_result_on_its_line(keeper):
    await keeper.type(FIRST, "gap(B): 0.5 m", "gap(B): 0.7 m")
    (lens,) = await keeper.client.text_document_code_lens_async(types.CodeLensParams(keeper.document(FIRST)))
    assert lens.command in await actions(keeper, FIRST, lens.range)
    command = types.ExecuteCommandParams(lens.command.command, lens.command.arguments)
    await keeper.client.workspace_execute_command_async(command)
    uri = keeper.document(FIRST).uri
    results = [each for each in keeper.client.diagnostics[uri] if each.code in ("passed", "failed")]
    assert [(keeper.under(uri, each.range)[1], each.message) for each in results] == [
        ("2 m", "✓ least_gap: 2 m"),
        ("roomy_tanks", "✓ roomy_tanks: [A]"),
        ("0.7 m", "✗ gap(B): 0.7 m is expected, but it is 0.5 m."),
        ("2", "✓ count of roomy_tanks: 2"),
    ]
    assert not {"passed", "failed"} & {each.code for each in await keeper.type(FIRST, "0.7 m", "0.5 m")}
