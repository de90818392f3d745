"""Rows of cells from a CSV file or a workbook, however it was saved."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.yaml_source import read_bytes
from beamcheck.kb import limits
from beamcheck.kb.model.quantities import tidy
from beamcheck.kb.readers.text import decode
from beamcheck.kb.readers.workbook_checks import check_size, hidden_rows, with_errors_as_text

DATES = (datetime.date, datetime.time, datetime.timedelta)
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_TON = re.compile(r"(?<![^\W\d])(?:tonnes?|tons?|tn|t)(?![^\W\d])", re.I)
_HEADER_UNIT = re.compile(r"(.*?)\s*(?:[(\[]([^()\[\]]*)[)\]]|[\n,]\s*(\S+))\s*", re.S)


@dataclass
class Sheet:
    file: str
    # None for a CSV file.
    name: str | None
    # Each row's number with its cells, empty rows left out. It can be gone through once.
    rows: Iterable[tuple[int, list[Any]]]
    # The decimal sign, where the file shows which it uses.
    decimal: str = ""
    notes: tuple[str, ...] = ()
    hidden: bool = False
    # The row and column of each cell that is merged with the one above it, once the rows have been gone through.
    merged: set[tuple[int, int]] = field(default_factory=set)
    hidden_rows: frozenset[int] = frozenset()

    def at(self, row: int, column: int | None = None) -> Location:
        return Location(self.file, row, self.name, None if column is None else f"{column_letters(column)}{row}")


@lru_cache(maxsize=1024)
def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def text_of(cell: Any) -> str:
    """A cell as its owner sees it: 101, not 101.0."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip().strip("\u200e\u200f\ufeff")


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """What is left of a header once case, spacing and punctuation are set aside."""
    return re.sub(r"[\W_]", "", tidy(text[:200]).lower())


def header_and_unit(cell: Any) -> tuple[str, str]:
    text = text_of(cell)[:200].translate(_WIDE_BRACKETS)
    match = _HEADER_UNIT.fullmatch(text)
    return (match[1], (match[2] or match[3] or "").strip()) if match and match[1] else (text, "")


def metric_tons(text: str, units: str) -> str:
    """A ton is 1000 kgf in an SI table. In a US one it stays unknown, and is refused."""
    if units != "SI":
        return text
    return _TON.sub("tonf", re.sub(r"(?i)/ ?ml\b", "/m", re.sub(r"(?i)\bksc\b", "kgf/cm2", text)))


def read_sheets(path: Path, as_seen: bool = False) -> Iterator[Sheet]:
    """`as_seen` fills merged cells and shows error values, at a cost in memory."""
    content = read_bytes(path, limits.TABLE_BYTES)
    if content.startswith((_ZIP, _OLD_EXCEL)):
        return _workbook_sheets(content, str(path), as_seen)
    if path.suffix.lower().startswith(".xls"):
        raise InputError(Location(str(path)), "this is not a workbook", "save it again as .xlsx, or as .csv")
    return iter([_csv_sheet(content, str(path))])


def _csv_sheet(content: bytes, file: str) -> Sheet:
    text, notes = decode(content, file)
    declared = re.match(r'"?sep=(.)"?\s*$', text[:20].partition("\n")[0])
    sample = re.sub(r'"[^"\n]*"', "x", text[:20_000]).splitlines()[:60]
    # The header has the most cells; commas inside numbers cannot outnumber the separators of a row.
    delimiter = declared[1] if declared else max("\t;|,", key=lambda sign: max(_separators(sample, sign), default=0))
    commas = re.search(r"\d,(\d{1,2}|\d{4,})(?!\d)|(?<![\d.,])0,\d", text[:2_000_000]) if delimiter != "," else None
    decimal = "," if commas or (delimiter == "," and re.search(r'"-?\d+,(\d{1,2}|\d{4,})"', text[:2_000_000])) else ""
    if text.count(delimiter) + max(text.count("\n"), text.count("\r")) > limits.SHEET_CELLS:
        raise InputError(Location(file), f"it has over {limits.SHEET_CELLS:,} cells", "split the table")
    encoded = io.BytesIO(text.encode("utf-8", "replace"))

    def rows() -> Iterator[tuple[int, list[Any]]]:
        lines = io.TextIOWrapper(encoded, "utf-8", newline="")
        reader, number = csv.reader(_bounded(lines, file), delimiter=delimiter, skipinitialspace=True), 1
        try:
            for cells in reader:
                if "".join(cells).strip():
                    yield number, cells
                number = reader.line_num + 1
        except csv.Error as error:
            raise InputError(
                Location(file, number), f"not valid CSV: {error}", "look for a quote that is not closed"
            ) from None

    return Sheet(file, None, rows(), decimal, tuple(notes))


def _separators(lines: list[str], sign: str) -> Iterator[int]:
    return (len(re.findall(rf"{re.escape(sign)}\s*[^\W\d]", line)) for line in lines)


def _bounded(lines: io.TextIOWrapper, file: str) -> Iterator[str]:
    while line := lines.readline(limits.LINE_CHARACTERS):
        if len(line) >= limits.LINE_CHARACTERS:
            raise InputError(
                Location(file), f"a line is over {limits.LINE_CHARACTERS:,} characters long", "save it as CSV"
            )
        yield line


def _workbook_sheets(content: bytes, file: str, as_seen: bool) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        if content.startswith(_ZIP):
            check_size(content, file)
            content = with_errors_as_text(content) if as_seen else content
        unseen = hidden_rows(content) if as_seen and content.startswith(_ZIP) else {}
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in workbook.sheets_metadata:
            sheet = workbook.get_sheet_by_name(about.name)
            if sheet.height:
                merged: set[tuple[int, int]] = set()
                rows, hidden = _sheet_rows(sheet, as_seen, merged), about.visible != SheetVisibleEnum.Visible
                yield Sheet(
                    file,
                    about.name,
                    rows,
                    hidden=hidden,
                    merged=merged,
                    hidden_rows=unseen.get(about.name, frozenset()),
                )
                del rows
            del sheet
    except (InputError, GeneratorExit, KeyboardInterrupt):
        raise
    # The reader's own faults arrive as panics, which are not Exceptions.
    except BaseException as error:
        cure = "open it in Excel, remove any password, and save it again as .xlsx"
        raise InputError(Location(file), f"the workbook cannot be read ({str(error)[:100]})", cure) from None


def _sheet_rows(sheet: Any, fill_merged: bool, merged: set[tuple[int, int]]) -> Iterator[tuple[int, list[Any]]]:
    margin = [""] * sheet.start[1]
    rows: Iterable[list[Any]] = (
        margin + row if len(row) == sheet.width and margin else row for row in sheet.iter_rows()
    )
    if fill_merged and sheet.merged_cell_ranges:
        rows = grid = list(rows)
        for (top, left), (bottom, right) in sheet.merged_cell_ranges:
            merged.update((number, left) for number in range(top + 2, min(bottom + 1, len(grid)) + 1))
            for row in grid[top : bottom + 1] if top < len(grid) and left < len(grid[top]) else ():
                row[left : right + 1] = [grid[top][left]] * len(row[left : right + 1])
    for number, row in enumerate(rows, start=1):
        if row.count("") < len(row):
            yield number, row
