"""A model as a schedule uses it: it fills rows, links the beams that carry each other, and says what is left over."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from beamcheck.engine.errors import InputError, Location, did_you_mean
from beamcheck.engine.yaml_source import read_bytes
from beamcheck.kb import limits
from beamcheck.kb.readers.entry import Entry
from beamcheck.kb.readers.etabs_model.cells import label_of, pieces_of
from beamcheck.kb.readers.etabs_model.filling import Filled
from beamcheck.kb.readers.etabs_model.lines import Line
from beamcheck.kb.readers.etabs_model.matching import Mismatch, match
from beamcheck.kb.readers.etabs_model.model import Member, Model, read_model
from beamcheck.kb.readers.etabs_model.plan import NEAR
from beamcheck.kb.readers.etabs_model.reactions import Reactions
from beamcheck.kb.readers.etabs_model.spans import NOT_RECTANGULAR, STEPPED, Span, framing_of
from beamcheck.kb.readers.forces.chains import links_of
from beamcheck.kb.readers.forces.table import name_key
from beamcheck.kb.readers.schedule.beam import LOAD_DOUBT, NO_LABEL
from beamcheck.kb.readers.schedule.sheets import Row
from beamcheck.kb.readers.tables import Sheet

_MOST_NAMED = 30


def open_building(path: Path, forces: Sequence[Path] = ()) -> "Building":
    content = read_bytes(path, limits.MODEL_BYTES)
    return Building(read_model(content, str(path)), [Path(table) for table in forces], sha256(content).hexdigest())


class Building:
    def __init__(self, model: Model, forces: Sequence[Path] = (), digest: str = "") -> None:
        self.model, self.digest = model, digest
        self.units, self.purposes = model.library.units, model.purposes
        self.framing = framing_of(model, Reactions(forces).held)
        self._members: dict[str, dict[str, Member]] = defaultdict(dict)
        for member in model.members:
            self._members[name_key(member.label)][name_key(member.story)] = member
        # By the place of each beam's name, which its entry knows too.
        self._filled: dict[Location | None, Filled] = {}
        self._remarks: dict[Location | None, tuple[list[str], list[str]]] = {}
        self._named: set[Member] = set()

    def marks(self) -> dict[str, list[Span]]:
        """Each beam that can be audited, named for its storey and its first member."""
        if not self.framing.beams:
            cause = " ".join(["it holds no beam that can be audited.", *self.left_out()])
            raise InputError(Location(self.model.file), cause)
        return {f"{spans[0].member.story}/{spans[0].member.label}": spans for spans in self.framing.beams}

    def sheet(self) -> Sheet:
        """A schedule of every beam, with nothing in it but names. Each row has the number of its member's line."""
        rows: list[tuple[int, list[Any]]] = [(1, ["Beam", "Span", "Story", "Label", "Reversed"])]
        for mark, spans in self.marks().items():
            for number, span in enumerate(spans, start=1):
                label, _ = label_of(pieces_of(span.run), False)
                rows.append((span.member.at.line or 1, [mark, str(number), span.member.story, label, ""]))
        return Sheet(self.model.file, None, rows)

    def fill(self, rows: list[Row]) -> None:
        """Rows with no Label are left as they are. So are those that need nothing and that the model does not know."""
        key, labelled = rows[0].at("Beam"), [row.text("Label") not in ("", NO_LABEL) for row in rows]
        if not any(labelled):
            if not (rows[0].source("Length") or rows[0].source("Clear span")):
                rows[0].refuse("Label", "it is empty, so the model gives nothing", "give the member's label in ETABS")
            return
        story = next(filter(None, (row.value("Story") for row in rows)), "")
        try:
            if not all(labelled):
                raise Mismatch(rows[labelled.index(False)], "this span has no label", "give its label in the model")
            named = [self._members_of(row, story) for row in rows]
            self._named.update(member for members in named for member in members)
            for row, members in zip(rows, named, strict=True):
                self._refuse_unfit(row, members, key)
            self._filled[key] = filled = Filled(*match(rows, named, self.framing))
            self._named.update(piece.member for one in filled.matches for piece in one.pieces)
        except Mismatch as mismatch:
            if not all(row.filled("Length") for row in rows):
                mismatch.row.refuse("Label", mismatch.cause, mismatch.cure)
            self._remarks.setdefault(key, ([], []))[0].append(f"Nothing is taken from the model: {mismatch.cause}.")

    def _members_of(self, row: Row, story: str) -> list[Member]:
        text, members = row.text("Label"), []
        for label in [text] if name_key(text) in self._members else [link.label for link in links_of(text)]:
            storeys = self._members.get(name_key(label), {})
            if story and name_key(story) not in map(name_key, self.model.storeys):
                raise Mismatch(row, f"the model has no storey {story[:60]}", did_you_mean(story, self.model.storeys))
            if not story and len(storeys) > 1:
                raise Mismatch(row, f"{label[:60]} is on several storeys of the model", "give the beam's Story")
            if (member := storeys.get(name_key(story)) if story else next(iter(storeys.values()), None)) is None:
                cause = f"the model has no beam {label[:60]}" + f" on {story}" * bool(story)
                cure = "give each member a row" if "," in label else "give its label in ETABS, not its unique name"
                raise Mismatch(row, cause, cure)
            members.append(member)
        return members

    def _refuse_unfit(self, row: Row, members: list[Member], key: Location) -> None:
        for member in members:
            why = self.framing.left_out.get(member)
            if why not in (None, NOT_RECTANGULAR, STEPPED):
                cause = f"{member.label} cannot be audited ({why}; {member.at})"
                self._remarks[key] = [], [f"In the model, {cause}."] if member.fault else []
                raise Mismatch(row, cause, "check it by other means, and leave it out of the schedule")

    def finish(self, entries: list[Entry]) -> tuple[list[Entry], list[str]]:
        """Adds what lies between beams, and gives the notes of the run."""
        pairs = [(entry, self._filled.get(entry.locate(()))) for entry in entries]
        on_line: dict[Line, list[tuple[Entry, Filled]]] = defaultdict(list)
        for entry, filled in pairs:
            if filled and filled.exact:
                on_line[filled.line].append((entry, filled))
        finished = [self._finished(entry, filled, on_line) for entry, filled in pairs]
        differing = [
            f"{entry.id} ({', '.join(dict.fromkeys(filled.disagreements))})"
            for entry, filled in pairs
            if filled and filled.disagreements
        ]
        notes = [f"The schedule disagrees with the model, and wins, in: {_some(differing)}."] * bool(differing)
        return finished, [*notes, *self._without_rows(), *self.notes()]

    def _finished(self, entry: Entry, filled: Filled | None, on_line: dict[Line, list[tuple[Entry, Filled]]]) -> Entry:
        notes, doubts = (filled.notes, filled.doubts) if filled else self._remarks.get(entry.locate(()), ([], []))
        if entry.error or not (filled or notes or doubts):
            return entry
        data, supplied, ends = dict(entry.data), dict(entry.supplied), {}
        if filled:
            data["labels"], data["reversed"] = map(list, zip(*filled.labels, strict=True))
            data.setdefault("story", filled.matches[0].span.member.story)
        if filled and filled.exact:
            line, at = filled.line, filled.matches[0].span.member.at
            data["supports"] = list(self._linked(data["supports"], filled, on_line))
            if places := sorted(
                {filled.x_of(x) for x, _ in line.framing if filled.holds(x) and not line.support_at(x)}
            ):
                data["framing_beams"], supplied["framing_beams",] = places, at
            doubts = [*doubts, *self._load_doubts(data, filled, on_line)]
            for piece in (piece for one in filled.matches for piece in one.pieces):
                i, j = (piece.end, piece.start) if piece.backwards else (piece.start, piece.end)
                ends[piece.member.label] = filled.x_of(i), filled.x_of(j)
        if doubts:
            data["unchecked"] = list(dict.fromkeys([*data.get("unchecked", ()), *doubts]))
        return replace(entry, data=data, supplied=supplied, notes=(*entry.notes, *notes), member_ends=ends)

    def _beam_at(
        self, member: Member, x: float | None, on_line: dict[Line, list[tuple[Entry, Filled]]]
    ) -> tuple[Entry, Filled] | None:
        """The beam of the schedule that holds this member; at this place on its line, if one is given."""
        for span in self.framing.spans_of.get(member, [])[:1]:
            for entry, filled in on_line.get(span.line, ()):
                mine = any(piece.member is member for one in filled.matches for piece in one.pieces)
                if filled.holds(x, NEAR) if x is not None else mine:
                    return entry, filled
        return None

    def _linked(
        self, supports: list[dict[str, Any]], filled: Filled, on_line: dict[Line, list[tuple[Entry, Filled]]]
    ) -> Iterator[dict[str, Any]]:
        joints = [joint for joint in filled.joints if joint]
        for data, support in zip(supports, joints, strict=True) if len(joints) == len(supports) else ():
            found = self._beam_at(*support.girder, on_line) if support.girder and data["kind"] == "girder" else None
            girder = dict(data.get("girder", {}))
            if found and support.girder and girder.setdefault("beam", found[0].id) == found[0].id:
                girder = {"at": min(max(found[1].x_of(support.girder[1]), 0.0), found[1].xs[-1])} | girder
                # The girder's own row has the last word on its depth, unless this row has spoken.
                if not any("girder depth" in column for column in filled.disagreements):
                    girder.pop("h", None)
                girder["face"] = _face(filled, support.x, found[1], support.girder[1])
                data = data | {"girder": girder}
            yield data
        yield from supports if len(joints) != len(supports) else ()

    def _load_doubts(
        self, data: dict[str, Any], filled: Filled, on_line: dict[Line, list[tuple[Entry, Filled]]]
    ) -> Iterator[str]:
        """What the model shows and a beam's own loads lack. A force table holds all of it."""
        if "loads" not in data:
            return
        line = filled.line
        lacking = [(x, f"{upright.kind} {upright.label} stands on it") for x, upright in line.standing]
        lacking += [(x, f"it is unclear whether it carries {other.label} or rests on it") for x, other in line.unclear]
        lacking += [
            (x, f"it carries {other.label}, which is not in the schedule")
            for x, other in line.framing
            if not self._beam_at(other, None, on_line)
        ]
        lacking += [(piece.end, "it has a hinge") for piece in line.pieces[:-1] if line.hinged(piece.end, piece.end)]
        first, last = sorted((filled.matches[0].span, filled.matches[-1].span), key=lambda span: span.number)
        if first.continues[0] or last.continues[1]:
            yield f"{LOAD_DOUBT}In the model, it runs on into another span; give --forces, or a row for that span."
        typed = [load["x"] for load in data["loads"] if isinstance(load.get("x"), float)]
        for x, text in lacking:
            here = filled.x_of(x)
            stated = "hinge" not in text and any(abs(here - at) <= filled.scale.length(40 * NEAR) for at in typed)
            if filled.holds(x, NEAR) and not line.support_at(x) and not stated:
                yield f"{LOAD_DOUBT}In the model, {text}, at x = {here:g}; give --forces, or the load there."

    def _without_rows(self) -> Iterator[str]:
        absent = [m for m in self.framing.spans_of if m not in self._named and m not in self.framing.left_out]
        if absent:
            yield f"Beams of the model that have no row, and are not audited: {self._listed(absent)}."

    def open_questions(self) -> list[str]:
        ends = (end for spans in self.framing.beams for span in spans for end in (span.left, span.right))
        doubts = list(dict.fromkeys(end.doubt for end in ends if end and end.doubt))
        tips = [f"{s.member.label} on {s.member.story}" for spans in self.framing.beams for s in spans if s.tip_meets]
        return [
            *[f"Fill in the width, and the Length beside it, where {_some(doubts)}."] * bool(doubts),
            *[f"Fill in the support, or free, where a sloped or curved member meets {_some(tips)}."] * bool(tips),
        ]

    def notes(self) -> list[str]:
        library, notes = self.model.library, [*self.model.notes, *self.left_out()]
        lines = dict.fromkeys(spans[0].line for spans in self.framing.beams)
        unclear = [
            f"{piece.member.label} and {other.label} on {other.story}"
            for line in lines
            for x, other in line.unclear
            for piece in line.touching(x)[:1]
            if piece.member.label < other.label
        ]
        if unclear:
            notes.append(
                f"Nothing shows which beam carries the other, so neither is taken as a support, for: {_some(unclear)}. "
                "Give --forces, or release the carried beam in the model, or give it a girder support in the schedule."
            )
        if library.cubes:
            notes.append(
                f"Under {library.preferences['CODE']}, the model's strengths are of cubes; give fc for cylinders."
            )
        if offered := ", ".join(
            f"{key.replace('CODE', 'the code')} {text}" for key, text in library.preferences.items()
        ):
            notes.append(
                f"The model's design preferences name {offered}. They are often untouched defaults, and are not used; "
                "state the code, Frame, Seismic category and Sds that apply."
            )
        return notes

    def left_out(self) -> list[str]:
        by_cause: dict[str, list[Member]] = defaultdict(list)
        for member, why in self.framing.left_out.items():
            if member not in self._named or why not in (NOT_RECTANGULAR, STEPPED):
                by_cause[why].append(member)
        return [
            f"Members that cannot be audited ({why}): {self._listed(members)}." for why, members in by_cause.items()
        ]

    def _listed(self, members: list[Member]) -> str:
        """Every one of them, with storeys that have the same ones together."""
        on_storey: dict[str, list[str]] = {story: [] for story in self.model.storeys}
        for member in sorted(members, key=lambda member: (len(member.label), member.label)):
            on_storey[member.story].append(member.label)
        alike: dict[str, list[str]] = defaultdict(list)
        for story, labels in on_storey.items():
            alike[", ".join(labels)].append(story)
        return "; ".join(f"{labels} on {', '.join(storeys)}" for labels, storeys in alike.items() if labels)


def _face(beam: Filled, x: float, girder: Filled, at: float) -> str:
    """The side of the girder on which most of the beam lies, looking along the girder."""
    meeting = beam.line.place(x)
    along = (girder.line.place(at + NEAR) - girder.line.place(at - NEAR)) * (-1 if girder.flipped else 1)
    away = beam.line.place((beam.stops[0] + beam.stops[-1]) / 2) - meeting
    return "left" if (away * along.conjugate()).imag > 0 else "right"


def _some(names: list[str]) -> str:
    return "; ".join(names[:_MOST_NAMED]) + f"; and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
