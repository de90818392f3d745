"""The counts that open a report: by beam, by clause, and by cause."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from math import inf
from typing import NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import natural_key
from beamcheck.kb.audit import BeamAudit
from beamcheck.reports import wording
from beamcheck.reports.issues import OPEN, issues, requirement_of, waits
from beamcheck.result import Result

SEVERITY = (*OPEN, "pass", "not_applicable")
_WHICH = re.compile(r"\[[^]]*\]|(?<=of bars) .*")
# Copies of these clauses that were stored before a rule could call itself a check of strength.
_STORED_STRENGTH = {
    "9.5.1.1(a)": "flexure",
    "9.5.1.1(b)": "shear",
    "9.5.1.1(c)": "torsion",
    "18.6.5.1": "capacity shear",
}


class Cause(NamedTuple):
    """Why a beam is open: a clause, or an input that is missing."""

    status: str
    clause: str
    missing: str
    ratio: float | None


class BeamSummary(NamedTuple):
    id: str
    status: str
    message: str
    counts: Counter[str]
    # The statuses of each clause's findings, worst first.
    clauses: dict[str, list[str]]
    # For each kind of strength, the highest demand over capacity; None where one of its checks has no ratio.
    strengths: dict[str, float | None]
    causes: list[Cause]

    @property
    def open_clauses(self) -> list[str]:
        return [clause for status in OPEN for clause, found in self.clauses.items() if found[0] == status]

    @property
    def cause_names(self) -> list[str]:
        return list(dict.fromkeys(cause.clause or f"missing {cause.missing}" for cause in self.causes))

    @property
    def ratio(self) -> float | None:
        """The highest of some of the ratios would flatter the beam, unless that one already fails."""
        highest = max(filter(None, self.strengths.values()), default=None)
        return highest if highest and (highest > 1 or None not in self.strengths.values()) else None

    @property
    def governing(self) -> str:
        return next((kind for kind, used in self.strengths.items() if used == self.ratio and used), "")


class CauseRow(NamedTuple):
    status: str
    clause: str
    title: str
    beams: list[str]
    worst: str
    ratio: float | None


def summarise(result: Result) -> BeamSummary:
    seen: dict[str, list[str]] = {}
    for clause, status in dict.fromkeys([(finding.clause, finding.status) for finding in result.findings]):
        seen.setdefault(clause, []).append(status)
    for statuses in seen.values():
        if len(statuses) > 1:
            statuses.sort(key=SEVERITY.index)
    counts = Counter([finding.status for finding in result.findings])
    strengths, causes = {}, []
    if result.audit:
        strengths = {kind: _highest(checks) for kind, checks in strength_checks(result, result.audit).items()}
        causes = _causes(result, result.audit) if any(counts[status] for status in OPEN) else []
    return BeamSummary(result.entry.id, result.status, result.message, counts, seen, strengths, causes)


def strength_checks(result: Result, audit: BeamAudit) -> dict[str, list[Finding]]:
    """Detailing limits are often met exactly, so only strength says how hard a beam works."""
    pack, checks = audit.run.pack, dict[str, list[Finding]]()
    kinds = _strength_kinds(pack)
    for finding in result.findings:
        if finding.clause in kinds and finding.status != "not_applicable":
            step = requirement_of(audit, finding)
            # A finding that is in doubt has the step that raised the doubt.
            kind = kinds[finding.clause].get(step.index if step and step.clause == finding.clause else None)
            if kind:
                checks.setdefault(kind, []).append(finding)
    return checks


@lru_cache(maxsize=8)
def _strength_kinds(pack: Pack) -> dict[str, dict[int | None, str]]:
    """By clause and step, and under None for the clause as a whole."""
    kinds: dict[str, dict[int | None, str]] = {}
    for clause, steps in pack.requirements.items():
        for step in steps:
            if kind := step.strength or (not step.says and _STORED_STRENGTH.get(clause)):
                kinds.setdefault(clause, {None: kind})[step.index] = kind
    return kinds


def used(finding: Finding) -> float | None:
    """Demand over capacity, which is infinite for a failure that has no capacity at all."""
    if finding.status == "undecided":
        return None
    ratio = wording.ratio(finding)
    if ratio is None and finding.demand is not None and finding.capacity is not None:
        return inf if finding.demand > finding.capacity else 0.0
    return ratio


def _highest(checks: list[Finding]) -> float | None:
    ratios = [(used(finding), finding.status) for finding in checks]
    highest = max((ratio for ratio, _ in ratios if ratio is not None), default=None)
    # A check that is open must not hide behind a ratio that passes.
    return highest if highest and (highest > 1 or all(status == "pass" for _, status in ratios)) else None


def _causes(result: Result, audit: BeamAudit) -> list[Cause]:
    causes = [Cause(i.finding.status, i.finding.clause, "", used(i.finding)) for i in issues(result, audit)]
    # Across a building, it does not matter which support or bar lacks the input.
    missing = (_WHICH.sub("", name) for wait in waits(result.entry, result.findings) for name in wait.missing)
    return causes + [Cause("undecided", "", name, None) for name in dict.fromkeys(missing)]


def cause_rows(pack: Pack, beams: Iterable[BeamSummary]) -> list[CauseRow]:
    """Failures first, and among them those of most beams."""
    found: dict[tuple[str, str, str], dict[str, float]] = {}
    for beam in beams:
        for status, clause, missing, ratio in beam.causes:
            ratios = found.setdefault((status, clause, missing), {})
            ratios[beam.id] = max(ratio or 0.0, ratios.get(beam.id, 0.0))
    rows = []
    for (status, clause, missing), ratios in found.items():
        worst = max(ratios, key=ratios.__getitem__)
        title = pack.rules[clause].title if clause else f"Missing: {missing}"
        rows.append(CauseRow(status, clause, title, list(ratios), worst, ratios[worst] if ratios[worst] > 1 else None))
    return sorted(rows, key=lambda row: (OPEN.index(row.status), -len(row.beams), natural_key(row.clause)))


def beams_by_clause(beams: list[BeamSummary]) -> dict[str, Counter[str]]:
    """For each clause, how many beams have each status as their worst."""
    counts: dict[str, Counter[str]] = {}
    for (clause, status), n in Counter((c, s[0]) for beam in beams for c, s in beam.clauses.items()).items():
        counts.setdefault(clause, Counter())[status] = n
    return counts
