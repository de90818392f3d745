"""A finding's calculation as lines of typeset formulas."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.proofs.mathml import mathml, symbol
from beamcheck.engine.proofs.recording import Recording, record_finding
from beamcheck.engine.proofs.trace import Trace
from beamcheck.kb.audit import BeamAudit
from beamcheck.reports.canvas import fact

_LONGEST_DERIVATION = 14
_SIGNS = ("<=", ">=", "<", ">")
Read = tuple[Any, str]


class Line(NamedTuple):
    """`forms` are MathML, and all else is plain text."""

    depth: int = 0
    label: str = ""
    forms: Sequence[str] = ()
    result: str = ""
    status: str = ""
    clause: str = ""
    is_test: bool = False


class Typesetter:
    def __init__(self, audit: BeamAudit) -> None:
        self.audit, self.pack, self.memory = audit, audit.run.pack, audit.run.memory
        self.derived: set[Read] = set()

    def workings(self, finding: Finding) -> tuple[list[Line], list[Line]]:
        """The defined numbers that the requirement reads, and those behind them that no earlier finding derived."""
        direct: list[Line] = []
        behind: list[Line] = []
        reads = list(record_finding(self.pack, self.memory, finding)[1].reads)
        queue = list(reads)
        for read in queue:
            if read not in reads and (read in self.derived or len(behind) == _LONGEST_DERIVATION):
                continue
            self.derived.add(read)
            line, sources = self._definition(*read)
            (direct if read in reads else behind).extend([line] if line else [])
            queue += [source for source in sources if source not in queue]
        return direct, behind

    def _definition(self, subject: Any, name: str) -> tuple[Line | None, list[Read]]:
        step = self.pack.definitions.get((subject._kind, name))
        if step is None or step.value.type.base != "number" or fact(subject, name) is None:
            return None, []
        recording = Recording(self.pack, self.memory, subject)
        recording.define(step)
        if step.value not in recording.values:
            return None, []
        taken, operation = recording.pruned(step.value), recording.taken(step.value).op
        forms = [_symbol(name), *([] if operation == "literal" else [mathml(taken)])]
        if operation not in ("literal", "fact", "call", "constant", "let"):
            forms.append(mathml(taken, recording.put_in))
        return Line(forms=forms, result=recording.shown(step.value).text, clause=step.clause), list(recording.reads)

    def tests(self, finding: Finding) -> Iterator[Line]:
        for child in self.audit.trace(finding).children:
            for depth, step in child.walk():
                if step.role == "let":
                    forms = [_symbol(step.label), step.mathml]
                    forms += [step.mathml_substituted] if step.substituted not in ("", step.result) else []
                    yield Line(forms=forms, result=step.result)
                elif step.children:
                    label = (f"({step.label}) " if step.label else "") + step.role.replace("_", " ")
                    yield Line(depth, label, status=step.status, is_test=True)
                elif step.role == "test" or step.status != "pass":
                    yield _test(depth, step)


def _test(depth: int, step: Trace) -> Line:
    label = "applies if" if step.role == "condition" else f"({step.label})" if step.label else ""
    forms, result = [step.mathml, step.mathml_substituted], step.result
    if result == step.substituted:
        result = ""
    elif _sides(result) == _sides(step.substituted):
        # The result has the same two values, with the sign that is true of them.
        forms.pop()
    result = result.replace("<=", "≤").replace(">=", "≥")
    return Line(depth, label, [form for form in forms if form], result, step.status, is_test=True)


def _sides(comparison: str) -> list[str]:
    return [word for word in comparison.split() if word not in _SIGNS]


def _symbol(name: str) -> str:
    return f"<math>{symbol(name)}</math>"
