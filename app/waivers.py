"""Findings that an engineer has accepted. A waiver holds only while the inputs behind its finding stay as they were."""

import hashlib
import json
from typing import Any

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.firing.findings import Finding
from beamcheck.kb.audit import BeamAudit
from beamcheck.result import Result
from beamcheck.waiver_file import Waiver

WAIVABLE = ("fail", "undecided", "advisory")


def fingerprint(audit: BeamAudit, finding: Finding, carried: tuple[str, ...]) -> str:
    """A digest of the inputs that the finding's proof rests on, and of its result; not of where they were written."""
    original = next(f for f in audit.findings if (f.clause, f.subject) == (finding.clause, finding.subject))
    proof = audit.proof(original)
    leaves = sorted((n["label"], n["value"]) for _, n in proof.nodes(data=True) if n["kind"] in ("input", "assumption"))
    numbers = [None if value is None else f"{value:.5g}" for value in (original.demand, original.capacity)]
    behind: list[Any] = [leaves, original.status, numbers, audit.units]
    if original.status == "undecided":
        # An engineer's review looks at more than the rule did, so any change to the beam reopens it.
        behind.append(audit.beam.model_dump(mode="json", exclude_defaults=True, warnings=False))
        behind += carried
    return hashlib.sha256(json.dumps(behind, sort_keys=True).encode()).hexdigest()[:20]


def apply_waivers(result: Result, audit: BeamAudit, waivers: list[Waiver]) -> None:
    result.findings = list(result.findings)
    position = {(finding.clause, finding.subject): i for i, finding in enumerate(result.findings)}
    for waiver in waivers:
        key = (waiver.clause, waiver.subject)
        finding = result.findings[position[key]] if key in position else None
        about = f"The waiver of {waiver.clause} at {waiver.subject} by {waiver.who}"
        if finding is None or finding.status not in WAIVABLE:
            result.notes.append(f"{about} matches no open finding.")
        elif waiver.inputs is None:
            result.notes.append(f"{about} is not yet tied to the inputs, so it waives nothing; run beamcheck waive.")
        elif waiver.inputs != fingerprint(audit, finding, result.entry.carried):
            result.notes.append(f"{about} has lapsed: the inputs behind the finding have changed.")
        else:
            message = f"Waived by {waiver.who}: {waiver.reason} Was {finding.status}: {finding.message}"
            result.findings[position[key]] = finding.amend("waived", message=message)
            result.waived[key] = waiver


def tied(waiver: Waiver, result: Result) -> Waiver:
    """The waiver, with the fingerprint of its finding as that stands now."""
    if result.audit is None:
        raise InputError(None, result.message)
    waivable = [finding for finding in result.findings if finding.status in WAIVABLE]
    for finding in waivable:
        if (finding.clause, finding.subject) == (waiver.clause, waiver.subject):
            return waiver.model_copy(update={"inputs": fingerprint(result.audit, finding, result.entry.carried)})
    listed = ", ".join(f"{finding.clause} at {finding.subject}" for finding in waivable[:20]) or "none"
    cause = f"beam {waiver.beam} has no open finding of {waiver.clause} at {waiver.subject}"
    raise InputError(result.entry.locate(()) or Location(waiver.beam), cause, f"its open findings are: {listed}")
