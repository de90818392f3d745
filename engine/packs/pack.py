"""A pack: rules that have been checked together, with the order in which they fire."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from types import CodeType
from typing import TYPE_CHECKING

from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import Node, walk
from beamcheck.engine.language.units import SYSTEMS
from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs import ordering
from beamcheck.engine.packs.rules import Rule
from beamcheck.engine.packs.steps import Definition, Requirement, Statement, Step, natural_key, reason_for_none

if TYPE_CHECKING:
    import networkx as nx

Program = list[Callable[..., None]]


@dataclass(eq=False, repr=False)
class Pack:
    name: str
    title: str
    provisional: bool
    digest: str
    not_covered: dict[str, str]
    # The names of the packs that it extends, nearest first.
    extends: tuple[str, ...]
    rules: dict[str, Rule]
    # In firing order; and the same, cut into the runs that the compiled agenda fires.
    steps: list[Step]
    blocks: list[list[Step]]
    vocabulary: Vocabulary
    # The name or folder that opens it again.
    place: str = ""
    # The built-in pack that it is, or that lies beneath it, and the clauses that a user's packs change or add.
    edition: str = ""
    edition_title: str = ""
    changed: tuple[str, ...] = ()
    also_covered: dict[str, str] = field(default_factory=dict)
    # What stored files may call a fact (by kind and name), and a clause.
    other_names: dict[tuple[str, str], str] = field(default_factory=dict)
    former_numbers: dict[str, str] = field(default_factory=dict)
    # The number in this pack of each clause that a `bears_on` names.
    gap_numbers: dict[str, str] = field(default_factory=dict)
    # In the pack of an earlier release: the facts that only today's functions need, and that its proofs never held.
    newer_facts: frozenset[tuple[str, str]] = frozenset()
    code: dict[str, CodeType] = field(default_factory=dict)
    programs: dict[tuple[str, bool], Program] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Pack {self.name}: {len(self.rules)} rules>"

    @cached_property
    def clauses(self) -> list[Rule]:
        """The rules in force, readings included."""
        return [rule for rule in self.rules.values() if not rule.spare]

    @cached_property
    def statements(self) -> list[Statement]:
        return sorted(
            (s for s in self.steps if isinstance(s, Statement)), key=lambda s: (natural_key(s.clause), s.part)
        )

    def find(self, clause: str) -> Rule | None:
        return next(iter(self.find_all(clause)), None)

    def find_all(self, clause: str) -> list[Rule]:
        """The rule of this number; or else its lettered items; or else the rules that had it formerly."""
        wanted = "".join(self.former_numbers.get(clause, clause).split()).lower()
        rules = self.clauses
        return (
            [rule for rule in rules if rule.clause.replace(" ", "").lower() == wanted]
            or [rule for rule in rules if rule.clause.lower().startswith(f"{wanted}(")]
            or [rule for rule in rules if wanted in map(str.lower, rule.formerly)]
        )

    @cached_property
    def graph(self) -> "nx.DiGraph":
        return ordering.dependency_graph(self.steps, self.vocabulary)

    @cached_property
    def definitions(self) -> dict[tuple[str, str], Definition]:
        """By kind and fact."""
        return {(step.kind, step.name): step for step in self.steps if isinstance(step, Definition)}

    @cached_property
    def settings(self) -> dict[str, dict[str, float]]:
        """By unit system, the facts of the root that are plain constants, and so are known before any rule fires."""
        root = self.vocabulary.root
        fixed = [s for s in self.definitions.values() if s.kind == root and s.value.op == "constant" and not s.gates]
        return {system: {step.name: step.value.value.values[system] for step in fixed} for system in SYSTEMS}

    @cached_property
    def requirements(self) -> dict[str, list[Requirement]]:
        """By clause, in natural order."""
        by_clause: dict[str, list[Requirement]] = {}
        for step in self.steps:
            if isinstance(step, Requirement):
                by_clause.setdefault(step.clause, []).append(step)
        return by_clause

    @cached_property
    def root_conditions(self) -> dict[int, list[tuple[object, Node, str]]]:
        """By step. Conditions that are written alike and use no local name share a key, and are tested once."""

        def key(node: Node) -> object:
            return node if any(part.op in ("constant", "let") for part in walk(node)) else formula(node)

        return {
            step.index: [(key(node), node, reason) for node, reason in step.applies[: step.root_conditions]]
            for steps in self.requirements.values()
            for step in steps
            if step.root_conditions
        }

    @cached_property
    def spawners(self) -> dict[str, list[Definition]]:
        return ordering.spawners_by_kind(self.steps)

    @cached_property
    def finders(self) -> list[tuple[str, Definition]]:
        """Each kind with the steps that find its subjects. One that the root spawns is only probed by other steps."""
        root = self.vocabulary.root
        return [
            (kind, step)
            for kind, steps in self.spawners.items()
            for step in [step for step in steps if step.kind == root] or steps
        ]

    @cached_property
    def reasons_for_none(self) -> dict[str, str]:
        return {clause: reason_for_none(steps) for clause, steps in self.requirements.items()}

    @cached_property
    def recalled_definitions(self) -> dict[str, list[Definition]]:
        clauses = [clause for clause, rule in self.rules.items() if rule.confirmed == "recalled"]
        return {clause: [step for step in self.definitions.values() if step.clause == clause] for clause in clauses}
