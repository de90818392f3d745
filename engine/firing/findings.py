"""Findings: the outcomes of each clause, folded to one a subject, in report units and a fixed order."""

from dataclasses import dataclass, replace
from math import inf
from typing import Any

from beamcheck.engine.firing.governing import Governing
from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.firing.sentences import failure
from beamcheck.engine.firing.showing import rounded
from beamcheck.engine.firing.verdicts import Outcome, displaces, undecided_message
from beamcheck.engine.language.units import Dimension, report_unit
from beamcheck.engine.language.values import NotDefinedHere, Unknown, unknown_from
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Requirement


@dataclass(slots=True)
class Finding:
    clause: str
    subject: str
    x: float | None
    status: str
    demand: float | None
    capacity: float | None
    unit: str
    options: dict[str, str]
    missing: list[str]
    message: str
    combination: str | None = None
    # The clauses marked as recalled that the verdict may rest on.
    recalled: tuple[str, ...] = ()
    # The indexes of its step in the pack and of its subject in memory; None for a finding made by hand.
    origin: tuple[int, int] | None = None
    # What is not met is a maximum, and not a minimum.
    over: bool = False

    def amend(
        self, status: str | None = None, missing: list[str] | None = None, message: str | None = None
    ) -> "Finding":
        """A copy with these changes."""
        return replace(
            self,
            status=status or self.status,
            missing=list(self.missing if missing is None else missing),
            message=self.message if message is None else message,
        )


def lost_kinds(pack: Pack, memory: Memory) -> dict[str, Unknown]:
    """The kinds whose subjects could not be found, each with what is missing."""
    lost: dict[str, Unknown] = {}
    root = pack.vocabulary.root
    for kind, spawners in pack.spawners.items():
        # A kind that the root spawns is only probed by other subjects, whose own checks then say what is missing.
        for step in [step for step in spawners if step.kind == root] or spawners:
            for subject in memory.of(step.kind):
                value = subject.__dict__.get(step.name)
                if isinstance(value, Unknown) and not isinstance(value, NotDefinedHere):
                    lost[kind] = unknown_from(value, lost.get(kind))
    for _ in pack.spawners if lost else ():
        for kind, spawners in pack.spawners.items():
            causes = [lost[step.kind] for step in spawners if step.kind in lost]
            if causes and all(step.kind != root for step in spawners):
                lost[kind] = unknown_from(lost.get(kind), *causes)
    return lost


def collect(pack: Pack, memory: Memory, outcomes: dict[int, list[Any]], excused: dict[int, str]) -> list[Finding]:
    """`outcomes` is by step index. `excused` gives the reason for each step that the root's facts rule out."""
    findings = []
    root, lost, idle = memory.root, lost_kinds(pack, memory), _idle_clauses(pack, memory)
    # Many findings share a position, a demand or a unit.
    figures: dict[float, float | None] = {}
    units: dict[Dimension, tuple[str, float]] = {}

    def figure_of(value: Any, size: float = 1.0) -> float | None:
        if type(value) is not float:
            return rounded(value, size)
        value /= size
        if value not in figures:
            figures[value] = rounded(value, 1.0)
        return figures[value]

    for clause, steps in pack.requirements.items():
        worst: dict[str, tuple[Any, Requirement]] = {}
        for step in steps:
            found = outcomes.get(step.index, [])
            if step.index in excused:
                found = [(root, "not_applicable", excused[step.index], None, None, None, ())]
            elif step.kind in lost:
                missing = lost[step.kind].missing
                found = [*found, Outcome(root, "undecided", undecided_message(missing), missing=missing)]
            for outcome in found:
                name = outcome[0]._id
                if name not in worst or displaces(outcome, worst[name][0]):
                    worst[name] = outcome, step
        if not worst:
            worst[""] = (root, "not_applicable", pack.reasons_for_none[clause], None, None, None, ()), steps[0]
        of_clause = []
        for (subject, status, message, x, measure, options, missing), step in worst.values():
            demand, capacity, unit = None, None, ""
            if measure:
                if measure[2] not in units:
                    units[measure[2]] = report_unit(measure[2], memory.system)
                unit, size = units[measure[2]]
                demand, capacity = figure_of(measure[0], size), figure_of(measure[1], size)
            over = False
            if status == step.unmet and not missing:
                message, over = failure(Governing(pack, memory, subject, step), step, measure)
            label = subject
            for link in step.under:
                label = label.__dict__.get(link) if type(label) is type(subject) else None
            recalled = step.recalled if status != "not_applicable" else ()
            if recalled and not idle.isdisjoint(recalled):
                recalled = tuple([c for c in recalled if c not in idle or c == clause])
            of_clause.append(
                Finding(
                    clause,
                    subject._id or subject._kind,
                    None if x is None else figure_of(x),
                    status,
                    demand,
                    capacity,
                    unit,
                    options or {},
                    list(missing) if missing else [],
                    message,
                    (label or None) if type(label) is str else None,
                    recalled,
                    (step.index, subject._index),
                    over,
                )
            )
        findings += sorted(of_clause, key=_place) if len(of_clause) > 1 else of_clause
    return findings


def _idle_clauses(pack: Pack, memory: Memory) -> set[str]:
    """Recalled clauses that defined nothing in this memory, so that nothing can rest on them."""
    return {
        clause
        for clause, steps in pack.recalled_definitions.items()
        if all(isinstance(s.__dict__.get(step.name), NotDefinedHere) for step in steps for s in memory.of(step.kind))
    }


def _place(finding: Finding) -> tuple[float, str]:
    return -inf if finding.x is None else finding.x, finding.subject
