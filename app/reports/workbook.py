"""The report as a workbook: sheets of beams, findings, clauses, causes and workings, with filters and real numbers."""

import io
import shutil
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from datetime import datetime
from typing import IO, Any, BinaryIO, NamedTuple

import xlsxwriter

from beamcheck.batch import Done
from beamcheck.engine.language.symbols import capitalised
from beamcheck.job import Audit, heading, tally
from beamcheck.reports import sheet_rows, wording
from beamcheck.reports.issues import issues
from beamcheck.reports.plain import MARKS
from beamcheck.reports.sheet_rows import Row, as_xml
from beamcheck.reports.summary import SEVERITY, BeamSummary, beams_by_clause, cause_rows, summarise, used
from beamcheck.reports.workings import Workings
from beamcheck.result import Result, worst

# Excel's own limit.
ROWS_IN_A_SHEET = 1_048_576
_NO_CAPACITY, _LINES, _FEW_LINES = 999, 32, 8
_COUNTS = {status.replace("_", " ").capitalize(): 13 for status in SEVERITY}
_FILLS = {"error": "#F4C7C3", "fail": "#F4C7C3", "undecided": "#FCE8B2", "advisory": "#FCE8B2", "waived": "#DDD6F3"}


class Part(NamedTuple):
    summary: BeamSummary
    findings: list[bytes]
    workings: list[bytes]
    remarks: list[bytes]


def part(result: Result) -> Part:
    name, rows = result.entry.id, list[Row]()
    rules = result.audit.run.pack.rules if result.audit else {}
    for f in result.findings:
        ratio = spare = None
        if f.demand is not None and f.capacity is not None and f.status != "undecided":
            ratio, spare = _ratio(used(f)), float(f"{f.capacity - f.demand:.7g}")
        row: Row = (
            name,
            f.clause,
            rules[f.clause].title,
            f.subject,
            f.x,
            f.status,
            f.demand,
            f.capacity,
            f.unit,
            ratio,
            spare,
            f.message,
        )
        if f.status != "not_applicable":
            routes = "; ".join([f"{route}: {status}" for route, status in f.options.items()])
            fixes = "; or ".join(map(str, result.fixes.get((f.clause, f.subject), ())))
            row = (*row, fixes, routes, ", ".join(f.missing), f.combination, ", ".join(f.recalled))
        rows.append(row)
    remarks = [(name, "assumed", text) for text in result.assumptions] + [(name, "note", text) for text in result.notes]
    return Part(summarise(result), as_xml(rows), as_xml(_workings(result)), as_xml(remarks))


def _workings(result: Result) -> Iterator[Row]:
    """A row for each line of each finding to attend to. In a building, only the worst place of a clause is worked."""
    if result.audit is None or not (found := issues(result, result.audit)):
        return
    workings, worked = Workings(result, result.audit), set[str]()
    for issue in found:
        f = issue.finding
        if result.brief and f.clause in worked:
            continue
        worked.add(f.clause)
        rows = [(capitalised(wording.place(result.audit, f)), ""), (f.message, "")]
        for line in workings.of(f, _FEW_LINES if result.brief else _LINES, inputs=not result.brief).lines:
            rows += [(" | ".join(row), "") for row in line.rows] or [(MARKS[line.status] + line.text, line.clause)]
        rows += [(note, "") for note in (*wording.beside(result.audit, issue), *map(": ".join, workings.fixes(issue)))]
        yield from ((result.entry.id, f.clause, f.subject, *row) for row in rows if row[0])


def _ratio(ratio: float | None) -> float | None:
    """To four decimals, but one that fails never reads 1. A cell cannot hold infinity."""
    return None if ratio is None else ratio if 1 + 1e-6 < ratio < 1.0001 else min(round(ratio, 4), _NO_CAPACITY)


class _Table:
    """Rows that wait in files, one for each sheet that they fill."""

    def __init__(self, name: str, columns: dict[str, int], files: ExitStack) -> None:
        self.name, self.columns, self.files = name, columns, files
        self.sheets: list[tuple[IO[bytes], int]] = []
        self._begin()

    def _begin(self) -> None:
        self.sheets.append((self.files.enter_context(tempfile.SpooledTemporaryFile(2**20)), 0))  # noqa: SIM115

    def add(self, rows: list[bytes]) -> None:
        while rows:
            file, count = self.sheets[-1]
            room = ROWS_IN_A_SHEET - 1 - count
            file.write(b"".join(rows[:room]))
            self.sheets[-1] = file, count + len(rows[:room])
            if rows := rows[room:]:
                self._begin()

    def lay_out(self, book: Any, header: str) -> None:
        bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EAED"})
        for number, (_, count) in enumerate(self.sheets, 1):
            sheet = book.add_worksheet(self.name if number == 1 else f"{self.name} {number}")
            for column, (title, width) in enumerate(self.columns.items()):
                sheet.set_column(column, column, width)
                sheet.write_string(0, column, title, bold)
                for status, fill in _FILLS.items() if title == "Status" and count else ():
                    rule = {"type": "cell", "criteria": "==", "value": f'"{status}"'}
                    sheet.conditional_format(
                        1, column, count, column, rule | {"format": book.add_format({"bg_color": fill})}
                    )
            sheet.autofilter(0, 0, count, len(self.columns) - 1)
            sheet.freeze_panes(1, 1)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
            sheet.set_header("&L" + sheet_rows.cell_text(header)[:100].replace("&", "&&"))


