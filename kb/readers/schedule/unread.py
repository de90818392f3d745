"""What stands in a schedule and is not read, but could change a verdict."""

import re
from collections.abc import Iterator

from beamcheck.kb.model.base import spelling
from beamcheck.kb.model.quantities import Refused
from beamcheck.kb.readers.entry import Question, Reading
from beamcheck.kb.readers.schedule.draft import Draft
from beamcheck.kb.readers.schedule.guesses import senses_of
from beamcheck.kb.readers.schedule.loads import LOAD_DOUBT
from beamcheck.kb.readers.schedule.notation import is_none, looks_like_steel
from beamcheck.kb.readers.schedule.sheets import Row
from beamcheck.kb.readers.schedule.values import split_materials
from beamcheck.kb.readers.tables import column_letters

_STEEL_LIKE = re.compile(
    r"\b(re)?bars?\b|reinf|stirrup|\blinks?\b|\bties\b|\bhoops?\b|\blayers?\b|\blaps?\b|\blegs\b|splice", re.I
)
_CANTILEVER = re.compile(r"cantilev|voladizo|volado|balanço|ménsula|console|konsol|[懸悬][臂挑]|片持|консол", re.I)
_MOMENT_FRAME = re.compile(r"\b[SI]MR?F\b")
_NOT_PRISMATIC = re.compile(r"(?<!no )(?<!without )\b(opening|haunch|taper)", re.I)


def unread_steel(draft: Draft) -> tuple[Reading, ...]:
    """Steel that is not read could cure a failure, so only what fails whatever the steel stands."""
    names = dict.fromkeys(name for row in draft.rows for name, text in _steel(row) if looks_like_steel(text))
    below = dict.fromkeys(str(number) for row in draft.rows for number, text in row.below if not is_none(text))
    if names:
        taken = f"the steel under {', '.join(names)} is left out"
        setting = f"{next(iter(names))} under `columns` in a setup file, as one of our columns or as `ignore`"
    elif below:
        taken = f"the steel in row {', '.join(below)} is left out"
        setting = "`layers` in a setup file, or both layers in one cell as in 4-D20/2-D20"
    else:
        return ()
    question = Question(taken, "it counts", setting, may_only_cure=True)
    return (Reading((question,), dict.fromkeys((("bars",), ("stirrups",), ("laps",), ("side_bars",)))),)


def doubt_what_is_unread(draft: Draft) -> None:
    for span, row in enumerate(draft.rows):
        for text in row.doubts:
            draft.doubt(text)
        for number, text in (below for below in row.below if not is_none(below[1])):
            draft.doubt(f"Row {number} names no beam, and its {text[:40]} is not read.")
        for name, text, is_load in _unread(draft, span):
            if not is_none(text) and spelling(text) not in ("no", "false"):
                draft.doubt(f"{LOAD_DOUBT * is_load}Span {span + 1} has {text[:40]} under {name}, which is not read.")


def _named(row: Row) -> Iterator[tuple[str, str]]:
    return ((row.header.unread[i] or f"the unnamed column {column_letters(i)}", text) for i, text in row.unread)


def _steel(row: Row) -> list[tuple[str, str]]:
    return [
        (name, text)
        for name, text in _named(row)
        if not is_none(text) and (looks_like_steel(text) or (_STEEL_LIKE.search(name) and re.search(r"\d", text)))
    ]


def _unread(draft: Draft, span: int) -> Iterator[tuple[str, str, bool]]:
    """Each header and cell that could matter, and whether it is a load."""
    row = draft.rows[span]
    header = row.header
    yield from ((header.unread[i], text, header.doubtful[i]) for i, text in row.unread if i in header.doubtful)
    yield from ((name, text, False) for name, text in _steel(row))
    yield from ((name, text, False) for name, text in _named(row) if _speaks_against(draft, span, name, text))
    if "Materials" in row.cells and not (row.cells.keys() >= {"fc", "fy"}):
        try:
            split_materials(row.text("Materials"))
        except Refused:
            yield header.title("Materials"), row.text("Materials"), False


def _speaks_against(draft: Draft, span: int, name: str, text: str) -> bool:
    """Whether it seems to give what a default has given in its place, or tells of what no column holds."""
    row = draft.rows[span]

    def by_default(column: str) -> bool:
        return row.defaulted(column) and not row.filled(column) and column not in row.supplied

    if _CANTILEVER.search(text) and None not in draft.halves:
        return by_default("Left support") or by_default("Right support")
    if _MOMENT_FRAME.search(text):
        return not row.filled("Frame") and draft.data.get("frame") not in ("special", "intermediate")
    if _NOT_PRISMATIC.search(text):
        return not row.filled("Profile")
    has_number = bool(re.match(r"\D{0,5}\d", text))
    return has_number and any(by_default(column) for column in senses_of(name) & {"Cover", "fc", "Dead", "Live"})
