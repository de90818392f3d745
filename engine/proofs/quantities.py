"""The working of each name: its formula, under the best of its symbols, and the clause that truly gave it."""

import math
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from beamcheck.engine.firing.governing import Call, FactOf, Governing, LetOf, Test
from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.firing.sentences import measure_of, spoken
from beamcheck.engine.firing.verdicts import utilisation
from beamcheck.engine.language.forms import Form, Formula
from beamcheck.engine.language.symbols import Label, Rank, capitalised
from beamcheck.engine.language.tree import Node
from beamcheck.engine.language.values import Unknown, is_number
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.proofs.lines import Line, Part, relation, value_of, worked
from beamcheck.engine.proofs.sheet import WorkSheet, has_unknown

# Names that only repeat one another are followed this far.
_DEEPEST = 60


@dataclass(eq=False, slots=True)
class Quantity:
    """What stands behind a name, once names that only repeat another are passed over."""

    # None for what is given, and for the result of a function that shows no formula.
    form: Form | None = None
    clause: str = ""
    # The work that comes before its own line.
    work: list[Line] = field(default_factory=list)
    # Why its branch was taken; or, of a truth, the tests that decided it.
    tests: list[Test] = field(default_factory=list)
    given: FactOf | None = None
    derived: bool = False
    # Why some items of a sum were not counted.
    left_out: list[Test] = field(default_factory=list)
    # A constant of the rule, and nothing worked out.
    fixed: bool = False
    # What a function that shows no work does, and the names that it was passed.
    by: str = ""
    passed: Sequence[Form] = ()
    # Most quantities are never unfolded, so the rest of their working waits until one is.
    finish: Callable[[], None] | None = None
    has_work: bool = False

    def finished(self) -> "Quantity":
        finish, self.finish = self.finish, None
        if finish:
            finish()
        return self


