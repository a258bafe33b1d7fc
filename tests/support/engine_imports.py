"""The engine's imports, with each name that a folder offers traced to the module that defines it."""

import ast
import functools
import importlib.util
from pathlib import Path
from typing import NamedTuple

import tankcheck

PACKAGE = Path(tankcheck.__file__).parent


class ImportedName(NamedTuple):
    """One name in a `from ... import` statement of the engine. All but `name` are dotted names of modules."""

    importer: str
    source: str
    name: str

    @property
    def definer(self):
        return offered_names().get((self.source, self.name), self.source)


def module_name(path):
    parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
    return ".".join(parts).removesuffix(".__init__")


def _names_imported_by(path):
    package = module_name(path.with_name("__init__.py"))
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            for alias in node.names:
                yield ImportedName(module_name(path), source, alias.name)


@functools.cache
def offered_names():
    """By a folder and a name that its `__init__.pyi` offers, the module that defines the name."""
    definers = {}
    for stub in PACKAGE.glob("*/__init__.pyi"):
        for imported in _names_imported_by(stub):
            definers[imported.importer, imported.name] = imported.source
    return definers


@functools.cache
def imported_names():
    names = []
    for path in PACKAGE.rglob("*.py"):
        names += _names_imported_by(path)
    return names


def modules_behind(module):
    """The modules that one imports, directly or not."""
    reached = {module}
    while True:
        further = {imported.definer for imported in imported_names() if imported.importer in reached}
        if further <= reached:
            return reached - {module}
        reached |= further
