"""What differs between two packs, down to the constant, and which verdicts lie downstream of it."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

import networkx as nx

from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import Node, walk
from beamcheck.engine.language.units import SYSTEMS
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.rules import Rule
from beamcheck.engine.packs.steps import Definition, Requirement, Statement, Step, natural_key
from beamcheck.engine.tools.lint import steps_of


@dataclass
class Detail:
    """One constant, definition or requirement. A side that lacks it is None."""

    what: str
    before: str | None
    after: str | None


@dataclass
class Change:
    title: str
    # The clause's number in each pack; None where it is added or removed.
    before: str | None
    after: str | None
    details: list[Detail] = field(default_factory=list)
    # The clauses whose verdicts may change.
    downstream: list[str] = field(default_factory=list)
    # The same clauses, with those that read the change most directly first.
    nearest: list[str] = field(default_factory=list)
    # Our own reading, and no clause of the standard.
    reading: bool = False
    # Its summary in each pack, and what each detail means.
    summaries: tuple[str | None, str | None] = (None, None)
    meanings: dict[str, str] = field(default_factory=dict)

    @property
    def kind(self) -> str:
        if self.before is None or self.after is None:
            return "added" if self.before is None else "removed"
        return "changed" if self.details else "renumbered"


class _Entry(NamedTuple):
    """A constant, a step or a requirement as it is written."""

    text: str
    meaning: str = ""
    where: str = ""
    constants: frozenset[str] = frozenset()


def paired_rules(a: Pack, b: Pack) -> list[tuple[Rule | None, Rule | None]]:
    """A renumbered clause is paired with what it was."""
    old, new = ({rule.original: rule for rule in pack.clauses} for pack in (a, b))
    return [(old.get(key), new.get(key)) for key in sorted(old.keys() | new.keys(), key=natural_key)]


def diff(a: Pack, b: Pack) -> list[Change]:
    changes = []
    for old, new in paired_rules(a, b):
        before, after = _contents(a, old), _contents(b, new)
        differing = [what for what in before | after if _differs(before.get(what), after.get(what))]
        numbers = old.clause if old else None, new.clause if new else None
        if not differing and numbers[0] == numbers[1]:
            continue
        latest = next(rule for rule in (new, old) if rule)
        change = Change(latest.title, *numbers, reading=latest.reading)
        change.summaries = old.summary if old else None, new.summary if new else None
        for what in differing if old and new else ():
            change.details.append(Detail(what, _side(what, before, after), _side(what, after, before)))
            change.meanings[what] = (before | after)[what].meaning
        pack, steps = (b, revised_steps(b, new, a, old)) if new else (a, revised_steps(a, old, b, new))
        change.nearest = _downstream(pack, steps)
        change.downstream = sorted(change.nearest, key=natural_key)
        changes.append(change)
    return changes


def revised_steps(pack: Pack, rule: Rule | None, other_pack: Pack, other: Rule | None) -> list[Step]:
    """The steps of this rule that its counterpart does not have as they stand, constants included."""
    theirs = {_signature(step, other) for step in steps_of(other_pack, other)} if other else set()
    return [step for step in steps_of(pack, rule) if _signature(step, rule) not in theirs] if rule else []


def _signature(step: Step, rule: Rule) -> tuple[object, ...]:
    constants = sorted((n.value.name, *n.value.values.values()) for n in walk(*step.expressions) if n.op == "constant")
    severity = step.unmet if isinstance(step, Requirement) else ""
    return step.kind, getattr(step, "name", ""), _text(step), tuple(constants), severity


def _text(step: Step) -> str:
    lets = "".join(f", with {name} = {formula(body)}" for name, body in _lets(step).items())
    return f"{_formula(step)}{lets}, where {_where(step)}"


def _formula(step: Step) -> str:
    if isinstance(step, Definition):
        return formula(step.value)
    assert isinstance(step, Requirement)
    reported = {"demand": step.demand, "capacity": step.capacity, "at": step.at}
    written = {key: formula(node) for key, node in reported.items() if node}
    return formula(step.require) + "".join(f", {key}: {body}" for key, body in written.items() if body != "x")


def _lets(step: Step) -> dict[str, Node]:
    return {node.value: node.args[0] for node in walk(*step.expressions) if node.op == "let"}


def _where(step: Step) -> str:
    return " and ".join(f"({formula(gate)})" if gate.op == "or" else formula(gate) for gate in step.gates)


def _constants_in(node: Node) -> frozenset[str]:
    """Those that its own text names, and not those of the lets that it names."""
    if node.op == "constant":
        return frozenset([node.value.name])
    return frozenset().union(*map(_constants_in, node.args if node.op != "let" else ()))


def _contents(pack: Pack, rule: Rule | None) -> dict[str, _Entry]:
    if rule is None:
        return {}
    contents = {"kind": _Entry(rule.kind)}
    for name, constant in rule.constants.items():
        texts = dict.fromkeys(constant.texts[system] for system in SYSTEMS)
        contents[f"constant {name}"] = _Entry(" | ".join(texts), constant.meaning)
    seen: Counter[str] = Counter()

    def add(what: str, entry: _Entry) -> None:
        seen[what] += 1
        contents[what if seen[what] == 1 else f"{what} ({seen[what]})"] = entry

    added: set[Node] = set()
    for step in sorted(steps_of(pack, rule), key=lambda step: (step.part, step.line or 0)):
        for name, body in _lets(step).items():
            if body not in added:
                added.add(body)
                add(f"{step.kind}.{name}", _Entry(formula(body), step.terms[name].meaning, "", _constants_in(body)))
        if isinstance(step, Requirement):
            text = _formula(step) + "; else undecided" * (step.unmet == "undecided")
            add(f"requirement on {step.kind}", _Entry(text, "", _where(step), _constants_in(step.require)))
        elif isinstance(step, Statement):
            text = f"lists {', '.join(step.bears_on)} as not checked" if step.bears_on else f"assumes {_words(step)}"
            add(f"statement on {step.kind}", _Entry(text, "", _where(step)))
        elif isinstance(step, Definition):
            add(step.key, _Entry(_formula(step), step.meaning, _where(step), _constants_in(step.value)))
    return contents


def _words(step: Step) -> str:
    return "".join(piece if isinstance(piece, str) else "…" for piece in step.says)


def _differs(one: _Entry | None, other: _Entry | None) -> bool:
    return not one or not other or (one.text, one.where) != (other.text, other.where)


def _side(what: str, ours: dict[str, _Entry], theirs: dict[str, _Entry]) -> str | None:
    """With its condition if that is what differs, and the value of any constant that no other line would show."""
    if what not in ours:
        return None
    entry, other = ours[what], theirs.get(what, _Entry(""))
    keys = {name: f"constant {name}" for name in sorted(entry.constants - other.constants)}
    values = [f"{name} = {ours[key].text}" for name, key in keys.items() if not _differs(ours[key], theirs.get(key))]
    where = [f"where {entry.where}"] if entry.where and entry.where != other.where else []
    return ", ".join([entry.text, *(f"with {value}" for value in values), *where])


def _downstream(pack: Pack, steps: list[Step]) -> list[str]:
    graph = nx.subgraph_view(pack.graph, filter_edge=lambda u, v: pack.graph[u][v]["why"] != "spawns")
    clauses = {step.key: step.clause for step in pack.steps if isinstance(step, Requirement)}
    layers = nx.bfs_layers(graph, [step.key for step in steps])
    reached = (sorted({clauses[key] for key in layer if key in clauses}, key=natural_key) for layer in layers)
    return list(dict.fromkeys(clause for layer in reached for clause in layer))
