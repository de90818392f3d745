"""What differs between two packs, down to the constant, and which verdicts lie downstream of it."""

from dataclasses import dataclass, field

import networkx as nx

from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import walk
from beamcheck.engine.language.units import SYSTEMS
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.rules import Rule
from beamcheck.engine.packs.steps import Definition, Requirement, Step, natural_key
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

    @property
    def kind(self) -> str:
        if self.before is None or self.after is None:
            return "added" if self.before is None else "removed"
        return "changed" if self.details else "renumbered"


def paired_rules(a: Pack, b: Pack) -> list[tuple[Rule | None, Rule | None]]:
    """A renumbered clause is paired with what it was."""
    old, new = ({rule.original: rule for rule in pack.clauses} for pack in (a, b))
    return [(old.get(key), new.get(key)) for key in sorted(old.keys() | new.keys(), key=natural_key)]


def diff(a: Pack, b: Pack) -> list[Change]:
    changes = []
    for old, new in paired_rules(a, b):
        before, after = _contents(a, old), _contents(b, new)
        details = [
            Detail(what, before.get(what), after.get(what))
            for what in before | after
            if before.get(what) != after.get(what)
        ]
        numbers = old.clause if old else None, new.clause if new else None
        if details or numbers[0] != numbers[1]:
            pack, steps = (b, revised_steps(b, new, a, old)) if new else (a, revised_steps(a, old, b, new))
            change = Change(next(rule.title for rule in (new, old) if rule), *numbers, details if old and new else [])
            change.downstream = _downstream(pack, steps)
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
    assert isinstance(step, Definition | Requirement)
    text = formula(step.value if isinstance(step, Definition) else step.require)
    if isinstance(step, Requirement):
        reported = {"demand": step.demand, "capacity": step.capacity, "at": step.at}
        written = {key: formula(node) for key, node in reported.items() if node}
        text += "".join(f", {key}: {body}" for key, body in written.items() if body != "x")
    lets = {node.value: formula(node.args[0]) for node in walk(*step.expressions) if node.op == "let"}
    text += "".join(f", with {name} = {body}" for name, body in lets.items())
    return text + (f", where {' and '.join(map(formula, step.gates))}" if step.gates else "")


def _contents(pack: Pack, rule: Rule | None) -> dict[str, str]:
    if rule is None:
        return {}
    contents = {"kind": rule.kind}
    for name, constant in rule.constants.items():
        contents[f"constant {name}"] = " | ".join(dict.fromkeys(constant.texts[system] for system in SYSTEMS))
    for step in sorted(steps_of(pack, rule), key=lambda step: (step.part, step.line or 0)):
        if isinstance(step, Requirement):
            what, text = (
                f"requirement on {step.kind}",
                _text(step) + ("; else undecided" if step.unmet == "undecided" else ""),
            )
            contents[what] = f"{contents[what]}; and {text}" if what in contents else text
        else:
            contents[step.key] = _text(step)
    return contents


def _downstream(pack: Pack, steps: list[Step]) -> list[str]:
    graph = nx.subgraph_view(pack.graph, filter_edge=lambda u, v: pack.graph[u][v]["why"] != "spawns")
    reached = {key for step in steps for key in (step.key, *nx.descendants(graph, step.key))}
    return sorted(
        {step.clause for step in pack.steps if step.key in reached and isinstance(step, Requirement)}, key=natural_key
    )
