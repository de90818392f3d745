"""Imports run one way, whether they stand at the top of a file, in a function or under TYPE_CHECKING."""

import ast
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).parents[1]
HOMES = {"app": "beamcheck", "engine": "beamcheck.engine", "kb": "beamcheck.kb"}
# Each may import those before it, and none after it.
ORDER = [
    *(
        f"beamcheck.engine.{name}"
        for name in ("errors", "yaml_source", "language", "packs", "firing", "proofs", "tools")
    ),
    *(f"beamcheck.kb.{name}" for name in ("limits", "model", "mechanics", "facts", "readers")),
    "beamcheck.kb",
    "beamcheck",
]


@pytest.fixture(scope="module")
def imports():
    files = {
        ".".join([home, *path.relative_to(ROOT / folder).with_suffix("").parts]).removesuffix(".__init__"): path
        for folder, home in HOMES.items()
        for path in (ROOT / folder).rglob("*.py")
    }
    graph = nx.DiGraph()
    for module, path in files.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            for alias in node.names if isinstance(node, ast.Import | ast.ImportFrom) else ():
                name = f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
                target = name if name in files else name.rpartition(".")[0]
                # The package's own file holds the version, and loads the rest on first use.
                if target in files and target != "beamcheck":
                    graph.add_edge(module, target)
    return graph


def level(module):
    return next(i for i, name in enumerate(ORDER) if f"{module}.".startswith(f"{name}."))


def test_no_layer_imports_a_later_one(imports):
    assert imports.has_edge("beamcheck.kb.audit", "beamcheck.engine.firing.run")
    assert [(a, b) for a, b in imports.edges if level(a) < level(b)] == []


def test_there_is_no_circle(imports):
    assert [sorted(circle) for circle in nx.strongly_connected_components(imports) if len(circle) > 1] == []