class Quantities:
    """Those of one run, which its findings share."""

    def __init__(self, pack: Pack, memory: Memory, full: bool = False) -> None:
        self.pack, self.memory, self.system, self.full = pack, memory, memory.system, full
        # By source: the quantity, and the label of the name that it only repeats, if it does.
        self._found: dict[object, tuple[Quantity, Label | None]] = {}
        self._depth = 0

    def named(self, form: Form, work: list[Line] | None = None) -> Form:
        """The form with each name tied to its Quantity. The work of its calls is added to `work`."""
        named = self._named(form, work)
        if named.args:
            _tell_apart(named)
        return named

    def named_test(self, test: Test, work: list[Line] | None = None) -> Test:
        return test._replace(form=self.named(test.form, work))

    def _named(self, form: Form, work: list[Line] | None) -> Form:
        source = form.source
        if form.args:
            return Form(form.op, form.value, form.type, tuple([self._named(arg, work) for arg in form.args]), form.text)
        if source is None or isinstance(source, Quantity) or form.label is None or self._depth > _DEEPEST:
            return form if isinstance(source, Quantity) else form.renamed(form.label, None, form.lost)
        quantity, inner = self._quantity(form)
        if isinstance(source, Call) and quantity.form and work is not None:
            work += [] if form.lost else quantity.work
            return quantity.form
        label, own = _better(form.label, inner, quantity), quantity.form
        if own and quantity.fixed and not self.full and own.op == "number" and label.rank < Rank.SYMBOL:
            return own.renamed(label, quantity if quantity.tests else None, form.lost)
        if own and not quantity.has_work and own.op == "sqrt" and not own.args[0].args:
            return quantity.finished().form or own
        return form.renamed(label, quantity, form.lost)

    def _quantity(self, form: Form) -> tuple[Quantity, Label | None]:
        source = form.source
        if isinstance(source, Call):
            return self._called(source, form), None
        key = (source.reader.subject, source.body) if isinstance(source, LetOf) else source
        if key not in self._found:
            # Work may mention the very fact that it explains.
            self._found[key] = Quantity(), None
            self._depth += 1
            try:
                self._found[key] = (
                    self._defined(*source) if isinstance(source, LetOf) else self._fact(source, form.value)
                )
            finally:
                self._depth -= 1
        return self._found[key]

    def _fact(self, fact: FactOf, value: Any) -> tuple[Quantity, Label | None]:
        step = self.pack.definitions.get((fact.subject._kind, fact.name))
        if step is None:
            about = self.pack.vocabulary.kinds[fact.subject._kind].facts[fact.name]
            quantity = Quantity(given=fact, derived=about.derived)
            if about.work and not isinstance(value, Unknown):
                quantity.has_work = True
                quantity.finish = partial(self._work, quantity, about.work, [fact.subject], (), value)
            return quantity, None
        reader = Governing(self.pack, self.memory, fact.subject, step, self.full)
        # An example may give a fact a value that its definition would not.
        if step.value.type.base not in ("number", "bool") or not _agree(reader.value(step.value), value):
            return Quantity(clause=step.clause), None
        return self._defined(reader, step.value)

    def _defined(self, reader: Governing, body: Node) -> tuple[Quantity, Label | None]:
        quantity = Quantity(clause=reader.step.clause if reader.step else "")

        def name_tests() -> None:
            quantity.tests = self._root_causes(reader.tests(body), quantity.work)

        def name_form() -> None:
            quantity.form = self.named(form, quantity.work)

        if body.type.base == "bool":
            quantity.finish = name_tests
            return quantity, None
        outer, reader.left_out = reader.left_out, []
        form = reader.form(body, True)
        quantity.left_out, reader.left_out = reader.left_out, outer
        quantity.fixed = reader.taken(body).op in ("constant", "literal")
        if form.args and not self.full:
            quantity.form, quantity.finish = form, name_form
            quantity.has_work = any(isinstance(leaf.source, Call) for leaf in form.leaves())
            return quantity, None
        form = self.named(form, quantity.work)
        quantity.has_work = bool(quantity.work)
        if form.op == "number" or self.full:
            quantity.tests = [self.named_test(test) for test in reader.reasons(body)]
        inner = form.source
        if form.op == "name" and isinstance(inner, Quantity) and inner.by:
            return replace(inner, clause=quantity.clause, tests=quantity.tests), None
        if form.label and isinstance(inner, Quantity) and not (quantity.work or quantity.left_out or self.full):
            return inner, form.label
        quantity.form = form if form.source or form.args else replace(form, op="number", label=None)
        return quantity, None

    def _root_causes(self, tests: list[Test], work: list[Line] | None = None) -> list[Test]:
        """A truth that rests only on others gives way to them."""
        found: list[Test] = []
        for test in (self.named_test(test, work) for test in tests):
            inner = test.form.source
            deeper = not self.full and isinstance(inner, Quantity) and self._depth < _DEEPEST
            self._depth += 1
            found += (inner.finished().tests if deeper else []) or [test]
            self._depth -= 1
        return found

    def _called(self, call: Call, form: Form) -> Quantity:
        function = self.pack.vocabulary.functions[call.name]
        quantity = Quantity(by=function.meaning)
        if function.work and not has_unknown([form.value, *call.values]):
            self._work(quantity, function.work, call.values, call.forms, form.value)
        if self.full and not quantity.work and not quantity.form:
            quantity.passed = [self.named(arg) for arg in call.forms if arg.type.base == "number"]
        quantity.has_work = bool(quantity.work)
        return quantity

    def _work(
        self, quantity: Quantity, work: Callable[..., None], args: list[Any], forms: Sequence[Form], value: Any
    ) -> None:
        sheet = WorkSheet(self.pack, self.memory, self.full, forms, self.named)
        try:
            work(sheet, *args)
        except Exception:
            # An amended pack may lack a fact that the work mentions. The value then stands alone.
            if os.environ.get("BEAMCHECK_DEBUG"):
                raise
            return
        quantity.work, quantity.form = sheet.lines, sheet.gives(value)

    def lines(self, name: Form) -> list[Line]:
        """The working of a name, ending in its value."""
        quantity, label, system = name.source.finished(), name.label, self.system
        assert label
        inputs = self.inputs(quantity)
        if name.type.base == "bool":
            tests = self._telling(quantity.tests)
            mentions = [leaf for test in tests if test.numeric or self.full for leaf in test.form.leaves()]
            parts = [spoken(name, system), *self._because(tests, ", as")]
            return [*quantity.work, Line(label.statement, parts, quantity.clause, inputs, mentions=mentions)]
        form = quantity.form
        if quantity.work and not form and not quantity.work[-1].rows:
            last = quantity.work[-1]
            if value_of(name, system).split(" (")[0] in last.text or spoken(name, system) in last.text:
                return [*quantity.work[:-1], replace(last, clause=last.clause or quantity.clause)]
        value = value_of(name, system)
        parts = worked(form, value, system) if form else [value]
        if form and form.op == "name" and form.label and form.label.text == label.text:
            parts = [value]
        heading = label.meaning or quantity.by
        if label.worded and heading.lower() in ("", label.text.lower()):
            heading = capitalised(label.text)
        elif name.op == "name":
            parts = [Formula(name, system), "=", *parts]
        mentions = [leaf for part in ([form] if form else quantity.passed) for leaf in part.leaves()]
        mentions += [leaf for test in quantity.tests if self.full for leaf in test.form.leaves()]
        left_out = self._telling(self._root_causes(quantity.left_out))
        mentions += [leaf for test in left_out if test.numeric for leaf in test.form.leaves()]
        parts += [
            *self._because(self._telling(quantity.tests), ", as"),
            *self._because(left_out, ", not counting any where"),
        ]
        return [*quantity.work, Line(heading, parts, quantity.clause, inputs, mentions=mentions)]

    def inputs(self, quantity: Quantity) -> list[tuple]:
        if quantity.given is None:
            return []
        subject, name = quantity.given
        paths = self.pack.vocabulary.kinds[subject._kind].facts[name].inputs
        # The subjects of a rule's examples stand on no drawing.
        return [tuple(path) for path in paths(subject)] if paths and subject._place is not None else []

    def _telling(self, tests: list[Test]) -> list[Test]:
        """What is merely not so explains little beside what is. Of several near misses, the nearest serves."""
        numeric = [test for test in tests if test.numeric]
        if self.full or not numeric:
            # A condition opens with its guards, and ends with its point.
            return tests if self.full else [test for test in tests if test.form.value is not False][-1:] or tests[:1]
        if all(test.met is False for test in numeric):
            return [min(numeric, key=lambda test: utilisation(measure_of(test)))]
        return numeric[:2]

    def _because(self, tests: list[Test], opening: str) -> list[Part]:
        reasons = {" ".join(map(str, parts)): parts for parts in (relation(test, self.system) for test in tests)}
        return [part for i, parts in enumerate(reasons.values()) for part in ("and" if i else opening, *parts)]


