"""One rule file, as read."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from beamcheck.engine.errors import Location
from beamcheck.engine.language.tree import Constant
from beamcheck.engine.yaml_source import Document, parse_yaml

Path = tuple[str | int, ...]


@dataclass(eq=False, repr=False)
class Rule:
    clause: str
    title: str
    kind: str
    summary: str
    confirmed: str | None
    source: tuple[str, ...]
    formerly: tuple[str, ...]
    constants: dict[str, Constant]
    # Each part's path in the file, and its keys as written, but that `for` is always a list.
    parts: list[tuple[Path, dict[str, Any]]]
    file: str
    text: str
    # Its number in the earliest pack that has it, which renumbering leaves alone.
    original: str
    # The pack whose folder holds the file, and how many packs lie beneath that one.
    pack: str = ""
    generation: int = 0

    def __repr__(self) -> str:
        return f"<Rule {self.clause}>"

    @cached_property
    def document(self) -> Document:
        """The whole file, examples included. It is parsed again when asked for."""
        return parse_yaml(self.text, self.file)

    def forget_source(self) -> None:
        vars(self).pop("document", None)

    def locate(self, path: Path) -> Location:
        return self.document.locate(path)

    def at_line(self, line: int | None) -> Location:
        return Location(self.file, line)
