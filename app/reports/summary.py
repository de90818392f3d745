"""The counts that open a report, by beam and by clause."""

from collections import Counter
from typing import NamedTuple

from beamcheck.reports import wording
from beamcheck.result import Result

OPEN = ("fail", "undecided", "advisory", "waived")
SEVERITY = (*OPEN, "pass", "not_applicable")
STRENGTH = {"9.5.1.1(a)": "flexure", "9.5.1.1(b)": "shear"}


class BeamSummary(NamedTuple):
    id: str
    status: str
    message: str
    counts: Counter[str]
    # The statuses of each clause's findings, worst first.
    clauses: dict[str, list[str]]
    # The highest demand over capacity, in flexure or shear, and which.
    ratio: float | None
    governing: str

    @property
    def open_clauses(self) -> list[str]:
        return [clause for status in OPEN for clause, found in self.clauses.items() if found[0] == status]


def summarise(result: Result) -> BeamSummary:
    seen: dict[str, set[str]] = {}
    for finding in result.findings:
        seen.setdefault(finding.clause, set()).add(finding.status)
    clauses = {clause: sorted(statuses, key=SEVERITY.index) for clause, statuses in seen.items()}
    counts = Counter(finding.status for finding in result.findings)
    return BeamSummary(result.entry.id, result.status, result.message, counts, clauses, *_strength_used(result))


def _strength_used(result: Result) -> tuple[float | None, str]:
    """Detailing limits are often met exactly, so only strength says how hard a beam works."""
    checks = [f for f in result.findings if f.clause in STRENGTH and f.status != "not_applicable"]
    ratios = [(wording.ratio(f), STRENGTH[f.clause]) for f in checks if f.status != "undecided"]
    worked = [(ratio, what) for ratio, what in ratios if ratio is not None]
    # The highest of some of the ratios would flatter the beam.
    return max(worked) if checks and len(worked) == len(checks) else (None, "")


def beams_by_clause(beams: list[BeamSummary]) -> dict[str, Counter[str]]:
    """For each clause, how many beams have each status as their worst."""
    counts: dict[str, Counter[str]] = {}
    for beam in beams:
        for clause, statuses in beam.clauses.items():
            counts.setdefault(clause, Counter())[statuses[0]] += 1
    return counts