def _better(outer: Label, inner: Label | None, quantity: Quantity) -> Label:
    """Of two names for one value. A rule's own name for a given fact is the more telling."""
    if inner is None:
        return outer
    if quantity.given:
        keep = outer.rank > Rank.WORDS or inner.rank == Rank.WORDS
    elif min(outer.rank, inner.rank) >= Rank.SYMBOL:
        # The standard's own symbol is the shorter: ℓd, and not ℓreq.
        keep = len(outer.text) <= len(inner.text)
    else:
        keep = outer.rank >= inner.rank
    best, other = (outer, inner) if keep else (inner, outer)
    return best._replace(meaning=best.meaning or other.meaning, position=best.position or other.position)


def _tell_apart(form: Form) -> None:
    """Two values under one symbol in a formula are numbered."""
    by_text: dict[str, list[Form]] = {}
    for leaf in _outside_sums(form):
        if leaf.op == "name" and leaf.label and is_number(leaf.value):
            by_text.setdefault(leaf.label.text, []).append(leaf)
    for leaves in by_text.values():
        values = list(dict.fromkeys(leaf.value for leaf in leaves))
        for leaf in leaves if len(values) > 1 else ():
            assert leaf.label
            mark = (" " if leaf.label.worded else ",") + str(values.index(leaf.value) + 1)
            leaf.label = leaf.label._replace(text=leaf.label.text + mark)


def _outside_sums(form: Form) -> list[Form]:
    if form.op == "sum":
        return []
    return [leaf for arg in form.args for leaf in _outside_sums(arg)] if form.args else [form]


def _agree(a: Any, b: Any) -> bool:
    if isinstance(a, Unknown) or isinstance(b, Unknown):
        return isinstance(a, Unknown) and isinstance(b, Unknown)
    return a == b or (is_number(a) and is_number(b) and math.isclose(a, b))
