"""The sheet on which a function or a given fact shows its work."""

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from beamcheck.engine.firing.governing import FactOf, Governing
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.firing.sentences import filled
from beamcheck.engine.language.amounts import number, unit_of
from beamcheck.engine.language.expressions import check_expression
from beamcheck.engine.language.forms import Form, Formula
from beamcheck.engine.language.symbols import capitalised, label_of
from beamcheck.engine.language.syntax import ExpressionError
from beamcheck.engine.language.tree import Node, Type, parse_type
from beamcheck.engine.language.values import Unknown, is_number
from beamcheck.engine.language.vocabulary import Function
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.proofs.lines import Line, value_of, worked

_MOST_ROWS = 8


class WorkSheet(Governing):
    """`named` gives each name in a form the symbol that the rest of the calculation uses for it."""

    def __init__(
        self, pack: Pack, memory: Memory, full: bool, arguments: Sequence[Form], named: Callable[[Form], Form]
    ):
        super().__init__(pack, memory, memory.root, None, full)
        self.arguments, self.named = arguments, named
        self.names: dict[str, Form] = {}
        self.lines: list[Line] = []
        self.outcome: Form | None = None

    def know(self, name: str, value: Any, type: str = "number", symbol: str = "") -> None:
        value = float(value) if is_number(value) else value
        self.names[name] = Form("name", value, parse_type(type), label=label_of(name, symbol))

    def use(self, name: str, subject: Subject, fact: str) -> None:
        fact = self.pack.other_names.get((subject._kind, fact), fact)
        step = self.pack.definitions.get((subject._kind, fact))
        type_ = step.value.type if step else parse_type(self.vocabulary.kinds[subject._kind].facts[fact].type)
        label = self.labels.of_fact(subject._kind, fact)
        self.names[name] = Form("name", self.read(subject, fact), type_, label=label, source=FactOf(subject, fact))

    def argument(self, name: str, index: int) -> None:
        self.names[name] = self.arguments[index]

    def let(self, name: str, formula: str, meaning: str = "", symbol: str = "", clause: str = "") -> None:
        form, system = self._form(formula), self.memory.system
        own = self.names[name] = Form("name", form.value, form.type, label=label_of(name, symbol))
        parts = [Formula(own, system), "=", *worked(form, value_of(own, system), system)]
        self.lines.append(Line(meaning, parts, clause, mentions=form.leaves()))

    def say(self, sentence: str, inputs: Iterable[tuple] = ()) -> None:
        pieces = [self._node(p) if i % 2 else p for i, p in enumerate(re.split(r"\{([^{}]*)\}", sentence))]
        forms = {piece: self.named(self.form(piece)) for piece in pieces if isinstance(piece, Node)}
        words = capitalised(filled(tuple(pieces), forms.__getitem__, self.memory.system))
        mentions = [leaf for form in forms.values() for leaf in form.leaves()]
        self.lines.append(Line(parts=[words], inputs=list(inputs), mentions=mentions))

    def table(self, columns: Mapping[str, str], rows: Iterable[Sequence[Any]]) -> None:
        units = [unit_of(parse_type(type_).dimension, self.memory.system) for type_ in columns.values()]
        cells = [
            [number(cell / size) if is_number(cell) else str(cell) for cell, (_, size) in zip(row, units, strict=True)]
            for row in rows
        ]
        if len(cells) > _MOST_ROWS and not self.full:
            cells[_MOST_ROWS - 1 :] = [[f"{len(cells) - _MOST_ROWS + 1} more", *[""] * (len(units) - 1)]]
        headings = [f"{name} ({unit})" if unit else name for name, (unit, _) in zip(columns, units, strict=True)]
        self.lines.append(Line(rows=[headings, *cells]))

    def result(self, formula: str) -> None:
        self.outcome = self._form(formula)

    def gives(self, value: Any) -> Form | None:
        """The result's formula, if it does give this value."""
        found: Any = self.outcome.value if self.outcome else None
        right = is_number(found) and is_number(value) and math.isclose(found, value, rel_tol=2e-3, abs_tol=1e-9)
        return self.outcome if right else None

    def form(self, node: Node, whole: bool = False) -> Form:
        node = self.taken(node)
        if node.op != "variable":
            return super().form(node, whole)
        known = self.names[node.value]
        return known.renamed(known.label, known.source, False)

    def _variable(self, node: Node) -> Any:
        return self.names[node.value].value

    def _form(self, formula: str) -> Form:
        return self.named(self.form(self._node(formula), True))

    def _node(self, formula: str) -> Node:
        self.known.clear()
        used = sorted(set(re.findall(r"[A-Za-z]\w*", formula)) & self.names.keys())
        return _checked(formula, tuple((name, self.names[name].type) for name in used))


def has_unknown(values: Iterable[Any]) -> bool:
    return any(isinstance(value, Unknown) for value in values)


@lru_cache(maxsize=1024)
def _checked(formula: str, types: tuple[tuple[str, Type], ...]) -> Node:
    return check_expression(formula, _Names(dict(types)))


class _Names:
    def __init__(self, types: dict[str, Type]) -> None:
        self.types = types
        self.functions: Mapping[str, Function] = {}

    def named(self, name: str) -> Node:
        if name not in self.types:
            raise ExpressionError(f"the sheet does not know {name!r}")
        return Node("variable", (), name, self.types[name])

    def fact(self, owner: Node, name: str) -> Node:
        raise ExpressionError("a sheet follows no links")

    def of_root(self, name: str) -> Node:
        raise ExpressionError("a sheet follows no links")
