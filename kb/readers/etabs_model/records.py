"""Splits the text of an ETABS model into records: a keyword, then names, numbers and keys with their values."""

import re
from collections import defaultdict
from collections.abc import Iterator
from math import isfinite
from typing import NamedTuple

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb import limits
from beamcheck.kb.readers.text import decode

EXPORT_AGAIN = "export the model again from ETABS, as an .e2k text file"
# Where sections of other kinds are gathered, such as lists to select from. Only their names are kept.
OTHER_SECTION = "other section"
_OTHER_SECTION = re.compile(r"\w*(SECTION|SELECT|PRISMATIC)\w*")
_READ = {
    *("PROGRAM", "UNITS", "STORY", "MATERIAL", "FRAMESECTION", "CONCRETESECTION", "SHELLPROP", "POINT", "LINE", "AREA"),
    *("POINTASSIGN", "LINEASSIGN", "AREAASSIGN", "LINECURVEDATA", "LOADPATTERN", "LOADCASE", "RSCASE", "THCASE"),
    *("COMBO", "CONCRETEPREFERENCE"),
}
# A record of any other kind under these headings is a damaged one, and a member would be lost with it.
_OF_MEMBERS = ("POINT COORDINATES", "LINE CONNECTIVITIES", "LINE ASSIGNS", "AREA ASSIGNS")
_TOKEN = re.compile(r'"(?:[^"]|"")*"|[^\s"]+')
_KEYWORD = re.compile(r'\s*([^\s"]*)')
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?", re.I | re.A)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b]")


class Record(NamedTuple):
    """Quoted tokens keep their quotes, so that a name is never taken for a key."""

    keyword: str
    tokens: list[str]
    at: Location

    def fault(self, cause: str, cure: str = EXPORT_AGAIN) -> InputError:
        return InputError(self.at, f"{self.keyword}: {cause}", cure)

    def text(self, index: int) -> str:
        if index >= len(self.tokens):
            raise self.fault("the record is cut short")
        token = self.tokens[index]
        return token[1:-1].replace('""', '"') if token[0] == '"' else token

    def number(self, index: int) -> float:
        text = self.text(index)
        if not _NUMBER.fullmatch(text) or not isfinite(value := float(text.replace(",", "."))) or abs(value) > 1e15:
            raise self.fault(f"{text[:40]!r} stands where a number should")
        return value

    def count(self, index: int) -> int:
        value = self.number(index)
        if value != int(value) or value < 0:
            raise self.fault(f"{self.text(index)[:40]!r} stands where a count should")
        return int(value)

    def keys(self, start: int) -> Iterator[tuple[str, int]]:
        """Each key, with the index of its value."""
        return ((token.upper(), i) for i, token in enumerate(self.tokens[start:], start + 1) if token[0].isalpha())


class Properties:
    """The keys of one object, gathered from all of its lines."""

    def __init__(self, first: Record) -> None:
        self.first = first
        self.values: dict[str, tuple[Record, int]] = {}

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def text(self, *keys: str) -> str:
        found = self._find(keys)
        return found[0].text(found[1]) if found else ""

    def number(self, *keys: str) -> float | None:
        found = self._find(keys)
        return found[0].number(found[1]) if found else None

    def at(self, *keys: str) -> Location:
        found = self._find(keys)
        return found[0].at if found else self.first.at

    def _find(self, keys: tuple[str, ...]) -> tuple[Record, int] | None:
        return next((self.values[key] for key in keys if key in self.values), None)


Records = dict[str, list[Record]]


def objects(records: list[Record], names: int = 1) -> dict[tuple[str, ...], Properties]:
    """By the names that open each record."""
    found: dict[tuple[str, ...], Properties] = {}
    for record in records:
        key = tuple(record.text(i) for i in range(names))
        if key not in found:
            found[key] = Properties(record)
        found[key].values.update((name, (record, index)) for name, index in record.keys(names))
    return found


def named(records: list[Record]) -> dict[str, Properties]:
    return {name: properties for (name,), properties in objects(records).items()}


def read_records(content: bytes, file: str) -> tuple[Records, list[str]]:
    """The records that bear on beams, by keyword, and any note on the encoding."""
    if not re.search(rb"\$ *[A-Z]|UNITS", content[:4000].replace(b"\0", b"")) or content.startswith(b"PK"):
        cure = "give the .$et file that lies beside the .EDB, or export the model as an .e2k text file"
        raise InputError(Location(file, 1), "this is not the text of an ETABS model", cure)
    text, notes = decode(_without_log(content), file)
    records: Records = defaultdict(list)
    heading, in_log, ended, last = "", False, False, 1
    for number, line in enumerate(re.split(r"\r*\n|\r", text), start=1):
        keyword = match[1].upper() if (match := _KEYWORD.match(line)) else ""
        if not line.strip(" \t\x1a"):
            continue
        last = number
        if in_log or keyword == "STARTCOMMENTS":
            in_log = keyword != "ENDCOMMENTS"
        elif keyword.startswith("$"):
            heading = line.strip(" \t$").upper()
        elif keyword == "END":
            ended = True
        elif _CONTROL.search(line) or (heading in _OF_MEMBERS and keyword not in _READ):
            raise InputError(Location(file, number), "this line is damaged", EXPORT_AGAIN)
        elif keyword in _READ:
            if ended:
                raise InputError(Location(file, number), "more records follow the END of the model", EXPORT_AGAIN)
            records[keyword].append(_record(keyword, line, Location(file, number)))
        elif _OTHER_SECTION.fullmatch(keyword[:40]) and (tokens := _TOKEN.findall(line[:500])[1:2]):
            records[OTHER_SECTION].append(Record(keyword, tokens, Location(file, number)))
    if not ended:
        raise InputError(Location(file, last), "the model is cut off here, before its END", EXPORT_AGAIN)
    return records, notes


def _without_log(content: bytes) -> bytes:
    """ETABS cuts the lines of its log short, even inside a character. Their number is kept."""
    start = content.find(b"STARTCOMMENTS")
    end = content.find(b"ENDCOMMENTS", start) if start >= 0 else -1
    if end < 0:
        return content
    return content[:start] + re.sub(rb"[\x80-\xff]", b"?", content[start:end]) + content[end:]


def _record(keyword: str, line: str, at: Location) -> Record:
    if len(line) > limits.LINE_CHARACTERS:
        raise InputError(at, f"this line is over {limits.LINE_CHARACTERS:,} characters long", EXPORT_AGAIN)
    if line.count('"') % 2:
        raise InputError(at, f"{keyword}: a quotation mark is not closed", EXPORT_AGAIN)
    return Record(keyword, _TOKEN.findall(line)[1:], at)
