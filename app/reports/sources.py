"""Where a line of a calculation comes from: a clause, one of our readings, or the user's own lines and cells."""

from collections.abc import Iterable
from pathlib import PurePath
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.engine.packs.pack import Pack
from beamcheck.kb.inputs import is_written
from beamcheck.kb.model import Beam
from beamcheck.kb.readers.entry import Entry

_MOST_PLACES = 6


def cited(pack: Pack, clause: str) -> str:
    rule = pack.rules.get(clause)
    if rule is None:
        return clause
    if rule.reading:
        return f"our reading: {rule.clause.replace('-', ' ')}"
    return clause + ", recalled" * (rule.confirmed == "recalled")


class Sources:
    def __init__(self, entry: Entry, beam: Beam) -> None:
        self.entry, self.beam = entry, beam
        self._found: dict[tuple[Any, ...], Location | None] = {}

    def of(self, paths: Iterable[tuple[Any, ...]]) -> str:
        """Such as "lines 10, 22" or "cell R3". A file is named only if it is not the beam's own."""
        paths = list(dict.fromkeys(paths))
        written = [path for path in paths if is_written(self.beam, path)]
        if paths and not written:
            return "assumed"
        home = self._locate(())
        by_file: dict[tuple[str, str], list[Any]] = {}
        for place in filter(None, map(self._locate, written)):
            file = "" if home and place.file == home.file else PurePath(place.file).name + " "
            if place.cell or place.line:
                noun = "cell" if place.cell else "row" if place.sheet else "line"
                by_file.setdefault((file, noun), []).append(place.cell or place.line)
        return "; ".join(file + _listed(noun, sorted(set(found))) for (file, noun), found in by_file.items())

    def _locate(self, path: tuple[Any, ...]) -> Location | None:
        if path not in self._found:
            self._found[path] = self.entry.locate(path)
        return self._found[path]


def _listed(noun: str, places: list[Any]) -> str:
    if len(places) == 1:
        return f"{noun} {places[0]}"
    in_a_run = noun != "cell" and len(places) > 2 and places[-1] - places[0] == len(places) - 1
    if in_a_run or (noun == "row" and len(places) > _MOST_PLACES):
        return f"{noun}s {places[0]} to {places[-1]}"
    return f"{noun}s {', '.join(map(str, places[:_MOST_PLACES]))}" + ", …" * (len(places) > _MOST_PLACES)
