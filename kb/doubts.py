"""Puts the findings on given forces before the rules that are written `for: finding`, once all others have fired."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.firings import Firings
from beamcheck.engine.firing.governing import Governing
from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.firing.run import Run
from beamcheck.engine.firing.sentences import failure
from beamcheck.engine.packs.steps import Requirement
from beamcheck.kb.facts.forces import Forces, gaps_in
from beamcheck.kb.facts.layout import label

KIND = "finding"
_OPEN = ("fail", "undecided")
# The findings of these are about the drawing as a whole, and not about a place along a span.
_WHOLE = ("beam", "span", "bar_group", "stirrup_zone")


class Doubted(NamedTuple):
    """The place of a `finding` subject."""

    finding: Finding


def ordinary(fired: Run) -> list[Finding]:
    """Without the entries of rules that only judge other findings."""
    clauses = {clause for clause, steps in fired.pack.requirements.items() if steps[0].kind == KIND}
    return [finding for finding in fired.findings if finding.clause not in clauses]


def undoubted(memory: Memory, finding: Finding) -> Finding:
    place = memory.subjects[finding.origin[1]]._place if finding.origin else None
    return replace(finding, origin=place.finding.origin) if isinstance(place, Doubted) else finding


def reviewed(fired: Run, forces: Forces, implied: Run | None) -> list[Finding]:
    """`implied` is the same audit under the moments that the shear implies between rows, if those differ."""
    findings, memory = ordinary(fired), fired.memory
    count = len(findings)
    worse = dict(_under_implied(findings, implied)) if implied else {}
    gaps = {span: found for span in forces.layout.spans if (found := gaps_in(forces, span))}
    if not gaps and not worse:
        return findings
    firings, steps = Firings(fired.pack, memory), [step for step in fired.pack.steps if step.kind == KIND]
    for i, finding in enumerate(findings):
        of = memory.subjects[finding.origin[1] if finding.origin else 0]
        here = [] if of._kind in _WHOLE else gaps.get(getattr(of._place, "span", None), [])  # type: ignore[arg-type]
        if not here and i not in worse:
            continue
        facts = _facts(finding, of._kind, here) | {"implied_status": worse.get(i, finding.status)}
        subject = memory.add(KIND, finding.subject, facts, Doubted(finding))
        for step in steps:
            firings.interpret(step.index, subject)
            outcome = next(iter(firings.outcomes.pop(step.index, ())), None)
            if outcome and isinstance(step, Requirement) and outcome.status not in ("pass", "not_applicable"):
                missing = [f"envelope rows from {label(a)} to {label(b)}" for a, b in here]
                message, _ = failure(Governing(fired.pack, memory, subject, step), step, None)
                findings[i] = finding.amend(outcome.status, missing or ["envelope rows closer together"], message)
                findings[i].origin = step.index, subject._index
                break
    return findings[:count] + [finding for finding in findings[count:] if finding.origin]


def _facts(finding: Finding, kind: str, gaps: list[tuple[float, float]]) -> dict[str, Any]:
    x = finding.x or 0.0
    start, end = gaps[0] if gaps else (x, x)
    return {
        "x": x,
        "status": finding.status,
        "in_partial_span": bool(gaps),
        "at_described_section": kind in ("section", "segment") and not any(a - 1 <= x <= b + 1 for a, b in gaps),
        "x_gap_start": start,
        "x_gap_end": end,
    }


def _under_implied(findings: list[Finding], implied: Run) -> Iterator[tuple[int, str]]:
    """Each finding that is open under the implied moments, with its status there. One that is new is appended."""
    by_name: dict[tuple[str, str], list[int]] = {}
    for i, finding in enumerate(findings):
        by_name.setdefault(_name(finding), []).append(i)
    for other in implied.findings:
        if other.status not in _OPEN:
            continue
        same = [(abs((findings[i].x or 0.0) - (other.x or 0.0)), i) for i in by_name.get(_name(other), ())]
        if not same:
            findings.append(replace(other, status="not_applicable", origin=None))
            yield len(findings) - 1, other.status
        elif findings[i := min(same)[1]].status not in _OPEN:
            yield i, other.status


def _name(finding: Finding) -> tuple[str, str]:
    """An inflection point moves with the moment, and its name with it."""
    return finding.clause, "inflection" if finding.subject.startswith("inflection:") else finding.subject
