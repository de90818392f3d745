"""Checks a set of rules against a vocabulary, and turns them into steps."""

import re
from collections.abc import Callable
from string import ascii_lowercase
from typing import Any, TypeVar

from beamcheck.engine.errors import InputError
from beamcheck.engine.language.expressions import check_expression, common_type, expect
from beamcheck.engine.language.syntax import DEEPEST, ExpressionError, check_name, suggestion
from beamcheck.engine.language.tree import ANY, ANY_NUMBER, BOOL, TEXT, Node, Type, parse_type, walk
from beamcheck.engine.language.units import LENGTH
from beamcheck.engine.language.vocabulary import CAPTION
from beamcheck.engine.packs.names import Key, Names
from beamcheck.engine.packs.ordering import cycle_error
from beamcheck.engine.packs.phrasing import Labels, add_phrases
from beamcheck.engine.packs.reading import STATEMENTS, listed
from beamcheck.engine.packs.rules import Path, Rule
from beamcheck.engine.packs.steps import Definition, Requirement, Sentence, Statement, Step, Term

T = TypeVar("T")


class _Pending(Exception):
    """The type of another definition is needed first."""


def check_rules(names: Names) -> list[Step]:
    """Raises InputError at the first fault."""
    return _Checker(names).steps()


class _Checker:
    def __init__(self, names: Names) -> None:
        self.names, self.vocabulary = names, names.vocabulary
        self.definitions: dict[Key, Definition] = {}
        self.scopes: dict[tuple[Rule, int, str], _Scope] = {}

    def steps(self) -> list[Step]:
        names = self.names
        for key in names.always_defined():
            self._define(key)
        steps: list[Step] = []
        for rule, number, kind in names.parts(names.rules):
            steps += self._patiently(self.scope(rule, number, kind).other_steps)
        while key_of_spawner := names.lacking_spawner([*self.definitions.values(), *steps]):
            self._define(key_of_spawner)
        add_phrases(steps, Labels(self.vocabulary, self.definitions))
        return [*self.definitions.values(), *steps]

    def scope(self, rule: Rule, number: int, kind: str) -> "_Scope":
        if (rule, number, kind) not in self.scopes:
            self.scopes[rule, number, kind] = _Scope(self, rule, number, kind)
        return self.scopes[rule, number, kind]

    def type_of(self, kind: str, name: str) -> Type:
        if name in self.vocabulary.kinds[kind].facts:
            return parse_type(self.vocabulary.kinds[kind].facts[name].type)
        if (kind, name) not in self.definitions:
            raise _Pending(kind, name)
        return self.definitions[kind, name].value.type

    def _patiently(self, check: Callable[[], T]) -> T:
        """A spare definition is checked only once something reads it."""
        while True:
            try:
                return check()
            except _Pending as pending:
                self._define(pending.args)

    def _define(self, wanted: Key) -> None:
        definers = self.names.definers
        # A stack of our own, since a chain of definitions may be longer than Python's.
        stack = [wanted] if wanted not in self.definitions else []
        while stack:
            (kind, name), (rule, number, written) = stack[-1], definers[stack[-1]]
            try:
                self.definitions[kind, name] = self.scope(rule, number, kind).definition(written, name)
                stack.pop()
            except _Pending as pending:
                key: Key = pending.args
                if key in stack:
                    loop = stack[stack.index(key) :]
                    # The latest file is the likeliest to have closed the loop.
                    last = max((definers[k] for k in loop), key=lambda definer: definer.rule.generation)
                    raise cycle_error([(".".join(k), definers[k].rule.clause) for k in loop], last.location) from None
                stack.append(key)


