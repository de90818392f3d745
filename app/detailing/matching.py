"""Matches the findings from before and after a change."""

from collections.abc import Sequence

from beamcheck.engine.firing.findings import Finding
from beamcheck.kb.audit import BeamAudit

OPEN = ("fail", "advisory", "undecided")


def open_findings(audit: BeamAudit) -> list[Finding]:
    return [finding for finding in audit.findings if finding.status in OPEN]


def same_place(old: Finding, new: Finding) -> bool:
    """Whether two findings, from before and after a change, are about one thing. Some names move with the steel."""
    if old.clause != new.clause:
        return False
    if old.subject == new.subject:
        return True
    (old_name, _, old_rest), (new_name, _, new_rest) = old.subject.rpartition(":"), new.subject.rpartition(":")
    if old_name != new_name:
        return False
    if (a := range_of(old.subject)) and (b := range_of(new.subject)):
        return min(a[1], b[1]) - max(a[0], b[0]) > 0.11
    if old_name == "inflection":
        return abs((old.x or 0.0) - (new.x or 0.0)) < 0.05 * abs(old.x or 0.0) + 1
    return old_name.startswith("span:") and bool(set(old_rest.split("+")) & set(new_rest.split("+")))


def range_of(subject: str) -> tuple[float, float] | None:
    """The length that a subject such as segment:200..6800 is named for."""
    try:
        start, end = subject.rpartition(":")[2].split("..")
        return float(start), float(end)
    except ValueError:
        return None


def broken(before: Sequence[Finding], after: Sequence[Finding]) -> list[Finding]:
    """What is open after a change and was not before, or has gone from undecided to failing."""
    was_open: dict[str, dict[str, Finding]] = {}
    for finding in before:
        if finding.status in OPEN:
            was_open.setdefault(finding.clause, {})[finding.subject] = finding

    def was_so(new: Finding) -> bool:
        of_clause = was_open.get(new.clause, {})
        olds = [of_clause[new.subject]] if new.subject in of_clause else of_clause.values()
        return any(same_place(old, new) and (old.status != "undecided" or new.status != "fail") for old in olds)

    return [new for new in after if new.status in OPEN and not was_so(new)]
