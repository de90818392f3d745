"""Tells of another permitted analysis under which a failing beam would pass. Each claim is proved by an audit."""

from collections.abc import Iterator
from math import ceil, floor
from typing import Any

from beamcheck.effort import ALLOWANCE, effort
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.packs.steps import natural_key
from beamcheck.kb.audit import BeamAudit, audit_beam

# A beam that is strong enough is analysed again only if all its failures are of these kinds, which the moments decide.
_BENDING = ("section", "bar_end", "peak", "continuing_bar", "positive_bar", "support_face")
# No permitted analysis halves a moment, so a beam that weak is not audited again.
_HOPELESS = 2


def other_analyses(audit: BeamAudit) -> list[str]:
    failures = [finding for finding in audit.findings if finding.status == "fail"]
    if not failures or effort(audit) > ALLOWANCE:
        return []
    return [*_with_other_moments(audit, failures), *_with_shed_torque(audit)]


def _with_other_moments(audit: BeamAudit, failures: list[Finding]) -> Iterator[str]:
    beam, root = audit.beam, audit.run.memory.root
    if beam.loads is None or root.determinate or root.asks_for_coefficients or root.asks_to_redistribute:
        return
    failed = {id(subject): subject for subject in map(audit.subject, failures)}.values()
    weak = [s for s in failed if s._kind == "section" and isinstance(s.phi_Mn, float) and s.Mu > s.phi_Mn]
    if any(section.Mu > _HOPELESS * section.phi_Mn for section in weak):
        return
    too_weak = any(finding.clause.startswith("9.5.1.1") for finding in failures)
    spread = all(load.x is None and not load.is_sway for load in beam.loads)
    promising = spread and len(beam.supports) > 2 and (too_weak or all(subject._kind in _BENDING for subject in failed))
    if promising and (gain := _gain(audit, _audited(audit, analysis="coefficients"))):
        yield f"With analysis: coefficients (6.5), {gain}."
    # Redistribution only adds to the sagging.
    if weak and all(section.face == "top" for section in weak) and effort(audit, redistributing=True) <= ALLOWANCE:
        yield from _with_redistribution(audit, weak)


def _with_redistribution(audit: BeamAudit, weak: list[Any]) -> Iterator[str]:
    """First by just what the weak sections lack; then by all that their strain allows, which may clear the cutoffs."""
    beam = audit.beam
    needed: dict[str, float] = {}
    for section in weak:
        name = min(beam.supports, key=lambda support: abs(support.x - section.x)).id
        # A half per cent more, since the two faces of a girder shed alike.
        needed[name] = max(needed.get(name, 0), ceil(100 * (1 - section.phi_Mn / section.Mu) + 0.5))
    trial = _redistributed(audit, needed)
    if _clauses(trial, "fail"):
        allowed = {name: _allowed(trial, name) for name in needed}
        if allowed != needed and all(allowed[name] >= needed[name] for name in needed):
            fuller = _redistributed(audit, allowed)
            if _gain(audit, fuller) and len(_clauses(fuller, "fail")) < len(_clauses(trial, "fail")):
                needed, trial = allowed, fuller
    if gain := _gain(audit, trial):
        places = ", ".join(f"{share:g} at support {name}" for name, share in needed.items())
        yield f"With redistribution: {places} (per cent, 6.6.5), {gain}."


def _redistributed(audit: BeamAudit, shares: dict[str, float]) -> BeamAudit:
    supports = [
        support.model_copy(update={"redistribution": float(shares[support.id])}) if support.id in shares else support
        for support in audit.beam.supports
    ]
    return _audited(audit, supports=supports)


def _allowed(trial: BeamAudit, support: str) -> float:
    faces = (f"support:{support}:left", f"support:{support}:right")
    limits = [f.capacity for f in trial.findings if f.clause == "6.6.5.3" and f.subject in faces and f.capacity]
    return floor(min(limits, default=0))


def _with_shed_torque(audit: BeamAudit) -> Iterator[str]:
    root = audit.run.memory.root
    if "torsion" in audit.beam.model_fields_set or getattr(root, "torsion_counts", root.has_torsion) is not True:
        return
    if gain := _gain(audit, _audited(audit, torsion="compatibility")):
        yield (
            "The kind of torsion is not given, so all torque is taken as needed for equilibrium. "
            f"With torsion: compatibility (22.7.3.2), {gain}."
        )


def _audited(audit: BeamAudit, **changes: Any) -> BeamAudit:
    return audit_beam(audit.beam.model_copy(update=changes), audit.units, audit.run.pack)


def _clauses(audit: BeamAudit, status: str) -> set[str]:
    return {finding.clause for finding in audit.findings if finding.status == status}


def _gain(audit: BeamAudit, trial: BeamAudit) -> str:
    """What the trial clears, in words; empty if it clears nothing, or opens anything new."""
    before, after = _clauses(audit, "fail"), _clauses(trial, "fail")
    doubts = _clauses(trial, "undecided")
    if not after < before or not doubts <= _clauses(audit, "undecided"):
        return ""
    if not after:
        return "nothing would fail" if doubts else "the beam would pass"
    cleared = ", ".join(sorted(before - after, key=natural_key))
    return f"{cleared} would no longer fail, though {', '.join(sorted(after, key=natural_key))} still would"
