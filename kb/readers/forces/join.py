"""Joins the members of force tables to the spans of beams, and checks each join."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Any

from beamcheck.engine.errors import InputError, InputErrors
from beamcheck.kb.model import Beam, as_data
from beamcheck.kb.readers.entry import Entry, Question
from beamcheck.kb.readers.forces.chains import Link, in_common, links_of
from beamcheck.kb.readers.forces.envelope import (
    Blocks,
    blocks_of,
    is_covered,
    is_enveloped,
    lacking_bounds,
    out_of_equilibrium,
    stopping_short,
)
from beamcheck.kb.readers.forces.purposes import Purpose
from beamcheck.kb.readers.forces.runs import Run, Stop, looks_reversed, place, rows_of, stops_of, turned_round
from beamcheck.kb.readers.forces.table import ForceTables, Member, name_key, read_force_tables
from beamcheck.kb.readers.schedule.beam import LOAD_DOUBT, NO_LABEL

Key = tuple[str, str]
# The keys that a table's forces take the place of.
_REPLACED = ("loads", "analysis", "redistribution", "envelope", "combinations")


def join_forces(
    entries: list[Entry],
    paths: Sequence[Path],
    units: str,
    combinations: Sequence[str],
    purposes: Mapping[str, Purpose] | None = None,
) -> tuple[list[Entry], list[str]]:
    """`purposes` is what a model says of each of its combinations."""
    joiner = _Joiner(read_force_tables(paths, units, combinations, purposes or {}))
    return [joiner.joined(entry) for entry in entries], joiner.notes()


class _Joiner:
    def __init__(self, tables: ForceTables) -> None:
        self.tables = tables
        self.claimed: dict[Key, list[str]] = {}
        self.loads_replaced: list[str] = []
        self.without_forces: list[str] = []
        self.on_own_loads: list[str] = []
        self.without_frame: list[str] = []
        self.seismic = {name: tables.is_seismic(name) for name, used in tables.cases.items() if used}
        self.by_name: dict[str, list[Key]] = {}
        for key, member in tables.members.items():
            for name in {key[1], *member.unique_names}:
                self.by_name.setdefault(name, []).append(key)

    def notes(self) -> list[str]:
        tables = self.tables
        lists = {
            "Combinations used": list(self.seismic),
            "Of those, taken for combinations on no evidence (choose with --combinations)": sorted(tables.guessed),
            "Cases and combinations not used": [name for name, used in tables.cases.items() if not used],
            "Spans without forces": self.without_forces,
            "Beams with no label, audited on their own loads": self.on_own_loads,
            "Beams whose own loads give way to the table": self.loads_replaced,
            "Force members without a span": [str(m) for key, m in tables.members.items() if key not in self.claimed],
            "Force members whose forces are used more than once": [
                f"{tables.members[key]} ({', '.join(runs)})" for key, runs in self.claimed.items() if len(runs) > 1
            ],
        }
        notes = [f"{title}: {'; '.join(items)}." for title, items in lists.items() if items]
        return [*self._frame_warning(), *tables.notes, *notes]

    def _frame_warning(self) -> Iterator[str]:
        seismic, beams = [name for name, is_seismic in self.seismic.items() if is_seismic], self.without_frame
        if seismic and beams:
            yield (
                f"Warning: the combinations look seismic ({_some(seismic)}), but Frame is not given for "
                f"{len(beams)} {'beam' if len(beams) == 1 else 'beams'} ({_some(beams)}), so the rules of chapter 18 "
                "for moment frames are not applied. Give Frame as none, ordinary, intermediate or special."
            )

    def joined(self, entry: Entry) -> Entry:
        try:
            beam = entry.load()
            loaded = beam.loads is not None or beam.envelope is not None
            # A mark such as B1 is often some other member's label too.
            if loaded and beam.labels is None:
                self.on_own_loads.append(entry.id)
                return entry
            runs = list(self._runs(entry, beam))
        except InputError as error:
            return replace(entry, error=error)
        for run in [run for i, run in enumerate(runs) if run.blocks and looks_reversed(runs, i)]:
            run.reject(f"{run.name} fits its supports better the other way round; correct Reversed")
        self.loads_replaced += [entry.id] * loaded
        self.without_forces += [f"{entry.id} {run.spans} ({run.label})" for run in runs if not run.blocks]
        if "frame" not in beam.model_fields_set and any(run.blocks for run in runs):
            self.without_frame.append(entry.id)
        joined = self._with_forces(entry, beam, runs)
        if other := turned_round(runs):
            names = _some([run.name for run, turned in zip(runs, other, strict=True) if turned is not run])
            question = Question(f"end I of {names} is on the left", "it is on the right", "Reversed (yes or no)")
            return joined.with_reading(question, self._with_forces(entry, beam, other))
        return joined

    def _runs(self, entry: Entry, beam: Beam) -> Iterator[Run]:
        """Spans in a row with one label share their member if it is long enough. Otherwise each takes it whole."""
        stops = stops_of(beam)
        labels = beam.labels or ([beam.id] if beam.span_count == 1 else [NO_LABEL] * beam.span_count)
        stated = beam.reversed or [None] * beam.span_count
        for label, group in groupby(range(beam.span_count), key=labels.__getitem__):
            spans = list(group)
            named = Run(spans[0] + 1, [], label, None)
            keys, fault = self._read(entry, beam, named)
            while spans:
                run = replace(named, first=spans[0] + 1, doubts=[])
                _fit(run, stops[spans[0] : spans[-1] + 2], [stated[i] for i in spans], fault)
                run.doubts += [f"{run.spans.capitalize()}: {text}." for text in named.doubts if run.blocks]
                for uses in (self.claimed.setdefault(key, []) for key in keys):
                    # A model gives each span its own part of a member.
                    uses += [f"{entry.id} {run.spans}"] * (not run.ends)
                spans = spans[run.count :]
                yield run

    def _read(self, entry: Entry, beam: Beam, run: Run) -> tuple[list[Key], str]:
        """Gives the run its members. Returns their keys, and why they cannot serve, if they cannot."""
        if run.label == NO_LABEL:
            return [], "it has no label"
        run.links = [Link(run.label)] if name_key(run.label) in self.by_name else links_of(run.label)
        found = [self._find(entry, beam, run.first - 1, link.label) for link in run.links]
        keys = [key for key in found if key]
        members = [self.tables.members[key] for key in keys]
        read = {key: blocks_of(member) for key, member in zip(keys, members, strict=True)}
        for link, key in zip(run.links, found, strict=True):
            if key is None or not read[key]:
                storeys = [self.tables.members[other].story for other in self.by_name.get(name_key(link.label), ())]
                elsewhere = f" on {beam.story}, only on {_some(storeys)}" if storeys and key is None else ""
                return keys, f"the table has no combination for {link.label or run.label}{elsewhere}"
        if len(read) < len(keys):
            return keys, f"{run.label} names one member twice"
        run.name = "+".join([*(member.label for member in members[:-1]), str(members[-1])])
        for member, blocks in zip(members, read.values(), strict=True):
            if fault := self._fault(member, blocks):
                return keys, fault
            if absent := sorted(self.seismic.keys() - {case for case, _ in blocks}) + lacking_bounds(blocks):
                run.doubts.append(f"the table lacks {', '.join(absent[:5])} for {member}")
        if any(blocks.keys() != read[keys[0]].keys() for blocks in read.values()) and not run.doubts:
            run.doubts.append(f"the members of {run.name} do not have the same steps of each combination")
        if all(link.label in entry.member_ends for link in run.links):
            run.ends = [entry.member_ends[link.label] for link in run.links]
        run.members = in_common(list(read.values()))
        return keys, "" if run.members else f"the members of {run.name} have no combination in common"

    def _find(self, entry: Entry, beam: Beam, span: int, label: str) -> Key | None:
        story, name = name_key(beam.story or ""), name_key(label)
        keys = [key for key in self.by_name.get(name, ()) if not story or key[0] in (story, "")]
        keys = [key for key in keys if key[1] == name] or keys
        if len(keys) > 1:
            storeys = ", ".join(self.tables.members[key].story for key in keys[:10])
            cause = f"beam {entry.id}: {label} is on several storeys ({storeys})"
            raise InputError(entry.locate(("labels", span)), cause, "give the beam's story")
        if keys and self.tables.members[keys[0]].errors:
            raise InputErrors(self.tables.members[keys[0]].errors)
        return keys[0] if keys else None

    def _fault(self, member: Member, blocks: Blocks) -> str:
        if len(member.unique_names) > 1:
            return f"{member} names several members; use their Unique Names, as in 101+102"
        if not any(any(row[1:7]) for rows in blocks.values() for row in rows):
            return f"every force of {member} is zero"
        if case := stopping_short(blocks):
            return f"in {case}, the stations of {member} stop short of those of its other combinations"
        if unbalanced := out_of_equilibrium(blocks, self.tables.units):
            case, station = unbalanced
            row = f"row {station.line:.0f}"
            return f"in {case}, V2 of {member} is not the slope of M3 ({row}); check the units and signs"
        return ""

    def _with_forces(self, entry: Entry, beam: Beam, runs: list[Run]) -> Entry:
        data = {key: value for key, value in as_data(beam).items() if key not in _REPLACED}
        data["supports"] = [{key: each[key] for key in each if key not in _REPLACED} for each in data["supports"]]
        data["unchecked"] = [text for text in beam.unchecked if not text.startswith(LOAD_DOUBT)]
        data["unchecked"] += [text for run in runs for text in run.doubts]
        if self.seismic.keys() <= self.tables.guessed:
            data["unchecked"].append("Nothing shows that the table's cases are factored; name them in --combinations.")
        elif all(map(self.tables.is_for_service, self.seismic)):
            data["unchecked"].append(
                f"The table's combinations ({_some(list(self.seismic))}) seem to be for service. "
                "Export those for strength, or name these in --combinations if they are factored."
            )
        filled = [run.blocks for run in runs if run.blocks]
        signed = _signed(filled)
        placed = list(rows_of(runs, list(signed), self.tables.sources))
        if placed:
            data["combinations"] = [self._combination(*each) for each in signed.items()]
            data["envelope"] = _without_idle_forces([row for row, _ in placed])
        supplied = entry.supplied | {("envelope", i): where for i, (_, where) in enumerate(placed)}
        supplied["envelope",] = supplied["combinations",] = placed[0][1] if placed else None
        return replace(entry, data=data, supplied=supplied)

    def _combination(self, key: Key, enveloped: bool) -> dict[str, Any]:
        combination: dict[str, Any] = {"name": " ".join(key).strip()[:200] or "unnamed"}
        if self.seismic[key[0]] is not None:
            combination["seismic"] = self.seismic[key[0]]
        return combination | ({"enveloped": True} if enveloped else {})


def _signed(filled: list[Blocks]) -> dict[Key, bool]:
    """The combinations whose shears are kept, and whether each is an envelope. One that adds nothing is not."""
    keys = [key for key in filled[0] if all(key in blocks for blocks in filled)] if filled else []
    enveloped = {key: any(is_enveloped(blocks, key) for blocks in filled) for key in keys}
    plain = [key for key in keys if not enveloped[key]]
    return {
        key: enveloped[key] for key in keys if key in plain or not all(is_covered(each, key, plain) for each in filled)
    }


def _fit(run: Run, stops: list[Stop], stated: list[bool | None], fault: str) -> None:
    """Gives the run the fewest spans that its members fit; or one span, and the reason why it has no forces."""
    faults = []
    counts = [len(stops) - 1] if run.ends else range(1, len(stops))
    for count in counts if not fault else ():
        ways = set(stated[:count]) - {None}
        run.stops, run.reversed = stops[: count + 1], next(iter(ways), None)
        placed = place(run, bool(run.reversed))
        if len(ways) > 1 and not run.ends:
            placed = f"the spans of {run.name} disagree on Reversed"
        if not isinstance(placed, str):
            run.blocks = placed
            return
        faults.append((abs(run.end - run.start - run.reach), placed, count))
    _, fault, count = min(faults, default=(0.0, fault, 1))
    run.stops = stops[: count + 1]
    run.reject(fault)


def _without_idle_forces(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    for keys in (("Tu",), ("Nu", "Nu_max"), ("V3",), ("M2",)):
        if not any(row[key] for row in rows for key in keys):
            rows = [{key: value for key, value in row.items() if key not in keys} for row in rows]
    return rows


def _some(names: list[str]) -> str:
    return ", ".join(names[:3]) + (" and others" if len(names) > 3 else "")
