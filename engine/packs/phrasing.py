"""The words of a pack that do not depend on any beam, and so are written once: passes, and reasons not to apply."""

from collections.abc import Mapping, Sequence

from beamcheck.engine.language.forms import SIGNS, Form, Formula, constant, operation
from beamcheck.engine.language.operations import ARITHMETIC
from beamcheck.engine.language.symbols import Label, in_words, label_of, uncapitalised
from beamcheck.engine.language.tree import Node
from beamcheck.engine.language.units import SYSTEMS
from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs.steps import Definition, Requirement, Step, Term

_LONGEST = 160


class Labels:
    def __init__(self, vocabulary: Vocabulary, definitions: Mapping[tuple[str, str], Definition]) -> None:
        self.vocabulary, self.definitions = vocabulary, definitions

    def of_fact(self, kind: str, name: str) -> Label:
        about = self.definitions.get((kind, name)) or self.vocabulary.kinds[kind].facts[name]
        return label_of(name, about.symbol, about.meaning)

    def of(self, node: Node, terms: Mapping[str, Term]) -> Label | None:
        """None for anything but a name."""
        if node.op == "let":
            return label_of(node.value, *terms.get(node.value, ()))
        if node.op == "constant" and node.value.symbol:
            return label_of(node.value.name, node.value.symbol, node.value.meaning)
        return self.of_fact(node.args[0].type.name, node.value) if node.op == "fact" else None


def route_name(label: str) -> str:
    return f"({in_words(label)})"


def choices_in_words(choices: Sequence[object]) -> str:
    return " or ".join(f"{choice:g}" if isinstance(choice, float) else in_words(str(choice)) for choice in choices)


def add_phrases(steps: Sequence[Step], labels: Labels) -> None:
    for step in steps:
        if not isinstance(step, Requirement):
            continue
        step.passes = {system: _Phraser(labels, step, system).passes() for system in SYSTEMS}
        neutral = _Phraser(labels, step, "")
        step.applies = [(node, reason or neutral.excuse(node)) for node, reason in step.applies]
        where = neutral.condition(step.where) if step.where else ""
        step.subjects = in_words(step.kind) + (f" where {where}" if where else " that it covers" * bool(step.where))


class _Phraser:
    """With no unit system, what holds a constant with a unit has no words."""

    def __init__(self, labels: Labels, step: Requirement, system: str) -> None:
        self.labels, self.step, self.system = labels, step, system

    def passes(self) -> tuple[str, ...]:
        """One message for each route."""
        require = self.step.require
        if require.op != "any_of":
            return (self._passed("Satisfied", require),)
        routes = zip(require.value, require.args, strict=True)
        return tuple(self._passed(f"Satisfied by route {route_name(name)}", route) for name, route in routes)

    def _passed(self, opening: str, node: Node) -> str:
        words = self.condition(node)
        return f"{opening}: {words}." if words else f"{opening}."

    def excuse(self, node: Node) -> str:
        words = self.condition(node)
        return f"it applies only where {words}" if words else "its condition is not met here"

    def condition(self, node: Node) -> str:
        """Empty for what cannot be put briefly."""
        try:
            words = self._condition(node)
        except LookupError:
            return ""
        return words if len(words) <= _LONGEST else ""

    def _condition(self, node: Node) -> str:
        op, args = node.op, node.args
        if op in ("and", "or", "all_of", "any_of"):
            parts = [f"({self._condition(a)})" if a.op in ("and", "or", "any_of") else self._condition(a) for a in args]
            return (" and " if op in ("and", "all_of") else " or ").join(parts)
        if op == "compare" and args[0].type.base == "number":
            sides = [str(Formula(self._form(arg), self.system or "SI")) for arg in args]
            return sides[0] + "".join(f" {SIGNS[s]} {side}" for s, side in zip(node.value, sides[1:], strict=True))
        if op == "in" or (op == "compare" and args[1].op == "literal"):
            negated, choices = node.value if op == "in" else (node.value == ("!=",), [args[1].value])
            return f"{self._label(args[0]).text} is {'not ' * negated}{choices_in_words(choices)}"
        return uncapitalised(self._label(node).statement)

    def _label(self, node: Node) -> Label:
        label = self.labels.of(node, self.step.terms)
        if label is None:
            raise LookupError
        return label

    def _form(self, node: Node) -> Form:
        if node.op == "literal":
            return constant(node.value, node.type)
        if node.op == "constant" and not node.value.symbol:
            values = node.value.values
            system = self.system or ("SI" if values["SI"] == values["US"] else "")
            return constant(values[system], node.type, node.value.texts[system])
        if node.op in ARITHMETIC:
            return operation(node.op, None, node.type, *map(self._form, node.args))
        return Form("name", None, node.type, label=self._label(node))
