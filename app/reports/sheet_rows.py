"""Rows of a worksheet as ready XML, and their insertion into a finished workbook.

XlsxWriter takes longer over a beam's findings than the audit does, so it writes the workbook and not these rows.
"""

import re
import shutil
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from math import isfinite
from typing import IO
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from beamcheck.output import printable

Row = Sequence[str | float | None]
# Excel's own limit.
_LONGEST_TEXT = 32_767
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
# Excel would read this as the code of a character.
_CODED = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def cell_text(text: str) -> str:
    return _NOT_XML.sub("?", printable(text))[:_LONGEST_TEXT]


@lru_cache(maxsize=8192, typed=True)
def _cell(value: str | float | None) -> str:
    if not isinstance(value, str):
        return f"<c><v>{value!r}</v></c>" if value is not None and isfinite(value) else "<c/>"
    text = escape(_CODED.sub("_x005F_", cell_text(value)))
    space = ' xml:space="preserve"' if text != text.strip() else ""
    return f'<c t="inlineStr"><is><t{space}>{text}</t></is></c>' if text else "<c/>"


def as_xml(rows: Iterable[Row]) -> list[bytes]:
    """Rows and cells carry no numbers of their own, and so follow whatever comes before them."""
    return [f"<row>{''.join(map(_cell, row))}</row>".encode() for row in rows]


def insert(book: IO[bytes], sheets: Mapping[int, tuple[IO[bytes], int]], out: IO[bytes]) -> None:
    """Copies a workbook. Each of these sheets, by its number, gains a file of so many rows below its headings."""
    added = {f"xl/worksheets/sheet{number}.xml": rows for number, rows in sheets.items()}
    with ZipFile(book) as source, ZipFile(out, "w", ZIP_DEFLATED, compresslevel=2) as target:
        for name in source.namelist():
            data = source.read(name)
            if name not in added:
                target.writestr(ZipInfo(name), data, ZIP_DEFLATED)
                continue
            rows, count = added[name]
            head, end, tail = data.partition(b"</sheetData>")
            head = re.sub(rb'(<dimension ref="A1:[A-Z]+)1"', rb'\g<1>%d"' % (count + 1), head)
            with target.open(name, "w", force_zip64=rows.tell() > 2e9) as sheet:
                rows.seek(0)
                sheet.write(head)
                shutil.copyfileobj(rows, sheet)
                sheet.write(end + tail)
