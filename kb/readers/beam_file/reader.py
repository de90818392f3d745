"""Reads a beam file, in YAML or JSON."""

import json
import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.yaml_source import MOST_KEYS, MOST_NESTING, Document, parse_yaml, read_bytes
from beamcheck.kb import limits
from beamcheck.kb.model.base import parse_name, spelling
from beamcheck.kb.model.beam import FORMAT, Header
from beamcheck.kb.model.quantities import Refused
from beamcheck.kb.model.sizes import SIZE_CURE
from beamcheck.kb.readers.entry import Entry, Locator, explained
from beamcheck.kb.readers.text import decode

_UNQUOTED_SIZE = re.compile(r"^[^#\n]*\bsize\s*:\s+#\d", re.M | re.I)
_ALIASES = {"start": "from", "end": "to"}


@dataclass(frozen=True)
class Lines:
    """Finds lines by reading the file again, which a run with no error or proof never needs."""

    file: str
    stamp: int
    prefix: tuple[str | int, ...] = ()

    def __call__(self, path: tuple[str | int, ...]) -> Location:
        document = _with_lines(self.file, self.stamp)
        if document is None:
            return Location(self.file)
        data, written = document.data, []
        for key in (*self.prefix, *path):
            found = _as_written(data, key)
            if found is None:
                break
            data = data[found]
            written.append(found)
        return document.locate(written)


@lru_cache(maxsize=4)
def _with_lines(file: str, _stamp: int) -> Document | None:
    try:
        text, _ = decode(read_bytes(Path(file), limits.BEAM_FILE_BYTES), file)
        return parse_yaml(_as_yaml(text), file, typed=False)
    except InputError:
        return None


def _as_written(data: Any, key: str | int) -> str | int | None:
    if isinstance(data, list):
        return key if isinstance(key, int) and key < len(data) else None
    if not isinstance(data, dict):
        return None
    if key in data:
        return key
    wanted = (spelling(key), _ALIASES.get(str(key)))
    return next((written for written in data if spelling(written) in wanted), None)


def written(data: Any, key: str) -> Any:
    """The value of a key in data that is not yet validated, however the key is spelt; None if there is none."""
    found = _as_written(data, key)
    return None if found is None else data[found]


def _is_json(text: str) -> bool:
    return re.match(r'\s*\{\s*"', text) is not None


def _as_yaml(text: str) -> str:
    if _is_json(text):
        # YAML refuses JSON's tabs and its escapes of rare characters; lines need neither.
        return re.sub(r"\\u[dD][89a-fA-F][0-9a-fA-F]{2}", "?", text.replace("\t", " "))
    return text.replace("\u00a0", " ").replace("\u202f", " ")


def read_beam_file(path: Path, content: bytes) -> tuple[Header, list[Entry], list[str]]:
    file = str(path)
    text, notes = decode(content, file)
    is_json = path.suffix.lower() == ".json"
    _check_size(text, file, is_json)
    data = _parse_json(text, file) if is_json else _parse_yaml(text, file)
    header, entries = read_beams(data, Lines(file, hash(content)))
    return header, entries, notes


def _check_size(text: str, file: str, is_json: bool) -> None:
    """Counts by their punctuation what would take long to parse."""
    counts = {
        "values": (text.count(",") + (0 if is_json else text.count("\n")), limits.BEAM_FILE_VALUES),
        "lists and objects": (text.count("{") + text.count("["), limits.BEAM_FILE_CONTAINERS),
    }
    for what, (count, most) in counts.items():
        if count > most:
            raise InputError(Location(file), f"it has over {most:,} {what}", "split the file")


def read_beams(data: Any, lines: Lines | None = None) -> tuple[Header, list[Entry]]:
    locate: Locator = lines or (lambda _: None)
    if not isinstance(data, dict):
        raise InputError(locate(()), "this is not a beam file", "give format, units and a list of beams")
    key = _as_written(data, "beams")
    version = str(data.get(_as_written(data, "format"), ""))
    if re.fullmatch(r"[0-9]{1,9}", version) and int(version) > FORMAT:
        raise InputError(locate(("format",)), f"format {version} is newer than this program reads", "upgrade beamcheck")
    try:
        header = Header.model_validate({k: v for k, v in data.items() if k != key})
    except ValidationError as error:
        raise explained(error, locate, "") from None
    beams = data.get(key)
    if not isinstance(beams, list) or not 0 < len(beams) <= limits.BEAMS:
        raise InputError(
            locate(("beams",)), f"beams must be a list of 1 to {limits.BEAMS:,} beams", "start each with - id:"
        )
    return header, [
        Entry(_name(beam, i), beam, header.units, lines and Lines(lines.file, lines.stamp, ("beams", i)))
        for i, beam in enumerate(beams)
    ]


def _name(beam: Any, index: int) -> str:
    try:
        return parse_name(beam[_as_written(beam, "id")])
    except (Refused, TypeError, KeyError):
        return f"(beam {index + 1})"


def _parse_yaml(text: str, file: str) -> Any:
    try:
        return parse_yaml(_as_yaml(text), file, typed=False, lines=False).data
    except InputError as error:
        comment = _UNQUOTED_SIZE.search(text)
        line = text.count("\n", 0, comment.start()) + 1 if comment else None
        if line and error.location and line <= (error.location.line or 0):
            raise InputError(Location(file, line), "an unquoted #8 is a YAML comment", SIZE_CURE) from None
        raise


def _parse_json(text: str, file: str) -> Any:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = dict(pairs)
        if len(mapping) < len(pairs) or len(pairs) > MOST_KEYS:
            parse_yaml(_as_yaml(text), file, lines=False)
            raise InputError(Location(file), "an object has a key twice, or too many keys", "keep one of each")
        return mapping

    try:
        return json.loads(text, object_pairs_hook=unique)
    except json.JSONDecodeError as error:
        cure = f"check the commas, quotes and brackets near column {error.colno}"
        raise InputError(Location(file, error.lineno), f"not valid JSON: {error.msg}", cure) from None
    except RecursionError:
        raise InputError(
            Location(file, 1), f"values nest deeper than the limit of {MOST_NESTING}", "flatten them"
        ) from None
    except ValueError:
        raise InputError(Location(file), "a number has thousands of digits", "shorten it") from None
