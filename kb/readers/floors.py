"""Beams that rest on other beams of the project: the girder gives its depth and hangers, and takes the reactions."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from graphlib import CycleError, TopologicalSorter
from hashlib import sha256
from typing import Any, NamedTuple

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb.mechanics.envelope import FORCE, Demand
from beamcheck.kb.model import Beam, Section, as_data
from beamcheck.kb.readers.beam_file.reader import written
from beamcheck.kb.readers.entry import Entry, Path


class Link(NamedTuple):
    beam: str
    support: int
    girder: str


@dataclass
class Draft:
    """A beam with what the floor has supplied so far."""

    entry: Entry
    beam: Beam | None = None
    data: dict[str, Any] = field(default_factory=dict)
    supplied: dict[Path, Location | None] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    error: InputError | None = None
    carried: list[str] = field(default_factory=list)

    def refuse(self, link: Link, key: str, cause: str, cure: str) -> None:
        where = self.entry.locate(("supports", link.support, "girder", key))
        self.error = self.error or InputError(where, f"beam {link.beam}: {cause}", cure)

    def doubt(self, text: str) -> None:
        self.data.setdefault("unchecked", []).append(text)

    def finished(self) -> Entry:
        entry = self.entry
        if self.error:
            return replace(entry, error=self.error)
        supplied, notes = entry.supplied | self.supplied, (*entry.notes, *self.notes)
        return replace(entry, data=self.data, supplied=supplied, notes=notes, carried=tuple(self.carried))


def resolve_floors(entries: list[Entry], demand_of: Callable[[Beam], Demand | None]) -> list[Entry]:
    written_links = [(entry, link) for entry in entries for link in _links(entry)]
    if not written_links:
        return entries
    ids = {entry.id.casefold(): entry.id for entry in entries}
    named = {name for _, link in written_links for name in (link.beam, link.girder)}
    meant = {
        name: [ids[near] for near in get_close_matches(name.casefold(), ids, cutoff=0.75)]
        for name in named - {*ids.values()}
    }
    named.update(*meant.values())
    drafts = {entry.id: _draft(entry) for entry in reversed(entries) if entry.id in named}
    for entry, link in written_links:
        if link.girder in meant or drafts[link.beam].entry is not entry:
            for name in meant.get(link.girder, [link.girder]):
                drafts[name].doubt(f"Beam {link.beam} is in error, and may rest on it.")
    # A repeated id is in error already; only the first beam of that name takes part.
    links = [link for draft in reversed(drafts.values()) for link in _links(draft.entry)]
    carried: dict[str, list[Link]] = {name: [] for name in drafts}
    for link in links:
        if link.girder in drafts:
            carried[link.girder].append(link)
        else:
            drafts[link.beam].refuse(
                link, "beam", f"no beam {link.girder} is in this run", "correct the name, or add its file"
            )
    for name in _carried_first(carried, drafts):
        for link in carried[name]:
            _supply(link, carried[name], drafts)
        for link in carried[name]:
            _load_girder(link, drafts, demand_of)
    return [
        drafts[entry.id].finished() if entry.id in drafts and drafts[entry.id].entry is entry else entry
        for entry in entries
    ]


def _links(entry: Entry) -> Iterator[Link]:
    """From the data as written, so that a beam that cannot be read still warns its girder."""
    supports = written(entry.data, "supports")
    misspelt = entry.data.values() if supports is None and isinstance(entry.data, dict) else ()
    for listed in (value for value in (supports, *misspelt) if isinstance(value, list)):
        for i, support in enumerate(listed):
            for part in support.values() if isinstance(support, dict) else ():
                if isinstance(part, dict) and (name := written(part, "beam")) is not None:
                    yield Link(entry.id, i, str(name).strip())


def _draft(entry: Entry) -> Draft:
    try:
        beam = entry.load()
    except InputError as error:
        return Draft(entry, error=error)
    return Draft(entry, beam, as_data(beam))


def _carried_first(carried: dict[str, list[Link]], drafts: dict[str, Draft]) -> list[str]:
    """A girder without loads of its own waits for no reaction, so such beams may rest on each other."""
    unloaded = {name for name, draft in drafts.items() if draft.beam and draft.beam.loads is None}
    waits_for = {
        name: {link.beam for link in links if name not in unloaded or link.beam == name}
        for name, links in carried.items()
    }
    while True:
        try:
            return list(TopologicalSorter(waits_for).static_order())
        except CycleError as error:
            cycle = error.args[1]
            for beam, girder in zip(cycle, cycle[1:], strict=False):
                link = next(link for link in carried[girder] if link.beam == beam)
                cause = f"the support is circular: {' rests on '.join(cycle)}"
                drafts[beam].refuse(link, "beam", cause, "let one of them rest on a column or a bearing")
                waits_for[girder].discard(beam)


def _section_at(beam: Beam, x: float) -> tuple[Section, Path]:
    inner = [s.x for s in beam.supports][beam.left_tip is None : None if beam.right_tip is not None else -1]
    index = sum(stop < x for stop in inner)
    return beam.sections[index], ("section", index, "h") if isinstance(beam.section, list) else ("section", "h")


def _supply(link: Link, siblings: list[Link], drafts: dict[str, Draft]) -> None:
    """Gives the supported beam its girder's depth, steel and hangers."""
    draft, carrier = drafts[link.beam], drafts[link.girder]
    if draft.beam is None or draft.error:
        return
    given = draft.beam.supports[link.support].girder
    if given is None or given.at is None:
        return
    if carrier.beam is None:
        draft.doubt(f"Its girder {link.girder} cannot be read.")
        return
    low, high = carrier.beam.extent
    if not low <= given.at <= high:
        draft.refuse(
            link, "at", f"x = {given.at:g} lies off the girder {link.girder}", f"give an x from {low:g} to {high:g}"
        )
        return
    section, depth_path = _section_at(carrier.beam, given.at)
    if given.h not in (None, section.h):
        draft.refuse(link, "h", f"the girder {link.girder} is {section.h:g} deep, not {given.h:g}", "leave h out")
        return
    path, girder = ("supports", link.support, "girder"), draft.data["supports"][link.support]["girder"]
    girder["h"], draft.supplied[*path, "h"] = section.h, carrier.entry.locate(depth_path)
    if given.fyt is None and carrier.beam.steel.fyt is not None:
        girder["fyt"], draft.supplied[*path, "fyt"] = carrier.beam.steel.fyt, carrier.entry.locate(("steel", "fyt"))
    if given.hangers is None and (share := _hanger_share(link, siblings, drafts, section)):
        index, girder["hangers"] = share
        draft.supplied[*path, "hangers"] = carrier.entry.locate(("hangers", index))
    _supply_side_cover(link, draft, min(given.at - low, high - given.at))
    if given.at not in (framing := carrier.data.setdefault("framing_beams", [])):
        carrier.supplied["framing_beams", len(framing)] = draft.entry.locate((*path, "at"))
        framing.append(given.at)
    name = draft.beam.supports[link.support].id
    draft.notes.append(f"Support {name} takes its depth and hangers from beam {link.girder}, at x = {given.at:g}.")


