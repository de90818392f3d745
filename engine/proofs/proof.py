"""Builds the proof of a finding: a graph from inputs and assumptions, through facts and firings, to the verdict.

Every node has `kind` (input, assumption, missing, fact, rule or verdict) and `label`. All attributes are text or finite
numbers, and one that does not apply is left out. Ids hold no clause number, so they match across editions.
"""

from collections import Counter
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.firing.showing import Shown, shown
from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import parse_type, walk
from beamcheck.engine.language.values import NotDefinedHere, Unknown
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Definition, Requirement, Step
from beamcheck.engine.proofs.recording import Recording, record_finding

if TYPE_CHECKING:
    import networkx as nx


class InputNote(NamedTuple):
    label: str
    value: str
    location: Location | None = None
    assumed: bool = False


DescribeInput = Callable[[tuple], InputNote | None]
# ("fact" or "rule", subject, fact), ("input", path) or ("missing", name).
Ref = tuple[Any, ...]


class _Entry(NamedTuple):
    id: str
    attributes: dict[str, Any]
    sources: list[Ref]


class Prover:
    """Builds the proofs of one run, which share most of their nodes."""

    def __init__(self, pack: Pack, memory: Memory) -> None:
        self.pack, self.memory = pack, memory
        self.entries: dict[Ref, _Entry] = {}
        self.spawned_by: dict[Subject, Ref] = {}
        for first, last, index, parent in memory.origins:
            step = pack.steps[index]
            assert isinstance(step, Definition)
            self.spawned_by |= dict.fromkeys(memory.subjects[first:last], ("rule", parent, step.name))
        self.names = self._names()

    def proof(self, finding: Finding, describe_input: DescribeInput | None) -> "nx.DiGraph":
        import networkx as nx

        step, recording = record_finding(self.pack, self.memory, finding)
        verdict = f"verdict:{finding.subject}"
        graph: nx.DiGraph = nx.DiGraph(verdict=verdict)
        graph.add_node(verdict, **_verdict_attributes(finding))
        missing: list[Ref] = [("missing", name) for name in finding.missing]
        pending = [_Entry(verdict, {}, missing)]
        if step:
            check = self._check(step, recording, finding)
            graph.add_node(check.id, **check.attributes)
            graph.add_edge(check.id, verdict)
            pending = [check]
        inputs: dict[Ref, _Entry | None] = {}
        for target in pending:
            for ref in target.sources:
                if ref[0] == "input" and ref not in inputs:
                    inputs[ref] = _input(ref[1], describe_input)
                entry = inputs[ref] if ref[0] == "input" else self._entry(ref)
                if entry is None:
                    continue
                if entry.id not in graph:
                    graph.add_node(entry.id, **entry.attributes)
                    pending.append(entry)
                graph.add_edge(entry.id, target.id)
        return graph

    def _names(self) -> dict[Subject, str]:
        """A silent subject is named after the firing that added it."""
        names: dict[Subject, str] = {}
        counts: Counter[str] = Counter()
        for subject in self.memory.subjects:
            name = subject._kind if subject._id in (None, subject._kind) else f"{subject._kind} {subject._id}"
            if subject._id is None and subject in self.spawned_by:
                _, parent, fact = self.spawned_by[subject]
                name = f"{names[parent]}/{fact}" + ("" if fact == subject._kind else f"/{name}")
            counts[name] += 1
            names[subject] = name if counts[name] == 1 else f"{name}#{counts[name]}"
        return names

    def _entry(self, ref: Ref) -> _Entry:
        if ref[0] == "missing":
            return _Entry(f"missing:{ref[1]}", {"kind": "missing", "label": ref[1]}, [])
        if ref not in self.entries:
            self.entries[ref] = (self._fact if ref[0] == "fact" else self._firing)(*ref[1:])
        return self.entries[ref]

    def _fact(self, subject: Subject, name: str) -> _Entry:
        value = vars(subject).get(name, Unknown([name]))
        step = self.pack.definitions.get((subject._kind, name))
        sources: list[Ref] = [("rule", subject, name)]
        if step:
            type_, meaning = step.value.type, step.meaning
        else:
            fact = self.pack.vocabulary.kinds[subject._kind].facts[name]
            type_, meaning = parse_type(fact.type), fact.meaning
            sources = [("input", tuple(path)) for path in fact.inputs(subject)] if fact.inputs else []
            if fact.derived and subject in self.spawned_by:
                sources.append(self.spawned_by[subject])
            sources += [("missing", lack) for lack in _missing(value)]
        attributes = {"kind": "fact", "label": name, "meaning": meaning, **self._about(subject)}
        attributes |= _value_attributes(shown(value, type_, self.memory.system))
        return _Entry(f"fact:{self.names[subject]}.{name}", _plain(attributes), sources)

    def _firing(self, subject: Subject, name: str) -> _Entry:
        step, recording = self.pack.definitions[subject._kind, name], Recording(self.pack, self.memory, subject)
        value = recording.define(step)
        attributes = self._rule_attributes(step, recording) | {"label": f"{step.clause}: {name}", "fact": name}
        attributes |= _value_attributes(shown(value, step.value.type, self.memory.system))
        attributes["formula"] = formula(step.value)
        if step.value in recording.values or (step.spawns and not isinstance(value, NotDefinedHere)):
            attributes["substituted"] = recording.substituted(step.value)
        sources = self._sources(recording, _missing(value))
        return _Entry(f"rule:{self.names[subject]}.{name}", _plain(attributes), sources)

    def _check(self, step: Requirement, recording: Recording, finding: Finding) -> _Entry:
        attributes = self._rule_attributes(step, recording)
        attributes |= {"label": f"{step.clause}: {attributes['title']}", "formula": formula(step.require)}
        attributes["value"] = finding.status
        if step.require in recording.values:
            attributes["substituted"] = recording.substituted(step.require)
        if recording.subject._kind != step.kind and not any(recording.values.get(g) is False for g in step.gates):
            self._read_spawners(step.kind, recording, set())
        sources = self._sources(recording, tuple(finding.missing))
        return _Entry(f"check:{finding.subject}", _plain(attributes), sources)

    def _read_spawners(self, kind: str, recording: Recording, seen: set[str]) -> None:
        """Why a kind has no subjects: the definitions that would have added them."""
        seen.add(kind)
        for spawner in self.pack.spawners.get(kind, ()):
            for subject in self.memory.of(spawner.kind):
                if subject is self.memory.root or _missing(vars(subject).get(spawner.name)):
                    recording.read(subject, spawner.name)
            if spawner.kind not in seen and not self.memory.of(spawner.kind):
                self._read_spawners(spawner.kind, recording, seen)

    def _rule_attributes(self, step: Step, recording: Recording) -> dict[str, Any]:
        rule, values, system = self.pack.rules[step.clause], recording.values, self.memory.system
        nodes = list(walk(*step.expressions))
        lets = {node.value: node.args[0] for node in nodes if node.op == "let" and node.args[0] in values}
        constants = {node.value.name: node.value.texts[system] for node in nodes if node.op == "constant"}
        branches = [recording.condition(gate) for gate in step.gates if gate in values]
        return {
            "kind": "rule",
            "clause": step.clause,
            "title": rule.title,
            "confirmed": rule.confirmed,
            "file": rule.file,
            "line": step.line,
            "branch": "; ".join(filter(None, [*branches, recording.branches(*step.expressions)])),
            "lets": "; ".join(f"{n} = {formula(body)} = {recording.shown(body).text}" for n, body in lets.items()),
            "constants": "; ".join(f"{name} = {text}" for name, text in constants.items()),
            **self._about(recording.subject),
        }

    def _about(self, subject: Subject) -> dict[str, Any]:
        return {"subject": subject._id or self.names[subject], "subject_kind": subject._kind}

    def _sources(self, recording: Recording, missing: tuple[str, ...]) -> list[Ref]:
        newer = self.pack.newer_facts
        reads = [(read, value) for read, value in recording.reads.items() if (read[0]._kind, read[1]) not in newer]
        inherited = {name for _, value in reads for name in _missing(value)}
        facts = [("fact", *read) for read, value in reads if not self._is_bare_link(*read, value)]
        return [*facts, *(("missing", name) for name in missing if name not in inherited)]

    def _is_bare_link(self, subject: Subject, name: str, value: Any) -> bool:
        """A given link that rests on nothing only says whose fact is meant."""
        fact = self.pack.vocabulary.kinds[subject._kind].facts.get(name)
        return isinstance(value, Subject) and fact is not None and not fact.inputs and not fact.derived


def _missing(value: Any) -> tuple[str, ...]:
    return value.missing if isinstance(value, Unknown) else ()


def _input(path: tuple, describe_input: DescribeInput | None) -> _Entry | None:
    dotted = ".".join(map(str, path))
    note = describe_input(path) if describe_input else InputNote(dotted, "")
    if note is None:
        return None
    attributes = {"kind": "assumption" if note.assumed else "input", "label": note.label, "value": note.value}
    return _Entry(f"input:{dotted}", _plain(attributes | (note.location._asdict() if note.location else {})), [])


def _verdict_attributes(finding: Finding) -> dict[str, Any]:
    copied = ("clause", "subject", "status", "x", "demand", "capacity", "unit", "message")
    label = f"{finding.clause} at {finding.subject}: {finding.status}"
    attributes = {"kind": "verdict", "label": label, "value": finding.status}
    return _plain(attributes | {name: getattr(finding, name) for name in copied})


def _value_attributes(value: Shown) -> dict[str, Any]:
    return {"value": value.value, "unit": value.unit, "number": value.number}


def _plain(attributes: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in attributes.items() if value is not None and value != ""}
