"""Drafts a setup file from a schedule: a guess at each header, and every value that is still needed."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise
from pathlib import Path

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb.readers.schedule import headers
from beamcheck.kb.readers.schedule.columns import COLUMNS, FACES, GUIDE_SHEET, OF_A_LAYER, REQUIRED, givers
from beamcheck.kb.readers.schedule.conventions import hash_evidence, hash_numbers
from beamcheck.kb.readers.schedule.guesses import guess_column, guess_unit, look_of
from beamcheck.kb.readers.schedule.headers import Header
from beamcheck.kb.readers.schedule.setup import FORMAT, Setup
from beamcheck.kb.readers.schedule.table import ROWS_ABOVE_A_HEADER, Reader, refusal_of
from beamcheck.kb.readers.schedule.titles import MOST_STACKED, Lines, stacked
from beamcheck.kb.readers.tables import Sheet, column_letters, key_of, read_sheets, text_of

_ROWS_LOOKED_AT = 5_000
# Each value that an audit needs, with what to write for it.
_NEEDED = {
    "Length": "between the centres of the supports",
    "bw": "the width of the web",
    "h": "the overall depth",
    "Support": "column, wall, girder, simple or fixed",
    "Support width": "along the beam",
    "Support breadth": "across the beam",
    "Storey above": "the height of a column above, for its stiffness; not needed with --forces",
    "Storey below": "likewise",
    "Cover": "clear, to the stirrups",
    "fc": "such as 28 MPa, 280 kgf/cm2 or 4000 psi",
    "fy": "of the main bars, such as 420 MPa or Grade 60",
    "fyt": "of the stirrups",
    "End hooks": "90, 180 or none, on bars that end in an end support",
    "Stirrup shape": "closed, open or two_piece",
    "Stirrup hook": "90, 135 or 180",
    "Frame": "none, ordinary, intermediate or special",
    "Seismic category": "A to F",
    "Column ties": "through the joint, such as 4L-D10@100; they shorten the hooks",
    "Perimeter": "yes for beams on the building's edge, which can be listed under beams",
    "Torsion": "compatibility if the slab can take over what a cracked beam sheds, or equilibrium",
    "Dead": "the service line load; leave it empty with --forces, or to check the drawing alone",
    "Live": "likewise; 0 for none",
}
_LAYER_ORDERS = {2: "[top 1, bottom 1]", 4: "[top 1, top 2, bottom 2, bottom 1]"}


@dataclass
class _Table:
    header: Header
    # The texts under each column, and the number of each row.
    cells: list[list[str]]
    numbers: list[int]
    # Our column for each of theirs, known or guessed.
    columns: dict[int, str] = field(default_factory=dict)

    def under(self, *names: str) -> list[str]:
        return [text for i, name in self.columns.items() if name in names for text in self.cells[i]]


def draft_setup(path: Path, units: str | None) -> str:
    tables, others, refusal = [], [], None
    for sheet in read_sheets(path, as_seen=True):
        lines = list(islice(sheet.rows, _ROWS_LOOKED_AT))
        refused = refusal_of(sheet, lines[:ROWS_ABOVE_A_HEADER])
        table = None if sheet.hidden or sheet.name == GUIDE_SHEET else _table(sheet, lines, by_cells=not refused)
        tables += [table] if table else []
        others += [] if table or sheet.hidden else [sheet.name]
        refusal = refusal or refused
    if not tables:
        cure = "give it a header, and bars written as 3-D20 or 3-#8; beamcheck template writes an example"
        raise refusal or InputError(Location(str(path)), "no table of beams is found in it", cure)
    shown = {system for table in tables for system in headers.systems_shown(table.header)}
    sure = units or (shown.pop() if len(shown) == 1 else None)
    in_feet = any(re.search(r"\d ?'", text) for table in tables for text in table.under("Length"))
    units = sure or ("US" if in_feet else "SI")
    lines_out = [
        f"# A draft setup for {' '.join(path.name.split())}. Check each guess, and fill in what is empty.",
        "# An empty value counts as not given. Put quotes round one that begins with #.",
        f"format: {FORMAT}",
        "project: {name: , number: , engineer: , checker: , date: , revision: }",
        _line("code", "aci318-19", "or aci318-14, aci318-25, or the folder of your own rules", 0),
        _line("units", units, "" if sure else "a guess; SI or US", 0),
        *([f"sheets: [{', '.join(_quoted(t.header.sheet.name or '') for t in tables)}]"] if others else []),
        *_section("columns", "their header: ours, or ignore", _columns(tables, units)),
        *_layers(tables),
        *_section("notation", "where one is left empty, both senses are audited", _notation(tables, units)),
        *_section("defaults", "for every empty cell; stories, sheets and beams can vary them", _defaults(tables)),
    ]
    return "\n".join(lines_out) + "\n"


def _table(sheet: Sheet, lines: Lines, by_cells: bool) -> _Table | None:
    found = Reader(Setup(), None).first_header(sheet, lines) or (_above_the_bars(sheet, lines) if by_cells else None)
    if found is None:
        return None
    header, rows = found[0], lines[found[1] + found[0].depth :]
    while rows and headers.take_unit_row(header, *rows[0]):
        rows = rows[1:]
    headers.take_span_as_length(header, rows)
    cells = [[text_of(row[i]) if i < len(row) else "" for _, row in rows] for i in range(len(header.titles))]
    table = _Table(header, cells, [number for number, _ in rows], {i: name for name, i in header.columns.items()})
    # From the right, so that a column for the right end is known before one that says only "end".
    for i in sorted(header.unread, reverse=True):
        guess = guess_column(header.titles[i].name, cells[i], set(table.columns.values()))
        table.columns |= {i: guess} if guess and guess not in table.columns.values() else {}
    names = [i for i in header.unread if i not in table.columns and look_of(cells[i]) == "text"]
    if names and not {"Beam", "Label"} & set(table.columns.values()):
        table.columns[max(names, key=lambda i: len(set(cells[i])))] = "Beam"
    return table


def _above_the_bars(sheet: Sheet, lines: Lines) -> tuple[Header, int] | None:
    """A header in words that are not known is the stack of rows over the first row of steel, or of sizes."""
    top = lines[: ROWS_ABOVE_A_HEADER + MOST_STACKED]
    looks = [{look_of([text_of(cell)]) for cell in row} for _, row in top]
    with_steel = (i for i, found in enumerate(looks) if found & {"bars", "stirrups", "side bars"})
    first = next(with_steel, next((i for i, found in enumerate(looks) if "sizes" in found), 0))
    starts = [i for i in range(max(0, first - MOST_STACKED), first) if len({*map(text_of, lines[i][1])} - {""}) > 2]
    if not starts:
        return None
    start = next((i for i in starts if i + len(stacked(lines, i, Setup())) > starts[-1]), starts[-1])
    return headers.header_at(sheet, stacked(lines, start, Setup()), Setup()), start


def _quoted(text: str) -> str:
    plain = re.fullmatch(r"\w[\w .()/'+-]*", text) and text.isprintable() and text.lower() != "null"
    return text if plain else json.dumps(text, ensure_ascii=not text.isprintable())


def _line(key: str, value: str = "", comment: str = "", indent: int = 2) -> str:
    line = f"{' ' * indent}{_quoted(key)}: {value}".rstrip()
    return f"{line:<38}  # {comment}" if comment else line


def _section(key: str, comment: str, lines: Iterator[str]) -> list[str]:
    body = list(lines)
    return [_line(key, "", comment, 0), *body] if body else []


def _columns(tables: list[_Table], units: str) -> Iterator[str]:
    lines: dict[str, str] = {}
    for table in tables:
        header = table.header
        repeated = Counter(key_of(title.name) for title in header.titles)
        in_parts = {i for parts in header.parts.values() for i in parts.values()}
        for i, title in ((i, title) for i, title in enumerate(header.titles) if i not in in_parts):
            ours, example = table.columns.get(i, ""), next(filter(None, table.cells[i]), "")
            stated = title.unit or ours in header.written_units
            unit = guess_unit(ours, table.cells[i]) if ours and units == "SI" and not stated else ""
            known = header.columns.get(ours) == i
            if (known and not unit and key_of(title.name) == key_of(ours)) or not (title.name or example):
                continue
            theirs = title.name if title.name and repeated[key_of(title.name)] == 1 else f"column {column_letters(i)}"
            about = "known" if known and not unit else "a guess" if ours else "not read"
            example = "".join(c for c in " ".join(example.split()) if c.isprintable())[:30]
            value = f"{ours} ({unit})" if unit else ours
            lines.setdefault(
                key_of(theirs) or theirs, _line(theirs, value, about + f"; it holds {example}" * bool(example))
            )
    return iter(lines.values())


def _layers(tables: list[_Table]) -> Iterator[str]:
    for table in tables:
        if table.under(*OF_A_LAYER) and "Layer" not in table.columns.values():
            marks = list(zip(table.numbers, table.under("Beam"), strict=False))
            starts = (
                [marks[0][0], *(n for (_, above), (n, mark) in pairwise(marks) if mark not in ("", above))]
                if marks
                else []
            )
            gaps = Counter(b - a for a, b in pairwise(starts))
            rows = gaps.most_common(1)[0][0] if gaps else len(marks)
            yield _line("layers", _LAYER_ORDERS.get(rows, ""), f"a guess; the layer in each of a span's {rows} rows", 0)
            return


def _notation(tables: list[_Table], units: str) -> Iterator[str]:
    def of_form(*forms: str) -> list[str]:
        names = [name for name, column in COLUMNS.items() if column.form in forms]
        return [text for table in tables for text in table.under(*names)]

    bars, stirrups = of_form("bars"), of_form("stirrups")
    if units == "SI" and (numbers := hash_numbers([*bars, *stirrups, *of_form("side bars")])):
        shown = hash_evidence(numbers)
        yield _line("hash", next(iter(shown)) if len(shown) == 1 else "", "astm, or mm if #20 is 20 mm thick")
    if any("+" in text for text in bars):
        yield _line("plus", "", "sizes if + joins bars in one layer, or layers")
    have = {name for table in tables for name in table.columns.values()}
    if any(f"{face} mid" not in have and have & {f"{face} {p}" for p in ("left", "right", "ends")} for face in FACES):
        yield _line("support_bars", "", "total if the bars at a support include the through bars, or extra")
    if any(re.match(r"[123] ?-?(?![\dL.]|[M ]*[@Ø])\S", text.upper()) for text in stirrups):
        yield _line("stirrup_count", "", "hoops if 2#4@150 has four legs, or legs if it has two")
    if any(re.match(r"[\d -]*[SU]?HD", text.upper()) for text in bars + stirrups):
        yield _line("d_bars", "", "jis for Japanese and Korean sizes, or diameter")
    if any(re.search(r"\bC ?\d+(?![\d/])", text.upper()) for text in of_form("concrete", "materials")):
        yield _line("concrete_grade", "", "cylinder or cube, for a grade such as C30")
    if "Span" not in have and any(_repeats_a_mark(table) for table in tables):
        yield _line("repeated_marks", "", "spans if rows with one mark are one continuous beam, or beams")


def _repeats_a_mark(table: _Table) -> bool:
    marks = table.under("Beam")
    named = [pair for pair in zip(marks, table.under("Story") or [""] * len(marks), strict=False) if pair[0]]
    by_layers = bool(table.under(*OF_A_LAYER)) and len(named) == len(marks)
    return not by_layers and len(set(named)) < len(named)


def _defaults(tables: list[_Table]) -> Iterator[str]:
    have = set.intersection(*({*table.columns.values()} for table in tables))
    if have & OF_A_LAYER.keys():
        have |= {f"{face} {place}" for face in FACES for name, place in OF_A_LAYER.items() if name in have}
    have |= {"Length"} if "Clear span" in have else set()
    needed = dict(_NEEDED)
    for face in FACES:
        if have & {f"{face} {place}" for place in ("left", "right", "ends")}:
            needed[f"{face} ends length"] = "from the support's face, such as 0.3ln"
        if f"{face} mid" in have:
            needed[f"{face} mid length"] = "of bars at midspan only, such as 0.7ln"
    if have & {"Left stirrups", "Right stirrups", "End stirrups"}:
        needed["End zone"] = "from the support's face, such as 2h or ln/4"
    under = [text.lower() for table in tables for text in table.under("Support", "Left support", "Right support")]
    if not under or {"girder", "beam"} & {*under}:
        needed["Girder depth"] = "where a beam rests on another"
        needed["End hangers"] = "in that girder, such as 6-D10, or none"
    if "Side bars" in have:
        needed["Side bar hooks"] = "90, 180 or none; torsion needs them anchored"
    if "Label" in have:
        needed["Reversed"] = "no if end I of each member is on the left"
    for name, about in needed.items():
        sides = [one for one in COLUMNS if name in givers(one)[1:]]
        if have.isdisjoint(givers(name)) and not (sides and have.issuperset(sides)):
            required = name in REQUIRED or not set(sides).isdisjoint(REQUIRED)
            yield _line(name, "", f"needed, unless --model gives it: {about}" if required else about)
