"""Chooses the bars of one size and cuts them off, by auditing the beam and answering what fails."""

from dataclasses import dataclass, field
from math import ceil, isfinite

from beamcheck.detailing import edits
from beamcheck.detailing.edits import changed, tip
from beamcheck.detailing.matching import OPEN, broken
from beamcheck.detailing.practice import PRACTICE, down, up
from beamcheck.detailing.stirrup_design import legs_needed, spacing_allowed, uniform, web_crushes
from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.proofs.recording import record_finding
from beamcheck.kb.audit import BeamAudit, audit_beam
from beamcheck.kb.facts.layout import FACES, OPPOSITE
from beamcheck.kb.model import BarGroup, BarSize, Beam
from beamcheck.kb.model.consistency import faults

_MOST_LAYERS, _MOST_ROUNDS = 3, 60
# Findings on these say whether a section can work at all, however its bars are cut.
SECTION_KINDS = ("beam", "span", "section", "segment", "layer")


def open_findings(audit: BeamAudit) -> list[Finding]:
    return [finding for finding in audit.findings if finding.status in OPEN]


def facts_read(audit: BeamAudit, finding: Finding) -> set[str]:
    """What a finding is about, told by the facts that its rule read."""
    return {name for _, name in record_finding(audit.run.pack, audit.run.memory, finding)[1].reads}


@dataclass
class Choice:
    """Sizes and numbers of bars. `through` bars run from end to end; `most` is what the worst section needs."""

    beam: Beam
    units: str
    pack: Pack
    size: BarSize
    stirrup_sizes: list[BarSize]
    legs: int = 2
    per_layer: int = 99
    through: dict[str, int] = field(default_factory=lambda: dict.fromkeys(FACES, 2))
    most: dict[str, int] = field(default_factory=lambda: dict.fromkeys(FACES, 2))
    hooks: set[tuple[str, int]] = field(default_factory=set)

    @property
    def stirrup(self) -> BarSize:
        return self.stirrup_sizes[0]

    def audit(self, beam: Beam) -> BeamAudit:
        return audit_beam(beam, self.units, self.pack)

    def full_length(self, face: str, count: int, layer: int = 1) -> BarGroup:
        ends = edits.farthest(self.beam, -1), edits.farthest(self.beam, 1)
        bar = edits.bar_group(f"{face[0]}{layer}", face, count, self.size, *ends, layer)
        for direction in (-1, 1):
            bar = edits.hooked(bar, direction) if (face, direction) in self.hooks else bar
        return bar

    def layers(self, count: int) -> list[int]:
        """Bars in each layer; an inner layer has at least one against each stirrup leg."""
        full, rest = divmod(count, self.per_layer)
        return [self.per_layer] * full + [max(rest, 2)] * (rest > 0)

    def with_bars(self, bars: list[BarGroup]) -> Beam:
        return uniform(changed(self.beam, bars=bars), self.stirrup, self.legs, PRACTICE[self.units].spacings[-1])

    def uncut(self) -> Beam:
        return self.with_bars(
            [self.full_length(face, n, i + 1) for face in FACES for i, n in enumerate(self.layers(self.most[face]))]
        )

    def add_through(self, face: str, count: int = 0) -> bool:
        self.through[face] = max(self.through[face] + 1, count)
        self.most[face] = max(self.most[face], self.through[face])
        return self.through[face] <= self.per_layer


def size_section(choice: Choice) -> tuple[BeamAudit, bool]:
    """Raises the numbers of uncut bars and legs until every section works. Gives the last audit, and whether so."""
    audit = choice.audit(choice.uncut())
    for _ in range(_MOST_ROUNDS):
        before = (choice.stirrup, choice.legs, choice.per_layer, dict(choice.through), dict(choice.most))
        blocking = [
            f for f in open_findings(audit) if audit.subject(f)._kind in ("section", "layer") and f.status == "fail"
        ]
        if not _size_stirrups(choice, audit):
            return audit, False
        for finding in blocking:
            _answer(choice, audit, finding, before[4])
        if before == (choice.stirrup, choice.legs, choice.per_layer, choice.through, choice.most):
            # What is left about the stirrups round compression bars is answered once those are laid out.
            return audit, all("held" in facts_read(audit, finding) for finding in blocking)
        if (
            max(choice.through.values()) > choice.per_layer
            or max(choice.most.values()) > _MOST_LAYERS * choice.per_layer
        ):
            return audit, False
        beam = choice.uncut()
        if faults(beam, choice.units):
            return audit, False
        audit = choice.audit(beam)
    return audit, False


