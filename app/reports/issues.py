"""A beam's open findings, gathered so that one cause is one thing to act on."""

import re
from dataclasses import dataclass, field
from math import inf
from typing import Any, NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.verdicts import undecided_message
from beamcheck.engine.packs.steps import Requirement
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.readers.entry import Entry
from beamcheck.result import Result

OPEN = ("fail", "undecided", "advisory", "waived")
PLACE = re.compile(r"\b(?:[Ss]pan|[Ss]upport|[Bb]earing) (?:\d+|[A-Z]\w*)\b")


@dataclass
class Issue:
    finding: Finding
    # The same at other places; and the failures of other clauses that follow from this one.
    repeats: list[Finding] = field(default_factory=list)
    followers: list[Finding] = field(default_factory=list)


class Wait(NamedTuple):
    """Inputs that are missing, and the findings that wait for them."""

    missing: list[str]
    findings: list[Finding]


def requirement_of(audit: BeamAudit, finding: Finding) -> Requirement | None:
    step = audit.run.pack.steps[finding.origin[0]] if finding.origin else None
    return step if isinstance(step, Requirement) else None


def only_waits(finding: Finding) -> bool:
    """Whether there is no more to say of a finding than what it lacks."""
    return finding.status == "undecided" and finding.message == undecided_message(finding.missing)


def waits(entry: Entry, findings: list[Finding]) -> list[Wait]:
    """What a schedule lacks is named by its column."""
    waiting_ones = list(filter(only_waits, findings))
    columns = entry.columns_for({name for finding in waiting_ones for name in finding.missing}) if waiting_ones else {}
    by_input: dict[str, list[Finding]] = {}
    for finding in waiting_ones:
        for name in dict.fromkeys(columns.get(name, name) for name in finding.missing):
            by_input.setdefault(name, []).append(finding)
    together: dict[tuple[int, ...], Wait] = {}
    for name, waiting in by_input.items():
        together.setdefault(tuple(map(id, waiting)), Wait([], waiting)).missing.append(name)
    return sorted(together.values(), key=lambda wait: -len(wait.findings))


def issues(result: Result, audit: BeamAudit, findings: list[Finding] | None = None) -> list[Issue]:
    """Worst first. Those that only wait for an input are left to `waits`."""
    listed = [f for f in (result.findings if findings is None else findings) if f.status in OPEN and not only_waits(f)]
    order = {clause: i for i, clause in enumerate(dict.fromkeys(finding.clause for finding in listed))}
    listed.sort(key=lambda finding: (OPEN.index(finding.status), order[finding.clause], -_overrun(finding)))
    failed: dict[str, list[Finding]] = {}
    for finding in (f for f in listed if f.status == "fail"):
        failed.setdefault(audit.run.pack.rules[finding.clause].original, []).append(finding)
    causes = {id(finding): _cause(audit, finding, failed) for finding in listed}
    alike: dict[object, Issue] = {}
    own: dict[int, Issue] = {}
    for finding in listed:
        cause = causes[id(finding)]
        if cause is None or causes[id(cause)]:
            issue = own[id(finding)] = alike.setdefault(_likeness(audit, finding), Issue(finding))
            issue.repeats += [finding] if issue.finding is not finding else []
    for finding in (f for f in listed if id(f) not in own):
        own[id(causes[id(finding)])].followers.append(finding)
    return list(alike.values())


def _overrun(finding: Finding) -> float:
    if finding.demand is None or finding.capacity is None:
        return 0.0
    return round(finding.demand / finding.capacity, 6) if finding.capacity > 0 else inf


def _likeness(audit: BeamAudit, finding: Finding) -> object:
    """Equal for findings that one working serves: the same words, or the same figures under one requirement."""
    step = requirement_of(audit, finding)
    said: object = finding.message
    if step and step.review and finding.demand is None:
        said = PLACE.sub("", finding.message)
    if step and finding.status in ("fail", "advisory") and finding.demand and finding.capacity is not None:
        said = step.index, f"{finding.demand:.5g} {finding.capacity:.5g}", *finding.options.values()
    return finding.clause, finding.status, said


def _cause(audit: BeamAudit, finding: Finding, failed: dict[str, list[Finding]]) -> Finding | None:
    step = requirement_of(audit, finding)
    if step is None or not step.follows or finding.status == "waived":
        return None
    rules = audit.run.pack.rules
    numbers = [rules[clause].original if clause in rules else clause for clause in step.follows]
    others = [other for number in numbers for other in failed.get(number, ()) if other.clause != finding.clause]
    same = next((other for other in others if other.subject == finding.subject), None)
    return same or next((other for other in others if _holds(audit, other, finding)), None)


def _holds(audit: BeamAudit, cause: Finding, finding: Finding) -> bool:
    """Whether either lies within the other's length, and not on the opposite face."""
    one, other = vars(audit.subject(cause)), vars(audit.subject(finding))
    faces = [facts.get("face") or getattr(facts.get("end"), "face", None) for facts in (one, other)]
    if all(isinstance(face, str) for face in faces) and faces[0] != faces[1]:
        return False
    return _within(finding.x, one) or _within(cause.x, other)


def _within(x: float | None, facts: dict[str, Any]) -> bool:
    start, end = facts.get("x0"), facts.get("x1")
    return isinstance(start, float) and isinstance(end, float) and x is not None and start - 0.1 <= x <= end + 0.1
