"""Finds the least change that cures a finding, and proves it by auditing the changed beam."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import inf
from typing import Any

from beamcheck.detailing.changes import Remedy
from beamcheck.detailing.matching import OPEN, broken, same_place
from beamcheck.detailing.remedies import Remedies
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.audit import BeamAudit, findings_of
from beamcheck.kb.model import Beam, as_data
from beamcheck.kb.model.consistency import faults

# Changes that cure but break something are weighed against at most this many others.
_MOST_ALTERNATIVES = 3


@dataclass
class Fix:
    text: str
    # The route of an any_of that it satisfies.
    route: str | None
    breaks: list[str]
    before: Beam
    after: Beam
    # The same change in the terms of the user's own file.
    edit: str = ""
    # It was audited along with the beam's other fixes, and not alone.
    together: bool = False
    # The findings that are open once it is made.
    leaves: Sequence[Finding] = ()

    def cures(self, finding: Finding) -> bool:
        return not any(f.status in OPEN and same_place(finding, f) for f in self.leaves)

    def __str__(self) -> str:
        route = f"by route ({self.route}): " if self.route else ""
        clauses = ", ".join(dict.fromkeys(finding.partition(" at ")[0] for finding in self.breaks))
        return route + (self.edit or self.text) + (f"; this breaks {clauses}" if clauses else "")

    def as_data(self) -> dict[str, Any]:
        """`changes` holds the keys of the beam that the fix replaces."""
        keys = {key for key, value in self.after if value is not getattr(self.before, key)}
        before, after = (as_data(beam, keys) for beam in (self.before, self.after))
        changes = {key: value for key, value in after.items() if value != before.get(key)}
        about = {"text": self.text, "edit": self.edit or self.text, "route": self.route, "breaks": self.breaks}
        return {**about, "together": self.together, "changes": changes}


class OutOfAudits(Exception):
    """The fixer has made as many trial audits as it may."""


class Fixer:
    def __init__(self, audit: BeamAudit, pack: Pack, audits: float = inf, whole_zones: bool = False) -> None:
        self.audit, self.pack, self.audits_left, self.whole_zones = audit, pack, audits, whole_zones
        # Neighbouring findings often try the same change. Only what is open, or has routes, is kept of each trial.
        self._tried: dict[str, list[Finding] | None] = {}

    def fixes(self, finding: Finding) -> list[Fix]:
        """One for each route that can work, if the routes are ways to stop a bar; else the best one."""
        if finding.origin is None:
            return []
        remedies = Remedies(self.audit, finding, whole_zones=self.whole_zones)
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

    def trial(self, beam: Beam, name: str) -> list[Finding] | None:
        """None if the beam cannot be built. Raises OutOfAudits."""
        key = f"{name}|{hash(tuple(beam.stirrups or ()))}"
        if key not in self._tried:
            if faults(beam, self.audit.units):
                return None
            if self.audits_left < 1:
                raise OutOfAudits
            self.audits_left -= 1
            findings = findings_of(beam, self.audit.units, self.pack)
            self._tried[key] = [finding for finding in findings if finding.status in OPEN or finding.options]
        return self._tried[key]

    def _least(self, finding: Finding, remedy: Remedy, route: str | None) -> Fix | None:
        def attempt(n: int) -> Fix | None:
            beam, text = remedy.make(n)
            after = self.trial(beam, text)
            if after is None or any(f.status in OPEN and same_place(finding, f) for f in after):
                return None
            if route and not any(same_place(finding, f) and f.options.get(route) == "pass" for f in after):
                return None
            breaks = [f"{new.clause} at {new.subject}" for new in broken(self.audit.findings, after)]
            return Fix(text, route, breaks, self.audit.beam, beam, leaves=after)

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
