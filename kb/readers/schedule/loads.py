"""The loads of a schedule: by line, by area, at points, and the end moments of sway."""

import re
from functools import partial
from typing import Any

from beamcheck.kb.model.loads import WithUnit
from beamcheck.kb.model.quantities import Refused, tidy
from beamcheck.kb.readers.schedule.columns import LINE_LOADS, SIDES
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.notation import is_none
from beamcheck.kb.readers.schedule.sheets import Row

# Starts each doubt that a force table puts to rest.
LOAD_DOUBT = "Loads in doubt: "
_POINTS = {"Point dead": "D", "Point live": "L", "Point loads": ""}
_POINT = re.compile(r"(?:(SDL|DL|LL|LR|[DLSRWE])[ :=]*)?([-\d.,][^@]*)@(.+)", re.I)
_SWAY = {case: [f"{side} {case} moment" for side in SIDES.values()] for case in "EW"}
_COLUMNS = (*LINE_LOADS, *(by_area for _, by_area in LINE_LOADS.values()), *_POINTS, *_SWAY["E"], *_SWAY["W"])


def add_loads(draft: Draft) -> None:
    rows = draft.rows
    for span, row in enumerate(rows):
        for x in row.read("Framing beams", partial(_positions, draft, span)) or ():
            draft.data.setdefault("framing_beams", []).append(x)
            draft.cells.known.setdefault(("framing_beams",), row.at("Framing beams"))
    given = draft.given.intersection(_COLUMNS)
    if not any(tidy(row.text(column)) not in ("", "-", "—") for row in rows for column in given):
        return
    draft.data["loads"] = []
    for column, (case, by_area) in LINE_LOADS.items():
        values = [row.read(column, partial(line_load, row, column)) for row in rows]
        uniform = len(set(values)) == 1 and (len(rows) == 1 or len(values[0] or ()) == 1)
        for i, (row, w) in enumerate(zip(rows, values, strict=True)):
            if not row.text(column) and not row.text(by_area) and column != "SDL":
                draft.doubt(f"{LOAD_DOUBT}{column} is not given for span {i + 1}; write 0 if there is none.")
            elif w and any(w) and not (uniform and i):
                extent = {} if uniform else {"from": draft.xs[i], "to": draft.xs[i + 1]}
                sizes = dict(zip(("w", "w_end"), w, strict=False))
                draft.add("loads", {"case": case, **sizes, **extent}, row.at(column))
            _area_load(draft, i, case, by_area)
    for span, row in enumerate(rows):
        for column in _POINTS:
            for load in row.read(column, partial(_points, draft, span, column)) or ():
                draft.add("loads", load, row.at(column))
        for case, columns in _SWAY.items():
            if any(row.value(column) is not None for column in columns):
                left, right = (row.value(column, needed=True) for column in columns)
                draft.add(
                    "loads", {"case": case, "span": span + 1, "M_left": left, "M_right": right}, row.at(columns[0])
                )


def line_load(row: Row, column: str, text: str) -> tuple[float, ...]:
    """One value, or those at the span's two ends, as in 0 to 30."""
    first, *rest = re.split(r" to |\.\.", tidy(text), maxsplit=1)
    unit = re.sub(r"^[-+\d., ]*", "", rest[0]) if rest and first[-1:].isdigit() else ""
    return tuple(row.quantity(column, part) for part in (f"{first} {unit}".strip(), *rest))


def _positions(draft: Draft, span: int, text: str) -> list[float]:
    return [draft.position(span, "Framing beams", part) for part in re.split("[+;]", text) if not is_none(part)]


def _area_load(draft: Draft, span: int, case: str, column: str) -> None:
    row = draft.rows[span]
    q = row.value(column)
    if not q:
        return
    panels = row.read("Panels", lambda text: [row.quantity("Panels", part) for part in re.split("[+;]", text)])
    width = row.value("Tributary width") if not panels or row.filled("Tributary width") else None
    if panels and width and row.filled("Panels"):
        row.refuse("Panels", "a tributary width is given too", "keep one of them")
    elif panels or width:
        across = {"tributary": WithUnit(width)} if width else {"panels": panels}
        draft.add("loads", {"case": case, "q": q, **across, "span": span + 1}, row.at(column))
    elif width is None:
        title = row.header.title(column)
        draft.doubt(f"{LOAD_DOUBT}Span {span + 1} has an area load under {title}, but no Tributary width or Panels.")


def _points(draft: Draft, span: int, column: str, text: str) -> list[dict[str, Any]]:
    loads = []
    for term in () if is_none(text) else re.split(r"[+;]|, (?=[A-Za-z]|[^@,]*@)", tidy(text)):
        match = _POINT.fullmatch(term.strip())
        if not match or not (match[1] or _POINTS[column]):
            example = "50@3000" if _POINTS[column] else "D 50@3000; L 30@3000"
            raise Refused(f"{text[:40]!r} is not a list of point loads", f"write {example}, from the span's left end")
        x = draft.position(span, column, match[3])
        if not draft.xs[span] <= x <= draft.xs[span + 1]:
            raise Refused(f"{term.strip()[:40]} lies outside its span", "measure it from the span's left end")
        loads.append({"case": match[1] or _POINTS[column], "P": draft.rows[span].quantity(column, match[2]), "x": x})
    return loads
