"""Laps, couplers and welds, which cut a schedule's through bars in two."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.kb.model import parse_size
from beamcheck.kb.model.quantities import Refused, parse_number, tidy
from beamcheck.kb.readers.entry import Path
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.notation import is_none

_SPLICE = re.compile(r"(?:TYPE ?([12LGS]) )?(COUPLER|MECHANICAL|WELD)(?:S|ED)?(?: (?:TYPE ?)?([12LGS]))?")


@dataclass
class Splices:
    """Those of one face. `paths` leads to its groups, and `marks` names new ones."""

    draft: Draft
    name: str
    paths: list[Path]
    marks: Iterator[str]

    def add(self, span: int, text: str) -> None:
        """Cuts the bars that run the whole span in two, and splices them."""
        draft, column = self.draft, f"{self.name} lap"
        for term in () if is_none(text) else text.split("+"):
            what, at, place = tidy(term).partition("@")
            if not at or not place.strip() or not what.strip():
                raise Refused(f"{text[:40]!r} is not a splice", "write 900@mid, 50db@3500 or coupler@L/2")
            x, splice = draft.position(span, column, place), _SPLICE.fullmatch(what.strip().upper())
            groups = [(path, draft.data["bars"][path[1]]) for path in self.paths]
            cut = [
                (path, group) for path, group in groups if group["from"] < x < group["to"] and self.spans(group, span)
            ]
            if not cut:
                raise Refused(f"no {self.name.lower()} bars run through the span at {place}", "correct the position")
            for path, group in cut:
                half = 0.0 if splice else _lap_length(draft, span, column, what.strip(), group["size"]) / 2
                marks = self.split(path, group, x, half, draft.rows[span].at(column))
                kind = {"kind": "welded" if splice[2] == "WELD" else "mechanical"} if splice else {}
                kind |= {"type": splice[1] or splice[3]} if splice and (splice[1] or splice[3]) else {}
                draft.add("laps", {"bars": marks, **kind}, draft.rows[span].at(column))

    def spans(self, group: dict[str, Any], span: int) -> bool:
        """Whether the group, with those that it is spliced to, runs from face to face."""
        laps = [lap["bars"] for lap in self.draft.data.get("laps", ())]
        starts = group["from"] <= self.draft.face(span, -1) or any(group["mark"] == lap[1] for lap in laps)
        ends = group["to"] >= self.draft.face(span, 1) or any(group["mark"] == lap[0] for lap in laps)
        return starts and ends and "not_given" not in group and "spread" not in group

    def split(self, path: Path, group: dict[str, Any], x: float, half: float, where: Location) -> list[str]:
        draft, hooks = self.draft, group.pop("hooks", {})
        second = {**group, "mark": next(self.marks), "from": round(x - half, 9)}
        group["to"] = round(x + half, 9)
        for piece, key in ((group, "start"), (second, "end")):
            piece |= {"hooks": {key: hooks[key]}} if key in hooks else {}
        for lap in draft.data.get("laps", ()):
            lap["bars"][0] = second["mark"] if lap["bars"][0] == group["mark"] else lap["bars"][0]
        other = draft.add("bars", second, draft.cells.known[path])
        self.paths.append(other)
        for store in (draft.cells.known, draft.cells.terms):
            for keys in (("end",), ("hooks", "end")):
                if path + keys in store:
                    store[other + keys] = store.pop(path + keys)  # type: ignore[assignment]
        draft.cells.known[*path, "end"] = draft.cells.known[*other, "start"] = where
        draft.cells.terms.pop(path, None)
        return [group["mark"], second["mark"]]


def _lap_length(draft: Draft, span: int, column: str, text: str, size: str) -> float:
    diameters = re.fullmatch(r"([\d.,]+) ?(?:DB|D|Ø|Φ)", text.upper())
    length = (
        parse_number(diameters[1]) * parse_size(size, draft.units).db if diameters else draft.length(span, column, text)
    )
    if length <= 0:
        raise Refused("a lap has no length", "give its length, or write coupler")
    return length