def _size_stirrups(choice: Choice, audit: BeamAudit) -> bool:
    segments = [segment for segment in audit.run.memory.of("segment") if segment._id]
    if web_crushes(audit):
        return False
    legs = legs_needed(audit)
    if (
        legs <= choice.legs
        and min(segment.Av / max(segment.Av_s_required, 1e-9) for segment in segments)
        < PRACTICE[choice.units].closest_designed
    ):
        if len(choice.stirrup_sizes) > 1:
            choice.stirrup_sizes, choice.per_layer = choice.stirrup_sizes[1:], 99
        else:
            legs = choice.legs + 1
    choice.legs = max(choice.legs, legs)
    for face in FACES:
        if choice.through[face] < choice.legs:
            choice.add_through(face, choice.legs)
    return min(map(spacing_allowed, segments)) > 0


def _answer(choice: Choice, audit: BeamAudit, finding: Finding, had: dict[str, int]) -> None:
    subject, demand, capacity = audit.subject(finding), finding.demand, finding.capacity
    if demand is None or capacity is None:
        return
    read = facts_read(audit, finding)
    if subject._kind == "layer":
        face = subject._place.groups[0].face
        if "clear_gap" in read:
            width = (subject.n - 1) * (subject.clear_gap + subject.db)
            choice.per_layer = max(min(choice.per_layer, int(width / (demand + subject.db) + 1e-9) + 1), 1)
        elif "spacing" in read and choice.through[face] <= subject.n:
            choice.add_through(face, int(subject.n) + 1)
    elif "As_min" in read:
        choice.most[subject.face] = max(
            choice.most[subject.face], ceil(demand / choice.size.area), had[subject.face] + 1
        )
    elif "eps_t" in read:
        # Too little strain: compression bars are the cure, and they must run through.
        other = OPPOSITE[subject.face]
        if choice.through[other] < choice.per_layer:
            choice.add_through(other, min(had[other] + 1, choice.per_layer))
        choice.most[other] = max(choice.most[other], had[other] + 1)
    elif subject.Mu > subject.phi_Mn:
        needed = ceil(subject.As_required / choice.size.area) if isfinite(subject.As_required) else 0
        choice.most[subject.face] = max(choice.most[subject.face], needed, had[subject.face] + 1)


