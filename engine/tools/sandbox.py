"""A working memory made from a few given facts, in which definitions fire only when they are read."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from beamcheck.engine.firing.interpreter import Firing
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.firing.verdicts import Outcome
from beamcheck.engine.language.syntax import suggestion
from beamcheck.engine.language.tree import Node, Type, parse_type
from beamcheck.engine.language.units import NUMBER, parse_quantity, report_unit
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Requirement

T = TypeVar("T")
Watch = Callable[[Node, Any], None]

# Definitions derived within one another, before the innermost is set aside to be derived first.
_MOST_NESTED = 4


class FactError(Exception):
    """Its arguments are a cause and a cure."""


class _TooDeep(Exception):
    """Its arguments are a subject and a fact."""


def number_from(written: Any, type_: Type, system: str) -> float:
    """Inside units, from a bare number in report units or a number with its unit."""
    try:
        quantity = parse_quantity(written)
    except (ValueError, ArithmeticError) as error:
        raise FactError(str(error), "Write a number, with or without a unit.") from None
    if quantity.dimension == NUMBER:
        return quantity.values[system] * report_unit(type_.dimension or NUMBER, system)[1]
    if type_.dimension not in (None, quantity.dimension):
        raise FactError(f"{written} is {quantity.dimension}, where {type_} is needed", "Correct the unit.")
    return quantity.values[system]


class Sandbox:
    def __init__(self, pack: Pack, system: str, watch: Watch | None = None) -> None:
        self.pack, self.watch, self.nested = pack, watch, 0
        self.memory = Memory(system, pack.vocabulary.root)
        self._add(pack.vocabulary.root)

    def subject(self, kind: str, given: Mapping[str, Any]) -> Subject:
        """Keys may be dotted paths. A number may be null, `unknown` or [low, high]; a list holds mappings."""
        kinds = self.pack.vocabulary.kinds
        if kind not in kinds:
            raise FactError(f"there is no kind of subject {kind!r}", suggestion(kind, kinds, "Correct `for`."))
        subject = self.memory.root if kind == self.memory.root_kind else self._add(kind)
        self._give(subject, given)
        return subject

    def lookup(self, subject: Subject, path: str, clause: str | None = None) -> tuple[Any, Type]:
        """The value and type of a fact, or of a let of this clause."""
        steps = (step for step in self.pack.steps if step.clause == clause and step.kind == subject._kind)
        body = next((step.lets[path] for step in steps if path in step.lets), None)
        if body:
            return self._driven(lambda: _Deriving(self, subject).value(body)), body.type
        owner, name = self._owner(subject, path)
        return self._driven(lambda: self.read(owner, name)), self._type(owner, name)

    def judge(self, step: Requirement, subject: Subject) -> Outcome | None:
        return self._driven(lambda: _Deriving(self, subject).judge(step))

    def read(self, subject: Subject, name: str) -> Any:
        facts = vars(subject)
        if name not in facts:
            step = self.pack.definitions.get((subject._kind, name))
            if step and self.nested >= _MOST_NESTED:
                raise _TooDeep(subject, name)
            if step:
                self.nested += 1
                facts[name] = _Deriving(self, subject).define(step)
                self.nested -= 1
            else:
                type_ = self._type(subject, name)
                facts[name] = self._add(type_.name) if type_.base == "link" else Unknown([name])
        return facts[name]

    def _driven(self, evaluate: Callable[[], T]) -> T:
        # A chain of definitions may be longer than Python's stack.
        first: list[tuple[Subject, str]] = []
        while True:
            self.nested = 0
            try:
                if not first:
                    return evaluate()
                self.read(*first[-1])
                first.pop()
            except _TooDeep as deep:
                first.append(deep.args)

    def _add(self, kind: str) -> Subject:
        return self.memory.add(kind, kind, {})

    def _has(self, subject: Subject, name: str) -> bool:
        return name in self.pack.vocabulary.kinds[subject._kind].facts or (subject._kind, name) in self.pack.definitions

    def _type(self, subject: Subject, name: str) -> Type:
        if name == self.memory.root_kind:
            return Type("link", name=name)
        step = self.pack.definitions.get((subject._kind, name))
        facts = self.pack.vocabulary.kinds[subject._kind].facts
        if not step and name not in facts:
            known = [*facts, *(fact for kind, fact in self.pack.definitions if kind == subject._kind)]
            raise FactError(f"{subject._kind} has no fact {name!r}", suggestion(name, known, "Correct the name."))
        return step.value.type if step else parse_type(facts[name].type)

    def _owner(self, subject: Subject, path: str) -> tuple[Subject, str]:
        *links, name = path.split(".")
        head, root = (*links, name)[0], self.memory.root
        if not self._has(subject, self._actual(subject, head)) and self._has(root, self._actual(root, head)):
            subject = root
        for link in links:
            subject = self._linked(subject, self._actual(subject, link))
        return subject, self._actual(subject, name)

    def _actual(self, subject: Subject, name: str) -> str:
        return self.pack.other_names.get((subject._kind, name), name)

    def _linked(self, subject: Subject, link: str) -> Subject:
        type_ = self._type(subject, link)
        if type_.base != "link":
            raise FactError(f"{link} is {type_}, and has no facts", "Only a link has facts.")
        if not isinstance(vars(subject).get(link), Subject):
            setattr(subject, link, self._add(type_.name))
        return getattr(subject, link)

    def _give(self, subject: Subject, given: Mapping[str, Any]) -> None:
        for path, written in given.items():
            owner, name = self._owner(subject, path)
            type_ = self._type(owner, name)
            if type_.base == "link" and isinstance(written, Mapping):
                self._give(self._linked(owner, name), written)
            else:
                setattr(owner, name, self._value(path, written, type_))

    def _value(self, name: str, written: Any, type_: Type) -> Any:
        system = self.memory.system
        if isinstance(written, Unknown):
            return written
        if written is None or written == "unknown":
            return Unknown([name])
        match type_.base, written:
            case "number", [low, high]:
                return Unknown([name], number_from(low, type_, system), number_from(high, type_, system))
            case "number", str() | int() | float():
                return number_from(written, type_, system)
            case "bool", bool():
                return written
            case "text", str() | int() if not type_.choices or str(written) in type_.choices:
                return str(written)
            case "list", list() if all(isinstance(item, Mapping) for item in written):
                return [self.subject(type_.name, item) for item in written]
            case "object", _ if type_.name in self.pack.vocabulary.example_objects:
                try:
                    return self.pack.vocabulary.example_objects[type_.name](written, system)
                except (TypeError, ValueError, LookupError, AttributeError) as error:
                    raise FactError(f"{name} cannot be built: {error}", "Correct its value.") from None
        raise FactError(f"{name} is {type_}, and cannot be {str(written)[:60]}", "Correct its value.")


class _Deriving(Firing):
    def __init__(self, sandbox: Sandbox, subject: Subject) -> None:
        super().__init__(sandbox.pack.vocabulary, sandbox.memory, subject)
        self.sandbox = sandbox

    def read(self, subject: Subject, name: str) -> Any:
        return self.sandbox.read(subject, name)

    def value(self, node: Node) -> Any:
        value = super().value(node)
        if self.sandbox.watch:
            self.sandbox.watch(node, value)
        return value