def _supply_side_cover(link: Link, draft: Draft, to_the_end: float) -> None:
    """Near a girder's end, that end is a side face to the hooks of the beam that it carries."""
    if draft.beam is None:
        return
    support = draft.beam.supports[link.support]
    section, _ = _section_at(draft.beam, support.x)
    beside = max(to_the_end - section.bw / 2, 0.0)
    if support.side_cover is None and section.cover and beside < section.h:
        draft.data["supports"][link.support]["side_cover"] = beside + section.cover
        draft.supplied["supports", link.support, "side_cover"] = draft.entry.locate(
            ("supports", link.support, "girder")
        )


def _faces(link: Link, drafts: dict[str, Draft], x: float, reach: float) -> list[str | None]:
    """The faces of the girder that this link loads within reach of x; None where the file does not say which."""
    beam = drafts[link.beam].beam
    girder = beam.supports[link.support].girder if beam else None
    if beam is None or girder is None or girder.at is None or abs(girder.at - x) > beam.sections[0].bw / 2 + reach:
        return []
    ends_here = (link.support == 0 and beam.left_tip is None) or (
        link.support == len(beam.supports) - 1 and beam.right_tip is None
    )
    return [girder.face] if ends_here else ["left", "right"]


def _hanger_share(
    link: Link, siblings: list[Link], drafts: dict[str, Draft], section: Section
) -> tuple[int, dict[str, Any]] | None:
    """No leg serves twice: each face has the legs on its side, and beams on one face divide the stirrups."""
    carrier = drafts[link.girder].beam
    shares = []
    for index, hangers in enumerate(carrier.hangers if carrier else ()):
        if not _faces(link, drafts, hangers.x, section.h / 4):
            continue
        faces = [face for sibling in siblings for face in _faces(sibling, drafts, hangers.x, section.h / 4)]
        on_one_face = max(faces.count("left"), faces.count("right"), (len(faces) + 1) // 2)
        count = hangers.count // (len(faces) if hangers.legs == 1 else on_one_face)
        if count:
            shares.append((index, hangers.size, max(hangers.legs // 2, 1), count))
    if not shares:
        return None
    # Sets that differ are all counted as the lightest.
    size, legs = min((share[1] for share in shares), key=lambda size: size.area), min(share[2] for share in shares)
    return shares[0][0], {"size": size.name, "legs": legs, "count": min(sum(share[3] for share in shares), 200)}


def _load_girder(link: Link, drafts: dict[str, Draft], demand_of: Callable[[Beam], Demand | None]) -> None:
    draft, carrier = drafts[link.beam], drafts[link.girder]
    if carrier.beam is None or carrier.beam.loads is None:
        return  # Given forces include the reactions already.
    carrier.carried.append(sha256(json.dumps([draft.data, draft.carried], sort_keys=True).encode()).hexdigest())
    try:
        beam = draft.finished().load()
    except InputError:
        beam = None
    demand = demand_of(beam) if beam else None
    if beam is None or demand is None or demand.reactions is None:
        carrier.doubt(f"The reaction of beam {link.beam} is not known by load case, and is not among its loads.")
        return
    support, reactions = beam.supports[link.support], demand.reactions[link.support]
    own = {load["case"] for load in carrier.data["loads"]}
    if own and ("U" in own) != ("U" in reactions):
        carrier.doubt(
            f"The reaction of beam {link.beam} is not among its loads, since only one of the two has factored loads U."
        )
        return
    if not own and "U" in reactions and carrier.beam.self_weight:
        carrier.doubt("Its own weight is not among its factored loads; add it as a load U.")
    at = support.girder.at if support.girder else 0.0
    for case, (_, greatest) in sorted(reactions.items()):
        carrier.supplied["loads", len(carrier.data["loads"])] = draft.entry.locate(("supports", link.support))
        carrier.data["loads"].append(
            {"case": case, "P": float(f"{greatest / FORCE[carrier.entry.units]:.9g}"), "x": at}
        )
    carrier.notes.append(f"It takes the reactions of beam {link.beam} at x = {at:g}.")
    doubts = {
        "can lift off it, and that upward force is not among its loads": demand.lifts(link.support),
        "is restrained by it, and that torque is not among its loads": bool(support.stiffness),
        "has loads that are in doubt, and so are its reactions": bool(beam.unchecked),
    }
    for text in (text for text, holds in doubts.items() if holds):
        carrier.doubt(f"Beam {link.beam} {text}.")
