"""What stands over each column of a schedule, in one row or stacked in several: its words, and its unit."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from beamcheck.kb.readers.schedule.columns import BY_KEY
from beamcheck.kb.readers.schedule.notation import looks_like_steel
from beamcheck.kb.readers.schedule.setup import Setup, header_key
from beamcheck.kb.readers.schedule.values import is_unit
from beamcheck.kb.readers.tables import header_and_unit, key_of, text_of

Lines = Sequence[tuple[int, list[Any]]]
MOST_COLUMNS, MOST_STACKED = 200, 4
# Beside these, M is the middle and CM is the dead load, and neither is a unit.
_NEIGHBOURS = {"M": ("L", "R"), "CM": ("CV",)}
# In brackets after a column of bars, these say which bars it holds. Other words there are only a hint.
_WHICH_BARS = re.compile(r"layer|row|capa|lecho|camada|\b[23](nd|rd)\b|curtail|\bcut|extra|\badd|total|bent", re.I)
_WORD = re.compile(r"[A-Za-z]+(?:[/·*-][A-Za-z0-9²³]+)*")


class Title(NamedTuple):
    """What stands over one column: its words from the top down, and its unit."""

    parts: tuple[str, ...]
    unit: str
    # With the unit, as it is written.
    whole: str

    @property
    def name(self) -> str:
        return " ".join(self.parts)


def titles_of(lines: Lines) -> list[Title]:
    """A merged cell saved as CSV keeps its text in its first column only, so it is spread over the names below it."""
    width = max(len(cells) for _, cells in lines)
    grid = [[text_of(cell) for cell in cells[:MOST_COLUMNS]] + [""] * (width - len(cells)) for _, cells in lines]
    named = {i for row in grid[1:] for i in range(len(row)) if _is_a_name(row, i)}
    own = [list(row) for row in grid]
    for level, row in enumerate(grid[:-1]):
        for i in range(1, min(width, MOST_COLUMNS)):
            below = ([r[j] for r in own[level + 1 :] if r[j] and (j in named or not is_unit(r[j]))] for j in (i - 1, i))
            spans = all(below)
            if not row[i] and spans and all(upper[i] == upper[i - 1] for upper in grid[:level]):
                row[i] = row[i - 1]
    return [_title(tuple(row[i] for row in grid), i in named) for i in range(min(width, MOST_COLUMNS))]


def _is_a_name(row: list[str], i: int) -> bool:
    return any(text in _NEIGHBOURS.get(row[i], ()) for text in row[max(i - 1, 0) : i + 2])


@lru_cache(maxsize=4096)
def _title(texts: tuple[str, ...], named: bool) -> Title:
    """`named` says that a word which looks like a unit is a name here."""
    parts: list[str] = []
    unit = ""
    written = list(dict.fromkeys(filter(None, texts)))
    for text in written:
        name, own = header_and_unit(text)
        head, _, tail = name.rpartition(" ")
        if parts and is_unit(text) and key_of(text) not in BY_KEY and not (named and text in _NEIGHBOURS):
            name, own = "", text
        elif own and not is_unit(own) and own != "%" and _belongs_to_the_name(name, own):
            name, own = text, ""
        elif key_of(name) not in BY_KEY and key_of(head) in BY_KEY and is_unit(tail):
            name, own = head, tail
        parts += [" ".join(name.split())] if name else []
        unit = own or unit
    return Title(tuple(parts), unit, " ".join(written))


def _belongs_to_the_name(name: str, bracket: str) -> bool:
    column = BY_KEY.get(key_of(name))
    if not column or key_of(name + bracket) in BY_KEY:
        return True
    return column.form == "bars" and "e.g" not in bracket and bool(_WHICH_BARS.search(bracket))


def unit_in(title: Title, kinds: tuple[str, ...]) -> str:
    """A unit of these kinds anywhere among the words; or else what seems to be one, and must not be passed over."""
    words = _WORD.findall(title.whole)
    ends = [word[match.start() :] for word in words for match in re.finditer("^|(?<=-)", word)]
    # M is the middle, and "in" may lead up to the unit.
    ends = [end for end in ends if end != "M" and (end.lower() != "in" or end == words[-1])]
    seeming = re.findall(r"\w+/\w+", title.whole.replace("c/c", "")) if kinds[0] != "length" else []
    return next((end for end in reversed(ends) if is_unit(end, *kinds)), seeming[-1] if seeming else "")


def _continues(above: Lines, cells: list[Any], setup: Setup) -> bool:
    """Whether a row is more of the header: names only, which leave the first one above alone or complete others."""
    texts = [text_of(cell) for cell in cells[:MOST_COLUMNS]]
    first = next((i for i, cell in enumerate(above[0][1]) if text_of(cell)), 0)
    under = texts[first] if first < len(texts) else ""
    values = any(re.fullmatch(r"[-+\d., x×]*\d", text) or looks_like_steel(text) for text in texts if text)
    names = {text for text in texts if text and not is_unit(text) and text != "-" and key_of(text) != "text"}
    if values or len(names) < 2:
        return False
    if under in ("", text_of(above[0][1][first])):
        return True
    keys = (header_key(title.name) for title in titles_of([*above, (0, cells)]) if len(title.parts) > 1)
    return sum(key in BY_KEY or key in setup.columns for key in keys) > 1


def stacked(lines: Lines, start: int, setup: Setup) -> Lines:
    """The rows of the header that would begin here."""
    end = start + 1
    while end < min(len(lines), start + MOST_STACKED) and _continues(lines[start:end], lines[end][1], setup):
        end += 1
    return lines[start:end]