def write(out: BinaryIO, audit: Audit, parts: Iterable[Done[Part]]) -> None:
    pack = audit.job.pack
    code = pack.name + " (PROVISIONAL)" * pack.provisional
    with ExitStack() as files:
        tables = [_Table(name, columns, files) for name, columns in _layouts(audit.project.units).items()]
        _fill(tables, audit, parts, code)
        skeleton = io.BytesIO()
        with xlsxwriter.Workbook(skeleton, {"in_memory": True}) as book:
            # A fixed date, so that the same input gives the same bytes.
            book.set_properties({"title": "beamcheck report", "created": datetime(2000, 1, 1)})
            for table in tables:
                table.lay_out(book, code)
        whole = files.enter_context(tempfile.SpooledTemporaryFile(2**24))
        sheet_rows.insert(skeleton, dict(enumerate((sheet for t in tables for sheet in t.sheets), 1)), whole)
        whole.seek(0)
        shutil.copyfileobj(whole, out)


def _layouts(units: str) -> dict[str, dict[str, int]]:
    return {
        "Summary": {"Beam": 16, "Status": 12, **_COUNTS, "Strength ratio": 16, "In": 14, "Open clauses": 40}
        | {"Code": 24, "Message": 60},
        "Findings": {"Beam": 16, "Clause": 12, "Title": 36, "Subject": 24, f"x ({wording.LENGTH_UNIT[units]})": 10}
        | {"Status": 14, "Demand": 11, "Capacity": 11, "Unit": 8, "Ratio": 8, "Margin": 11, "Message": 100, "Fixes": 40}
        | {"Routes": 28, "Missing": 24, "Combination": 22, "Rests on recalled": 20},
        "Clauses": {"Clause": 12, "Title": 44, **_COUNTS, "Summary": 120},
        "Causes": {"Status": 12, "Clause": 12, "Cause": 60, "Beams": 9, "Worst": 16, "Ratio": 9, "Which beams": 100},
        "Workings": {"Beam": 16, "Clause": 12, "Subject": 24, "Step": 150, "Source": 30},
        "Assumptions": {"Beam": 16, "Kind": 10, "Text": 110},
        "About": {"Item": 24, "Value": 120},
    }


def _fill(tables: list[_Table], audit: Audit, parts: Iterable[Done[Part]], code: str) -> None:
    summary, findings, clauses, causes, workings, remarks, about = tables
    pack, beams = audit.job.pack, []
    for done in parts:
        beam = done.part.summary
        beams.append(beam)
        counts, listed = (beam.counts[status] for status in SEVERITY), ", ".join(beam.open_clauses)
        summary.add(
            as_xml([(beam.id, beam.status, *counts, _ratio(beam.ratio), beam.governing, listed, code, beam.message)])
        )
        findings.add(done.part.findings)
        workings.add(done.part.workings)
        remarks.add(done.part.remarks)
    by_clause = beams_by_clause(beams)
    rules = (rule for rule in pack.rules.values() if rule.clause in by_clause)
    clauses.add(as_xml((r.clause, r.title, *(by_clause[r.clause][s] for s in SEVERITY), r.summary) for r in rules))
    found = cause_rows(pack, beams)
    causes.add(
        as_xml((c.status, c.clause, c.title, len(c.beams), c.worst, _ratio(c.ratio), ", ".join(c.beams)) for c in found)
    )
    about.add(as_xml(_about(audit, Counter(beam.status for beam in beams))))


def _about(audit: Audit, counts: Counter[str]) -> list[Row]:
    about, pack = heading(audit), audit.job.pack
    return [
        ("Result", f"{worst(counts)} (beams: {tally(counts)})"),
        *((f"Project {key}", str(value)) for key, value in about.get("project", {}).items()),
        ("Code", f"{pack.title} ({about['code']})"),
        *(("Provisional" if words == wording.PROVISIONAL else "Edition", words) for words in wording.about_pack(pack)),
        ("Units", about["units"]),
        ("Advisories", "count as failures" if about["strict"] else "do not fail a beam"),
        ("Ratios", f"Demand over capacity. {_NO_CAPACITY} stands for a demand that meets no capacity"),
        ("Program", f"beamcheck {about['version']}"),
        ("Pack digest", about["digests"]["pack"]),
        ("Input digest", about["digests"]["input"]),
        *(("Note", note) for note in about["notes"]),
        *(("Not checked", f"{item['clause']}: {item['reason']}") for item in about["not_covered"]),
        ("Use", wording.DISCLAIMER),
    ]
