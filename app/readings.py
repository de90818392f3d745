"""Two readings, two audits: what an input that could mean two things does to a beam's findings."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from beamcheck.engine.errors import InputError
from beamcheck.engine.firing.findings import Finding
from beamcheck.kb.readers.entry import Entry, Question

# Audits an entry, and raises InputError if no beam could be as it says.
Auditor = Callable[[Entry], list[Finding]]
_VERBS = {"fail": "fails", "undecided": "is undecided", "not_applicable": "does not apply"}


class Dispute(NamedTuple):
    """A reading under which a clause has another verdict, with its worst finding there if that is open."""

    questions: tuple[Question, ...]
    finding: Finding | None


def reconciled(entry: Entry, findings: list[Finding], audited: Auditor) -> tuple[list[Finding], dict[Question, bool]]:
    """The findings that hold however the entry is read, and whether each question changes some verdict."""
    ours = _worst_open(findings)
    asked: dict[Question, None] = {}
    disputes: dict[str, list[Dispute]] = {}
    always_fails = True
    for questions, theirs in _other_readings(entry, audited):
        asked |= dict.fromkeys(questions)
        always_fails &= any(finding.status == "fail" for finding in theirs.values())
        only_cures = any(question.may_only_cure for question in questions)
        for clause in ours.keys() | theirs.keys():
            here, there = (_status(side.get(clause)) for side in (ours, theirs))
            # Two answers together add nothing where one of them alone is enough.
            known = any(set(dispute.questions) <= set(questions) for dispute in disputes.get(clause, ()))
            if here != there and not known and (here == "fail" or not only_cures):
                disputes.setdefault(clause, []).append(Dispute(questions, theirs.get(clause)))
    failed = {clause for clause, finding in ours.items() if finding.status == "fail"}
    # A beam that fails either way, but under different clauses, still fails.
    standing = failed if always_fails and failed <= disputes.keys() else set()
    findings = list(findings)
    for clause, of_clause in disputes.items():
        for i in _disputed(findings, clause, None if clause in ours else of_clause[0].finding):
            findings[i] = _doubted(findings[i], of_clause, clause in standing)
    matter = {question for of_clause in disputes.values() for dispute in of_clause for question in dispute.questions}
    return findings, {question: question in matter for question in asked}


def _other_readings(entry: Entry, audited: Auditor) -> Iterator[tuple[tuple[Question, ...], dict[str, Finding]]]:
    for questions, other in entry.other_readings():
        try:
            yield questions, _worst_open(audited(other))
        except InputError:
            continue


def _status(finding: Finding | None) -> str:
    return finding.status if finding else "pass"


def _worst_open(findings: list[Finding]) -> dict[str, Finding]:
    worst: dict[str, Finding] = {}
    for finding in findings:
        if finding.status in ("fail", "undecided") and _status(worst.get(finding.clause)) not in (
            "fail",
            finding.status,
        ):
            worst[finding.clause] = finding
    return worst


def _disputed(findings: list[Finding], clause: str, theirs: Finding | None) -> list[int]:
    """The clause's worst findings; or, if none is open, the one that is most like the other reading's."""
    under = [i for i, finding in enumerate(findings) if finding.clause == clause]
    if theirs is None:
        failing = [i for i in under if findings[i].status == "fail"]
        return failing or [i for i in under if findings[i].status == "undecided"]

    def unlikeness(i: int) -> tuple[bool, bool, float]:
        subject, other = findings[i].subject, theirs.subject
        apart = abs((findings[i].x or 0.0) - (theirs.x or 0.0))
        return subject != other, subject.partition(":")[0] != other.partition(":")[0], apart

    return [min(under, key=unlikeness)] if under else []


def _doubted(finding: Finding, disputes: list[Dispute], stands: bool) -> Finding:
    questions, theirs = disputes[0]
    other = " and ".join(question.other for question in questions)
    if stands:
        return finding.amend(message=f"{finding.message} If {other}, the beam fails under another clause instead.")
    settings = list(dict.fromkeys(question.setting for dispute in disputes for question in dispute.questions))
    taken = " and ".join(question.taken for question in questions)
    there = "may pass" if any(q.may_only_cure for q in questions) else _VERBS.get(_status(theirs), "passes")
    message = f"This {_VERBS.get(finding.status, 'passes')} if {taken}, and {there} if {other}."
    why = finding.message if finding.status == "fail" or theirs is None else f"In that case: {theirs.message}"
    return finding.amend("undecided", [*finding.missing, *settings], f"{message} Give {' and '.join(settings)}. {why}")
