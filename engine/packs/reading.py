"""Reads one rule file and validates its shape."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.language.syntax import ExpressionError, check_name, suggestion
from beamcheck.engine.language.tree import Constant
from beamcheck.engine.language.units import SYSTEMS, parse_quantity
from beamcheck.engine.packs import schema
from beamcheck.engine.packs.rules import Path, Rule, Shared
from beamcheck.engine.yaml_source import Document, parse_yaml

Model = TypeVar("Model", bound=BaseModel)
Locate = Callable[[Path], Location]

_MOST_VALUES = 5000
_PART_KEYS = [field.alias or name for name, field in schema.AmendedPart.model_fields.items()]
_OF_A_RULE = (
    schema.RuleFile,
    schema.AmendmentFile,
    schema.Value,
    schema.Case,
    schema.Group,
    schema.ConstantFile,
    schema.ExampleFile,
)
_FOR_REQUIRE = ("unmet", "review", "demand", "capacity", "at", "under", "says", "strength", "follows")
STATEMENTS = ("assumes", "bears_on")
# The kind of a file that has `amends`, unless it names another.
AMENDMENT = "amendment"
_MAY_BE_EMPTY = ("confirmed", "source", "formerly", "constants", "examples")


def read_rule(text: str, file: str) -> Rule:
    """Raises InputError. Names and dimensions are checked later, with the rest of the pack; examples when run."""
    document = parse_yaml(text, file)
    data = document.data
    if isinstance(data, dict):
        # An amendment starts as headings with every entry commented out.
        may_be_empty = (*_MAY_BE_EMPTY, "let", "defines") if "amends" in data else _MAY_BE_EMPTY
        data = {k: v for k, v in data.items() if k != "examples" and not (v is None and k in may_be_empty)}
        _refuse_blanks(data, document)
    model: Any = validated(
        schema.AmendmentFile if isinstance(data, dict) and "amends" in data else schema.RuleFile, data, document.locate
    )
    clause = model.amends if "amends" in data else model.clause
    constants = data.get("constants", {})
    shared = {name: _shared(name, given, document) for name, given in constants.items() if _is_shared(given)}
    rule = Rule(
        clause=clause,
        title=model.title or "",
        kind=model.kind or AMENDMENT,
        summary=(model.summary or "").strip(),
        confirmed=model.confirmed,
        source=listed(model.source),
        formerly=listed(model.formerly),
        constants={name: _constant(name, given, document) for name, given in constants.items() if name not in shared},
        shared=shared,
        parts=_parts(model, document),
        file=file,
        text=text,
        original=clause,
    )
    rule.document = document
    if not is_amendment(rule):
        check_parts(rule)
    return rule


def is_amendment(rule: Rule) -> bool:
    return "amends" in rule.document.data


def validated(model: type[Model], data: Any, locate: Locate) -> Model:
    if not isinstance(data, dict):
        raise InputError(locate(()), "keys and values are expected here", "Write `key: value`, one to a line.")
    try:
        return model.model_validate(data)
    except ValidationError as error:
        # A misspelt key explains a missing one, so it goes first.
        fault = min(error.errors(), key=lambda e: e["type"] != "extra_forbidden")
    path, value = _written(data, fault["loc"]), str(fault["loc"][-1])
    if fault["type"] == "extra_forbidden":
        keys = _keys(schema.PackFile) if model is schema.PackFile else _keys(*_OF_A_RULE)
        otherwise = "Remove it; or, if it is the tail of a value that holds a comma, quote that value."
        raise InputError(locate(path), f"unknown key {value[:60]!r}", suggestion(value, keys - {value}, otherwise))
    if fault["type"] == "missing":
        raise InputError(locate(path), f"the key {value!r} is missing", "Add it.")
    name = next((key for key in reversed(path) if isinstance(key, str)), "this")
    raise InputError(locate(path), f"{name}: {fault['msg'][0].lower()}{fault['msg'][1:]}", "Correct the value.")


def _keys(*models: type[BaseModel]) -> set[str]:
    return {field.alias or name for model in models for name, field in model.model_fields.items()}


def _written(data: Any, loc: Path) -> Path:
    """The part of pydantic's path that is in the file."""
    path = []
    for key in loc:
        if key in data if isinstance(data, dict) else isinstance(data, list) and isinstance(key, int):
            data = data[key]
            path.append(key)
    return tuple(path)


