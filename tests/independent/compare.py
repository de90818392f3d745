"""Set the checker's verdicts beside beamcheck's."""

import random
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from .checker import check
from .generator import shortfalls, sound_plan
from .plans import write
from .readings import cautious_torsion
from .weaken import failing, ways_to_weaken, weaken

WAYS_PER_PLAN = 6
TORSION = ("9.5.1.1(c)", "9.6.4", "9.7.5", "9.7.6.3", "22.7.7.1")
# One of these clauses must be open when the checker fails the family.
CLAUSES = {
    "flexure": ("9.5.1.1(a)", "9.7.3.1", "9.7.3.2", "25.4.9"),
    "strain": ("9.3.3.1",),
    "minimum steel": ("9.6.1.2",),
    "cutoff": ("9.7.3.3", "9.5.1.1(a)"),
    "lap length": ("25.5.2.1",),
    "continuity": ("25.5.2.1", "18.4.2.1", "18.6.3.1"),
    "shear": ("9.5.1.1(b)", "22.5.1.2"),
    "minimum stirrups": ("9.6.3.1",),
    "stirrup spacing": ("9.7.6.2.2", "18.6.4.5", "18.6.4.6"),
    "proportions": ("18.6.2.1",),
    "frame concrete": ("19.2.1.1",),
    "frame bars": ("18.4.2.1", "18.6.3.1"),
    "frame anchorage": ("18.4.2.1",),
    "moment ratios": ("18.4.2.2", "18.6.3.2"),
    "frame laps": ("18.6.3.3",),
    "hoops": ("18.4.2.4", "18.6.4.1"),
    "first hoop": ("18.4.2.4", "18.6.4.4"),
    "hoop spacing": ("18.4.2.4", "18.6.4.4"),
    "held bars": ("18.6.4.2",),
    "seismic hooks": ("18.6.4.1", "18.6.4.5", "18.6.4.6"),
    "spacing between hinges": ("18.4.2.4", "18.4.2.5", "18.6.4.4", "18.6.4.5", "18.6.4.6"),
    "capacity shear": ("18.4.2.3", "18.6.5.1"),
    "capacity shear with torsion": ("18.4.2.3", "18.6.5.1", "9.5.1.1(c)"),
    "far face": ("18.4.4.3", "18.8.2.2"),
    "joint anchorage": ("18.8.5",),
    "joint compression": ("18.8.2.2",),
    "column depth": ("18.8.2.3", "18.8.2.4"),
    "torsion section": ("22.7.7.1",),
    "torsion stirrups": ("9.5.1.1(c)",),
    "torsion bars": ("9.5.1.1(c)", "9.7.5.4"),
    "torsion chord": ("9.5.1.1(c)", "9.7.5.4"),
    "torsion minimum stirrups": ("9.6.4.2",),
    "torsion minimum bars": ("9.6.4.3",),
    "torsion spacing": ("9.7.6.3.3",),
    "closed stirrups": ("9.7.6.3.1", "25.7.1.6"),
    "perimeter bars": ("9.7.5.1",),
}


@dataclass
class Trial:
    name: str
    file: dict
    ratios: dict
    status: str = ""
    open: list = field(default_factory=list)  # beamcheck's findings that fail or are undecided

    @property
    def missed(self):
        """The families that the checker fails while beamcheck has none of their clauses open."""
        clauses = [finding.clause for finding in self.open]
        return [f for f in failing(self.ratios) if not any(clause.startswith(CLAUSES[f]) for clause in clauses)]

    @cached_property
    def unexplained(self):
        """The clauses open on a beam that the checker passes, except those that the readings of torsion explain."""
        if failing(self.ratios) or not self.open:
            return []
        read_so = max(check(self.file, [cautious_torsion]).values(), default=0) > 0.98
        return sorted({f.clause for f in self.open if not (read_so and f.clause.startswith(TORSION))})


def trials(seed):
    """A sound beam, and beams made from it that just fail, each followed by a neighbour that is still sound."""
    plan, rng = sound_plan(seed), random.Random(seed)
    yield Trial(f"{seed}", write(plan), check(write(plan)))
    ways, made = list(ways_to_weaken(plan)), 0
    for way in rng.sample(ways, len(ways)):
        if made < WAYS_PER_PLAN and (weakened := weaken(plan, way, rng)):
            made += 1
            file, ratios, held = weakened
            yield Trial(f"{seed}.{made} {way[0]}", file, ratios)
            if held and not shortfalls(write(held)):
                yield Trial(f"{seed}.{made} {way[0]}, short of the limit", write(held), check(write(held)))


def judged(trial, audit):
    report = audit(trial.file)
    trial.status = report.status
    trial.open = [finding for finding in report.findings if finding.status in ("fail", "undecided")]
    return trial


def summary(done):
    weak = [trial for trial in done if failing(trial.ratios)]
    sound = [trial for trial in done if not failing(trial.ratios)]
    others = [trial for trial in sound if trial.unexplained]
    edge = sum(max(trial.ratios.values()) <= 1.02 for trial in weak)

    def counts(names):
        return ", ".join(f"{name} {count}" for name, count in Counter(names).most_common()) or "none"

    return "\n".join(
        [
            f"{len(done)} beams: {counts(t.file['code'] + ' ' + t.file['units'] for t in done)}",
            f"  frames: {counts(t.file['beams'][0]['frame'] for t in done)}",
            f"  with torsion above the threshold: {sum('torsion section' in t.ratios for t in done)}",
            f"The checker fails {len(weak)}, {edge} of them by 2% or less. beamcheck: {counts(t.status for t in weak)}",
            f"  families failed: {counts(family for t in weak for family in failing(t.ratios))}",
            f"  with none of their clauses open: {counts(family for t in weak for family in t.missed)}",
            f"The checker passes {len(sound)} with a margin. beamcheck: {counts(t.status for t in sound)}",
            f"  open only by the cautious readings of torsion: {sum(bool(t.open) for t in sound) - len(others)}",
            f"  open otherwise: {len(others)}, under {counts(clause for t in others for clause in t.unexplained)}",
        ]
    )
