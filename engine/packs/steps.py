"""A checked rule is a set of steps: one for each fact that it defines, and each requirement, on each kind."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.engine.language.tree import Node


def natural_key(text: str) -> tuple[tuple[int, int, str], ...]:
    """Sorts 9.7.3.10 after 9.7.3.9, and numbers before letters."""
    return tuple((1, 0, word) if word else (0, int(n), "") for n, word in re.findall(r"([0-9]{1,18})|([^0-9]+)", text))


# Words, and the expressions whose values go between them.
Sentence = tuple[str | Node, ...]


class Term(NamedTuple):
    """How a name is shown to a reader. Either may be empty."""

    symbol: str = ""
    meaning: str = ""


@dataclass(eq=False, kw_only=True)
class Step:
    clause: str
    part: int
    kind: str
    file: str
    line: int | None
    where: Node | None
    # Each condition, with the reason to give if it is false.
    applies: list[tuple[Node, str]]
    lets: dict[str, Node]
    terms: dict[str, Term]
    says: Sentence = ()
    # The place in Pack.steps, which is the firing order.
    index: int = -1

    @property
    def key(self) -> str:
        """The step's name in the pack's graph."""
        return f"{self.clause}/{self.part}/{self.kind}"

    @property
    def location(self) -> Location:
        return Location(self.file, self.line)

    @property
    def slots(self) -> list[Node]:
        """These are worked out only when the sentence is wanted, after every step has fired."""
        return [piece for piece in self.says if isinstance(piece, Node)]

    @property
    def gates(self) -> list[Node]:
        return [*([self.where] if self.where else []), *(condition for condition, _ in self.applies)]

    @property
    def expressions(self) -> list[Node]:
        return self.gates


@dataclass(eq=False, kw_only=True)
class Definition(Step):
    name: str
    meaning: str
    symbol: str = ""
    value: Node
    spawns: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return f"{self.kind}.{self.name}"

    @property
    def expressions(self) -> list[Node]:
        return [*self.gates, self.value]


@dataclass(eq=False, kw_only=True)
class Statement(Definition):
    """A fact that is true where its gates hold: an assumption, or the bearing of a clause that is not covered."""

    bears_on: tuple[str, ...] = ()


@dataclass(eq=False, kw_only=True)
class Requirement(Step):
    require: Node
    demand: Node | None
    capacity: Node | None
    at: Node | None
    # The links that lead from the subject to the name of the governing combination.
    under: tuple[str, ...]
    # The status if `require` is false, and for "undecided" what an engineer must then do.
    unmet: str
    review: str
    # The kind of strength that it checks, if it is a check of strength.
    strength: str = ""
    # The clauses whose failure at the same place is the cause of this one's.
    follows: tuple[str, ...] = ()
    # By unit system, the message of a pass by each route; and its subjects, in words.
    passes: dict[str, tuple[str, ...]] = field(default_factory=dict)
    subjects: str = ""
    # How many leading conditions of `applies` read only the root, and so are tested once.
    root_conditions: int = 0
    # The clauses marked as recalled that the verdict may rest on.
    recalled: tuple[str, ...] = field(default=())

    @property
    def expressions(self) -> list[Node]:
        return [*self.gates, self.require, *(node for node in (self.demand, self.capacity, self.at) if node)]


def measured(require: Node) -> list[Node]:
    """The comparisons whose two sides may be reported as demand and capacity."""
    if require.op == "all_of":
        return [comparison for member in require.args for comparison in measured(member)]
    return [require] if require.op == "compare" and require.value in (("<",), ("<=",), (">",), (">=",)) else []


def reason_for_none(steps: list[Requirement]) -> str:
    """Why a clause may have no subject at all."""
    return "there is no " + ", and no ".join(dict.fromkeys(step.subjects for step in steps))
