"""What the import contracts in pyproject.toml cannot say."""

import ast
from collections import Counter
from graphlib import TopologicalSorter

import grimp
from support import ROOT

ENGINE = ROOT / "engine" / "keelrule"


def test_no_modules_import_each_other_even_for_their_types():
    graph = grimp.build_graph("keelrule", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) == len(imports) > 100


def test_no_class_name_means_two_things():
    modules = (ast.parse(path.read_bytes()) for path in ENGINE.rglob("*.py"))
    names = Counter(node.name for module in modules for node in module.body if isinstance(node, ast.ClassDef))
    assert names["Fleet"] == 1
    assert [name for name, count in names.items() if count > 1] == []
