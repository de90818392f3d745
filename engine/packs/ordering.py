"""The dependency graph of a pack's steps, and the firing order that follows from it."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.language.tree import facts_read
from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs.steps import Definition, Requirement, Step, natural_key

if TYPE_CHECKING:
    import networkx as nx


def spawners_by_kind(steps: Sequence[Step]) -> dict[str, list[Definition]]:
    spawners: dict[str, list[Definition]] = {}
    for step in steps:
        if isinstance(step, Definition):
            for kind in step.spawns:
                spawners.setdefault(kind, []).append(step)
    return spawners


def dependency_graph(steps: Sequence[Step], vocabulary: Vocabulary) -> "nx.DiGraph":
    """Nodes are step keys, with attributes `step` and `clause`. An edge runs toward the step that waits.

    Its `why` is "reads", "spawns" (the step is on a kind that the other adds), or "derives" (it also reads a fact
    that the other worked out for that subject).
    """
    import networkx as nx

    graph: nx.DiGraph = nx.DiGraph()
    graph.add_nodes_from((step.key, {"step": step, "clause": step.clause}) for step in steps)
    spawners = spawners_by_kind(steps)
    for step in steps:
        reads = [(kind, name) for kind, name, _ in facts_read(*step.expressions)]
        given = vocabulary.kinds[step.kind].facts
        derives = any(kind == step.kind and name in given and given[name].derived for kind, name in reads)
        for spawner in spawners.get(step.kind, ()):
            graph.add_edge(spawner.key, step.key, why="derives" if derives else "spawns")
        for key in (f"{kind}.{name}" for kind, name in reads):
            if key in graph:
                graph.add_edge(key, step.key, why="reads")
    return graph


def firing_order(graph: "nx.DiGraph") -> list[Step]:
    """Definitions in long runs on one kind, then requirements. It depends on names alone, never on file order."""
    steps: dict[str, Step] = dict(graph.nodes(data="step"))
    rank = {key: (natural_key(step.clause), step.part, key) for key, step in steps.items()}
    waiting = {key: graph.in_degree(key) for key, step in steps.items() if isinstance(step, Definition)}
    ready = {key for key, count in waiting.items() if not count}
    order: list[Step] = []
    while ready:
        same_kind = [key for key in ready if order and steps[key].kind == order[-1].kind]
        key = min(same_kind or ready, key=rank.__getitem__)
        ready.remove(key)
        order.append(steps[key])
        for successor in graph.successors(key):
            if successor in waiting:
                waiting[successor] -= 1
                if not waiting[successor]:
                    ready.add(successor)
    if len(order) < len(waiting):
        import networkx as nx

        cycle = [steps[a] for a, _ in nx.find_cycle(graph)]
        raise cycle_error([(step.key, step.clause) for step in cycle], cycle[0].location)
    return order + [steps[key] for key in sorted(steps.keys() - waiting.keys(), key=rank.__getitem__)]


def order_led_by(graph: "nx.DiGraph", clauses: Collection[str]) -> list[Step]:
    """These clauses keep the order that they have alone. Any other definition fires only when it is needed."""
    everything = firing_order(graph)
    alone = firing_order(graph.subgraph(step.key for step in everything if step.clause in clauses).copy())
    position = {step.key: i for i, step in enumerate(everything)}
    order: dict[str, Step] = {}

    def fire(step: Step) -> None:
        if step.key not in order:
            for i in sorted(position[key] for key in graph.predecessors(step.key)):
                fire(everything[i])
            order[step.key] = step

    for step in (*(step for step in alone if isinstance(step, Definition)), *everything):
        fire(step)
    return list(order.values())


def cycle_error(cycle: list[tuple[str, str]], location: Location) -> InputError:
    path = " -> ".join(f"{key} ({clause})" for key, clause in [*cycle, cycle[0]])
    return InputError(location, f"these definitions form a cycle: {path}", "Define one of them without the others.")


def blocks_of(steps: Sequence[Step]) -> list[list[Step]]:
    """Runs of steps that can fire together on one subject before the next subject's turn."""
    blocks: list[list[Step]] = []
    for step in steps:
        if blocks and _can_join(blocks[-1], step):
            blocks[-1].append(step)
        else:
            blocks.append([step])
    return blocks


def mark_recalled(graph: "nx.DiGraph", steps: Sequence[Step], recalled: set[str]) -> None:
    """Tell each requirement which recalled clauses it may rest on. `steps` is in firing order."""
    rests_on: dict[str, set[str]] = {}
    for step in steps:
        sources = (rests_on[key] for key, edge in graph.pred[step.key].items() if edge["why"] != "spawns")
        rests_on[step.key] = ({step.clause} & recalled).union(*sources)
        if isinstance(step, Requirement):
            step.recalled = tuple(sorted(rests_on[step.key], key=natural_key))


def _can_join(block: list[Step], step: Step) -> bool:
    if not isinstance(step, Definition) or step.kind != block[0].kind:
        return False
    # One spawner a block keeps new subjects in the same order on every agenda.
    if step.spawns and any(isinstance(other, Definition) and other.spawns for other in block):
        return False
    linked = {f"{kind}.{name}" for kind, name, reach in facts_read(*step.expressions) if reach == "link"}
    return not any(other.key in linked for other in block)
