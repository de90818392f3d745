"""One rule file, as read."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.engine.language.tree import Constant
from beamcheck.engine.yaml_source import Document, parse_yaml

Path = tuple[str | int, ...]


class Shared(NamedTuple):
    """A constant that another clause states: that clause, the constant's name there, and where it is asked for."""

    clause: str
    name: str
    location: Location
    symbol: str = ""
    meaning: str = ""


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
    # Our own reading, and no clause of the standard.
    reading: bool = False
    # From a user's folder, which may have been written for an earlier release.
    stored: bool = False
    # Takes the place of an inherited file.
    replaces: bool = False
    # Removed or replaced, and kept only for the definitions that other rules still read.
    spare: bool = False
    # Its constants with `as_in`. They join `constants` when the packs are laid over one another.
    shared: dict[str, Shared] = field(default_factory=dict)
    # The files that amend this one, oldest first, and where each path that they changed is written.
    amendments: list["Rule"] = field(default_factory=list)
    amended: dict[Path, Location] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Rule {self.clause}>"

    @cached_property
    def document(self) -> Document:
        """The whole file, examples included. It is parsed again when asked for."""
        return parse_yaml(self.text, self.file)

    def forget_source(self) -> None:
        vars(self).pop("document", None)
        for amendment in self.amendments:
            amendment.forget_source()

    def locate(self, path: Path) -> Location:
        changed = (self.amended[path[:n]] for n in range(len(path), 0, -1) if path[:n] in self.amended)
        return next(changed, None) or self.document.locate(path)

    @property
    def latest(self) -> "Rule":
        """The file that last changed this rule."""
        return self.amendments[-1] if self.amendments else self
