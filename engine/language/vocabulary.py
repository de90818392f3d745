"""What rules may speak of: kinds of subject, their given facts, and functions written in Python."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any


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


@dataclass(frozen=True)
class Kind:
    meaning: str
    facts: dict[str, Fact]
    formerly: str = ""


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
    # Shows how the result was reached. Called only for an explanation.
    work: Callable[..., Any] | None = None


@dataclass(frozen=True, eq=False)
class Vocabulary:
    root: str = "beam"
    kinds: dict[str, Kind] = field(default_factory=dict)
    functions: dict[str, Function] = field(default_factory=dict)
    # Builders of opaque facts in examples: (YAML value, unit system) -> object.
    example_objects: Mapping[str, Callable[[Any, str], Any]] = field(default_factory=dict)
