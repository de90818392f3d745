"""Finds the least change that cures a finding, and proves it by auditing the changed beam."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from beamcheck.detailing.changes import Remedy
from beamcheck.detailing.remedies import Remedies
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit, audit_beam
from beamcheck.kb.model import Beam, as_data
from beamcheck.kb.model.consistency import faults

OPEN = ("fail", "advisory", "undecided")
# Changes that cure but break something are weighed against at most this many others.
_MOST_ALTERNATIVES = 3
# A beam with more failures than this wants redesigning, not patching.
_MOST_FIXED = 40


@dataclass
class Fix:
    text: str
    # The route of an any_of that it satisfies.
    route: str | None
    breaks: list[str]
    before: Beam
    after: BeamAudit

    def __str__(self) -> str:
        route = f"by route ({self.route}): " if self.route else ""
        return route + self.text + (f"; this breaks {', '.join(self.breaks)}" if self.breaks else "")

    def as_data(self) -> dict[str, Any]:
        """`changes` holds the keys of the beam that the fix replaces."""
        before = as_data(self.before)
        changes = {key: value for key, value in as_data(self.after.beam).items() if value != before.get(key)}
        return {"text": self.text, "route": self.route, "breaks": self.breaks, "changes": changes}


class Fixer:
    def __init__(self, audit: BeamAudit, pack: Pack) -> None:
        self.audit, self.pack = audit, pack
        self._tried: dict[str, BeamAudit | None] = {}

    def fixes(self, finding: Finding) -> list[Fix]:
        """One for each route that can work, if the routes are ways to stop a bar; else the best one."""
        if finding.origin is None:
            return []
        remedies = Remedies(self.audit, finding)
        if not (finding.options and remedies.subject._kind == "bar_end"):
            return [fix for fix in [self.best(finding, remedies)] if fix]
        group, outward = remedies.place.groups[0], int(remedies.subject.outward)
        behind = remedies.round_the_end(group, outward)
        across = (min(behind[0], remedies.x - 1), max(behind[1], remedies.x + 1))
        extension = remedies.extension([group], outward)
        options = [*list(remedies.stirrups(*behind))[:1], extension, *remedies.stirrups(*across)]
        found = [self.best(finding, options, route) for route in finding.options]
        # Running the bar out of the tension zone needs no route at all.
        return [fix for fix in found if fix] or [fix for fix in [self.best(finding, remedies)] if fix]

    def best(self, finding: Finding, remedies: Iterable[Remedy], route: str | None = None) -> Fix | None:
        """The first remedy that breaks nothing; failing that, the one that breaks least."""
        cures: list[Fix] = []
        for remedy in remedies:
            if fix := self._least(finding, remedy, route):
                cures.append(fix)
                if not fix.breaks or len(cures) >= _MOST_ALTERNATIVES:
                    break
        return min(cures, key=lambda fix: len(fix.breaks), default=None)

    def _least(self, finding: Finding, remedy: Remedy, route: str | None) -> Fix | None:
        def attempt(n: int) -> Fix | None:
            beam, text = remedy.make(n)
            after = self._audited(beam, text)
            if after is None or any(f.status in OPEN and same_place(finding, f) for f in after.findings):
                return None
            if route and not any(same_place(finding, f) and f.options.get(route) == "pass" for f in after.findings):
                return None
            return Fix(text, route, broken(self.audit.findings, after.findings), self.audit.beam, after)

        n = least_step(lambda n: attempt(n) is not None, remedy.steps, remedy.guess, scan=route is not None)
        if n is None:
            return None
        fix = attempt(n)
        if fix is None or not fix.breaks or remedy.touches == "section":
            return fix
        # A little more of the same may get clear of what the least change runs into.
        fewest = len(fix.breaks)
        k = least_step(lambda k: (more := attempt(n + k)) is not None and len(more.breaks) < fewest, remedy.steps - n)
        return attempt(n + k) if k else fix

    def _audited(self, beam: Beam, text: str) -> BeamAudit | None:
        key = f"{text}|{hash(tuple(beam.stirrups or ()))}"
        if key not in self._tried:
            self._tried[key] = None if faults(beam, self.audit.units) else audit_beam(beam, self.audit.units, self.pack)
        return self._tried[key]


def propose_fixes(audit: BeamAudit, pack: Pack, findings: Sequence[Finding]) -> dict[tuple[str, str], list[Fix]]:
    proposed = {}
    for finding in findings[:_MOST_FIXED]:
        # A fixer for each, so that the trial audits of one finding are let go before the next.
        if fixes := Fixer(audit, pack).fixes(finding):
            proposed[finding.clause, finding.subject] = fixes
    return proposed


def least_step(works: Callable[[int], bool], steps: int, guess: int = 1, scan: bool = False) -> int | None:
    """A step that works where the one before it does not. `scan` is for goals that a step too large misses again."""
    if steps < 1:
        return None
    low, high = 0, min(max(guess, 1), steps)
    stride = max(steps // 24, 1) if scan else 1
    if not scan and high == 1 and not works(1) and steps <= 30 and not works(steps) and not works((steps + 1) // 2):
        return None
    while not works(high):
        if high == steps:
            return None
        low, high = high, min(high + stride, steps)
        stride *= 1 if scan else 3
    if high - low > 1 and low == 0 and not works(high - 1):
        return high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if works(middle) else (middle, high)
    return high


def same_place(old: Finding, new: Finding) -> bool:
    """Whether two findings, from before and after a change, are about one thing. Some names move with the steel."""
    if old.clause != new.clause:
        return False
    if old.subject == new.subject:
        return True
    (old_name, _, old_rest), (new_name, _, new_rest) = old.subject.rpartition(":"), new.subject.rpartition(":")
    if old_name != new_name:
        return False
    if (a := _range(old_rest)) and (b := _range(new_rest)):
        return min(a[1], b[1]) - max(a[0], b[0]) > 0.11
    if old_name == "inflection":
        return abs((old.x or 0.0) - (new.x or 0.0)) < 0.05 * abs(old.x or 0.0) + 1
    return old_name.startswith("span:") and bool(set(old_rest.split("+")) & set(new_rest.split("+")))


def _range(text: str) -> tuple[float, float] | None:
    try:
        start, end = text.split("..")
        return float(start), float(end)
    except ValueError:
        return None


def broken(before: Sequence[Finding], after: Sequence[Finding]) -> list[str]:
    """What is open after a change and was not before, or has gone from undecided to failing."""
    was_open = [finding for finding in before if finding.status in OPEN]
    return [
        f"{new.clause} at {new.subject}"
        for new in after
        if new.status in OPEN
        and not any(same_place(old, new) and (old.status != "undecided" or new.status != "fail") for old in was_open)
    ]
