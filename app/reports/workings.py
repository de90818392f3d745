"""A beam's findings worked out by hand, with their sources, for any format to set."""

from collections.abc import Callable
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.language.amounts import amount
from beamcheck.engine.language.tree import parse_type
from beamcheck.engine.language.units import LINE_LOAD
from beamcheck.engine.proofs.explanation import Explanation, Room, explain
from beamcheck.engine.proofs.lines import Line, Part
from beamcheck.engine.proofs.quantities import Quantities
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.inputs import load_in_words
from beamcheck.reports.issues import Issue
from beamcheck.reports.sources import Sources, cited
from beamcheck.reports.wording import listed
from beamcheck.result import Result

_MOST_LOADS, _MOST_GIVEN, _MOST_FIXES = 5, 12, 6


def self_weight(audit: BeamAudit) -> str:
    """Empty if none is added."""
    loading = audit.run.memory.root.loading
    weights = dict.fromkeys(action.size for _, action in loading.actions[len(loading.given) :])
    return listed((amount(weight, LINE_LOAD, audit.units) for weight in weights), 3, " or ")


class Working(NamedTuple):
    sentence: str
    # Each line's `clause` is its whole citation.
    lines: list[Line]
    abridged: bool


class Workings:
    def __init__(self, result: Result, audit: BeamAudit, full: bool = False) -> None:
        self.result, self.audit, self.pack, self.full = result, audit, audit.run.pack, full
        self.quantities = Quantities(self.pack, audit.run.memory, full)
        self.sources = Sources(result.entry, audit.beam)

    def of(
        self,
        finding: Finding,
        lines: int | None = None,
        depth: int | None = None,
        height: Callable[[Line], int] | None = None,
        inputs: bool = True,
        spare: int = 0,
    ) -> Working:
        """`inputs` opens it with the loads and the given values."""
        room = Room(lines, depth, spare=spare, quotes=inputs)
        if height:
            room = room._replace(height=lambda line: height(self._cited(line)))
        found = explain(self.quantities, finding, room)
        opening = [*self._loads(finding, found), *self._given(found)] if inputs else []
        return Working(found.sentence, [*opening, *map(self._cited, (*found.steps, *found.tests))], found.abridged)

    def in_sequence(self, finding: Finding, lines: int | None, name: str, earlier: dict[object, str]) -> Working:
        """For a page, where the loads are in a table, and what an `earlier` working found is only quoted."""
        found = explain(self.quantities, finding, Room(lines, earlier=earlier))
        earlier |= {line.gist: name for line in found.steps if not line.rows}
        known = [part for line in self._given(found) for part in line.parts]
        for where, carried in groupby(sorted(found.carried, key=itemgetter(0)), itemgetter(0)):
            quoted = [part for _, line in carried for part in (",", *line.outcome)]
            known += [*[";"] * bool(known), f"from {'finding ' * where.isdigit()}{where}", *quoted]
        opening = [Line("Given", known)] if known else []
        return Working(found.sentence, [*opening, *map(self._cited, (*found.steps, *found.tests))], found.abridged)

    def fixes(self, issue: Issue) -> list[tuple[str, str]]:
        """Each place's first is led by "Fix", and any other that would serve instead by "Or"."""
        leads: dict[str, str] = {}
        for finding in (issue.finding, *issue.repeats):
            new = [str(fix) for fix in self.result.fixes.get((finding.clause, finding.subject), ())]
            for i, words in enumerate(words for words in new if words not in leads):
                leads[words] = "Or" if i else "Fix"
        fixes = [(lead, words) for words, lead in leads.items()]
        if len(fixes) > _MOST_FIXES:
            fixes[_MOST_FIXES - 1 :] = [("Fix", f"and {len(fixes) - _MOST_FIXES + 1} more, which the workbook lists")]
        return fixes

    def _cited(self, line: Line) -> Line:
        citations = (cited(self.pack, line.clause), self.sources.of(line.inputs) if line.inputs else "")
        return Line(line.label, line.parts, "; ".join(filter(None, citations)), status=line.status, rows=line.rows)

    def _given(self, found: Explanation) -> list[Line]:
        parts: list[Part] = []
        given = found.given if self.full else found.given[:_MOST_GIVEN]
        for line in given:
            parts += [*([","] if parts else []), *line.parts]
            parts += [f"({cited(self.pack, line.clause)})"] if line.clause else []
            parts += ["(assumed)"] if self.sources.of(line.inputs) == "assumed" else []
        where = self.sources.of(path for line in given for path in line.inputs)
        return [Line("Given", parts, "" if where == "assumed" else where)] if parts else []

    def _loads(self, finding: Finding, found: Explanation) -> list[Line]:
        kinds, beam = self.pack.vocabulary.kinds, self.audit.beam
        types = (parse_type(kinds[subject._kind].facts[name].type) for subject, name in found.derived)
        if not found.tests or not (finding.combination or any(t.dimension and t.dimension.force for t in types)):
            return []
        if beam.envelope is not None:
            return [Line("Forces", ["factored, as given"], self.sources.of([("envelope",)]))]
        loads = beam.loads or []
        words = [load_in_words(load, self.audit.units) for load in (loads if self.full else loads[:_MOST_LOADS])]
        words += [f"{len(loads) - len(words)} more"] if len(loads) > len(words) else []
        words += [f"self-weight {weight}"] if (weight := self_weight(self.audit)) else []
        paths = [("loads", i) for i in range(len(loads))]
        where = self.sources.of(paths if len(paths) <= _MOST_LOADS else [*paths[:_MOST_LOADS], paths[-1]])
        return [Line("Loads", ["; ".join(words)], where)] if words else []
