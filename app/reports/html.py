"""The HTML report: one file that needs no network. In a large one, a beam stays compressed until it is opened."""

import base64
import json
import os
import tempfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, BinaryIO, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from beamcheck.batch import Done
from beamcheck.job import Audit, heading, tally
from beamcheck.output import printable
from beamcheck.reports import wording
from beamcheck.reports.calculation import Calculation
from beamcheck.reports.canvas import SIGNS
from beamcheck.reports.drawing import sheets
from beamcheck.reports.summary import SEVERITY, BeamSummary, beams_by_clause, summarise
from beamcheck.result import STATUSES, Result, worst

MOST_BEAMS_UNPACKED = 30


class Part(NamedTuple):
    summary: BeamSummary
    # Both are compressed.
    body: bytes
    proofs: bytes


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("beamcheck.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    templates.globals.update(SIGNS=SIGNS, SEVERITY=SEVERITY, wording=wording)
    return templates


def part(result: Result) -> Part:
    if result.audit is None:
        body = _templates().get_template("unread.html").render(result=result)
        return Part(summarise(result), _packed(body), b"")
    calculation = Calculation(result, result.audit)
    try:
        drawing = sheets(result.audit, calculation.flags)
    except (AttributeError, TypeError):
        # An amended pack may have dropped or redefined a fact that the diagrams plot.
        if os.environ.get("BEAMCHECK_DEBUG"):
            raise
        drawing = ["<p>This beam could not be drawn. Its findings are not affected.</p>"]
    template = _templates().get_template("beam.html")
    body = template.render(result=result, audit=result.audit, calculation=calculation, sheets=drawing)
    proofs = json.dumps(calculation.proofs(), separators=(",", ":"), ensure_ascii=False)
    return Part(summarise(result), _packed(body), _packed(printable(proofs)))


def _packed(text: str) -> bytes:
    return zlib.compress(text.encode(errors="replace"))


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[Part]]) -> None:
    # The summary comes first but is known last, so the beams wait on disk.
    with tempfile.TemporaryFile() as waiting:
        beams, sizes = [], []
        for done in parts:
            beams.append(done.part.summary)
            sizes.append((waiting.write(done.part.body), waiting.write(done.part.proofs)))
        waiting.seek(0)
        packed = len(beams) > MOST_BEAMS_UNPACKED

        def contents() -> Iterator[tuple[BeamSummary, Markup, Markup]]:
            for beam, (body_size, proofs_size) in zip(beams, sizes, strict=True):
                body, proofs = waiting.read(body_size), waiting.read(proofs_size)
                body = base64.b64encode(body) if packed else zlib.decompress(body)
                yield beam, Markup(body.decode()), Markup(base64.b64encode(proofs).decode())

        page = _templates().get_template("page.html")
        for text in page.generate(contents=contents(), packed=packed, **_overview(audit, beams)):
            out.write(text.encode(errors="replace"))


def _overview(audit: Audit, beams: list[BeamSummary]) -> dict[str, Any]:
    pack, by_clause = audit.job.pack, beams_by_clause(beams)
    counts = Counter(beam.status for beam in beams)
    places = (entry.locate(()) for entry in audit.project.entries)
    clauses = [clause for clause in pack.rules if clause in by_clause]

    def worst_first(clause: str) -> int:
        return min(map(SEVERITY.index, by_clause[clause]))

    def code(beam: BeamSummary) -> str:
        """One character for each clause, whose bits are the statuses that it has here; the filters read it."""
        return "".join(chr(48 + sum(1 << SEVERITY.index(s) for s in beam.clauses.get(c, ()))) for c in clauses)

    return {
        "about": heading(audit),
        "pack": pack,
        "files": list(dict.fromkeys(place.file for place in places if place)),
        "status": worst(counts),
        "tally": tally(counts),
        "rows": [(i, b, code(b)) for i, b in sorted(enumerate(beams), key=lambda row: STATUSES.index(row[1].status))],
        "clauses": clauses,
        "clause_rows": [(clause, by_clause[clause]) for clause in sorted(clauses, key=worst_first)],
    }
