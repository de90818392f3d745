"""The report as a workbook: sheets of beams, findings and clauses, with filters and real numbers."""

import shutil
import tempfile
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import xlsxwriter

from beamcheck.batch import Done
from beamcheck.job import Audit, heading, tally
from beamcheck.output import printable
from beamcheck.reports import wording
from beamcheck.reports.summary import SEVERITY, BeamSummary, beams_by_clause, summarise
from beamcheck.result import Result, worst

# Excel's own limits.
ROWS_IN_A_SHEET, _LONGEST_TEXT = 1_048_576, 32_767
_COUNTS = {status.replace("_", " ").capitalize(): 13 for status in SEVERITY}
_FILLS = {"error": "#F4C7C3", "fail": "#F4C7C3", "undecided": "#FCE8B2", "advisory": "#FCE8B2", "waived": "#DDD6F3"}
Row = Sequence[str | float | None]


class Part(NamedTuple):
    summary: BeamSummary
    findings: list[Row]
    remarks: list[Row]


def part(result: Result) -> Part:
    name, rows = result.entry.id, list[Row]()
    for f in result.findings:
        title = result.audit.run.pack.rules[f.clause].title if result.audit else ""
        spare = None if f.demand is None or f.capacity is None else float(f"{f.capacity - f.demand:.7g}")
        measures = (None, None) if f.status == "undecided" else (wording.ratio(f), spare)
        routes = "; ".join(f"{route}: {status}" for route, status in f.options.items())
        fixes = "; or ".join(map(str, result.fixes.get((f.clause, f.subject), ())))
        words = (f.message, fixes, routes, ", ".join(f.missing), f.combination, ", ".join(f.recalled))
        rows.append((name, f.clause, title, f.subject, f.x, f.status, f.demand, f.capacity, f.unit, *measures, *words))
    remarks: list[Row] = [(name, "assumed", text) for text in result.assumptions]
    return Part(summarise(result), rows, remarks + [(name, "note", text) for text in result.notes])


class _Table:
    """A sheet that is written row by row, and runs on to another when it is full."""

    def __init__(self, book: Any, name: str, columns: dict[str, int], header: str) -> None:
        self.book, self.name, self.columns, self.header = book, name, columns, header
        self.bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EAED"})
        self.fills = {status: book.add_format({"bg_color": fill}) for status, fill in _FILLS.items()}
        self.ratio = book.add_format({"num_format": "0.000"})
        self.titles, self.sheets = list(columns), 0
        self._begin()

    def _begin(self) -> None:
        self.sheets += 1
        self.sheet = self.book.add_worksheet(self.name if self.sheets == 1 else f"{self.name} {self.sheets}")
        for column, (title, width) in enumerate(self.columns.items()):
            self.sheet.set_column(column, column, width)
            self.sheet.write_string(0, column, title, self.bold)
        self.sheet.freeze_panes(1, 1)
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(0)
        self.sheet.set_header("&L" + self.header.replace("&", "&&")[:200])
        self.rows = 1

    def add(self, row: Row) -> None:
        if self.rows == ROWS_IN_A_SHEET:
            self.finish()
            self._begin()
        for column, value in enumerate(row):
            title = self.titles[column]
            if isinstance(value, str):
                self._write_text(column, value, self.fills.get(value) if title == "Status" else None)
            elif value is not None:
                self.sheet.write_number(self.rows, column, value, self.ratio if title.endswith("atio") else None)
        self.rows += 1

    def finish(self) -> None:
        self.sheet.autofilter(0, 0, self.rows - 1, len(self.columns) - 1)

    def _write_text(self, column: int, text: str, fill: Any) -> None:
        text = printable(text).encode(errors="replace").decode()[:_LONGEST_TEXT]
        if text.startswith("<r>") and text.endswith("</r>"):
            # Some versions of XlsxWriter take this for their own markup, but they escape it in pieces.
            self.sheet.write_rich_string(self.rows, column, text[0], text[1], text[2:])
        elif text:
            self.sheet.write_string(self.rows, column, text, fill)


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[Part]]) -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, "report.xlsx")
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": folder})
        # A fixed date, so that the same input gives the same bytes.
        book.set_properties({"title": "beamcheck report", "created": datetime(2000, 1, 1)})
        _fill(book, audit, parts)
        book.close()
        with path.open("rb") as file:
            shutil.copyfileobj(file, out)


def _fill(book: Any, audit: Audit, parts: Iterable[Done[Part]]) -> None:
    pack = audit.job.pack
    code = pack.name + " (PROVISIONAL)" * pack.provisional
    length = wording.LENGTH_UNIT[audit.project.units]
    layouts = {
        "Summary": {"Beam": 16, "Status": 12, **_COUNTS, "Strength ratio": 16, "In": 9, "Open clauses": 40}
        | {"Code": 24, "Message": 60},
        "Findings": {"Beam": 16, "Clause": 12, "Title": 36, "Subject": 24, f"x ({length})": 10, "Status": 14}
        | {"Demand": 11, "Capacity": 11, "Unit": 8, "Ratio": 8, "Margin": 11, "Message": 70, "Fixes": 40}
        | {"Routes": 28, "Missing": 24, "Combination": 22, "Rests on recalled": 20},
        "Clauses": {"Clause": 12, "Title": 44, **_COUNTS, "Summary": 120},
        "Assumptions": {"Beam": 16, "Kind": 10, "Text": 110},
        "About": {"Item": 24, "Value": 120},
    }
    tables = [_Table(book, name, columns, code) for name, columns in layouts.items()]
    summary, findings, clauses, remarks, about = tables
    beams = []
    for done in parts:
        beam = done.part.summary
        beams.append(beam)
        counts = (beam.counts[status] for status in SEVERITY)
        listed = ", ".join(beam.open_clauses)
        summary.add((beam.id, beam.status, *counts, beam.ratio, beam.governing, listed, code, beam.message))
        for table, rows in ((findings, done.part.findings), (remarks, done.part.remarks)):
            for row in rows:
                table.add(row)
    by_clause = beams_by_clause(beams)
    for rule in (rule for rule in pack.rules.values() if rule.clause in by_clause):
        clauses.add((rule.clause, rule.title, *(by_clause[rule.clause][status] for status in SEVERITY), rule.summary))
    for row in _about(audit, Counter(beam.status for beam in beams)):
        about.add(row)
    for table in tables:
        table.finish()


def _about(audit: Audit, counts: Counter[str]) -> list[Row]:
    about = heading(audit)
    return [
        ("Result", f"{worst(counts)} (beams: {tally(counts)})"),
        ("Code", f"{audit.job.pack.title} ({about['code']})"),
        *([("Provisional", wording.PROVISIONAL)] if about["provisional"] else []),
        ("Units", about["units"]),
        ("Advisories", "count as failures" if about["strict"] else "do not fail a beam"),
        ("Program", f"beamcheck {about['version']}"),
        ("Pack digest", about["digests"]["pack"]),
        ("Input digest", about["digests"]["input"]),
        *(("Note", note) for note in about["notes"]),
        *(("Not checked", f"{item['clause']}: {item['reason']}") for item in about["not_covered"]),
        ("Use", wording.DISCLAIMER),
    ]
