"""Tries each default of a setup file once, so that a slip in it is one error and not one for every beam."""

from collections.abc import Iterator
from typing import Annotated, Any, get_args

from pydantic import BaseModel, TypeAdapter, ValidationError

from beamcheck.engine.errors import InputError
from beamcheck.kb.model import BarGroup, Hooks, Section, StirrupZone, Support
from beamcheck.kb.model.base import parse_flag, spelling
from beamcheck.kb.model.drawn import DrawnBeam
from beamcheck.kb.model.quantities import UNITS, Refused
from beamcheck.kb.readers.entry import explained
from beamcheck.kb.readers.schedule import columns, notation
from beamcheck.kb.readers.schedule.conventions import Conventions
from beamcheck.kb.readers.schedule.headers import Header
from beamcheck.kb.readers.schedule.loads import line_load
from beamcheck.kb.readers.schedule.notation import standard_hook
from beamcheck.kb.readers.schedule.setup import Given, Setup
from beamcheck.kb.readers.schedule.sheets import Row, default_sources
from beamcheck.kb.readers.schedule.stirrups import spacing_in
from beamcheck.kb.readers.schedule.values import share_in, split_materials

# The part of the model that each column's value goes to, and its path there.
_FIELDS: dict[str, tuple[type[BaseModel], tuple[str, ...]]] = {
    **{name: (DrawnBeam, path) for name, path in columns.OF_THE_BEAM.items()},
    **{name: (Section, (key,)) for name, key in columns.OF_THE_SECTION.items()},
    **{name: (StirrupZone, (key,)) for name, key in columns.OF_THE_STIRRUPS.items() if key != "crossties"},
    **{f"{s} {name}": (Support, path) for name, path in columns.OF_A_SUPPORT.items() for s in ("Left", "Right")},
    **{f"{side} hooks": (Hooks, ("start",)) for side in ("Left", "Right")},
    "Side bar hooks": (Hooks, ("start",)),
    **{f"{face} bundle": (BarGroup, ("bundle",)) for face in columns.FACES},
}
_FIELDS |= {both: _FIELDS[one] for one, both in columns.BOTH_ENDS.items() if one in _FIELDS}


def faults_of_defaults(setup: Setup, header: Header, conventions: Conventions) -> Iterator[InputError]:
    token = UNITS.set(header.units)
    try:
        for name, given in setup.every_default():
            row = Row(header, 0, {}, defaults=default_sources([{name: given}], header.units), conventions=conventions)
            try:
                _try(row, name, given)
            except Refused as refusal:
                yield InputError(given.where, f"{name}: {refusal.cause}", refusal.cure)
            except ValidationError as error:
                yield from explained(error, lambda _, where=given.where: where, name).errors  # type: ignore[misc]
            yield from row.errors
    finally:
        UNITS.reset(token)


def _try(row: Row, name: str, given: Given) -> None:
    text, form, conventions = given.text, columns.COLUMNS[name].form, row.conventions
    if form in ("bars", "side bars", "hangers", "ties", "bar size") and notation.is_none(text):
        return
    if form == "stirrups":
        run = notation.parse_stirrups(text, conventions, lambda spacing: spacing_in(row, name, spacing))
        if run and run.spacing is not None:
            _validate(StirrupZone, ("spacing",), run.spacing)
    elif form == "reach":
        if text != "-" and not share_in(text):
            row.quantity(name, text)
    elif form == "size":
        for key in ("bw", "h"):
            _validate(Section, (key,), row.value(key))
    elif form == "materials":
        for key in split_materials(text):
            _validate(*_FIELDS[key], row.value(key))
    elif form in ("hook", "stirrup hook"):
        _validate(*_FIELDS[name], standard_hook(text))
    elif form != "placed":
        parsers = {
            "bars": lambda: notation.parse_bars(text, conventions),
            "side bars": lambda: notation.parse_side_bars(text, conventions),
            "hangers": lambda: notation.parse_hangers(text, conventions, 1),
            "ties": lambda: notation.parse_ties(text, conventions, lambda spacing: row.quantity(name, spacing)),
            "bar size": lambda: notation.size_name(text, conventions, main=False),
            "load": lambda: text == "-" or line_load(row, name, text),
            "flag": lambda: parse_flag(text),
        }
        if form in parsers:
            parsers[form]()
        elif (value := row.value(name)) is not None and name in _FIELDS and spelling(value) != "free":
            _validate(*_FIELDS[name], value)


def _validate(model: Any, path: tuple[str, ...], value: Any) -> None:
    for key in path[:-1]:
        annotation = model.model_fields[key].annotation
        model = next(iter(get_args(annotation)), annotation)
    field = model.model_fields[path[-1]]
    typed: Any = Annotated[field.annotation, *field.metadata] if field.metadata else field.annotation
    if value is not None:
        TypeAdapter(typed).validate_python(value)
