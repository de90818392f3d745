"""One beam as read, not yet validated, with the means to say where each of its values was written."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic import ValidationError

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.kb.model import Beam, validate_beam
from beamcheck.kb.model.drawn import SECTION_TAGS
from beamcheck.kb.model.quantities import Refused

Path = tuple[str | int, ...]
Locator = Callable[[Path], Location | None]
_MOST_ERRORS = 50


@dataclass(frozen=True)
class Entry:
    """`locator` must be picklable, since entries travel to worker processes."""

    id: str
    data: Any
    units: str
    locator: Locator | None = None
    notes: tuple[str, ...] = ()
    # A fault found while reading, which costs this beam alone.
    error: InputError | None = None
    # Locations of values that were supplied from elsewhere, by the start of their path.
    supplied: dict[Path, Location | None] = field(default_factory=dict)
    # Digests of the beams that rest on this one, which an engineer's review of it takes in.
    carried: tuple[str, ...] = ()

    def load(self) -> Beam:
        if self.error:
            raise self.error
        try:
            return validate_beam(self.data, self.units)
        except ValidationError as error:
            raise explained(error, self.locate, f"beam {self.id}") from None

    def locate(self, path: Sequence[str | int]) -> Location | None:
        path = tuple(path)
        for length in range(len(path), 0, -1) if self.supplied else ():
            if path[:length] in self.supplied:
                return self.supplied[path[:length]]
        return self.locator(path) if self.locator else None


def load_all(entries: Sequence[Entry]) -> list[Beam]:
    """For commands that write a file, which must not leave a beam out."""
    beams, errors = [], []
    for entry in entries:
        try:
            beams.append(entry.load())
        except InputError as error:
            errors.append(error)
    if errors:
        raise InputErrors(errors)
    return beams


def path_text(path: Sequence[str | int]) -> str:
    """A path in the file's own words, such as bars[0].from."""
    spelt = [*path[:-1], {"start": "from", "end": "to"}.get(str(path[-1]), path[-1])] if len(path) == 3 else path
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key[:60]}" for key in spelt).lstrip(".")


def explained(error: ValidationError, locate: Locator, subject: str) -> InputErrors:
    errors = []
    for detail in error.errors(include_url=False, include_input=False)[:_MOST_ERRORS]:
        base = tuple(key for key in detail["loc"] if key not in SECTION_TAGS)
        for refusal in _refusals(detail, base)[:_MOST_ERRORS]:
            path = (*base, *refusal.path)
            where = ", ".join(filter(None, (subject, path_text(path))))
            errors.append(
                InputError(locate(path), f"{where}: {refusal.cause}" if where else refusal.cause, refusal.cure)
            )
    return InputErrors(errors)


def _refusals(detail: Any, path: Path) -> list[Refused]:
    kind, context = detail["type"], detail.get("ctx", {})
    raised = context.get("error")
    if isinstance(raised, Refused) or hasattr(raised, "refusals"):
        return list(getattr(raised, "refusals", [raised]))
    if kind == "missing":
        return [Refused("it is missing, and has no default", f"add {path[-1] if isinstance(path[-1], str) else 'it'}")]
    if kind == "too_long":
        return [Refused(f"it has more entries than the limit of {context['max_length']:,}", "split or shorten it")]
    if kind == "too_short":
        return [Refused("it has too few entries", f"give at least {context['min_length']}")]
    if kind in ("list_type", "tuple_type"):
        return [Refused("a list is needed here", "start each entry with a dash, or write [a, b]")]
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        return [Refused("keys and values are needed here", "write {key: value, ...}")]
    return [Refused(detail["msg"], "correct the value")]
