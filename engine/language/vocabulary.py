"""What rules may speak of: kinds of subject, their given facts, and functions written in Python."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol


class Sheet(Protocol):
    """Where a function or a given fact shows its work. Values are in inside units, and formulas are a rule's."""

    def know(self, name: str, value: Any, type: str = "number", symbol: str = "") -> None:
        """Names a value, for the formulas and sentences that follow."""

    def use(self, name: str, subject: Any, fact: str) -> None:
        """Names a fact of a subject. Its own working is shown too, if a formula or a sentence mentions it."""

    def argument(self, name: str, index: int) -> None:
        """Likewise names an argument of the call, counted from 0."""

    def let(self, name: str, formula: str, meaning: str = "", symbol: str = "", clause: str = "") -> None:
        """A line of working, which is worked out from the formula itself."""

    def say(self, sentence: str, inputs: Iterable[tuple] = ()) -> None:
        """A line of words with {slots}, and the entries of the input that it tells of."""

    def table(self, columns: Mapping[str, str], rows: Iterable[Sequence[Any]]) -> None:
        """`columns` gives the type under each heading."""

    def result(self, formula: str) -> None:
        """The formula that gives the result. One that does not give it is left out."""


@dataclass(frozen=True)
class Fact:
    """`type` is a dimension, "bool", "text", "one of a b", "-> kind", "[kind]" or "object Name"."""

    type: str
    meaning: str
    # The paths of the inputs that the fact was read from. Called only when a proof is built.
    inputs: Callable[[Any], Iterable[tuple]] | None = None
    # The fact also rests on the firing that spawned its subject.
    derived: bool = False
    symbol: str = ""
    # Its name in an earlier release, which stored packs still use.
    formerly: str = ""
    # Shows how it was found, given a Sheet and the subject. Called only for an explanation.
    work: Callable[[Sheet, Any], None] | None = None


@dataclass(frozen=True)
class Kind:
    meaning: str
    facts: dict[str, Fact]
    formerly: str = ""


# The parameters of a caption: a function that words a subject of any kind, and that a sentence names like a fact.
CAPTION = ("-> subject",)


@dataclass(frozen=True)
class Function:
    """A parameter of type "each T" takes a generator, and is passed a list."""

    call: Callable[..., Any]
    params: tuple[str, ...]
    returns: str
    meaning: str
    # Kinds that the call may add. It then takes the Memory as a first argument that rules do not write.
    spawns: tuple[str, ...] = ()
    variadic: bool = False
    # Bounded Unknown arguments give a bounded result, from calls at their corners.
    monotone: bool = False
    # Facts of the root that stand in for the last parameters, which stored packs do not pass.
    defaults: tuple[str, ...] = ()
    formerly: str = ""
    # Shows how the result was reached, given a Sheet and the arguments. Called only for an explanation.
    work: Callable[..., None] | None = None


@dataclass(frozen=True, eq=False)
class Vocabulary:
    root: str = "beam"
    kinds: dict[str, Kind] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)
    # Builders of opaque facts in examples: (YAML value, unit system) -> object.
    example_objects: Mapping[str, Callable[[Any, str], Any]] = field(default_factory=dict)
