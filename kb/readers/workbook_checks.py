"""What must be seen in a workbook's XML before it is loaded: its size, hidden rows, and cells that hold no value."""

import io
import re
import zipfile
from collections.abc import Iterator
from html import unescape

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb import limits

NOT_CALCULATED = "#UNCALCULATED!"
# A cell that only carries a format closes at once, and takes no room.
_CELL = re.compile(rb"""\sr=["']([A-Za-z]{1,9})(\d{1,12})["'][^>/]*>""")
_WIDE_CELL = re.compile(rb"""r=["']([A-Za-z]{2,9})\d+["'][^>/]*>""")
_SHARED_TEXT = re.compile(rb"""t=["']s["'][^>]*>\s*<(?:\w+:)?v>(\d{1,9})<""")
_ERROR = re.compile(rb'(<(?:\w+:)?c\s[^>]*?)t="e"')
_UNCALCULATED = re.compile(rb'<c(?![^>]*t="str")[^>]*?(\sr="\w+")[^>]*><f[^<]*(?:</f>)?(?:<v\s*/>|<v></v>)?</c>')
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row r="(\d{1,9})"[^>]*\shidden="(?:1|true)"')
_CHUNK, _SAMPLE = 4 * limits.MB, 100_000


def check_size(content: bytes, file: str) -> None:
    """The reader holds a whole sheet as a rectangle, so one stray far cell could ask for all of memory."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts, sheets = archive.infolist(), _sheets(archive)
        rest = sum(part.file_size for part in parts if part not in sheets and part.filename.endswith(".xml"))
        text_limit = limits.WORKBOOK_TEXT_BYTES // limits.MB
        if sum(part.file_size for part in parts) > limits.UNPACKED_WORKBOOK_BYTES or rest > limits.WORKBOOK_TEXT_BYTES:
            whole = limits.UNPACKED_WORKBOOK_BYTES // limits.MB
            cause = f"it unpacks to more than the limit of {whole} MB, or of {text_limit} MB outside its sheets"
            raise InputError(Location(file), cause, "export fewer tables or combinations, or split it")
        if not sheets:
            raise InputError(Location(file), "it holds no Excel sheets", "save it as .xlsx or .csv")
        long_texts = _long_texts(archive)
        for part in sheets:
            rows, letters = _extent(archive, part)
            if rows * sum((ord(c) - 64) * 26**i for i, c in enumerate(reversed(letters))) > limits.SHEET_CELLS:
                cause = f"a sheet reaches cell {letters}{rows}, past the limit of {limits.SHEET_CELLS:,} cells"
                raise InputError(Location(file), cause, "delete stray cells far from the table, or split it")
            used = (int(index) for chunk in _chunks(archive, part) for index in _SHARED_TEXT.findall(chunk))
            if long_texts and sum(long_texts.get(index, 0) for index in used) > limits.WORKBOOK_TEXT_BYTES:
                cause = f"a sheet's long texts come to more than the limit of {text_limit} MB"
                raise InputError(Location(file), cause, "delete the columns of notes")


def with_errors_as_text(content: bytes) -> bytes:
    """The reader gives #REF! and formulas never calculated as empty cells, which would take their defaults."""
    marked = rb'<c\1 t="str"><v>' + NOT_CALCULATED.encode() + b"</v></c>"
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        changed = {}
        for part in _sheets(archive):
            if part.file_size <= limits.WORKBOOK_TEXT_BYTES:
                xml = archive.read(part)
                if (shown := _UNCALCULATED.sub(marked, _ERROR.sub(rb'\1t="str"', xml))) != xml:
                    changed[part.filename] = shown
        if not changed:
            return content
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
            for name in dict.fromkeys(archive.namelist()):
                target.writestr(name, changed.get(name) or archive.read(name))
    return copy.getvalue()


def hidden_rows(content: bytes) -> dict[str, frozenset[int]]:
    """Their numbers, by the name of their sheet."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        by_part = {
            part.filename.rpartition("/")[2]: frozenset(
                int(number) for chunk in _chunks(archive, part) for number in _HIDDEN_ROW.findall(chunk)
            )
            for part in _sheets(archive)
        }
        if not any(by_part.values()):
            return {}
        links = _tags(archive, "xl/_rels/workbook.xml.rels", "Relationship")
        parts = {link.get("Id"): link.get("Target", "").rpartition("/")[2] for link in links}
        sheets = _tags(archive, "xl/workbook.xml", "sheet")
        return {tag.get("name", ""): by_part.get(parts.get(tag.get("id"), ""), frozenset()) for tag in sheets}


def _tags(archive: zipfile.ZipFile, part: str, name: str) -> list[dict[str, str]]:
    """The attributes of each tag of this name."""
    xml = archive.read(part).decode(errors="replace") if part in archive.namelist() else ""
    tags = re.findall(rf"<(?:\w+:)?{name}\s([^>]*)", xml)
    return [{key: unescape(text) for key, text in re.findall(r'(\w{1,20})="([^"]*)"', tag)} for tag in tags]


def _sheets(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [part for part in archive.infolist() if "worksheets/" in part.filename and part.filename.endswith(".xml")]


def _chunks(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Iterator[bytes]:
    """They overlap, so that no tag is cut in two."""
    tail = b""
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            yield tail + chunk
            tail = chunk[-200:]


def _extent(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> tuple[int, str]:
    rows, widest = 1, b"A"
    for chunk in _chunks(archive, part):
        if part.file_size <= 4 * _CHUNK:
            cells = _CELL.findall(chunk)
        else:
            # Rows ascend, and single-letter columns are seen at the two ends of a chunk.
            end = max(chunk.rfind(b"</c>"), chunk.rfind(b":c>"), 0)
            cells = _CELL.findall(chunk[:_SAMPLE]) + _CELL.findall(chunk[max(end - _SAMPLE, 0) : end])
        rows = max([rows, *(int(row) for _, row in cells)])
        letters = {widest, *(column for column, _ in cells), *_WIDE_CELL.findall(chunk)}
        widest = max((column.upper() for column in letters), key=lambda column: (len(column), column))
    return rows, widest.decode()


def _long_texts(archive: zipfile.ZipFile) -> dict[int, int]:
    """The size of each long shared text, by its index. The reader copies it into every cell that uses it."""
    name = next((name for name in archive.namelist() if name.lower().endswith("sharedstrings.xml")), None)
    starts = (match.start() for match in re.finditer(rb"<(?:\w+:)?si\b|\Z", archive.read(name) if name else b""))
    sizes, before = {}, next(starts)
    for index, start in enumerate(starts):
        if start - before > 60:
            sizes[index] = start - before
        before = start
    return sizes
