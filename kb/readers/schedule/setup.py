"""The setup file, which says once what an office's schedules leave unsaid."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Field, PlainValidator, ValidationError

from beamcheck.engine.errors import InputError, InputErrors, Location, did_you_mean
from beamcheck.engine.yaml_source import Document, parse_yaml, read_bytes
from beamcheck.kb import limits
from beamcheck.kb.model.base import Name, Part, choice, spelling
from beamcheck.kb.model.quantities import Refused, tidy
from beamcheck.kb.model.title import TitleBlock
from beamcheck.kb.readers.entry import explained
from beamcheck.kb.readers.schedule.columns import BY_KEY, COLUMNS
from beamcheck.kb.readers.schedule.conventions import SENSES
from beamcheck.kb.readers.schedule.parts import part_named
from beamcheck.kb.readers.tables import header_and_unit, key_of
from beamcheck.kb.readers.text import decode

FORMAT = 1
# In the map of headers: a column that is not to be read.
IGNORE = "ignore"
_LAYER = re.compile(
    r"(t|top|upper|b|bot|btm|bottom|lower)?(?:bars?|layer|row)?([1-9])?(?:st|nd|rd|th)?(?:bars?|layer|row)?"
)


def _text(value: Any) -> str | None:
    if isinstance(value, dict | list):
        raise Refused("one value is needed here", "write it as it would stand in a cell, in quotes if need be")
    return value if value is None else str(value)


def _listed(value: Any) -> Any:
    names = [value] if isinstance(value, str) else value
    return dict.fromkeys(map(str, names)) if isinstance(names, list) else value


Text = Annotated[str | None, PlainValidator(_text, json_schema_input_type=str | float | bool | None)]
Values = dict[str, Text]


class Notation(Part):
    hash: Annotated[str, choice(*SENSES["hash"].words)] | None = None
    plus: Annotated[str, choice(*SENSES["plus"].words)] | None = None
    support_bars: Annotated[str, choice(*SENSES["support_bars"].words)] | None = None
    stirrup_count: Annotated[str, choice("legs", "hoops", "number")] | None = None
    d_bars: Annotated[str, choice(*SENSES["d_bars"].words)] | None = None
    side_bars: Annotated[str, choice(*SENSES["side_bars"].words)] | None = None
    size: Annotated[str, choice(*SENSES["size"].words)] | None = None
    concrete_grade: Annotated[str, choice(*SENSES["concrete_grade"].words)] | None = None
    span_share: Annotated[str, choice(*SENSES["span_share"].words, centers="centres")] | None = None
    repeated_marks: Annotated[str, choice("spans", "beams")] | None = None


class SetupFile(Part):
    format: Annotated[int, choice(FORMAT)]
    project: TitleBlock | None = None
    code: Name | None = None
    units: Annotated[str, choice("SI", "US")] | None = None
    columns: Values = Field(default_factory=dict, description="Their header: ours, with a unit if you like.")
    column_units: Values = Field(default_factory=dict, description="Our column: the unit of its bare numbers.")
    layers: Annotated[
        list[Text] | Values, PlainValidator(lambda value: value, json_schema_input_type=list[str] | Values)
    ] = Field(default_factory=list, description="The layer of each row of a span in turn, or of each word under Layer.")
    blanks: Values = Field(default_factory=dict, description="Our column: what the office writes for an empty cell.")
    notation: Notation = Field(default_factory=Notation)
    defaults: Values = Field(default_factory=dict, description="Our column: its value where the cell is empty.")
    sheets: Annotated[
        dict[str, Values | None], BeforeValidator(_listed, json_schema_input_type=list[str] | dict[str, Values | None])
    ] = Field(default_factory=dict, description="The sheets to read, each with defaults of its own if you like.")
    stories: dict[str, Values | None] = Field(default_factory=dict, description="Storeys, with their defaults.")
    beams: dict[str, Values | None] = Field(default_factory=dict, description="Marks, with their defaults.")


class Given(NamedTuple):
    """A column or a value that the setup gives, with the unit that it states for it."""

    text: str
    unit: str
    where: Location


class Scope(NamedTuple):
    """Defaults for the sheets, storeys or marks that match."""

    names: str
    values: dict[str, Given]
    where: Location

    def holds(self, name: str) -> bool:
        name, names = folded(name), folded(self.names)
        return name == names or any(
            name == (one := part.strip()) or fnmatchcase(name, one) for part in names.split(",")
        )


@dataclass
class Setup:
    file: str = ""
    digest: str = ""
    title: dict[str, str] = field(default_factory=dict)
    code: str | None = None
    units: str | None = None
    # By the key of their header.
    columns: dict[str, Given] = field(default_factory=dict)
    column_units: dict[str, Given] = field(default_factory=dict)
    # The face and number of each layer: by row, or by the key of the word that names it.
    layer_order: list[tuple[str, int]] = field(default_factory=list)
    layer_words: dict[str, tuple[str, int]] = field(default_factory=dict)
    notation: dict[str, Given] = field(default_factory=dict)
    defaults: dict[str, Given] = field(default_factory=dict)
    sheets: list[Scope] = field(default_factory=list)
    stories: list[Scope] = field(default_factory=list)
    beams: list[Scope] = field(default_factory=list)
    # What stands for an empty cell, by column.
    blanks: dict[str, Given] = field(default_factory=dict)
    lines: dict[str, Location] = field(default_factory=dict)

    def every_default(self) -> Iterator[tuple[str, Given]]:
        for values in (self.defaults, *(scope.values for scope in (*self.sheets, *self.stories, *self.beams))):
            yield from values.items()

    def defaults_for(self, sheet: str, story: str = "", mark: str = "") -> list[dict[str, Given]]:
        """From the most general to the most particular."""
        scoped = ((self.sheets, sheet), (self.stories, story), (self.beams, mark))
        found = [self.defaults, *(s.values for scopes, name in scoped for s in scopes if name and s.holds(name))]
        return [values for values in found if values]


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    return tidy(text).casefold()


def header_key(text: str) -> str:
    return key_of(text) or folded(text)


def layer_named(text: str) -> tuple[str, int] | None:
    """The face, if it is given, and the number counted from that face."""
    match = _LAYER.fullmatch(key_of(text))
    if not match or not (match[1] or match[2]):
        return None
    return "" if not match[1] else "Top" if match[1][0] in "tu" else "Bottom", int(match[2] or 1)


def read_setup(path: Path) -> Setup:
    content = read_bytes(path, limits.MB)
    text = decode(content, str(path))[0].replace("\u00a0", " ").replace("\u202f", " ")
    if comment := re.search(r"^[^#\n]*:[ \t]+#\d", text, re.M):
        where = Location(str(path), text.count("\n", 0, comment.start()) + 1)
        raise InputError(where, "an unquoted # starts a YAML comment", "put the value in quotes, as in '#3@6'")
    document = parse_yaml(text, str(path), typed=False)
    reading = _Reading(document, _validated(document))
    setup = reading.setup(hashlib.sha256(content).hexdigest())
    if reading.errors:
        raise InputErrors(reading.errors)
    return setup


def _validated(document: Document) -> SetupFile:
    data = document.data
    if not isinstance(data, dict) or isinstance(data.get("beams"), list):
        cure = "give format: 1, then columns, notation and defaults; beamcheck setup drafts one"
        raise InputError(document.locate(()), "this is not a setup file", cure)
    # Keys may be written in any case, and lines are found by the keys as the model has them.
    document.lines |= {(spelling(path[0]), *path[1:]): line for path, line in document.lines.items() if path}
    version = str(data.get("format", ""))
    if re.fullmatch(r"[0-9]{1,9}", version) and int(version) > FORMAT:
        cause = f"format {version} is newer than this program reads"
        raise InputError(document.locate(("format",)), cause, "upgrade beamcheck")
    try:
        return SetupFile.model_validate(data)
    except ValidationError as error:
        raise explained(error, document.locate, "") from None


class _Reading:
    def __init__(self, document: Document, model: SetupFile) -> None:
        self.document, self.model = document, model
        self.errors: list[InputError] = []

    def at(self, *path: str | int) -> Location:
        return self.document.locate(path)

    def setup(self, digest: str) -> Setup:
        model = self.model
        setup = Setup(self.document.file, digest, code=model.code, units=model.units)
        setup.title = model.project.model_dump(exclude_none=True) if model.project else {}
        setup.lines = {key: self.at(key) for key in SetupFile.model_fields}
        for theirs, ours in model.columns.items():
            where = self.at("columns", theirs)
            name, unit = self.mapped(ours, where) if ours else ("", "")
            setup.columns |= {header_key(theirs): Given(name, unit, where)} if name else {}
        setup.column_units = self.values(model.column_units, "column_units")
        setup.blanks = self.values(model.blanks, "blanks")
        setup.notation = {
            name: Given(sense, "", self.at("notation", name)) for name, sense in model.notation if sense is not None
        }
        setup.defaults = self.values(model.defaults, "defaults")
        setup.sheets, setup.stories, setup.beams = (
            [
                Scope(names, self.values(values or {}, key, names), self.at(key, names))
                for names, values in scopes.items()
            ]
            for key, scopes in (("sheets", model.sheets), ("stories", model.stories), ("beams", model.beams))
        )
        self.layers(setup)
        return setup

    def mapped(self, written: str, where: Location) -> tuple[str, str]:
        """A header is mapped to one of our columns, to a part of one, or to nothing."""
        name, unit = header_and_unit(written)
        if folded(written) == IGNORE:
            return IGNORE, ""
        if key_of(name) not in BY_KEY and (part := part_named(key_of(name))):
            return " ".join(part), unit
        return self.column(written, where)

    def column(self, written: str, where: Location) -> tuple[str, str]:
        name, unit = (written, "") if key_of(written) in BY_KEY else header_and_unit(written)
        if key_of(name) not in BY_KEY:
            cure = did_you_mean(name, COLUMNS)
            cure = cure if cure.endswith("?") else "use a column of docs/schedules.md, such as Top left or Cover"
            self.errors.append(InputError(where, f"there is no column {name[:60]!r}", cure))
            return "", ""
        return BY_KEY[key_of(name)].name, unit

    def values(self, written: Values, *path: str) -> dict[str, Given]:
        values: dict[str, Given] = {}
        for key, text in written.items():
            where = self.at(*path, key)
            if text is None and key[:1].isdigit():
                cure = "write a decimal point, or put the whole value in quotes"
                self.errors.append(InputError(where, f"a comma before {key[:20]} splits a value in two", cure))
                continue
            name, unit = self.column(key, where)
            if name in values:
                self.errors.append(InputError(where, f"{name} is given twice", "keep one of them"))
            elif name in ("Beam", "Span", "Layer") and path[0] not in ("column_units", "blanks"):
                self.errors.append(InputError(where, f"{name} can have no default", "map a header to it under columns"))
            elif name and text:
                values[name] = Given(text, unit, where)
        return values

    def layers(self, setup: Setup) -> None:
        layers: Any = self.model.layers
        for key, text in (
            layers.items() if isinstance(layers, dict) else enumerate(layers if isinstance(layers, list) else [layers])
        ):
            layer = layer_named(str(text))
            if layer is None or layer in setup.layer_order:
                cause = f"{str(text)[:40]!r} is not a layer" if layer is None else f"{text} is listed twice"
                self.errors.append(
                    InputError(self.at("layers", key), cause, "write top 1, top 2, bottom 2 or bottom 1")
                )
            elif isinstance(key, int):
                setup.layer_order.append(layer)
            else:
                setup.layer_words[header_key(key)] = layer
