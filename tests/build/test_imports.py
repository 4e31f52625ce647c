"""Imports run one way, those inside functions too."""

import ast
import graphlib
from pathlib import Path

import beltbook
import beltdrive


def modules():
    for package in (beltbook, beltdrive):
        root = Path(package.__path__[0])
        for path in root.rglob("*.py"):
            name = ".".join(path.relative_to(root.parent).with_suffix("").parts).removesuffix(".__init__")
            yield name, ast.parse(path.read_text(encoding="utf-8"))


def imported(tree, known):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            members = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (member if member in known else node.module for member in members)


def cycle(graph):
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return None


def test_no_two_modules_or_folders_import_each_other():
    trees = dict(modules())
    graph = {name: set(imported(tree, trees)) & trees.keys() - {name} for name, tree in trees.items()}
    assert cycle(graph) is None

    def folder(name):
        return ".".join(name.split(".")[:2])

    folders = {}
    for name, uses in graph.items():
        folders.setdefault(folder(name), set()).update({folder(one) for one in uses} - {folder(name)})
    assert cycle(folders) is None
