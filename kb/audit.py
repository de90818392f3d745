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
from beamcheck.kb import doubts
from beamcheck.kb.facts import VOCABULARY, defaults, working_memory
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.mechanics.envelope import Demand
from beamcheck.kb.model import Beam

if TYPE_CHECKING:
    import networkx as nx

    from beamcheck.engine.proofs.proof import Prover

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
        origin = self.undoubted(finding).origin
        return self.run.memory.subjects[origin[1] if origin else 0]

    def undoubted(self, finding: Finding) -> Finding:
        """The finding with the origin that it had before a doubt about the given forces took its place."""
        return doubts.undoubted(self.run.memory, finding)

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
    audit = BeamAudit(beam, units, fired, doubts.ordinary(fired))
    forces = audit.forces
    if forces and beam.envelope is not None:
        implied = None
        if forces.demand.implied():
            implied = run(pack, working_memory(beam, units, pack.settings[units], implied=True), engine)
        audit.findings = doubts.reviewed(fired, forces, implied)
        if implied:
            implied.memory.release()
    return audit


def findings_of(beam: Beam, units: str, pack: Pack, engine: str = "compiled") -> list[Finding]:
    """For a trial, whose proofs nobody will ask for."""
    audit = audit_beam(beam, units, pack, engine)
    audit.run.memory.release()
    return audit.findings


def demand_of(beam: Beam, units: str, pack: Pack) -> Demand | None:
    """The envelopes under this pack's combinations; None if an input is missing."""
    forces = audit_beam(beam.model_copy(update={"bars": None}), units, pack).forces
    return forces.demand if forces else None
