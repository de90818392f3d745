"""Reads text and YAML safely, and remembers the line of every value."""

import codecs
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from beamcheck.engine.errors import InputError, Location

MOST_NESTING, MOST_ITEMS, MOST_KEYS = 32, 100_000, 10_000
# In a longer text, only the outer levels keep their lines; all of them would fill memory.
_LONG_TEXT, _OUTER_LEVELS = 8 * 2**20, 3
# Values that aliases may add to a file, beyond those written in it.
MOST_ALIASED = 5_000_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_BOOLEANS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_FLOAT = re.compile(r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


@dataclass
class Document:
    file: str
    data: Any = None
    lines: dict[tuple[Any, ...], int] = field(default_factory=dict)

    def locate(self, path: Sequence[Any]) -> Location:
        """The line of this path, or of its nearest ancestor that is written."""
        path = tuple(path)
        while path and path not in self.lines:
            path = path[:-1]
        return Location(self.file, self.lines.get(path, 1))


def read_bytes(path: Path, most: int) -> bytes:
    where = Location(str(path))
    try:
        with path.open("rb") as file:
            content = file.read(most + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(where, f"cannot be read: {reason}", "check the name, and that it is a file") from None
    if len(content) > most:
        raise InputError(where, f"is larger than the limit of {most // 2**20} MB", "split it into smaller files")
    return content


def unicode_text(content: bytes) -> str | None:
    """The text of UTF-8, UTF-16 or UTF-32 bytes, with or without a mark; None if they are none of these."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    head = content[:400]
    if encoding == "utf-8-sig" and head.count(0) > len(head) // 8:
        encoding = "utf-16-le" if head[1::2].count(0) >= head[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding).lstrip("\ufeff")
    except UnicodeError:
        return None


def parse_yaml(text: str, file: str, typed: bool = True, lines: bool = True) -> Document:
    """Unless `typed`, every scalar but null stays text, so that an id such as 010 or no is kept as written."""
    levels = _OUTER_LEVELS if len(text) > _LONG_TEXT else MOST_NESTING
    builder = _Builder(Document(file), typed, levels if lines else -1)
    try:
        builder.build(_LOADER(text))
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        begun = f" ({error.context}, from line {error.context_mark.line + 1})" if error.context_mark else ""
        cause = f"not valid YAML: {error.problem}{begun}"
        cure = "check the indentation (spaces, not tabs), brackets and quotes"
        raise InputError(Location(file, mark.line + 1 if mark else 1), cause, cure) from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else 1
        raise InputError(Location(file, line), "holds a character that is not text", "save it as plain UTF-8") from None
    return builder.document


class _Builder:
    """Builds plain values from parser events, which no tag can turn into code."""

    def __init__(self, document: Document, typed: bool, located_levels: int) -> None:
        self.document, self.typed, self.located_levels = document, typed, located_levels
        # Each anchor's value, the number of values in it and how deep they nest.
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.count = self.aliased = self.deepest = 0
        self.words: dict[str, str] = {}

    def build(self, parser: Any) -> None:
        self.next = parser.get_event
        self.next()
        if type(self.next()) is yaml.StreamEndEvent:
            return
        self.document.data = self.value(self.next(), ())
        self.next()
        while type(event := self.next()) is not yaml.StreamEndEvent:
            if self.value(self.next(), ()) is not None:
                raise self.error(event, "a second YAML document starts here", "keep one document in a file")
            self.next()

    def error(self, event: Any, cause: str, cure: str) -> InputError:
        return InputError(Location(self.document.file, event.start_mark.line + 1), cause, cure)

    def value(self, event: Any, path: tuple[Any, ...]) -> Any:
        kind = type(event)
        if len(path) <= self.located_levels:
            self.document.lines.setdefault(path, event.start_mark.line + 1)
        if kind is yaml.AliasEvent:
            return self.alias(event, len(path))
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.error(event, f"the tag {event.tag[:60]} is not allowed", "write a plain value")
        before, outer = self.count, self.deepest
        self.count += 1
        self.deepest = len(path)
        if kind is yaml.ScalarEvent:
            value = self.scalar(event)
        elif len(path) >= MOST_NESTING:
            raise self.error(event, f"values nest deeper than the limit of {MOST_NESTING}", "flatten them")
        else:
            value = self.mapping(path) if kind is yaml.MappingStartEvent else self.sequence(path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - before, self.deepest - len(path))
        self.deepest = max(outer, self.deepest)
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.error(
                event, f"the alias *{event.anchor} has no finished anchor before it", "define the anchor first"
            )
        value, size, height = self.anchors[event.anchor]
        self.count += size
        self.aliased += size
        self.deepest = max(self.deepest, depth + height)
        if self.aliased > MOST_ALIASED or self.deepest > MOST_NESTING:
            raise self.error(
                event,
                f"aliases expand past the limit of {MOST_ALIASED:,} values or {MOST_NESTING} levels",
                "write the values out",
            )
        return value

    def scalar(self, event: Any) -> Any:
        text = event.value
        if not event.style and event.tag is None:
            if text in _NULLS:
                return None
            if self.typed:
                if text in _BOOLEANS:
                    return _BOOLEANS[text]
                if _INTEGER.fullmatch(text):
                    return int(text)
                # 22.10 may be a clause, whose last zero a float would lose.
                if _FLOAT.fullmatch(text):
                    return Decimal(text)
        return self.words.setdefault(text, text)

    def sequence(self, path: tuple[Any, ...]) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            if len(items) == MOST_ITEMS:
                raise self.error(event, f"this list is longer than the limit of {MOST_ITEMS:,}", "split the file")
            items.append(self.value(event, (*path, len(items))))
        return items

    def mapping(self, path: tuple[Any, ...]) -> dict[str, Any]:
        items: dict[str, Any] = {}
        while type(event := self.next()) is not yaml.MappingEndEvent:
            if not hasattr(event, "value"):
                raise self.error(event, "a key must be plain text", "check the brackets and colons here")
            key = self.words.setdefault(event.value, event.value)
            if key in items:
                raise self.error(event, f"the key {key[:60]} appears twice", "keep one of them")
            if len(items) == MOST_KEYS:
                raise self.error(event, f"there are more keys here than the limit of {MOST_KEYS:,}", "remove some")
            if len(path) < self.located_levels:
                self.document.lines[*path, key] = event.start_mark.line + 1
            items[key] = self.value(self.next(), (*path, key))
        if "<<" not in items:
            return items
        merged = items.pop("<<")
        for base in merged if isinstance(merged, list) else [merged]:
            if not isinstance(base, dict):
                raise self.error(event, "<< merges only mappings", "give it an alias of a mapping")
            items = {**base, **items}
        return items


class Decimal(float):
    """A float that still shows as it was written."""

    __slots__ = ("text",)

    def __init__(self, text: str) -> None:
        self.text = str(text)

    def __str__(self) -> str:
        return self.text
