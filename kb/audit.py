"""Audits one beam: its facts go into working memory, and a pack's rules fire on them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from beamcheck import rules
from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.firing import statements
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.run import Run, run
from beamcheck.engine.packs.loading import load_pack
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.facts import VOCABULARY, defaults, working_memory
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import label
from beamcheck.kb.mechanics.envelope import Demand
from beamcheck.kb.model import Beam

if TYPE_CHECKING:
    import networkx as nx

    from beamcheck.engine.proofs.proof import Prover
    from beamcheck.engine.proofs.trace import Trace

BUILTIN_PACKS = Path(rules.__file__).parent
DEFAULT_PACK = "aci318-19"
Locate = Callable[[Sequence[str | int]], Location | None]


@dataclass
class BeamAudit:
    beam: Beam
    units: str
    run: Run
    findings: list[Finding]

    @property
    def assumptions(self) -> list[str]:
        return defaults.assumptions(self.beam, self.units) + statements.assumptions(self.run.pack, self.run.memory)

    @property
    def not_covered(self) -> list[str]:
        """The clauses that the pack does not check, and that could matter to this beam."""
        return statements.not_covered(self.run.pack, self.run.memory)

    @property
    def forces(self) -> Forces | None:
        forces = getattr(self.run.memory.root, "forces", None)
        return forces if isinstance(forces, Forces) else None

    def subject(self, finding: Finding) -> Any:
        """The subject whose facts gave this finding."""
        return self.run.memory.subjects[finding.origin[1] if finding.origin else 0]

    def trace(self, finding: Finding) -> "Trace":
        from beamcheck.engine.proofs.trace import trace_finding

        return trace_finding(self.run.pack, self.run.memory, finding)

    def proof(self, finding: Finding, locate: Locate = lambda _: None) -> "nx.DiGraph":
        from beamcheck.kb.inputs import describe_input

        return self.prover.proof(finding, lambda path: describe_input(self.beam, self.units, path, locate))

    @cached_property
    def prover(self) -> "Prover":
        from beamcheck.engine.proofs.proof import Prover

        return Prover(self.run.pack, self.run.memory)


def open_pack(name_or_folder: str | Path) -> Pack:
    """A user's folder is read each time, since it may have been edited."""
    name = str(name_or_folder)
    builtin = name in {folder.name for folder in BUILTIN_PACKS.iterdir()}
    return _builtin_pack(name) if builtin else load_pack(name, VOCABULARY, BUILTIN_PACKS)


@lru_cache
def _builtin_pack(name: str) -> Pack:
    return load_pack(name, VOCABULARY, BUILTIN_PACKS)


def audit_beam(beam: Beam, units: str, pack: Pack, engine: str = "compiled") -> BeamAudit:
    fired = run(pack, working_memory(beam, units, pack.settings[units]), engine)
    if not any(finding.status != "not_applicable" for finding in fired.findings):
        raise InputError(Location(pack.name), "no rule of this pack checks the beam", f"make it extend {DEFAULT_PACK}")
    audit = BeamAudit(beam, units, fired, fired.findings)
    forces = audit.forces
    if forces and beam.envelope is not None:
        audit.findings = _doubt_gaps(audit, forces)
        if forces.demand.implied():
            audit.findings = _doubt_sparse_rows(
                audit, run(pack, working_memory(beam, units, pack.settings[units], implied=True), engine)
            )
    return audit


def demand_of(beam: Beam, units: str, pack: Pack) -> Demand | None:
    """The envelopes under this pack's combinations; None if an input is missing."""
    forces = audit_beam(beam.model_copy(update={"bars": None}), units, pack).forces
    return forces.demand if forces else None


def _doubt_gaps(audit: BeamAudit, forces: Forces) -> list[Finding]:
    """In a span that given rows describe only in part, nothing passes on forces, and only a described section fails."""
    gaps = [
        (span, max(a, span.clear[0]), min(b, span.clear[1]))
        for span in forces.layout.spans
        for a, b in forces.demand.gaps
        if min(b, span.clear[1]) > max(a, span.clear[0])
    ]
    if not gaps:
        return audit.findings

    def doubted(finding: Finding) -> Finding:
        subject = audit.subject(finding)
        if finding.status == "undecided" or subject._kind in ("beam", "span", "bar_group", "stirrup_zone"):
            return finding
        here = [(a, b) for span, a, b in gaps if span is subject._place.span]
        x = finding.x or 0.0
        measured = subject._kind in ("section", "segment") and not any(a - 1 <= x <= b + 1 for a, b in here)
        if not here or finding.status == "not_applicable" or (finding.status == "fail" and measured):
            return finding
        missing = [f"envelope rows from {label(a)} to {label(b)}" for a, b in here]
        return finding.amend(
            "undecided", missing, f"The given forces do not describe this span; it needs {missing[0]}."
        )

    return [doubted(finding) for finding in audit.findings]


def _doubt_sparse_rows(audit: BeamAudit, implied: Run) -> list[Finding]:
    """What fails only under the moments that the shear implies between rows is undecided."""
    missing = ["envelope rows closer together"]
    message = "The shear implies a greater moment between the given rows, under which this would not pass."
    findings = list(audit.findings)
    for other in implied.findings:
        if other.status not in ("fail", "undecided"):
            continue
        # An inflection point moves with the moment, and its name with it.
        same = [
            (abs((f.x or 0.0) - (other.x or 0.0)), i)
            for i, f in enumerate(findings)
            if f.clause == other.clause and (f.subject == other.subject or _both_inflections(f, other))
        ]
        if not same:
            unseen = other.amend("undecided", missing, message)
            unseen.origin = None
            findings.append(unseen)
        elif findings[i := min(same)[1]].status not in ("fail", "undecided"):
            findings[i] = findings[i].amend("undecided", missing, message)
    return findings


def _both_inflections(a: Finding, b: Finding) -> bool:
    return a.subject.startswith("inflection:") and b.subject.startswith("inflection:")
