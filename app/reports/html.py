"""The HTML report: one file that needs no network. In a large one, a beam stays compressed until it is opened."""

import base64
import json
import os
import tempfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache, partial
from pathlib import PurePath
from typing import Any, BinaryIO, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from beamcheck.batch import Done
from beamcheck.job import Audit, heading, tally
from beamcheck.kb.audit import BeamAudit
from beamcheck.output import printable
from beamcheck.reports import typesetting, wording
from beamcheck.reports.calculation import Calculation, Detail
from beamcheck.reports.drawing import sheets
from beamcheck.reports.input_tables import input_tables
from beamcheck.reports.summary import SEVERITY, BeamSummary, beams_by_clause, cause_rows, summarise
from beamcheck.reports.workings import self_weight
from beamcheck.result import STATUSES, Result, worst

MOST_BEAMS_UNPACKED, MOST_BEAMS_LISTED = 30, 100
# The proofs of a beam with hundreds of bar groups would take longer than its audit, and more memory.
_MOST_SUBJECTS_PROVED = 5_000
_BARE_UNITS = {"SI": "mm, MPa, kN, kN/m, kN·m", "US": "in, psi, kip, kip/ft, kip·ft"}


class Part(NamedTuple):
    summary: BeamSummary
    # Both are compressed.
    body: bytes
    proofs: bytes
    long: bool = False


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("beamcheck.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    templates.globals.update(SEVERITY=SEVERITY, wording=wording, badge=typesetting.badge, table=typesetting.table)
    templates.filters["prose"] = typesetting.prose
    return templates


def renderer(beams: int, long: bool) -> Callable[[Result], Part]:
    """The larger the report, the less it holds beyond what prints."""
    usual = (
        Detail.WORKED
        if beams <= MOST_BEAMS_UNPACKED
        else Detail.LISTED
        if beams <= MOST_BEAMS_LISTED
        else Detail.PACKAGE
    )
    return partial(part, detail=Detail.LONG if long else usual)


def part(result: Result, detail: Detail | None = None) -> Part:
    if detail is None:
        detail = Detail.PACKAGE if result.brief else Detail.WORKED
    audit, long = result.audit, detail == Detail.LONG
    if audit is None:
        return Part(
            summarise(result), _packed(_templates().get_template("unread.html").render(result=result)), b"", long
        )
    if not long and len(audit.run.memory.subjects) > _MOST_SUBJECTS_PROVED:
        detail = Detail.PACKAGE
    calculation = Calculation(result, audit, detail)
    reasons = [(f.clause, calculation.rules[f.clause].title, f.message) for f in calculation.excused]
    panels, sections = _drawing(audit, calculation)
    body = (
        _templates()
        .get_template("beam.html")
        .render(
            result=result,
            calculation=calculation,
            inputs=input_tables(audit.run.memory.root._place.layout, self_weight(audit), long, calculation.worked_at()),
            bare_units=_BARE_UNITS[audit.units],
            assumptions=result.assumptions,
            panels=panels,
            sections=sections,
            reasons=[("Clause", "Check", "Reason"), *reasons] if detail >= Detail.LISTED else [],
            long=long,
        )
    )
    proofs = calculation.proofs()
    packed = _packed(printable(json.dumps(proofs, separators=(",", ":"), ensure_ascii=False))) if proofs else b""
    return Part(summarise(result), _packed(body), packed, long)


def _drawing(audit: BeamAudit, calculation: Calculation) -> tuple[list[str], list[str]]:
    """The panels that run along the beam, and the sections."""
    try:
        drawn = sheets(audit, calculation.flags)
        return [panel for sheet in drawn for panel in sheet.panels], [cut for sheet in drawn for cut in sheet.sections]
    except (AttributeError, TypeError):
        # An amended pack may have dropped or redefined a fact that the diagrams plot.
        if os.environ.get("BEAMCHECK_DEBUG"):
            raise
        return ["<p>This beam could not be drawn. Its findings are not affected.</p>"], []


def _packed(text: str) -> bytes:
    return zlib.compress(text.encode(errors="replace"), 3)


class Page:
    """The summary comes first but is known last, so the beams wait in a file."""

    def __init__(self, audit: Audit, parts: Iterable[Done[Part]], waiting: BinaryIO) -> None:
        self.audit, self.waiting, self.long = audit, waiting, False
        self.beams: list[BeamSummary] = []
        self.sizes: list[tuple[int, int]] = []
        for done in parts:
            self.beams.append(done.part.summary)
            self.sizes.append((waiting.write(done.part.body), waiting.write(done.part.proofs)))
            self.long = done.part.long

    def write(self, out: BinaryIO, pages: Mapping[int, int] | None = None) -> None:
        """`pages` is for a page that goes straight to print: where each beam begins, so far as that is known."""
        packed = pages is None and len(self.beams) > MOST_BEAMS_UNPACKED
        overview = _overview(self.audit, self.beams)
        template = _templates().get_template("page.html")
        for text in template.generate(
            contents=self._contents(packed), packed=packed, long=self.long, pages=pages, **overview
        ):
            out.write(text.encode(errors="replace"))

    def _contents(self, packed: bool) -> Iterator[tuple[BeamSummary, Markup, Markup]]:
        self.waiting.seek(0)
        for beam, (body_size, proofs_size) in zip(self.beams, self.sizes, strict=True):
            body, proofs = self.waiting.read(body_size), self.waiting.read(proofs_size)
            body = base64.b64encode(body) if packed else zlib.decompress(body)
            yield beam, Markup(body.decode()), Markup(base64.b64encode(proofs).decode())


@contextmanager
def gathered(audit: Audit, parts: Iterable[Done[Part]]) -> Iterator[Page]:
    with tempfile.TemporaryFile() as waiting:
        yield Page(audit, parts, waiting)


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[Part]]) -> None:
    with gathered(audit, parts) as page:
        page.write(out)


def _overview(audit: Audit, beams: list[BeamSummary]) -> dict[str, Any]:
    pack, by_clause = audit.job.pack, beams_by_clause(beams)
    counts = Counter(beam.status for beam in beams)
    places = (entry.locate(()) for entry in audit.project.entries)
    clauses = [clause for clause in pack.rules if clause in by_clause]

    def worst_first(clause: str) -> int:
        return min(map(SEVERITY.index, by_clause[clause]))

    def code(beam: BeamSummary) -> str:
        """One character for each clause, whose bits are the statuses that it has here; the filters read it."""
        return "".join([_letter(*beam.clauses.get(clause, ())) for clause in clauses])

    return {
        "about": heading(audit),
        "pack": pack,
        "files": list(dict.fromkeys(PurePath(place.file).name for place in places if place)),
        "status": worst(counts),
        "tally": tally(counts),
        "rows": [(i, b, code(b)) for i, b in sorted(enumerate(beams), key=lambda row: STATUSES.index(row[1].status))],
        "clauses": clauses,
        "clause_rows": [(clause, by_clause[clause]) for clause in sorted(clauses, key=worst_first)],
        "causes": cause_rows(pack, beams),
    }


@cache
def _letter(*statuses: str) -> str:
    return chr(48 + sum(1 << SEVERITY.index(status) for status in statuses))
