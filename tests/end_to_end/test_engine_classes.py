"""A class's name has one meaning in the engine, and a class that is used outside its folder says what it is."""

import ast
import functools
import importlib.util
from collections import defaultdict

from tanks import ROOT


@functools.cache
def modules_under(root):
    """Each module's syntax tree, by its path from `root`."""
    return {path.relative_to(root): ast.parse(path.read_text("utf-8")) for path in sorted(root.rglob("*.py"))}


def folder_of(path):
    """The top-level folder of a module. A top-level module counts as a folder of its own."""
    return path.parts[1].removesuffix(".py")


def classes_in(tree):
    return [node for node in ast.walk(tree) if isinstance(node, ast.ClassDef)]


def shared_class_names(root):
    """The public names that several classes have, each with the modules that define it."""
    modules_by_name = defaultdict(list)
    for path, tree in modules_under(root).items():
        for definition in classes_in(tree):
            modules_by_name[definition.name].append(path.as_posix())
    return {name: paths for name, paths in modules_by_name.items() if len(paths) > 1 and not name.startswith("_")}


def imports_from_other_folders(path, tree):
    """Yields the folder and the name of each thing that a module imports from another folder."""
    package = ".".join(path.parent.parts)
    for node in ast.walk(tree):
        if not isinstance(node, ast.ImportFrom):
            continue
        source = importlib.util.resolve_name("." * node.level + (node.module or ""), package).split(".")
        if source[0] == "tankcheck" and len(source) > 1 and source[1] != folder_of(path):
            yield from ((source[1], alias.name) for alias in node.names)


def undescribed_classes(root):
    """The classes that another folder imports and that have no docstring."""
    modules = modules_under(root)
    imported = set()
    for path, tree in modules.items():
        imported.update(imports_from_other_folders(path, tree))
    undescribed = []
    for path, tree in modules.items():
        for definition in classes_in(tree):
            if (folder_of(path), definition.name) in imported and not ast.get_docstring(definition):
                undescribed.append(f"{path.as_posix()}: {definition.name}")
    return undescribed


def test_no_two_classes_share_a_name():
    assert shared_class_names(ROOT / "engine") == {}


def test_every_class_that_another_folder_imports_has_a_docstring():
    undescribed = undescribed_classes(ROOT / "engine")
    assert not undescribed, "\n".join(undescribed)


def test_both_searches_find_a_planted_fault_and_nothing_else(tmp_path):
    sources = {
        "low/parts.py": "class Bare: ...\nclass Local: ...\nclass _Private: ...\nclass Described: 'What it is.'",
        "low/deep/user.py": "from ..parts import Local",
        "high/user.py": "class Local: ...\nclass _Private: ...\ndef late(): from ..low.parts import Bare, Described",
    }
    for name, source in sources.items():
        path = tmp_path / "tankcheck" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source, encoding="utf-8")
    assert shared_class_names(tmp_path) == {"Local": ["tankcheck/high/user.py", "tankcheck/low/parts.py"]}
    assert undescribed_classes(tmp_path) == ["tankcheck/low/parts.py: Bare"]
