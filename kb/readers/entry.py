"""One beam as read, not yet validated, with the means to say where each of its values was written."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol, runtime_checkable

from pydantic import ValidationError

from beamcheck.engine.errors import InputError, InputErrors, Location
from beamcheck.kb.model import Beam, validate_beam
from beamcheck.kb.model.drawn import SECTION_TAGS
from beamcheck.kb.model.quantities import Refused

Path = tuple[str | int, ...]
Locator = Callable[[Path], Location | None]
_MOST_ERRORS = 50


class Question(NamedTuple):
    """An input that could mean two things. `taken` and `other` are clauses that can follow "if"."""

    taken: str
    other: str
    # What settles it, in the user's terms.
    setting: str
    # The other reading only shows which failures stand whatever the answer.
    may_only_cure: bool = False

    def statement(self, matters: bool) -> str:
        if self.may_only_cure:
            return f"{self.taken}; give {self.setting}"
        if matters:
            return f"{self.taken}; some verdicts differ if {self.other}, so give {self.setting}"
        return f"{self.taken}; the verdicts are the same if {self.other}"


class Reading(NamedTuple):
    """What the data would be if these questions had their other answers. None takes a key away."""

    questions: tuple[Question, ...]
    changes: dict[Path, Any]


class CellChange(NamedTuple):
    """A change to a beam, as the edit of one cell of a schedule or one line of its setup."""

    column: str
    where: Location
    old: str
    new: str

    def __str__(self) -> str:
        return f"{self.column} ({self.where.cell or self.where}): {self.old or 'empty'} → {self.new}"


@runtime_checkable
class Editable(Protocol):
    def edit(self, changes: dict[Path, Any]) -> list[CellChange] | None: ...

    def columns_for(self, missing: Iterable[str]) -> dict[str, str]: ...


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
    # The defaults that it took from a setup file.
    assumptions: tuple[str, ...] = ()
    readings: tuple[Reading, ...] = ()
    # The x of ends I and J of each member that its labels name, where a model gives them.
    member_ends: dict[str, tuple[float, float]] = field(default_factory=dict)

    def with_reading(self, question: Question, other: "Entry") -> "Entry":
        """This entry, to be audited also as `other` has it."""
        changes = differences(self.data, other.data)
        return replace(self, readings=(*self.readings, Reading((question,), changes))) if changes else self

    def other_readings(self) -> "Iterator[tuple[tuple[Question, ...], Entry]]":
        """Each other reading, and then those that change different keys taken together."""
        readings = {frozenset(reading.questions): reading for reading in self.readings}
        for reading in self.readings:
            for questions, changes in list(readings.values()):
                both = questions + reading.questions
                if len(set(both)) == len(both) and not changes.keys() & reading.changes.keys():
                    readings.setdefault(frozenset(both), Reading(both, changes | reading.changes))
        for questions, changes in readings.values():
            data = self.data
            for path, value in changes.items():
                data = _changed(data, path, value)
            yield questions, replace(self, data=data, readings=())

    def columns_for(self, missing: Iterable[str]) -> dict[str, str]:
        """The column of a schedule that gives each missing input, as far as there is one."""
        return self.locator.columns_for(missing) if isinstance(self.locator, Editable) else {}

    def in_cells(self, changes: dict[Path, Any]) -> list[CellChange] | None:
        """The edits of a schedule that give these paths these values; None if its columns cannot say that."""
        return self.locator.edit(changes) if isinstance(self.locator, Editable) else None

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


def differences(data: dict[str, Any], other: dict[str, Any], above: Path = ()) -> dict[Path, Any]:
    """Key by key, and within the supports, since a floor or a model may add to those later."""
    changes: dict[Path, Any] = {}
    for key in data | other:
        ours, theirs = data.get(key), other.get(key)
        if key == "supports" and ours and theirs and len(ours) == len(theirs):
            for i, pair in enumerate(zip(ours, theirs, strict=True)):
                changes |= differences(*pair, (key, i))
        elif key == "girder" and ours and theirs:
            changes |= differences(ours, theirs, (*above, key))
        elif ours != theirs:
            changes[*above, key] = theirs
    return changes


def _changed(data: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    if isinstance(data, list):
        return [_changed(item, path[1:], value) if i == path[0] else item for i, item in enumerate(data)]
    return {**data, path[0]: _changed(data.get(path[0], {}), path[1:], value)}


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
