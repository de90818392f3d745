"""Evaluates steps in three values. This is the meaning of a rule; compiled code is a quick way to the same result."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from beamcheck.engine.firing import verdicts
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.firing.verdicts import Measure, Outcome
from beamcheck.engine.language import operations
from beamcheck.engine.language.formula import formula
from beamcheck.engine.language.tree import Node, dimension_of
from beamcheck.engine.language.values import NotDefinedHere, Undefined, Unknown, hull, kleene, negation, unknown_from
from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs.steps import Definition, Requirement, measured


def not_defined(step: Definition) -> NotDefinedHere:
    return NotDefinedHere([f"{step.name} (not defined here by {step.clause})"])


def spawn(
    vocabulary: Vocabulary, memory: Memory, step: Definition, subject: Subject, args: list[Any], known: bool = False
) -> Any:
    """Call a function that adds subjects, and note which firing they came from. `known` vouches for the arguments."""
    first, name = len(memory.subjects), step.value.value
    value = (operations.call_on_known if known else operations.call)(name, vocabulary.functions[name], [memory, *args])
    memory.origins.append((first, len(memory.subjects), step.index, subject))
    return value


class Firing:
    """One step on one subject. Override `value` to watch every node, and `read` to supply facts."""

    def __init__(self, vocabulary: Vocabulary, memory: Memory, subject: Subject) -> None:
        self.vocabulary, self.memory, self.subject = vocabulary, memory, subject
        self.lets: dict[Node, Any] = {}
        self.variables: dict[str, Any] = {}
        # The truth of each member of an all_of or any_of, and the operands of each comparison.
        self.truths: dict[Node, Any] = {}
        self.operands: dict[Node, list[Any]] = {}

    def define(self, step: Definition) -> Any:
        gate = kleene(False, map(self.value, step.gates))
        if gate is not True:
            return not_defined(step) if gate is False else gate
        if step.spawns:
            return self.spawn(step, [self._argument(arg) for arg in step.value.args])
        return self.value(step.value)

    def spawn(self, step: Definition, args: list[Any]) -> Any:
        return spawn(self.vocabulary, self.memory, step, self.subject, args)

    def judge(self, step: Requirement) -> Outcome | None:
        """None if `where` leaves the subject out."""
        where = kleene(False, [self.value(step.where)]) if step.where else True
        if where is False:
            return None
        doubts = [] if where is True else [where]
        for condition, reason in step.applies:
            truth = self.value(condition)
            if isinstance(truth, Unknown):
                doubts.append(truth)
            elif not truth:
                return Outcome(self.subject, "not_applicable", reason, self.position(step))
        require = step.require
        truth = kleene(False, [self.value(require)])
        measure = self._measure(step, truth)
        routes = [verdicts.status_of(self.truths[route]) for route in require.args] if require.op == "any_of" else []
        missing: tuple[str, ...] = ()
        if truth is True and where is True:
            status, message = "pass", step.passes[self.memory.system][routes.index("pass") if routes else 0]
        elif truth is False and not doubts:
            # Its sentence may read facts that have yet to fire, so it is written with the findings.
            status, message = step.unmet, ""
        else:
            missing = unknown_from(truth, *doubts).missing
            status, message = "undecided", verdicts.undecided_message(missing)
        options = dict(zip(require.value, routes, strict=True)) if routes else None
        return Outcome(self.subject, status, message, self.position(step), measure, options, missing)

    def position(self, step: Requirement) -> Any:
        return self.value(step.at) if step.at else None

    def read(self, subject: Subject, name: str) -> Any:
        try:
            return operations.checked(subject.__dict__[name])
        except KeyError:
            return Unknown([name])

    def value(self, node: Node) -> Any:
        if node.op in operations.ARITHMETIC:
            return self._calculated(node, operations.calculate, node.op, [self.value(arg) for arg in node.args])
        return getattr(self, f"_{node.op}")(node)

    def _measure(self, step: Requirement, truth: Any) -> Measure | None:
        if step.demand and step.capacity:
            dimension = dimension_of(step.demand, step.capacity)
            return verdicts.deciding_bounds(self.value(step.demand), self.value(step.capacity), dimension, truth)
        measures = []
        for node in measured(step.require):
            # Only a comparison that shares the verdict can stand for it.
            if verdicts.status_of(self.truths.get(node, truth)) == verdicts.status_of(truth):
                demand, capacity = self.operands[node][:: 1 if "<" in node.value[0] else -1]
                measures.append(verdicts.deciding_bounds(demand, capacity, dimension_of(*node.args), truth))
        return verdicts.most_utilised(measures)

    def _calculated(self, node: Node, operation: Any, *args: Any) -> Any:
        try:
            return operation(*args)
        except (ArithmeticError, ValueError, TypeError, AttributeError) as error:
            fault = "division by zero" if isinstance(error, ZeroDivisionError) else "not a number"
            return Undefined([f"a value for {formula(node)} ({fault})"])

    def _literal(self, node: Node) -> Any:
        return node.value

    def _constant(self, node: Node) -> float:
        return node.value.values[self.memory.system]

    def _undecided(self, node: Node) -> Unknown:
        return Unknown([node.value])

    def _subject(self, _: Node) -> Subject:
        return self.subject

    def _root(self, _: Node) -> Subject:
        return self.memory.root

    def _variable(self, node: Node) -> Any:
        return self.variables[node.value]

    def _let(self, node: Node) -> Any:
        body = node.args[0]
        if body not in self.lets:
            outer, self.variables = self.variables, {}
            self.lets[body] = self.value(body)
            self.variables = outer
        return self.lets[body]

    def _fact(self, node: Node) -> Any:
        owner = self.value(node.args[0])
        if isinstance(owner, Subject):
            return self.read(owner, node.value)
        return unknown_from(owner) if isinstance(owner, Unknown) else Undefined([formula(node.args[0])])

    def _compare(self, node: Node) -> Any:
        operands = self.operands[node] = [self.value(arg) for arg in node.args]
        numeric = node.args[0].type.base == "number"
        pairs = zip(node.value, pairwise(operands), strict=True)
        return kleene(False, (operations.compare(sign, a, b, numeric) for sign, (a, b) in pairs))

    def _in(self, node: Node) -> Any:
        (negated, members), operand = node.value, self.value(node.args[0])
        truth = kleene(True, (operations.compare("==", operand, m, isinstance(m, float)) for m in members))
        return negation(truth) if negated else truth

    def _and(self, node: Node) -> Any:
        return kleene(False, map(self.value, node.args))

    def _or(self, node: Node) -> Any:
        return kleene(True, map(self.value, node.args))

    def _not(self, node: Node) -> Any:
        return negation(self.value(node.args[0]))

    def _all_of(self, node: Node) -> Any:
        for member in node.args:
            self.truths[member] = kleene(False, [self.value(member)])
        return kleene(node.op == "any_of", (self.truths[member] for member in node.args))

    _any_of = _all_of

    def _if(self, node: Node) -> Any:
        condition = self.value(node.args[0])
        if isinstance(condition, Unknown):
            return hull(condition, self.value(node.args[1]), self.value(node.args[2]))
        return self.value(node.args[1 if condition else 2])

    def _each(self, node: Node) -> list[tuple[Any, Any]] | Unknown:
        source = self.value(node.args[0])
        return unknown_from(source) if isinstance(source, Unknown) else list(self._items(node, source))

    def _items(self, node: Node, source: list[Subject]) -> Iterator[tuple[Any, Any]]:
        for item in source:
            self.variables[node.value] = item
            chosen = kleene(False, map(self.value, node.args[2:]))
            if chosen is not False:
                yield chosen, self.value(node.args[1])

    def _reduce(self, node: Node) -> Any:
        items = self.value(node.args[0])
        if isinstance(items, Unknown):
            return items
        default = None
        if node.value in ("min", "max") and not any(chosen is True for chosen, _ in items):
            given = node.args[1:]
            default = self.value(given[0]) if given else Undefined([f"a value for {formula(node)} (an empty list)"])
        return self._calculated(node, operations.reduce, node.value, items, default)

    def _argument(self, node: Node) -> Any:
        value = self.value(node)
        if node.op != "each" or isinstance(value, Unknown):
            return value
        unknowns = [part for item in value for part in item if isinstance(part, Unknown)]
        return unknown_from(*unknowns) if unknowns else [element for _, element in value]

    def _call(self, node: Node) -> Any:
        args = [self._argument(arg) for arg in node.args]
        return operations.call(node.value, self.vocabulary.functions[node.value], args)
