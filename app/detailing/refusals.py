"""Says why a beam cannot be designed, and what section would serve."""

from collections.abc import Callable, Sequence
from functools import partial

from beamcheck.detailing import edits
from beamcheck.detailing.fixes import Fixer, least_step
from beamcheck.detailing.matching import open_findings
from beamcheck.detailing.practice import PRACTICE, number
from beamcheck.detailing.remedies import Remedies
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.model import Beam

_MOST_SECTION_STEPS = 60


def lacking(undecided: Sequence[Unknown | Finding]) -> str:
    names = sorted({name for each in undecided for name in each.missing})
    return f"It lacks {', '.join(names)}." if names else ""


def larger_section(beam: Beam, works: Callable[[Beam], bool], units: str) -> list[str]:
    practice, options = PRACTICE[units], []

    def serves(key: str, n: int) -> bool:
        return works(edits.with_sections(beam, key, n * practice.section))

    for key in ("h", "bw"):
        if key == "bw" and any(section.bf for section in beam.sections):
            steps = int(min((s.bf or s.bw) - s.bw for s in beam.sections if s.bf) / practice.section)
        else:
            steps = _MOST_SECTION_STEPS
        n = least_step(partial(serves, key), steps)
        if n:
            more = n * practice.section
            options.append(
                f"{key} = {number(getattr(beam.sections[0], key) + more)} ({number(more)} {practice.unit} more)"
            )
    return (
        [f"For strength, stiffness and room for the bars, it needs at least {' or '.join(options)}."] if options else []
    )


def reviewed(audit: BeamAudit, pack: Pack, finding: Finding) -> str:
    text = f"{finding.clause} at {finding.subject}: {finding.message}"
    remedies = [remedy for remedy in Remedies(audit, finding) if remedy.touches == "section"][:1]
    fix = (
        Fixer(audit, pack).best(finding, remedies)
        if finding.demand and finding.capacity and finding.demand > finding.capacity
        else None
    )
    return text + (f" Or else the section is too small: {fix.text}." if fix else "")


def listed(audit: BeamAudit, findings: list[Finding] | None = None) -> list[str]:
    by_clause = {finding.clause: finding for finding in reversed(findings or open_findings(audit))}
    return [f"  {f.clause} at {f.subject}: {f.message}" for f in reversed(by_clause.values())]