def _values(value: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    yield path, value
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        yield from _values(inner, (*path, key))


def _refuse_blanks(data: dict[str, Any], document: Document) -> None:
    """A key left blank must not make a check vanish."""
    for count, (path, value) in enumerate(_values(data, ())):
        if value is None:
            cure = "Give it one; or, if it is the tail of a value that holds a comma, quote that value."
            raise InputError(document.locate(path), f"{str(path[-1])[:60]!r} has no value", cure)
        if count > _MOST_VALUES:
            raise InputError(document.locate(path), f"the rule has more than {_MOST_VALUES} values", "Split it.")


def listed(texts: str | list[str] | None) -> tuple[str, ...]:
    return (texts,) if isinstance(texts, str) else tuple(texts or ())


def _is_shared(given: Any) -> bool:
    return isinstance(given, dict) and bool(given.keys() & {"as_in", "name"})


def _shared(name: str, given: dict[str, Any], document: Document) -> Shared:
    location = document.locate(("constants", name))
    if "as_in" not in given or given.keys() & {"value", *SYSTEMS}:
        cure = "Give either a value, or `as_in` with the clause that states it."
        raise InputError(location, f"constant {name} must have as_in and no value, or a value and no name", cure)
    try:
        check_name(name)
    except ExpressionError as error:
        raise InputError(location, error.cause, error.cure) from None
    wording = (str(given.get(key, "")) for key in ("symbol", "meaning"))
    return Shared(str(given["as_in"]), str(given.get("name", name)), location, *wording)


def _constant(name: str, given: Any, document: Document) -> Constant:
    location = document.locate(("constants", name))
    given = given if isinstance(given, dict) else {"value": given}
    for system in SYSTEMS:
        if (system in given) == ("value" in given):
            cause = f"the key {system!r} " + ("stands beside value" if system in given else "is missing")
            raise InputError(location, cause, "Give either value, or both SI and US.")
    texts = {system: str(given.get(system, given.get("value"))) for system in SYSTEMS}
    try:
        check_name(name)
        si, us = (parse_quantity(texts[system]) for system in SYSTEMS)
    except ExpressionError as error:
        raise InputError(location, error.cause, error.cure) from None
    except (ValueError, ArithmeticError) as error:
        raise InputError(location, f"constant {name}: {error}", "Write it like 500 mm or 0.17 MPa^0.5.") from None
    if si.dimension != us.dimension:
        cause = f"constant {name} is {si.dimension} in SI but {us.dimension} in US units"
        raise InputError(location, cause, "Give both the same dimension.")
    values = {"SI": si.values["SI"], "US": us.values["US"]}
    return Constant(
        name, si.dimension, values, texts, location, *(str(given.get(k, "")) for k in ("symbol", "meaning"))
    )


def _parts(model: schema.RuleFile | schema.AmendmentFile, document: Document) -> list[tuple[Path, dict[str, Any]]]:
    written = model.model_dump(by_alias=True, exclude_unset=True)
    inline = {key: written[key] for key in _PART_KEYS if key in written}
    if model.parts and inline and isinstance(model, schema.RuleFile):
        first = next(iter(inline))
        raise InputError(document.locate((first,)), f"{first} stands beside parts", "Move it into a part.")
    is_whole = isinstance(model, schema.RuleFile) and not model.parts
    parts: list[tuple[Path, dict[str, Any]]] = [((), inline)] if inline or is_whole else []
    parts += [(("parts", i), part) for i, part in enumerate(written.get("parts", ()))]
    for _, part in parts:
        if "for" in part:
            part["for"] = list(dict.fromkeys(listed(part["for"])))
    return parts


def check_parts(rule: Rule) -> None:
    """Raises InputError if the keys of a part do not go together."""

    def refuse(path: Path, cause: str, cure: str) -> InputError:
        return InputError(rule.locate(path), cause, cure)

    for path, part in rule.parts:
        if "for" not in part:
            raise refuse(path, "the key 'for' is missing", "Name the kind of subject that the rule is about.")
        roles = [key for key in ("require", *STATEMENTS) if key in part]
        if not roles and not part.get("defines"):
            raise refuse(path, "this neither requires nor defines anything", "Add `require` or `defines`.")
        if len(roles) > 1:
            raise refuse((*path, roles[1]), f"{roles[1]} stands beside {roles[0]}", "Give each a part of its own.")
        for key in _FOR_REQUIRE:
            if key in part and "require" not in part:
                raise refuse((*path, key), f"{key} has no `require` beside it", "Add one, or remove it.")
        for pair in (("demand", "capacity"), ("unmet", "review")):
            for one, other in (pair, pair[::-1]):
                if one in part and other not in part:
                    raise refuse((*path, one), f"{one} is given without {other}", "Give both, or neither.")
    if any("require" in part for _, part in rule.parts) == (rule.kind == "definition"):
        cause = f"a {rule.kind} {'has no' if rule.kind == 'definition' else 'needs a'} `require`"
        raise refuse(("kind",), cause, "Correct the kind, or the rule.")
