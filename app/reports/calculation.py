"""A beam's findings as the page shows them: a table of checks, and workings for what is open and what governs."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache, lru_cache
from typing import Any, NamedTuple

from markupsafe import Markup

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.amounts import number
from beamcheck.engine.language.symbols import capitalised
from beamcheck.engine.packs.rules import Rule
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.inputs import describe_input
from beamcheck.reports import typesetting, wording
from beamcheck.reports.canvas import Flag, fact
from beamcheck.reports.issues import Issue, issues, requirement_of, waits
from beamcheck.reports.summary import SEVERITY, strength_checks, used
from beamcheck.reports.workings import Workings
from beamcheck.result import Result

# Lines of working, for a finding to attend to and for one that passes; and how many of the former are worked.
_ROOM_IF_OPEN, _ROOM_IF_PASSED, _MOST_WORKED = 40, 22, 40
_MATTERS, _ALIKE = 0.5, 0.03
_RANK = {status: -i for i, status in enumerate(SEVERITY)}


class Detail(IntEnum):
    """Each holds all that the one before does."""

    # What prints: the table of checks, and workings for what is open and for the governing strengths.
    PACKAGE = 0
    # On screen: the other places of each check.
    LISTED = 1
    # On screen: the governing pass of each clause worked, and the proof of what is open.
    WORKED = 2
    # All of that in print too, and the proof of every finding.
    LONG = 3


@dataclass
class Shown:
    finding: Finding
    rule: Rule
    place: str
    # Its place in the beam's list of findings, and where to highlight: a range of x, and the bar groups.
    data: Markup
    # Open findings are numbered, on the drawing too.
    number: int = 0
    sentence: str = ""
    working: Markup = field(default_factory=Markup)
    notes: list[str] = field(default_factory=list)
    fixes: list[tuple[str, str]] = field(default_factory=list)


class Check(NamedTuple):
    """One clause, by its worst finding."""

    worst: Finding
    findings: list[Finding]


class Calculation:
    def __init__(self, result: Result, audit: BeamAudit, detail: Detail = Detail.PACKAGE) -> None:
        self.result, self.audit, self.detail, self.rules = result, audit, detail, audit.run.pack.rules
        self.workings = Workings(result, audit)
        self._indexes = {id(finding): i for i, finding in enumerate(result.findings)}
        self.issues = issues(result, audit)
        self.numbers = {
            id(finding): n
            for n, issue in enumerate(self.issues, 1)
            for finding in (issue.finding, *issue.repeats, *issue.followers)
        }
        self.hardest = {kind: max(found, key=_badness) for kind, found in strength_checks(result, audit).items()}
        self.waits = [wording.waiting(wait) for wait in waits(result.entry, result.findings)]
        by_clause: dict[str, list[Finding]] = {}
        for finding in result.findings:
            by_clause.setdefault(finding.clause, []).append(finding)
        checks = [Check(max(found, key=_badness) if found[1:] else found[0], found) for found in by_clause.values()]
        self.checks = [check for check in checks if check.worst.status != "not_applicable"]
        excused = (check.worst for check in checks if check.worst.status == "not_applicable")
        self.excused = [finding for finding in excused if not self.rules[finding.clause].reading]

    @property
    def open(self) -> list[Shown]:
        earlier: dict[object, str] = {}
        return [self._open(issue, n, earlier) for n, issue in enumerate(self.issues, 1)]

    @property
    def governing(self) -> list[tuple[str, Shown]]:
        """Flexure and shear where they work hardest, and one other strength if it matters. What is open is not here."""
        ratios = {kind: ratio for kind, f in self.hardest.items() if f.status == "pass" and (ratio := used(f))}
        kinds = [kind for kind in ratios if kind in wording.MAIN_STRENGTHS or self.detail == Detail.LONG]
        # Biaxial flexure mostly repeats flexure.
        others = [k for k, r in ratios.items() if r >= _MATTERS and all(abs(r - ratios[m]) > _ALIKE for m in kinds)]
        kinds += sorted(others, key=ratios.__getitem__)[-1:]
        earlier: dict[object, str] = {}
        return [(kind, self.shown(self.hardest[kind], _ROOM_IF_PASSED, kind, earlier)) for kind in kinds]

    @property
    def flags(self) -> list[Flag]:
        flags = []
        for n, issue in enumerate(self.issues, 1):
            for finding in (f for f in (issue.finding, *issue.repeats) if f.x is not None):
                step = requirement_of(self.audit, finding)
                subject, strength = self.audit.subject(finding), step.strength if step else ""
                flags.append(Flag(n, finding.status, finding.x or 0.0, subject, strength, finding.demand))
        return flags

    def worked_at(self) -> Iterator[float]:
        """Where the workings read the forces."""
        for finding in (*self.hardest.values(), *(issue.finding for issue in self.issues[:_MOST_WORKED])):
            cutoff = fact(getattr(self.audit.subject(finding), "cutoff", None), "x")
            yield from (x for x in (finding.x, cutoff) if x is not None)

    def rows(self) -> Markup:
        """The body of the table of checks. It is most of a large page, so no template makes it."""
        rows = []
        for worst, findings in self.checks:
            measured = worst.demand is not None and worst.capacity is not None and worst.status != "undecided"
            unit = f" {worst.unit}" if worst.unit else ""
            sides = [f"{number(side or 0.0)}{unit}" if measured else "" for side in (worst.demand, worst.capacity)]
            numbers = map(str, sorted({self.numbers[id(f)] for f in findings if id(f) in self.numbers}))
            # Our own guards against doubtful input are no part of a submission, so long as they pass.
            guard = " guard" * (worst.status == "pass" and self.rules[worst.clause].reading)
            rows.append(
                f'<tr class="check{guard}" {self._data(worst)}>{_clause_cells(self.rules[worst.clause])}'
                f"<td><bdi>{typesetting.text(wording.subject_in_words(self.audit, worst, True))}</bdi>"
                f'<td class="number">{sides[0]}<td class="number">{sides[1]}'
                f'<td class="number">{wording.ratio_text(max(used(worst) or 0.0, 0.0) if measured else None)}'
                f"<td>{typesetting.badge(worst.status)} {wording.listed(numbers, 3)}"
            )
            if self.detail >= Detail.LISTED:
                rows.append(f'<tr class="more"><td colspan="7">{self._more(worst, findings)}')
        return Markup("".join(rows))

    def shown(self, finding: Finding, room: int | None, name: str, earlier: dict[object, str]) -> Shown:
        """A later working quotes this one by its `name`, and does not repeat it."""
        place = capitalised(wording.place(self.audit, finding))
        item = Shown(finding, self.rules[finding.clause], place, Markup(self._data(finding)))
        item.sentence = wording.as_sentence(finding)
        if room != 0:
            working = self.workings.in_sequence(finding, room, name, earlier)
            item.working = typesetting.working(working.lines, finding.status)
            item.sentence = working.sentence if finding.status == "pass" else item.sentence
        return item

    def _open(self, issue: Issue, n: int, earlier: dict[object, str]) -> Shown:
        room = None if self.detail == Detail.LONG else _ROOM_IF_OPEN if n <= _MOST_WORKED else 0
        item = self.shown(issue.finding, room, str(n), earlier)
        item.number, item.notes, item.fixes = n, wording.beside(self.audit, issue), self.workings.fixes(issue)
        item.notes += ["The long form works this out."] * (room == 0)
        return item

    def _more(self, worst: Finding, findings: list[Finding]) -> str:
        """Every place of a check, and the working of the one that governs."""
        text, parts = typesetting.text, []
        if self.detail >= Detail.WORKED:
            parts.append(f'<p class="soft">{text(self.rules[worst.clause].summary)}</p>')
        for finding in findings:
            said = finding.message if finding.status != "pass" else ""
            if finding.status == "pass" and finding.demand is not None and finding.capacity is not None:
                said = f"{number(finding.demand)} against {number(finding.capacity)} {finding.unit}".strip()
            where = wording.place(self.audit, finding) or "whole beam"
            data = self._data(finding) if self.detail >= Detail.WORKED else ""
            words = f"<bdi>{text(where)}</bdi>{': ' * bool(said)}{text(said)}"
            parts.append(f'<div class="place" {data}>{typesetting.badge(finding.status)} {words}')
            if finding is worst and finding.status == "pass" and self.detail >= Detail.WORKED:
                item = self.shown(finding, _ROOM_IF_PASSED, "", {})
                parts.append(f'<div class="work"><p>{text(item.sentence)}</p>{item.working}</div>')
            parts.append("</div>")
        return "".join(parts)

    def _data(self, finding: Finding) -> str:
        subject = self.audit.subject(finding)
        start, end = self._reach(subject, finding)
        bars = " ".join([str(group.index) for group in getattr(subject._place, "groups", ())])
        return (
            f'data-index="{self._indexes[id(finding)]}" data-status="{finding.status}" '
            f'data-clause="{typesetting.text(finding.clause)}" data-reach="{start:g} {end:g}" data-bars="{bars}"'
        )

    def _reach(self, subject: Any, finding: Finding) -> tuple[float, float]:
        start, end, place = fact(subject, "x0"), fact(subject, "x1"), subject._place
        if start is not None and end is not None:
            return start, end
        if subject._kind == "stirrup_zone" and place.zone is not None and self.audit.beam.stirrups:
            zone = self.audit.beam.stirrups[place.zone]
            return zone.start, zone.end
        if subject._kind == "bar_group" and place.groups:
            return place.groups[0].start, place.groups[0].end
        return self.audit.beam.extent if finding.x is None else (finding.x, finding.x)

    def proofs(self) -> dict[str, Any]:
        """The proofs as one graph, since they share most of their nodes. A node is its lines and its sources."""
        wanted = self.result.findings if self.detail == Detail.LONG else [i.finding for i in self.issues[:_MOST_WORKED]]
        if self.detail < Detail.WORKED or not wanted:
            return {}
        from beamcheck.reports import proofs

        audit = self.audit
        describe = cache(lambda path: describe_input(audit.beam, audit.units, path, self.result.entry.locate))
        numbers: dict[object, int] = {}
        nodes: list[Any] = []
        roots = {}
        for finding in wanted:
            index, proof = self._indexes[id(finding)], audit.prover.proof(finding, describe)
            verdict = proof.graph["verdict"]
            keys = {node: (index, node) if node.startswith(("verdict:", "check:")) else node for node in proof}
            queue = [verdict]
            numbers[keys[verdict]] = roots[index] = len(nodes)
            for node in queue:
                sources = proofs.sources_of(proof, node)
                for source in sources:
                    if keys[source] not in numbers:
                        numbers[keys[source]] = roots[index] + len(queue)
                        queue.append(source)
                lines = [] if node == verdict else proofs.describe(proof, node)
                nodes.append([lines, [numbers[keys[source]] for source in sources]])
        return {"nodes": nodes, "roots": roots}


def _badness(finding: Finding) -> tuple[int, float]:
    return _RANK[finding.status], used(finding) or 0.0


@lru_cache(maxsize=1024)
def _clause_cells(rule: Rule) -> str:
    clause = "our reading" if rule.reading else rule.clause
    title = rule.title + " (commentary)" * (rule.kind == "commentary")
    # A long number may break before its qualifier.
    cited = typesetting.text(clause).replace("(", "<wbr>(", len(clause) > 12)
    return f"<td>{cited}<td>{typesetting.text(title)}"