class _Scope:
    """One part of a rule, on one kind."""

    def __init__(self, checker: _Checker, rule: Rule, number: int, kind: str) -> None:
        self.checker, self.rule, self.number, self.kind = checker, rule, number, kind
        self.path, self.part = rule.parts[number]
        self.functions, self.root = checker.vocabulary.functions, checker.vocabulary.root
        self.visible_lets = list(self.part.get("let", ()))
        self.lets: dict[str, Node] = {}
        self.gates: dict[Path, Node] = {}

    def error(self, path: Path, cause: str, cure: str) -> InputError:
        return InputError(self.rule.locate((*self.path, *path)), cause, cure)

    def at(self, path: Path, check: Callable[..., T], *args: Any) -> T:
        try:
            return check(*args)
        except ExpressionError as error:
            raise self.error(path, error.cause, error.cure) from None

    def has(self, kind: str, name: str) -> bool:
        return self.checker.names.resolve(kind, name, self.rule) is not None

    def named(self, name: str) -> Node:
        names = self.checker.names
        if name in self.visible_lets or name in self.rule.constants:
            if self.kind != self.root and names.is_taken(self.kind, name, self.rule):
                raise ExpressionError(f"{name} is already a fact of {self.kind}", "Rename the constant or let.")
            if name in self.visible_lets:
                body = self._let(name)
                return Node("let", (body,), name, body.type)
            constant = self.rule.constants[name]
            return Node("constant", (), constant, Type("number", constant.dimension))
        if self.has(self.kind, name):
            return self._of_subject(name)
        if name == self.root or self.has(self.root, name):
            return self.of_root(name)
        known = [*self.visible_lets, *self.rule.constants, *names.of(self.kind), *names.of(self.root)]
        cure = suggestion(name, known, f"Use a constant, a let, or a fact of {self.kind}.")
        raise ExpressionError(f"unknown name {name!r}", cure)

    def of_root(self, name: str) -> Node:
        return self.fact(Node("root", (), None, Type("link", name=self.root)), name)

    def _of_subject(self, name: str) -> Node:
        return self.fact(Node("subject", (), None, Type("link", name=self.kind)), name)

    def fact(self, owner: Node, name: str) -> Node:
        kind = owner.type.name
        if name == self.root:
            return Node("root", (), None, Type("link", name=self.root))
        actual = self.checker.names.resolve(kind, name, self.rule)
        if actual is None:
            cure = suggestion(name, self.checker.names.of(kind), "See the vocabulary for its facts.")
            raise ExpressionError(f"{kind} has no fact {name!r}", cure)
        return Node("fact", (owner,), actual, self.checker.type_of(kind, actual))

    def definition(self, written: str, name: str) -> Definition:
        source, path = self.part["defines"][written], ("defines", written)
        value = self._value(source, path, may_spawn=True)
        if value.type == ANY:
            raise self.error(path, f"{written} has no type", "Add one, such as `type: length`.")
        spawns = self.functions[value.value].spawns if value.op == "call" else ()
        return Definition(**self._common(path), **_term(source)._asdict(), name=name, value=value, spawns=spawns)

    def other_steps(self) -> list[Step]:
        """Its requirement or statement, if it has one."""
        for name in self.part.get("let", ()):
            self.at(("let", name), check_name, name)
            self.at(("let", name), self.named, name)
        steps: list[Step] = [self._statement(key) for key in STATEMENTS if key in self.part]
        return [self._requirement()] if "require" in self.part else steps

    def _statement(self, key: str) -> Statement:
        return Statement(
            **self._common((key,)),
            name=f"statement{self.number}_{self.rule.clause.encode().hex()}",
            meaning="",
            value=Node("literal", (), True, BOOL),
            says=self._sentence("assumes"),
            bears_on=listed(self.part.get("bears_on")),
        )

    def _requirement(self) -> Requirement:
        part, common = self.part, self._common(("require",))
        demand, capacity, at = (
            self._typed(part[key], (key,), wanted) if key in part else None
            for key, wanted in (("demand", ANY_NUMBER), ("capacity", ANY_NUMBER), ("at", Type("number", LENGTH)))
        )
        if demand and capacity:
            self.at(("capacity",), common_type, (demand, capacity))
        if not at and self.has(self.kind, "x"):
            at = self._of_subject("x")
        of_root = [self.kind != self.root and _reads_only_root(condition) for condition, _ in common["applies"]]
        return Requirement(
            **common,
            require=self._test(part["require"], ("require",)),
            demand=demand,
            capacity=capacity,
            at=at,
            under=self._under(),
            unmet=part.get("unmet") or ("advisory" if self.rule.kind == "commentary" else "fail"),
            review=part.get("review", ""),
            says=self._sentence("says"),
            strength=part.get("strength", ""),
            follows=(follows,) if isinstance(follows := part.get("follows", ()), str) else tuple(follows),
            root_conditions=[*of_root, False].index(False),
        )

    def _sentence(self, key: str) -> Sentence:
        pieces = re.split(r"\{([^{}]*)\}", " ".join(self.part.get(key, "").split()))
        if any(brace in words for words in pieces[::2] for brace in "{}"):
            raise self.error((key,), "a brace in this sentence has no partner", "Write each slot as {name}.")
        return tuple(self._slot(p, (key,)) if i % 2 else p for i, p in enumerate(pieces) if p or i % 2)

    def _slot(self, source: str, path: Path) -> Node:
        link, _, name = source.strip().rpartition(".")
        if name not in self.functions or self.functions[name].params != CAPTION:
            return self._expression(source, path)
        owner = self._expression(link, path) if link else Node("subject", (), None, Type("link", name=self.kind))
        if owner.type.base != "link":
            raise self.error(path, f"`{link}` is {owner.type}, and has no {name}", "Name a link to a subject.")
        return Node("call", (owner,), name, TEXT)

    def _under(self) -> tuple[str, ...]:
        if "under" not in self.part:
            return ("combination",)
        node, names = self._typed(self.part["under"], ("under",), TEXT), []
        while node.op == "fact":
            names.append(node.value)
            node = node.args[0]
        if node.op != "subject":
            raise self.error(("under",), "this is not a fact of the subject", "Name one, such as cutoff.combination.")
        return tuple(reversed(names))

    def _common(self, path: Path) -> dict[str, Any]:
        applies = self.part.get("applies", [])
        if isinstance(applies, list):
            conditions = [(self._gate(c["if"], ("applies", i)), c["else"]) for i, c in enumerate(applies)]
        else:
            condition = self._gate(applies, ("applies",))
            conditions = [(condition, "")]
        location = self.rule.locate((*self.path, *path))
        return {
            "clause": self.rule.clause,
            "part": self.number,
            "kind": self.kind,
            "file": location.file,
            "line": location.line,
            "where": self._gate(self.part["where"], ("where",)) if "where" in self.part else None,
            "applies": conditions,
            "lets": self.lets,
            "terms": {name: _term(source) for name, source in self.part.get("let", {}).items()},
        }

    def _gate(self, source: object, path: Path) -> Node:
        if path not in self.gates:
            self.gates[path] = self._typed(source, path, BOOL)
        return self.gates[path]

    def _let(self, name: str) -> Node:
        if name not in self.lets:
            outer, self.visible_lets = self.visible_lets, self.visible_lets[: self.visible_lets.index(name)]
            try:
                self.lets[name] = self._value(self.part["let"][name], ("let", name))
            except RecursionError:
                raise self.error(("let", name), "the lets nest too deeply", "Define facts instead.") from None
            finally:
                self.visible_lets = outer
        return self.lets[name]

    def _expression(self, source: object, path: Path, may_spawn: bool = False) -> Node:
        return self._shallow(self.at(path, check_expression, source, self, may_spawn), path)

    def _shallow(self, node: Node, path: Path) -> Node:
        if _depth(node, {}) > DEEPEST:
            raise self.error(path, f"this is nested more than {DEEPEST} deep", "Define facts for some of it.")
        return node

    def _typed(self, source: object, path: Path, wanted: Type) -> Node:
        return self.at(path, expect, self._expression(source, path), wanted)

    def _value(self, source: Any, path: Path, may_spawn: bool = False) -> Node:
        if not isinstance(source, dict):
            return self._expression(source, path, may_spawn)
        if len(source.keys() & {"value", "cases", "undecided"}) != 1:
            raise self.error(path, "this needs exactly one of value, cases and undecided", "Give one of them.")
        try:
            declared = parse_type(source["type"]) if "type" in source else ANY
        except ValueError as error:
            raise self.error((*path, "type"), str(error), "Use bool, text or a dimension such as length.") from None
        if declared.base in ("link", "list") and declared.name not in self.checker.vocabulary.kinds:
            raise self.error((*path, "type"), f"there is no kind of subject {declared.name!r}", "Correct the type.")
        if "undecided" in source:
            return Node("undecided", (), source["undecided"], declared)
        if "value" in source:
            return self.at(path, expect, self._expression(source["value"], (*path, "value"), may_spawn), declared)
        return self.at(path, expect, self._cases(source["cases"], (*path, "cases")), declared)

    def _cases(self, cases: list[dict[str, Any]], path: Path) -> Node:
        last = len(cases) - 1
        for i, case in enumerate(cases):
            if case.keys() != ({"else"} if i == last else {"if", "then"}):
                raise self.error((*path, i), "this case is not complete", "Give `if` and `then`; end with one `else`.")
        node = self._value(cases[last]["else"], (*path, last, "else"))
        for i in reversed(range(last)):
            condition = self._typed(cases[i]["if"], (*path, i, "if"), BOOL)
            then = self._value(cases[i]["then"], (*path, i, "then"))
            node = Node("if", (condition, then, node), None, self.at((*path, i, "then"), common_type, (then, node)))
        return self._shallow(node, path)

    def _test(self, source: Any, path: Path) -> Node:
        if not isinstance(source, dict):
            return self._typed(source, path, BOOL)
        if len(source) != 1:
            raise self.error(path, "this needs exactly one of all_of and any_of", "Nest one inside the other.")
        ((op, members),) = source.items()
        keyed: dict[Any, Any] = members if isinstance(members, dict) else dict(enumerate(members))
        labels = tuple(key if isinstance(key, str) else ascii_lowercase[key % 26] * (1 + key // 26) for key in keyed)
        args = tuple(self._test(member, (*path, op, key)) for key, member in keyed.items())
        return self._shallow(Node(op, args, labels, BOOL), path)


def _term(source: Any) -> Term:
    return Term(source.get("symbol", ""), source.get("meaning", "")) if isinstance(source, dict) else Term()


def _reads_only_root(node: Node) -> bool:
    return all(inner.op != "subject" for inner in walk(node))


def _depth(node: Node, known: dict[Node, int]) -> int:
    if node not in known:
        known[node] = 1 + max((_depth(arg, known) for arg in node.args), default=0)
    return known[node]
