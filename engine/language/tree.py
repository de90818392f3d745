"""The checked form of an expression. Values, code, formulas and proofs all come from this one tree."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from beamcheck.engine.errors import Location
from beamcheck.engine.language.units import NUMBER, Dimension, parse_dimension


class Type(NamedTuple):
    # number, bool, text, link, list, object; or "any" for a value that is declared undecided.
    base: str
    # None fits every dimension, as the literals 0 and inf do.
    dimension: Dimension | None = None
    # The kind of a link or list, or the name of an object.
    name: str = ""
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.base == "number":
            return str(self.dimension or NUMBER)
        if self.choices:
            return "one of " + " ".join(self.choices)
        names = {"link": f"-> {self.name}", "list": f"[{self.name}]", "object": f"object {self.name}"}
        return names.get(self.base, self.base)

    def joined(self, other: "Type") -> "Type | None":
        """The type that holds a value of either; None if they do not mix."""
        if self.base == "any" or other.base == "any":
            return other if self.base == "any" else self
        if self == other:
            return self
        if self.base == other.base == "text":
            return TEXT
        if self.base == other.base == "number" and None in (self.dimension, other.dimension):
            return other if self.dimension is None else self
        return None


BOOL, TEXT, ANY = Type("bool"), Type("text"), Type("any")
PLAIN, ANY_NUMBER = Type("number", NUMBER), Type("number")


@cache
def parse_type(text: str) -> Type:
    """From the spelling that a vocabulary uses. Raises ValueError."""
    if text in ("bool", "text"):
        return Type(text)
    if text.startswith("one of "):
        return Type("text", choices=tuple(text.split()[2:]))
    if text.startswith("->"):
        return Type("link", name=text[2:].strip())
    if text.startswith("["):
        return Type("list", name=text.strip("[] "))
    if text.startswith("object "):
        return Type("object", name=text.split(maxsplit=1)[-1])
    return Type("number", parse_dimension(text))


@dataclass(eq=False, slots=True)
class Constant:
    name: str
    dimension: Dimension
    # By unit system: the value in inside units, and the text that the file gave.
    values: dict[str, float]
    texts: dict[str, str]
    location: Location
    symbol: str = ""
    meaning: str = ""


@dataclass(eq=False, slots=True)
class Node:
    """
    op                    args                       value
    literal                                          a float, text or bool
    constant                                         the Constant
    undecided                                        why
    subject, root
    variable                                         name
    let                   body (shared by all uses)  name
    fact                  owner                      name
    neg + - * / **        operands
    compare               operands                   the operators, such as ("<=", "<")
    in                    operand                    (negated, literals)
    and or not            operands
    if                    condition, then, else
    min max abs sqrt ...  operands
    each                  list, element[, filter]    the variable's name
    reduce                each[, default]            sum, min, max, any, all or count
    call                  arguments                  the function's name
    all_of any_of         members                    their labels
    """

    op: str
    args: tuple["Node", ...]
    value: Any
    type: Type


def walk(*roots: Node | None) -> Iterator[Node]:
    """Every node once, parents first, the bodies of lets included."""
    seen: set[Node] = set()
    stack = [root for root in reversed(roots) if root]
    while stack:
        node = stack.pop()
        if node not in seen:
            seen.add(node)
            yield node
            stack += reversed(node.args)


def facts_read(*roots: Node | None) -> list[tuple[str, str, str]]:
    """(kind, fact, reach) for each fact named. Reach is "subject", "root" or "link"."""
    reads = ((node.args[0], node.value) for node in walk(*roots) if node.op == "fact")
    return sorted({(o.type.name, name, o.op if o.op in ("subject", "root") else "link") for o, name in reads})


def dimension_of(*nodes: Node) -> Dimension:
    return next((node.type.dimension for node in nodes if node.type.dimension is not None), NUMBER)
