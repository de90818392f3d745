"""Findings in an engineer's words, for every format that people read."""

from typing import NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.units import figure
from beamcheck.engine.packs.steps import Definition
from beamcheck.engine.proofs.recording import Recording, record_finding
from beamcheck.kb.audit import BeamAudit

LENGTH_UNIT = {"SI": "mm", "US": "in"}
PROVISIONAL = (
    "PROVISIONAL: this edition's rules rest on second-hand sources. Confirm each verdict against the standard."
)
DISCLAIMER = "These verdicts support an engineer's judgement and do not replace it."


class Working(NamedTuple):
    """A quantity that a requirement compares, with the formula that gave it."""

    name: str
    formula: str
    substituted: str
    value: str
    clause: str


def subject_in_words(audit: BeamAudit, finding: Finding) -> str:
    name, _, end = finding.subject.rpartition(":")
    if end in ("start", "end") and any(bar.mark == name for bar in audit.beam.bars or ()):
        return f"bar {name}, {'left' if end == 'start' else 'right'} end ({finding.subject})"
    return finding.subject


def place(audit: BeamAudit, finding: Finding) -> str:
    position = "" if finding.x is None else f" at x = {finding.x:.6g} {LENGTH_UNIT[audit.units]}"
    under = f", under {finding.combination}" if finding.combination else ""
    return subject_in_words(audit, finding) + position + under


def ratio(finding: Finding) -> float | None:
    if finding.demand is None or finding.capacity is None or finding.capacity <= 0:
        return None
    return finding.demand / finding.capacity


def margin(finding: Finding) -> str:
    if finding.demand is None or finding.capacity is None or finding.status == "undecided":
        return ""
    spare, used = finding.capacity - finding.demand, ratio(finding)
    size = f"{figure(abs(spare))} {finding.unit}".strip()
    return (f"short by {size}" if spare < 0 else f"{size} to spare") + (f" (ratio {used:.3g})" if used else "")


def recalled(finding: Finding) -> str:
    if not finding.recalled:
        return ""
    return f"Rests on {', '.join(finding.recalled)}: recalled, and not confirmed against a source."


def workings(audit: BeamAudit, finding: Finding) -> list[Working]:
    """The defined numbers that the requirement reads directly."""
    pack, memory = audit.run.pack, audit.run.memory
    found = []
    for subject, name in record_finding(pack, memory, finding)[1].reads:
        step = pack.definitions.get((subject._kind, name))
        if step is None or step.value.type.base != "number" or subject is memory.root:
            continue
        step, recording = _governing(audit, subject, step)
        if step.value not in recording.values or recording.taken(step.value).op == "literal":
            continue
        taken, value = recording.pruned(step.value), recording.shown(step.value).text
        names = " = ".join(dict.fromkeys((name, step.name)))
        found.append(Working(names, formula(taken), recording.substituted(step.value), value, step.clause))
    return found[:8]


def _governing(audit: BeamAudit, subject: Subject, step: Definition) -> tuple[Definition, Recording]:
    """A definition that only picks another defined fact gives way to that fact's own formula."""
    recording = Recording(audit.run.pack, audit.run.memory, subject)
    value, node = recording.define(step), recording.taken(step.value)
    for choice in node.args if node.op in ("min", "max") else (node,):
        if choice.op == "fact" and recording.values.get(choice) is value:
            owner = recording.values[choice.args[0]]
            if inner := audit.run.pack.definitions.get((owner._kind, choice.value)):
                return _governing(audit, owner, inner) if owner is not audit.run.memory.root else (step, recording)
    return step, recording
