"""Reads an expression again and keeps what governed it: the branch taken, the greatest item, the tests that decided."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import pairwise
from typing import Any, NamedTuple

from beamcheck.engine.firing.interpreter import Firing
from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language import operations
from beamcheck.engine.language.forms import LEAVES, Form, constant, operation
from beamcheck.engine.language.symbols import Label, Rank, in_words, label_of
from beamcheck.engine.language.tree import BOOL, Node
from beamcheck.engine.language.units import NUMBER
from beamcheck.engine.language.values import Unknown, is_number, negation
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.phrasing import Labels, choices_in_words
from beamcheck.engine.packs.steps import Step, Term

_MOST_LEAVES_COMPARED, _MOST_ITEMS_TESTED = 4, 3


class FactOf(NamedTuple):
    subject: Subject
    name: str


class LetOf(NamedTuple):
    reader: "Governing"
    body: Node


class Call(NamedTuple):
    name: str
    values: list[Any]
    forms: list[Form]


class Test(NamedTuple):
    """A comparison, or a name that is true or false."""

    form: Form
    # The truth that the whole condition asks of it, which a `not` turns over.
    wanted: bool = True
    # The names of the routes and members that hold it.
    path: tuple[str, ...] = ()
    # For a test of an item of a list.
    item: Subject | None = None

    @property
    def met(self) -> Any:
        return self.form.value if self.wanted else negation(self.form.value)

    @property
    def numeric(self) -> bool:
        return self.form.op == "compare" and len(self.form.args) == 2


class Governing(Firing):
    """With `full`, it keeps factors of 1, terms of 0, and what did not govern."""

    def __init__(self, pack: Pack, memory: Memory, subject: Subject, step: Step | None, full: bool = False) -> None:
        super().__init__(pack.vocabulary, memory, subject)
        self.pack, self.step, self.full = pack, step, full
        self.labels = Labels(pack.vocabulary, pack.definitions)
        self.terms: Mapping[str, Term] = step.terms if step else {}
        self.known: dict[Node, Any] = {}
        # Why items were not counted in the sums that have been read.
        self.left_out: list[Test] = []

    def value(self, node: Node) -> Any:
        outer = self.variables
        if not outer and node in self.known:
            return self.known[node]
        self.variables = dict(outer) if node.op == "each" else outer
        value = super().value(node)
        self.variables = outer
        if not outer:
            self.known[node] = value
        return value

    def form(self, node: Node, whole: bool = False) -> Form:
        """`whole` is for the whole value of a name, where a short min or max is worth showing."""
        node = self.taken(node)
        op, value = node.op, self.value(node)
        if label := self.labels.of(node, self.terms):
            return Form("name", value, node.type, label=label, source=self._source(node))
        if op == "call":
            label = label_of(node.value, "", self.vocabulary.functions[node.value].meaning)
            forms = [Form("name", None, arg.type) if arg.op == "each" else self.form(arg) for arg in node.args]
            call = Call(node.value, [self._argument(arg) for arg in node.args], forms)
            return Form("name", value, node.type, label=label._replace(text=in_words(node.value)), source=call)
        if op == "reduce" and node.type.base == "number":
            return self._reduced(node, value)
        if op in ("min", "max"):
            return self._extreme(node, value, whole)
        if op in operations.ARITHMETIC:
            return self._arithmetic(node, value)
        return constant(value, node.type, node.value.texts[self.memory.system] if op == "constant" else "")

    def taken(self, node: Node) -> Node:
        while node.op == "if" and not isinstance(condition := self.value(node.args[0]), Unknown):
            node = node.args[1 if condition else 2]
        return node

    def reasons(self, node: Node) -> list[Test]:
        """The conditions that held on the way to the branch taken."""
        tests = []
        while node.op == "if" and not isinstance(condition := self.value(node.args[0]), Unknown):
            tests += self.tests(node.args[0]) if condition or self.full else []
            node = node.args[1 if condition else 2]
        return tests

    def tests(self, node: Node, wanted: bool = True, path: tuple[str, ...] = ()) -> list[Test]:
        """Those that decided a condition."""
        node = self.taken(node)
        op, truth = node.op, self.value(node)
        if op == "not":
            return self.tests(node.args[0], not wanted, path)
        if op in ("and", "or", "all_of", "any_of"):
            return self._members(node, truth, wanted, path)
        if op == "reduce":
            return self._item_tests(node.args[0], truth, wanted, path)
        if op == "compare" and node.args[0].type.base == "number":
            pairs = zip(node.value, pairwise(self.form(arg, True) for arg in node.args), strict=True)
            forms = [
                Form("compare", operations.compare(s, a.value, b.value, True), BOOL, (a, b), s) for s, (a, b) in pairs
            ]
            return [Test(form, wanted, path) for form in forms if self.full or _same(form.value, truth)]
        if op in ("compare", "in"):
            negated, choices = node.value if op == "in" else (node.value == ("!=",), [self.value(node.args[1])])
            found = negation(truth) if negated else truth
            form = Form("compare", found, BOOL, (self.form(node.args[0]),), choices_in_words(choices))
            return [Test(form, wanted != negated, path)] if form.args[0].label else []
        form = self.form(node)
        return [Test(form, wanted, path)] if form.label else []

    def _members(self, node: Node, truth: Any, wanted: bool, path: tuple[str, ...]) -> list[Test]:
        # The letters of an unnamed list mean something only as routes.
        named = node.op == "any_of" or (node.op == "all_of" and node.value[0] != "a")
        members = [(arg, (*path, node.value[i]) if named else path) for i, arg in enumerate(node.args)]
        listed = node.op in ("all_of", "any_of")
        if not (self.full and listed):
            members = [(arg, names) for arg, names in members if _same(self.value(arg), truth)]
            if (node.op, truth is True) in (("or", True), ("any_of", True)) or (node.op == "and" and truth is False):
                members = members[:1]
        tests = [test for arg, names in members for test in self.tests(arg, wanted, names)]
        if listed or self.full:
            return tests
        worked = [test for test in tests if test.numeric or self._is_defined(test.form)]
        return worked or [test for test in tests if not test.form.args] or tests

    def _item_tests(self, each: Node, truth: Any, wanted: bool, path: tuple[str, ...]) -> list[Test]:
        tests: list[Test] = []
        for item in self._chosen(each):
            with self._bound(each, item):
                if len(tests) < _MOST_ITEMS_TESTED and _same(self.value(each.args[1]), truth):
                    tests += [test._replace(item=test.item or item) for test in self.tests(each.args[1], wanted, path)]
        return tests

    def _chosen(self, each: Node) -> list[Subject]:
        items, chosen = self.value(each.args[0]), []
        for item in () if isinstance(items, Unknown) else items:
            with self._bound(each, item):
                chosen += [item] if all(self.value(test) is not False for test in each.args[2:]) else []
        return chosen

    @contextmanager
    def _bound(self, each: Node, item: Subject) -> Iterator[None]:
        outer, self.variables = self.variables, {**self.variables, each.value: item}
        try:
            yield
        finally:
            self.variables = outer

    def _source(self, node: Node) -> FactOf | LetOf | None:
        if node.op != "fact":
            return LetOf(self, node.args[0]) if node.op == "let" else None
        owner = self.value(node.args[0])
        return FactOf(owner, node.value) if isinstance(owner, Subject) else None

    def _definition(self, form: Form) -> Node | None:
        if isinstance(form.source, FactOf):
            step = self.pack.definitions.get((form.source.subject._kind, form.source.name))
            return step.value if step else None
        return form.source.body if isinstance(form.source, LetOf) else None

    def _is_defined(self, form: Form) -> bool:
        return self._definition(form) is not None

    def _is_fixed(self, form: Form) -> bool:
        body = self._definition(form)
        return form.op == "number" or bool(body and body.op in ("constant", "literal"))

    def _reduced(self, node: Node, value: Any) -> Form:
        each, items = node.args[0], []
        if node.value in ("sum", "count") and each.args[2:]:
            self._note_left_out(each)
        if node.value == "count" or isinstance(value, Unknown):
            words = Label(f"number of {in_words(each.args[0].type.name)}s", Rank.WORDS)
            return Form("name", value, node.type, label=words) if node.value == "count" else constant(value, node.type)
        for item in self._chosen(each):
            with self._bound(each, item):
                found = self.value(each.args[1])
                if node.value != "sum" and is_number(found) and found == value:
                    return self.form(each.args[1])
                items += [self.form(each.args[1])] if node.value == "sum" and not _is(found, 0) else []
        if len(items) > 1:
            return Form("sum", value, node.type, tuple(items))
        return items[0] if items else self.form(node.args[1]) if node.args[1:] else constant(value, node.type)

    def _note_left_out(self, each: Node) -> None:
        """A filter that only picks items by their kind or place tells a reader nothing."""
        items = self.value(each.args[0])
        for item in () if isinstance(items, Unknown) else items:
            with self._bound(each, item):
                if len(self.left_out) < _MOST_ITEMS_TESTED and self.value(each.args[2]) is False:
                    self.left_out += [test for test in self.tests(each.args[2]) if self._is_a_fault(test)][:1]

    def _is_a_fault(self, test: Test) -> bool:
        placed = any(leaf.label and leaf.label.position for leaf in test.form.leaves())
        return (test.numeric and not placed) or (test.wanted and self._is_defined(test.form))

    def _extreme(self, node: Node, value: Any, whole: bool) -> Form:
        args = [self.form(arg) for arg in node.args]
        winner = next((arg for arg in args if is_number(value) and _is(arg.value, value)), None)
        if winner is None or self.full:
            return Form(node.op, value, node.type, tuple(args))
        rivals = [arg for arg in args if arg is winner or not (self._is_fixed(arg) and _is_formality(arg))]
        short = all(len(arg.leaves()) <= _MOST_LEAVES_COMPARED for arg in rivals)
        telling = self._is_fixed(winner) or (short and any(arg.op not in LEAVES for arg in rivals))
        if not (whole and telling and len(rivals) > 1):
            return self.form(node.args[args.index(winner)], whole)
        for arg in rivals:
            # What a floor or a cap has overruled is still worth working out.
            if arg is not winner and not self._is_fixed(winner):
                arg.lose()
        return Form(node.op, value, node.type, tuple(rivals))

    def _arithmetic(self, node: Node, value: Any) -> Form:
        op, args = node.op, [self.form(arg) for arg in node.args]
        if self.full or (len(args) == 1 and op != "abs"):
            return operation(op, value, node.type, *args)
        if op == "abs":
            return args[0] if is_number(value) and _is(args[0].value, value) else Form(op, value, node.type, (*args,))
        left, right = args
        if op == "+" and _is(left.value, 0) and _is(right.value, 0) and "number" not in (left.op, right.op):
            # A sum of nothing is explained by its terms.
            return operation(op, value, node.type, left, right)
        if _is_plain(right, 1) if op in ("*", "/", "**") else _is(right.value, 0):
            return left
        if (op == "*" and _is_plain(left, 1) and left.op in LEAVES) or (op == "+" and _is(left.value, 0)):
            return right
        if op == "-" and _is(left.value, 0):
            return Form("neg", value, node.type, (right,))
        if op in ("*", "/") and left.op == "neg":
            return Form("neg", value, node.type, (Form(op, None, node.type, (left.args[0], right)),))
        if op in ("+", "-") and right.op == "neg":
            return Form("-" if op == "+" else "+", value, node.type, (left, right.args[0]))
        for sign, other in ((left, right), (right, left)) if op == "*" else ():
            # A direction of −1 only turns a difference round.
            if _is_plain(sign, -1) and other.op == "-":
                return Form("-", value, node.type, other.args[::-1])
            if _is_plain(sign, -1):
                return Form("neg", value, node.type, (other,))
        return operation(op, value, node.type, left, right)


def _same(truth: Any, other: Any) -> bool:
    return isinstance(truth, Unknown) if isinstance(other, Unknown) else truth is other


def _is(value: Any, wanted: float) -> bool:
    return is_number(value) and value == wanted


def _is_plain(form: Form, wanted: float) -> bool:
    return form.type.dimension == NUMBER and is_number(form.value) and abs(form.value - wanted) < 1e-12


def _is_formality(limit: Form) -> bool:
    """A limit that tells a reader nothing unless it is reached: zero, infinity, or the root of a stress."""
    fractional = any(power != int(power) for power in limit.type.dimension or NUMBER)
    return fractional or (is_number(limit.value) and abs(limit.value) in (0, float("inf")))
