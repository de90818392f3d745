"""Fires a step again, changing nothing, to record what it read and which way it went."""

from typing import Any

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.interpreter import Firing
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.firing.showing import Shown, shown
from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import Node, walk
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Definition, Requirement

_SUBSTITUTED = ("fact", "let", "constant")


class Recording(Firing):
    def __init__(self, pack: Pack, memory: Memory, subject: Subject) -> None:
        super().__init__(pack.vocabulary, memory, subject)
        # Nodes within a generator have a value for each item, and are left out.
        self.values: dict[Node, Any] = {}
        self.reads: dict[tuple[Subject, str], Any] = {}

    def value(self, node: Node) -> Any:
        outer = self.variables
        if node.op == "each":
            self.variables = dict(outer)
        value = super().value(node)
        self.variables = outer
        if not outer or node.op == "let":
            self.values[node] = value
        return value

    def read(self, subject: Subject, name: str) -> Any:
        value = self.reads[subject, name] = super().read(subject, name)
        return value

    def spawn(self, step: Definition, args: list[Any]) -> Any:
        return vars(self.subject)[step.name]

    def position(self, step: Requirement) -> None:
        """Where a finding is drawn is no part of its proof."""

    def shown(self, node: Node, figures: int = 4) -> Shown:
        return shown(self.values[node], node.type, self.memory.system, figures)

    def taken(self, node: Node) -> Node:
        """The branch that gave this node's value, or the node itself."""
        while node.op == "if" and not isinstance(self.values.get(node.args[0], Unknown(())), Unknown):
            node = node.args[1 if self.values[node.args[0]] else 2]
        return node

    def put_in(self, node: Node) -> list[Shown] | None:
        """What stands for this node in the substituted form: its value, or those of a generator's items."""
        if node not in self.values or node.type.base in ("link", "list", "object"):
            return None
        value = self.values[node]
        if node.op == "each" and not isinstance(value, Unknown):
            return [shown(item, node.type, self.memory.system) for _, item in value] or [Shown("none")]
        if node.op not in _SUBSTITUTED:
            return None
        return [Shown(repr(value)) if isinstance(value, str) else self.shown(node)]

    def substituted(self, node: Node) -> str:
        return formula(self.pruned(node), self._text)

    def pruned(self, node: Node) -> Node:
        """A copy of the tree with only the branches taken."""
        node = self.taken(node)
        if node.op in (*_SUBSTITUTED, "each"):
            return node
        return Node(node.op, tuple(map(self.pruned, node.args)), node.value, node.type)

    def branches(self, *roots: Node) -> str:
        """Each condition that chose a branch, with its values."""
        conditions = (node.args[0] for node in walk(*roots) if node.op == "if" and node.args[0] in self.values)
        return "; ".join(map(self.condition, conditions))

    def condition(self, node: Node) -> str:
        numbers = "" if node.op in _SUBSTITUTED else f" ({self.substituted(node)})"
        return f"{formula(node)} is {self.shown(node).value}{numbers}"

    def _text(self, node: Node) -> str | None:
        items = self.put_in(node)
        if items is None:
            return None
        # A sum of load cases is one value.
        compound = node.op != "each" and node.type.base == "number" and " + " in items[0].value
        return f"({items[0].text})" if compound else ", ".join(item.text for item in items)


def record_finding(pack: Pack, memory: Memory, finding: Finding) -> tuple[Requirement | None, Recording]:
    """The requirement is None for a finding that no rule gave."""
    if finding.origin is None:
        return None, Recording(pack, memory, memory.root)
    step, subject = pack.steps[finding.origin[0]], memory.subjects[finding.origin[1]]
    assert isinstance(step, Requirement)
    recording = Recording(pack, memory, subject)
    if subject._kind == step.kind:
        recording.judge(step)
    else:
        # A finding on the root that stands for all the subjects of a kind.
        for condition, _ in step.applies[: step.root_conditions]:
            if recording.value(condition) is False:
                break
    return step, recording
