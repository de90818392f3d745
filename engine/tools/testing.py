"""Runs a pack's examples, and measures how well they pin its rules down: by branches, and by mutants."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from beamcheck.engine.errors import InputError
from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import Node, walk
from beamcheck.engine.language.units import SYSTEMS
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.rules import Path, Rule
from beamcheck.engine.packs.steps import Definition, Requirement, Step
from beamcheck.engine.tools.examples import Example, examples_of, inherited_examples, run_example
from beamcheck.engine.tools.lint import Problem, own_rules, steps_of

NUDGE = 0.02
# Each comparison is flipped twice: at its boundary, and in its direction.
_FLIPS = {"<": ("<=", ">="), "<=": ("<", ">"), ">": (">=", "<="), ">=": (">", "<"), "==": ("!=",), "!=": ("==",)}


@dataclass
class Results:
    examples: int = 0
    failures: list[Problem] = field(default_factory=list)
    untested: list[Problem] = field(default_factory=list)
    branches: int = 0
    untaken: list[Problem] = field(default_factory=list)
    mutants: int = 0
    survivors: list[Problem] = field(default_factory=list)


def run_examples(pack: Pack, mutate: bool = False, clauses: Collection[str] = ()) -> Results:
    """Of the pack's own files, or of these among them. Mutants are made in the pack itself, and undone one by one."""
    results = Results()
    for rule in (rule for rule in own_rules(pack) if not clauses or rule.clause in clauses):
        examples, steps = examples_of(pack, rule), steps_of(pack, rule)
        seen: set[tuple[Node, bool]] = set()
        sound = []
        for example in examples:
            problems = run_example(pack, example, partial(_note, seen))
            results.failures += [
                Problem(example.location, f"{example.name} ({example.system}): {text}") for text in problems
            ]
            sound += [] if problems else [example]
        for example in inherited_examples(pack, rule):
            # Those that the amendment does not overturn still pin the rule down.
            if not _kills(pack, example):
                run_example(pack, example, partial(_note, seen))
                sound.append(example)
        own = _own_nodes(rule, steps)
        results.examples += len(examples)
        results.untested += [] if examples else [Problem(rule.locate(("clause",)), "this rule has no examples")]
        for step, twins in _twins(steps, _conditions, own):
            results.branches += 2
            for truth in (t for t in (True, False) if not any((node, t) in seen for node in twins)):
                text = f"no example makes this {str(truth).lower()}: {formula(twins[0])}"
                results.untaken.append(Problem(step.location, text))
        for mutant in _mutants(rule, steps, own) if mutate else ():
            results.mutants += 1
            if not any(_kills(pack, example) for example in sound):
                results.survivors.append(mutant)
    return results


def _own_nodes(rule: Rule, steps: list[Step]) -> set[Node]:
    """All of a rule's nodes; of an amended one, those that the amendment wrote."""
    if not rule.amendments:
        return {node for step in steps for node in walk(*step.expressions)}
    pending: list[Node] = []
    for step in steps:
        written: list[tuple[Path, Node | None]] = [(("let", name), body) for name, body in step.lets.items()]
        written += [(("where",), step.where), *((("applies",), condition) for condition, _ in step.applies)]
        written += [((key,), getattr(step, key, None)) for key in ("require", "demand", "capacity")]
        written += [(("defines", step.name), step.value)] if isinstance(step, Definition) else []
        start = rule.parts[step.part][0]
        pending += [node for path, node in written if node and rule.locate((*start, *path)).file == rule.latest.file]
    for node in pending:
        pending += node.args if node.op != "let" else ()
    return set(pending)


def _note(seen: set[tuple[Node, bool]], node: Node, value: Any) -> None:
    if isinstance(value, bool):
        seen.add((node, value))


def _kills(pack: Pack, example: Example) -> bool:
    try:
        return bool(run_example(pack, example))
    except InputError:
        return True


def _conditions(step: Step) -> list[Node]:
    nodes = [*step.gates, *([step.require] if isinstance(step, Requirement) else [])]
    for node in walk(*step.expressions):
        if node.op in ("and", "or", "all_of", "any_of"):
            nodes += node.args
        else:
            nodes += {"if": node.args[:1], "each": node.args[2:]}.get(node.op, ())
    return [node for node in nodes if node.op != "literal"]


def _twins(steps: list[Step], nodes_of: Callable[[Step], list[Node]], own: set[Node]) -> list[tuple[Step, list[Node]]]:
    """A part that is written once for several kinds has one node for each kind; they count as one."""
    twins: dict[tuple[int, str, int], tuple[Step, list[Node]]] = {}
    counted: set[Node] = set()
    for step in sorted(steps, key=lambda step: (step.part, step.kind, getattr(step, "name", ""))):
        for position, node in enumerate(nodes_of(step)):
            if node in own and node not in counted:
                counted.add(node)
                twins.setdefault((step.part, getattr(step, "name", ""), position), (step, []))[1].append(node)
    return list(twins.values())


def _mutants(rule: Rule, steps: list[Step], own: set[Node]) -> Iterator[Problem]:
    """The rule is mutated for as long as each item is in hand."""
    for constant in (rule.constants[name] for name in rule.latest.constants):
        for system in SYSTEMS if constant.texts["SI"] != constant.texts["US"] else ("",):
            original = constant.values
            for change in (NUDGE, -NUDGE):
                constant.values = {key: value * (1 + change * (system in (key, ""))) for key, value in original.items()}
                yield Problem(constant.location, f"{constant.name} {system} {change:+.0%}".replace("  ", " "))
            constant.values = original
    for step, twins in _twins(steps, lambda step: list(walk(*step.expressions)), own):
        written = twins[0].value
        for value, text in _changes(twins[0], step):
            for node in twins:
                node.value = value
            yield Problem(step.location, text)
        for node in twins:
            node.value = written if node.op in ("compare", "literal") else node.value


def _changes(node: Node, step: Step) -> list[tuple[Any, str]]:
    if node.op == "literal" and isinstance(node.value, float) and 0 < node.value < float("inf"):
        parent = next((p for p in walk(*step.expressions) if node in p.args), node)
        return [(node.value * (1 + NUDGE), f"{formula(node)} {NUDGE:+.0%} in {formula(parent)}")]
    if node.op != "compare":
        return []
    signs = node.value
    return [
        ((*signs[:i], flipped, *signs[i + 1 :]), f"{sign} to {flipped} in {formula(node)}")
        for i, sign in enumerate(signs)
        for flipped in _FLIPS[sign]
    ]