class Cutter:
    """Starts from the through bars, adds short bars where those fall short, and lengthens them as the rules ask."""

    def __init__(self, choice: Choice) -> None:
        self.choice, self.step = choice, PRACTICE[choice.units].bar_end
        self.extras: list[BarGroup] = []

    def bars(self) -> list[BarGroup]:
        bars = []
        for face in FACES:
            extras = sorted((bar for bar in self.extras if bar.face == face), key=lambda bar: (bar.layer, bar.start))
            bars.append(self.choice.full_length(face, self.choice.through[face]))
            bars += [changed(bar, mark=f"{face[0]}{i + 2}") for i, bar in enumerate(extras)]
        self.extras = [bar for bar in bars if bar.mark[1:] != "1"]
        return bars

    def settle(self, beam: Beam) -> BeamAudit:
        """The audit of this beam, with these stirrups, once no change to the bars is called for."""
        for _ in range(_MOST_ROUNDS):
            audit = self.choice.audit(changed(beam, bars=self.bars()))
            failing = [finding for finding in audit.findings if finding.status == "fail"]
            if not (self._lengthen(audit, failing) or self._strengthen(audit, failing) or self._anchor(audit, failing)):
                break
            self._merge()
        return audit

    def _lengthen(self, audit: BeamAudit, failing: list[Finding]) -> bool:
        moves: dict[tuple[int, int], float] = {}
        marks = [bar.mark for bar in self.extras]
        for finding in failing:
            mark, _, end = finding.subject.partition(":")
            if mark in marks and end in ("start", "end"):
                by_length = (
                    finding.unit == PRACTICE[self.choice.units].unit and finding.demand and finding.capacity is not None
                )
                more = (finding.demand or 0.0) - (finding.capacity or 0.0) if by_length else 4 * self.step
                key = (marks.index(mark), 1 if end == "end" else -1)
                moves[key] = max(moves.get(key, 0.0), more)
        moved = False
        for (i, direction), more in moves.items():
            bar, limit = self.extras[i], edits.farthest(self.choice.beam, direction)
            x = (
                min(up(tip(bar, direction) + more, self.step), limit)
                if direction > 0
                else max(down(bar.start - more, self.step), limit)
            )
            if x != tip(bar, direction):
                self.extras[i] = changed(bar, **{"end" if direction > 0 else "start": x})
            elif not edits.has_hook(bar, direction):
                self.extras[i] = edits.hooked(bar, direction)
            moved |= self.extras[i] is not bar
        return moved

    def _strengthen(self, audit: BeamAudit, failing: list[Finding]) -> bool:
        choice, done = self.choice, set()
        for subject in (audit.subject(finding) for finding in failing):
            if subject._kind != "section" or (subject.face, subject._place.span.index) in done:
                continue
            present = round(subject.As / choice.size.area)
            if present >= choice.most[subject.face] + 1:
                continue
            if subject.Mu <= subject.phi_singly * subject.Mn_singly and subject.As >= min(
                subject.As_min, subject.As_waiver
            ):
                continue
            needed = subject.As_required if isfinite(subject.As_required) else 0.0
            count = min(max(present + 1, ceil(needed / choice.size.area)), max(choice.most[subject.face], present + 1))
            if subject.Mu <= subject.phi_Mn and subject.uses_compression and present >= choice.most[subject.face]:
                continue
            done.add((subject.face, subject._place.span.index))
            self._provide(subject.face, min(max(subject.x, subject.x0 + 1e-3), subject.x1 - 1e-3), count)
        return bool(done)

    def _provide(self, face: str, x: float, count: int) -> None:
        """Makes the bars at x number this many. An inner layer starts shorter, so that it is cut first."""
        layers = self.choice.layers(count)
        layers[0] -= self.choice.through[face]
        low, high = edits.farthest(self.choice.beam, -1), edits.farthest(self.choice.beam, 1)
        for i, n in enumerate(layers):
            reach = (len(layers) - i) * self.step
            ends = max(down(x - reach, self.step), low), min(up(x + reach, self.step), high)
            self.extras += [edits.bar_group("", face, n, self.choice.size, *ends, i + 1)] * (n > 0)

    def _anchor(self, audit: BeamAudit, failing: list[Finding]) -> bool:
        """Through bars that fail get a hook, or else company."""
        choice = self.choice
        for finding in failing:
            subject = audit.subject(finding)
            kind, x = subject._kind, finding.x or 0.0
            if kind == "support_face" and not finding.options:
                top = "top_bars" in facts_read(audit, finding)
                face, direction = "top" if top else "bottom", -int(subject.inward)
                may_hook = not top and subject.at_beam_end and audit.run.memory.root.lateral
            elif kind in ("peak", "continuing_bar", "positive_bar", "bar_end", "layer"):
                face = subject._place.groups[0].face
                direction = (
                    (1 if x > subject._place.span.subject.x else -1)
                    if kind in ("positive_bar", "layer")
                    else 1
                    if finding.subject.endswith(":end")
                    else -1
                )
                may_hook = kind != "layer" and (kind != "positive_bar" or subject.at_support)
            else:
                continue
            if may_hook and (face, direction) not in choice.hooks:
                choice.hooks.add((face, direction))
                return True
            if kind != "peak" and choice.through[face] < min(choice.per_layer, choice.most[face]):
                choice.add_through(face)
                self.extras = [bar for bar in self.extras if bar.face != face]
                return True
        return False

    def _merge(self) -> None:
        """Bars of one layer that meet become one group."""
        merged: list[BarGroup] = []
        for bar in sorted(self.extras, key=lambda bar: (bar.face, bar.layer, bar.start)):
            last = merged[-1] if merged else None
            if last and (last.face, last.layer) == (bar.face, bar.layer) and bar.start <= last.end + 4 * self.step:
                joined = changed(last, count=max(last.count, bar.count), end=max(last.end, bar.end))
                merged[-1] = edits.hooked(joined, 1) if edits.has_hook(bar, 1) else joined
            else:
                merged.append(bar)
        self.extras = merged


def trim(audit: BeamAudit, pack: Pack) -> BeamAudit:
    """Shortens each cut bar, and drops each hook, for as long as nothing breaks."""
    step = PRACTICE[audit.units].bar_end

    def kept(beam: Beam) -> BeamAudit | None:
        trial = None if faults(beam, audit.units) else audit_beam(beam, audit.units, pack)
        return trial if trial and not broken(audit.findings, trial.findings) else None

    for index, bar in reversed(list(enumerate(audit.beam.bars or ()))):
        for direction in (-1, 1):
            if edits.has_hook(bar, direction):
                hooks = (audit.beam.bars or [])[index].hooks
                straight = changed(hooks, **{"end" if direction > 0 else "start": None}) if hooks else None
                straight = straight if straight and (straight.start or straight.end) else None
                audit = kept(edits.with_item(audit.beam, "bars", index, hooks=straight)) or audit
            stride = step
            while bar.mark[1:] != "1" and stride >= step:
                x = tip((audit.beam.bars or [])[index], direction)
                shorter = kept(
                    edits.with_tip(
                        audit.beam, index, direction, (up if direction > 0 else down)(x - direction * stride, step)
                    )
                )
                audit, stride = shorter or audit, stride * 2 if shorter else (step if stride > step else 0)
    return audit
