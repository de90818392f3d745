"""A beam's findings as the page shows them: grouped by clause, each with its place, its working and its proof."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.units import figure
from beamcheck.engine.packs.rules import Rule
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.inputs import describe_input
from beamcheck.reports import proofs, wording
from beamcheck.reports.canvas import Flag, fact
from beamcheck.reports.summary import OPEN
from beamcheck.reports.typesetting import Line, Typesetter
from beamcheck.result import Result

_DRAWN = ("id", "supports", "bars", "side_bars", "stirrups", "hangers", "start", "end", "length", "unchecked")
_BARE_UNITS = {"SI": "mm, MPa, kN, kN/m, kN·m", "US": "in, psi, kip, kip/ft, kip·ft"}


@dataclass
class Shown:
    finding: Finding
    # Its place in the beam's list of findings, and so in the list of proofs.
    index: int
    place: str
    figures: str
    margin: str
    fixes: list[str]
    # Where to highlight: a range of x, and the bar groups.
    reach: str
    bars: str
    # Open findings are numbered, on the drawing too.
    number: int = 0
    governs: bool = False
    lines: list[Line] = field(default_factory=list)
    derivation: list[Line] = field(default_factory=list)


class Clause(NamedTuple):
    rule: Rule
    findings: list[Shown]


class Calculation:
    def __init__(self, result: Result, audit: BeamAudit) -> None:
        self.result, self.audit = result, audit
        shown = [self._shown(i, finding) for i, finding in enumerate(result.findings)]
        self.open = [s for status in OPEN for s in shown if s.finding.status == status]
        for number, item in enumerate(self.open, 1):
            item.number = number
        self.passed = self._by_clause([s for s in shown if s.finding.status == "pass"])
        self.excused = self._by_clause([s for s in shown if s.finding.status == "not_applicable"])
        for clause in self.passed:
            max(clause.findings, key=lambda s: wording.ratio(s.finding) or 0.0).governs = True
        typesetter = Typesetter(audit)
        for item in (*self.open, *(item for clause in self.passed for item in clause.findings)):
            if item.number or (item.governs and not result.brief):
                item.lines, item.derivation = typesetter.workings(item.finding)
            if item.number or item.governs or not result.brief:
                item.lines += typesetter.tests(item.finding)

    @property
    def flags(self) -> list[Flag]:
        placed = ((s, s.finding.x) for s in self.open)
        return [Flag(s.number, s.finding.status, x, self.audit.subject(s.finding)) for s, x in placed if x is not None]

    @property
    def given(self) -> list[str]:
        """The inputs that the drawing does not show, so that a printout stands alone."""
        beam = self.audit.beam
        written = (key for key in type(beam).model_fields if key in beam.model_fields_set and key not in _DRAWN)
        paths: list[tuple[Any, ...]] = [
            path
            for key in written
            for path in ([(key, i) for i in range(len(beam.loads or ()))] if key == "loads" else [(key,)])
        ]
        paths += [("supports", i, key) for i in range(len(beam.supports)) for key in ("stiffness", "girder", "ties")]
        notes = (describe_input(beam, self.audit.units, path, lambda _: None) for path in paths)
        lines = [f"{note.label}: {note.value.strip('{}')}" for note in notes if note and note.value not in ("[]", "{}")]
        return [*lines, f"Units: {_BARE_UNITS[self.audit.units]}"]

    def proofs(self) -> dict[str, Any]:
        """All proofs as one graph, since they share most of their nodes. A node is its lines and its sources."""
        audit, result = self.audit, self.result
        describe = cache(lambda path: describe_input(audit.beam, audit.units, path, result.entry.locate))
        numbers: dict[object, int] = {}
        nodes: list[Any] = []
        roots = {}
        for index, finding in enumerate(result.findings):
            if result.brief and finding.status not in OPEN:
                continue
            proof = audit.prover.proof(finding, describe)
            verdict = proof.graph["verdict"]
            keys = {node: (index, node) if node.startswith(("verdict:", "check:")) else node for node in proof}
            queue = [verdict]
            numbers[keys[verdict]] = roots[index] = len(nodes)
            for node in queue:
                sources = proofs.sources_of(proof, node)
                for source in sources:
                    if keys[source] not in numbers:
                        numbers[keys[source]] = roots[index] + len(queue)
                        queue.append(source)
                lines = [] if node == verdict else proofs.describe(proof, node)
                nodes.append([lines, [numbers[keys[source]] for source in sources]])
        return {"nodes": nodes, "roots": roots}

    def _by_clause(self, shown: list[Shown]) -> list[Clause]:
        clauses: dict[str, Clause] = {}
        for item in shown:
            name = item.finding.clause
            clauses.setdefault(name, Clause(self.audit.run.pack.rules[name], [])).findings.append(item)
        return list(clauses.values())

    def _shown(self, index: int, finding: Finding) -> Shown:
        subject = self.audit.subject(finding)
        figures = ""
        if finding.demand is not None and finding.capacity is not None:
            figures = f"{figure(finding.demand)} against {figure(finding.capacity)} {finding.unit}".strip()
        return Shown(
            finding,
            index,
            wording.place(self.audit, finding),
            figures,
            wording.margin(finding),
            [str(fix) for fix in self.result.fixes.get((finding.clause, finding.subject), ())],
            " ".join(f"{x:g}" for x in self._reach(subject, finding)),
            " ".join(str(group.index) for group in getattr(subject._place, "groups", ())),
        )

    def _reach(self, subject: Any, finding: Finding) -> tuple[float, float]:
        start, end, place = fact(subject, "x0"), fact(subject, "x1"), subject._place
        if start is not None and end is not None:
            return start, end
        if subject._kind == "stirrup_zone" and place.zone is not None and self.audit.beam.stirrups:
            zone = self.audit.beam.stirrups[place.zone]
            return zone.start, zone.end
        if subject._kind == "bar_group" and place.groups:
            return place.groups[0].start, place.groups[0].end
        if subject._kind == "span":
            return place.span.start, place.span.end
        return self.audit.beam.extent if finding.x is None else (finding.x, finding.x)
