"""Builds a beam from its rows, once for each way in which they can be read."""

from dataclasses import replace

from beamcheck.engine.errors import InputErrors
from beamcheck.kb.model.base import parse_flag
from beamcheck.kb.readers.entry import Entry, Reading, differences
from beamcheck.kb.readers.schedule.cells import Cells
from beamcheck.kb.readers.schedule.conventions import Conventions
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.loads import LOAD_DOUBT, add_loads
from beamcheck.kb.readers.schedule.main_bars import add_bars
from beamcheck.kb.readers.schedule.sheets import Row
from beamcheck.kb.readers.schedule.side_bars import add_side_bars
from beamcheck.kb.readers.schedule.stirrups import add_hangers, add_stirrups
from beamcheck.kb.readers.schedule.unread import doubt_what_is_unread, unread_steel

__all__ = ["LOAD_DOUBT", "NO_LABEL", "entry_of"]

NO_LABEL = "-"
# Each question doubles the audits of a beam. Past this many, the beam is left undecided.
_MOST_READINGS = 32


def entry_of(name: str, rows: list[Row], conventions: Conventions) -> Entry:
    """`rows` are in the order of the spans."""
    if errors := [error for row in rows for error in row.errors]:
        return Entry(
            name, {"id": name}, rows[0].header.units, Cells({(): rows[0].at("Beam")}), error=InputErrors(errors)
        )
    draft = _built(name, rows, replace(conventions, asked={}))
    errors = [error for row in draft.rows for error in row.errors]
    readings = () if errors else _other_readings(draft, rows)
    return Entry(
        name,
        draft.data,
        draft.units,
        draft.cells,
        tuple(sorted(draft.notes.union(*(row.notes for row in draft.rows)))),
        error=InputErrors(errors) if errors else None,
        assumptions=_assumed(draft.rows),
        readings=readings + unread_steel(draft),
    )


def _assumed(rows: list[Row]) -> tuple[str, ...]:
    used = {
        (source.where, name if source.column == "Materials" else source.column, source.raw)
        for row in rows
        for name, source in row.used.items()
    }
    return tuple(f"{column} is {text} ({where})" for where, column, text in sorted(used))


def _built(name: str, rows: list[Row], conventions: Conventions) -> Draft:
    draft = Draft(name, [row.read_as(conventions) for row in rows])
    add_bars(draft)
    add_side_bars(draft)
    for span in range(len(rows)):
        add_stirrups(draft, span)
        add_hangers(draft, span)
    add_loads(draft)
    doubt_what_is_unread(draft)
    _labels(draft)
    return draft


def _other_readings(draft: Draft, rows: list[Row]) -> tuple[Reading, ...]:
    """One answer may raise another question, so each reading is asked what it met."""
    questions = dict(draft.conventions.asked)
    waiting = [frozenset([name]) for name in questions]
    readings: list[Reading] = []
    for turned in waiting:
        if len(readings) == _MOST_READINGS:
            draft.doubt(f"It can be read in too many ways; give {' and '.join(q.setting for q in questions.values())}.")
            break
        other = _built(draft.data["id"], rows, replace(draft.conventions, turned=turned, asked={}))
        if any(row.errors for row in other.rows):
            continue
        questions = other.conventions.asked | questions
        waiting += [turned | {name} for name in other.conventions.asked if turned | {name} not in waiting]
        changes = differences(draft.data, other.data)
        if changes and changes not in (reading.changes for reading in readings):
            readings.append(Reading(tuple(questions[name] for name in sorted(turned)), changes))
    return tuple(readings)


def _labels(draft: Draft) -> None:
    rows = draft.rows
    labels = [row.text("Label") or NO_LABEL for row in rows]
    reversed_ = [row.read("Reversed", parse_flag) for row in rows]
    draft.put(("labels",), labels if set(labels) != {NO_LABEL} else None, rows[0], "Label")
    draft.put(("reversed",), reversed_ if set(reversed_) != {None} else None, rows[0], "Reversed")
    draft.cells.known.update({("labels", i): row.at("Label") for i, row in enumerate(rows)})
