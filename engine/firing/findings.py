"""Findings: the outcomes of each clause, folded to one a subject, in report units and a fixed order."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache
from math import inf
from typing import Any

from beamcheck.engine.firing.governing import Governing
from beamcheck.engine.firing.memory import Memory, Subject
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
    # Beams share it, so it must never be changed in place.
    idle: bool = False

    def amend(
        self, status: str | None = None, missing: list[str] | None = None, message: str | None = None
    ) -> "Finding":
        """A copy with these changes."""
        return replace(
            self,
            status=status or self.status,
            missing=list(self.missing if missing is None else missing),
            message=self.message if message is None else message,
            idle=False,
        )


def lost_kinds(pack: Pack, memory: Memory) -> dict[str, Unknown]:
    """The kinds whose subjects could not be found, each with what is missing."""
    lost: dict[str, Unknown] = {}
    root, by_kind = pack.vocabulary.root, memory.by_kind
    for kind, step in pack.finders:
        for subject in by_kind.get(step.kind, ()):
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
    findings: list[Finding] = []
    root, lost, maker = memory.root, lost_kinds(pack, memory), _Maker(pack, memory)
    for clause, steps in pack.requirements.items():
        worst: dict[str, tuple[Any, Requirement]] = {}
        excuse = None
        for step in steps:
            if step.index in excused:
                excuse = excuse or step
                continue
            found = outcomes.get(step.index, ())
            if lost and step.kind in lost:
                missing = lost[step.kind].missing
                found = [*found, Outcome(root, "undecided", undecided_message(missing), missing=missing)]
            for outcome in found:
                name = outcome[0]._id
                if name not in worst or displaces(outcome, worst[name][0]):
                    worst[name] = outcome, step
        of_clause = maker.findings(clause, worst.values()) if worst else []
        if not worst or (excuse and root._id not in worst):
            reason = excused[excuse.index] if excuse else pack.reasons_for_none[clause]
            of_clause.append(idle_finding(clause, root._id or root._kind, reason, (excuse or steps[0]).index))
        if len(of_clause) > 1:
            of_clause.sort(key=_place)
        findings += of_clause
    return findings


@lru_cache(maxsize=4096)
def idle_finding(clause: str, subject: str, reason: str, step: int) -> Finding:
    """Half of a beam's findings only say that a clause has nothing to check, so beams share them."""
    return Finding(clause, subject, None, "not_applicable", None, None, "", {}, [], reason, origin=(step, 0), idle=True)


class _Figures(dict[Any, float | None]):
    """Many findings share a position or a demand, and rounding is slow."""

    def __missing__(self, value: float) -> float | None:
        self[value] = figure = float(f"{value:.7g}") + 0.0 if -inf < value < inf else None
        return figure


class _Maker:
    def __init__(self, pack: Pack, memory: Memory) -> None:
        self.pack, self.memory = pack, memory
        self.idle, self.figures = _idle_clauses(pack, memory), _Figures()
        self.units: dict[Dimension, tuple[str, float]] = {}

    def findings(self, clause: str, outcomes: Iterable[tuple[Any, Requirement]]) -> list[Finding]:
        found, figures, units, idle = [], self.figures, self.units, self.idle
        for (subject, status, message, x, measure, options, missing), step in outcomes:
            demand, capacity, unit, over, label = None, None, "", False, None
            if measure:
                demand, capacity, dimension = measure
                if dimension not in units:
                    units[dimension] = report_unit(dimension, self.memory.system)
                unit, size = units[dimension]
                demand = figures[demand / size] if type(demand) is float else rounded(demand, size)
                capacity = figures[capacity / size] if type(capacity) is float else rounded(capacity, size)
            if x is not None:
                x = figures[x] if type(x) is float else rounded(x, 1.0)
            if status == step.unmet and not missing:
                message, over = failure(Governing(self.pack, self.memory, subject, step), step, measure)
            if step.under:
                label = subject
                for link in step.under:
                    label = label.__dict__.get(link) if type(label) is Subject else None
                label = (label or None) if type(label) is str else None
            recalled = step.recalled if status != "not_applicable" else ()
            if recalled and idle:
                recalled = tuple([c for c in recalled if c not in idle or c == clause])
            name, origin = subject._id or subject._kind, (step.index, subject._index)
            numbers = x, status, demand, capacity, unit
            found.append(
                Finding(clause, name, *numbers, options or {}, [*missing], message, label, recalled, origin, over)
            )
        return found


def _idle_clauses(pack: Pack, memory: Memory) -> set[str]:
    """Recalled clauses that defined nothing in this memory, so that nothing can rest on them."""
    return {
        clause
        for clause, steps in pack.recalled_definitions.items()
        if all(isinstance(s.__dict__.get(step.name), NotDefinedHere) for step in steps for s in memory.of(step.kind))
    }


def _place(finding: Finding) -> tuple[float, str]:
    return -inf if finding.x is None else finding.x, finding.subject
