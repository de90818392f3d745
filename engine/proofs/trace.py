"""A finding's formulas with their values: each condition, let, route and comparison."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.firing.verdicts import status_of
from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import Node
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.proofs.mathml import mathml
from beamcheck.engine.proofs.recording import Recording, record_finding

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


@dataclass
class Trace:
    # "finding" at the top; beneath it "condition" and "let", and then "all_of", "any_of" or "test".
    role: str
    # The clause, the name of a let or route, or why a false condition excuses the subject.
    label: str = ""
    formula: str = ""
    substituted: str = ""
    # For a comparison, its two sides worked out with the sign that is true of them; for a let, its value and unit.
    result: str = ""
    value: str = ""
    unit: str = ""
    # Empty for a let, and for a requirement that was not reached.
    status: str = ""
    branch: str = ""
    missing: tuple[str, ...] = ()
    children: list["Trace"] = field(default_factory=list)
    _source: tuple[Node, Recording] | None = field(default=None, repr=False, compare=False)

    @property
    def mathml(self) -> str:
        """The formula as a <math> element, with all text escaped."""
        return mathml(self._source[0]) if self._source else ""

    @property
    def mathml_substituted(self) -> str:
        if not self._source or not self.substituted:
            return ""
        node, recording = self._source
        return mathml(recording.pruned(node), recording.put_in)

    def walk(self, depth: int = 0) -> Iterator[tuple[int, "Trace"]]:
        yield depth, self
        for child in self.children:
            yield from child.walk(depth + 1)

    def lines(self) -> list[str]:
        """Plain text, indented. Conditions that hold are left out."""
        steps = ((depth, step) for child in self.children for depth, step in child.walk())
        return ["  " * depth + s._line() for depth, s in steps if not (s.role == "condition" and s.status == "pass")]

    def _line(self) -> str:
        forms = list(dict.fromkeys(form for form in (self.formula, self.substituted, self.result) if form))
        if self.role == "let":
            return " = ".join([self.label, *forms])
        if self.role == "condition":
            return f"applies if {'  →  '.join(forms)}: {self.value}"
        text = self.role.replace("_", " ") if self.children else "  →  ".join(forms)
        return (f"({self.label}) " if self.label else "") + text + (f": {self.status}" if self.status else "")


def trace_finding(pack: Pack, memory: Memory, finding: Finding) -> Trace:
    step, recording = record_finding(pack, memory, finding)
    top = Trace("finding", finding.clause, status=finding.status, missing=tuple(finding.missing))
    if step is None:
        return top
    values = recording.values
    conditions = [*([(step.where, "")] if step.where else []), *step.applies]
    top.children = [_trace("condition", why, node, recording) for node, why in conditions if node in values]
    used = {node.args[0] for node in values if node.op == "let"}
    top.children += [_trace("let", name, body, recording) for name, body in step.lets.items() if body in used]
    requirement = _test("", step.require, recording)
    top.formula, top.substituted, top.result = requirement.formula, requirement.substituted, requirement.result
    top.branch, top._source = requirement.branch, requirement._source
    if step.require in values:
        top.children.append(requirement)
    return top


def _test(label: str, node: Node, recording: Recording) -> Trace:
    if node.op not in ("all_of", "any_of"):
        return _trace("test", label, node, recording)
    trace = _trace(node.op, label, node, recording)
    # The letters of an unnamed list mean something only as routes.
    named = node.op == "any_of" or node.value[0] != "a"
    members = zip(node.value, node.args, strict=True)
    trace.children = [_test(name if named else "", member, recording) for name, member in members]
    return trace


def _trace(role: str, label: str, node: Node, recording: Recording) -> Trace:
    trace = Trace(role, label, formula(node), _source=(node, recording))
    if node not in recording.values:
        return trace
    value, shown = recording.values[node], recording.shown(node)
    trace.substituted, trace.value, trace.unit = recording.substituted(node), shown.value, shown.unit
    trace.missing = value.missing if isinstance(value, Unknown) else ()
    trace.branch = recording.branches(node)
    if role == "let":
        trace.result = shown.text
        return trace
    trace.status = status_of(value)
    if node.op == "compare" and len(node.args) == 2 and node.args[0].type.base == "number":
        trace.result = _sides(node, trace.status, recording)
    return trace


def _sides(node: Node, status: str, recording: Recording) -> str:
    sign = {"pass": node.value[0], "fail": _OPPOSITE[node.value[0]]}.get(status, "against")
    # More figures where four would make two different values look alike.
    for figures in (4, 6, 9):
        left, right = (recording.shown(side, figures).text for side in node.args)
        if left != right or "=" in sign:
            break
    return f"{left} {sign} {right}"
