"""Two readings, two audits: what an input that could mean two things does to a beam's findings."""

from collections.abc import Callable, Iterator

from beamcheck.engine.errors import InputError
from beamcheck.engine.firing.findings import Finding
from beamcheck.kb.readers.entry import Entry, Question

# Audits an entry, and raises InputError if no beam could be as it says.
Auditor = Callable[[Entry], list[Finding]]
_RANKS = {"undecided": 1, "fail": 2}


def reconciled(entry: Entry, findings: list[Finding], audited: Auditor) -> tuple[list[Finding], list[str]]:
    """The findings that hold however the entry is read, and a statement of each reading that was taken."""
    ours = _ranks(findings)
    asked: dict[Question, None] = {}
    disputes: dict[str, dict[Question, None]] = {}
    always_fails = True
    for questions, theirs in _other_readings(entry, audited):
        asked |= dict.fromkeys(questions)
        always_fails &= _RANKS["fail"] in theirs.values()
        for clause in ours.keys() | theirs.keys():
            known = disputes.get(clause, {})
            if any(question.may_only_cure for question in questions) and ours.get(clause) != _RANKS["fail"]:
                continue
            if ours.get(clause) != theirs.get(clause) and not known.keys() & questions:
                disputes[clause] = known | dict.fromkeys(questions)
    failed = {clause for clause, rank in ours.items() if rank == _RANKS["fail"]}
    # A beam that fails either way, but under different clauses, still fails.
    standing = failed if always_fails and failed <= disputes.keys() else set()
    findings = list(findings)
    for clause, questions_of in sorted(disputes.items()):
        for i in _disputed(findings, clause, ours.get(clause)):
            findings[i] = _doubted(findings[i], list(questions_of), clause in standing)
    matter = {question for questions_of in disputes.values() for question in questions_of}
    return findings, [_statement(question, question in matter) for question in asked]


def _other_readings(entry: Entry, audited: Auditor) -> Iterator[tuple[tuple[Question, ...], dict[str, int]]]:
    for questions, other in entry.other_readings():
        try:
            yield questions, _ranks(audited(other))
        except InputError:
            continue


def _ranks(findings: list[Finding]) -> dict[str, int]:
    """The worst status under each clause that is open."""
    ranks: dict[str, int] = {}
    for finding in findings:
        if finding.status in _RANKS:
            ranks[finding.clause] = max(ranks.get(finding.clause, 0), _RANKS[finding.status])
    return ranks


def _disputed(findings: list[Finding], clause: str, rank: int | None) -> list[int]:
    """The clause's open findings; or, if it has none, the one that is nearest its limit."""
    under = [i for i, finding in enumerate(findings) if finding.clause == clause]
    if rank:
        return [i for i in under if findings[i].status in _RANKS]

    def nearness(i: int) -> tuple[bool, float]:
        finding = findings[i]
        return finding.status != "not_applicable", (finding.demand or 0.0) / (finding.capacity or 1.0)

    return [max(under, key=nearness)] if under else []


def _doubted(finding: Finding, questions: list[Question], stands: bool) -> Finding:
    settings = [question.setting for question in questions]
    others = " and ".join(question.other for question in questions)
    if stands:
        return finding.amend(message=f"{finding.message} If {others}, the beam fails under another clause instead.")
    taken = " and ".join(question.taken for question in questions)
    here = {"fail": "fails", "undecided": "is undecided", "not_applicable": "does not apply"}.get(
        finding.status, "passes"
    )
    message = f"This {here} if {taken}, but the verdict differs if {others}. Settle it with {' and '.join(settings)}."
    return finding.amend("undecided", [*finding.missing, *settings], f"{message} {finding.message}".strip())


def _statement(question: Question, matters: bool) -> str:
    if question.may_only_cure:
        return f"{question.taken}; give {question.setting}"
    if matters:
        return f"{question.taken}; some verdicts differ if {question.other}, so give {question.setting}"
    return f"{question.taken}; the verdicts are the same if {question.other}"
