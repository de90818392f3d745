"""A finding as a hand calculation: the steps that matter most, in the order in which one would work them."""

import heapq
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count
from math import inf
from typing import NamedTuple

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.firing.governing import FactOf, Governing, Test
from beamcheck.engine.firing.sentences import sentence_of
from beamcheck.engine.language.forms import Form, Formula
from beamcheck.engine.language.symbols import Rank, capitalised, in_words
from beamcheck.engine.language.values import Unknown, is_number
from beamcheck.engine.packs.steps import Requirement
from beamcheck.engine.proofs.lines import Line, Part, test_line, value_of
from beamcheck.engine.proofs.quantities import Quantities, Quantity

# The steps of the test itself, and those that they are worked from.
_NEAREST = 3


class Explanation(NamedTuple):
    sentence: str
    # The given values, the steps, and the tests of the requirement itself.
    given: list[Line]
    steps: list[Line]
    tests: list[Line]
    # The given facts that were found by analysis, such as forces.
    derived: list[FactOf]
    # Whether steps were left out for want of room.
    abridged: bool = False
    # Lines that an earlier explanation has worked out, with its name.
    carried: Sequence[tuple[str, Line]] = ()


class Room(NamedTuple):
    """How much to unfold: so many printed lines, or so many names deep. None sets no limit."""

    lines: int | None = None
    depth: int | None = None
    height: Callable[[Line], int] = lambda line: len(line.rows) or 1
    # More lines, for the terms of the formulas nearest the verdict.
    spare: int = 0
    # By gist, the lines that the reader has already seen, and where.
    earlier: Mapping[object, str] = {}
    # Whether to work out the other values that the sentence quotes.
    quotes: bool = True


def explain(quantities: Quantities, finding: Finding, room: Room) -> Explanation:
    pack, memory = quantities.pack, quantities.memory
    step = pack.steps[finding.origin[0]] if finding.origin else None
    if not isinstance(step, Requirement) or finding.origin is None:
        return Explanation(finding.message, [], [], [], [])
    subject = memory.subjects[finding.origin[1]]
    if subject._kind != step.kind:
        return Explanation(finding.message, [], [], [], [])
    reader = Governing(pack, memory, subject, step, quantities.full)
    work: list[Line] = []
    tests = [_line(quantities, quantities.named_test(t, work), step, s) for t, s in _tests(reader, step, finding)]
    tests = list({line.gist: line for line in tests}.values())
    for line in (line for line in tests if finding.status == "pass" and line.status != "pass" and line.status):
        line.parts, line.status = [*line.parts, "; this route is not needed"], ""
    # A pass has a short message, since a batch has so many.
    sentence = (finding.status == "pass" and step.says and sentence_of(reader, step)) or finding.message
    quoted = [quantities.named(reader.form(slot)) for slot in step.slots if slot.op in ("fact", "let")]
    quoted = quoted if finding.status == step.unmet and not finding.missing else []
    return _Unfolding(quantities, room, [*work, *tests], quoted).explanation(sentence, work, tests)


def _tests(reader: Governing, step: Requirement, finding: Finding) -> Iterator[tuple[Test, bool]]:
    """Each with whether it is of the requirement, and not of a condition for it to apply."""
    for gate in step.gates:
        truth = reader.value(gate)
        if truth is not True or reader.full:
            yield from ((test, False) for test in reader.tests(gate))
        if truth is False:
            return
    if finding.status != "not_applicable":
        yield from ((test, True) for test in reader.tests(step.require))


def _line(quantities: Quantities, test: Test, step: Requirement, required: bool) -> Line:
    line = test_line(test, quantities.system)
    name = test.form
    if name.op == "name" and isinstance(name.source, Quantity):
        # A truth is its own test, so its line is not written twice.
        *work, own = quantities.lines(name)
        line.parts, line.clause = [f"{own.label}:", *own.parts], own.clause if own.clause != step.clause else ""
        line.mentions, line.inputs = [form for earlier in (*work, own) for form in earlier.mentions], own.inputs
    names = [f"({in_words(n)})" if len(n) <= 3 else in_words(n) for n in test.path]
    if test.item and test.item._id and test.item._id != test.item._kind:
        names.append(in_words(test.item._id.replace(":", " ").replace("..", " to ")))
    line.label = capitalised(", ".join(names)) if required else "Condition"
    line.status = line.status if required else ""
    return line


class _Unfolding:
    """Takes the names nearest the verdict first, until the room is used. Then come those that its sentence quotes."""

    def __init__(self, quantities: Quantities, room: Room, top: list[Line], quoted: list[Form]) -> None:
        self.quantities, self.room = quantities, room
        self.chosen: dict[Quantity, list[Line]] = {}
        self.given: dict[str, Form] = {}
        self.derived: list[FactOf] = []
        self.carried: dict[object, tuple[str, Line]] = {}
        self.abridged = False
        self._waiting: list[tuple[float, int, int, Form]] = []
        self._order = count()
        self._said: set[object] = set()
        self._used = sum(map(room.height, top))
        self._offer(top, 0, 1)
        # A term of 0 is in no formula, so why it is 0 would not be told.
        zeros = [name for name in quoted if is_number(name.value) and name.value == 0 and _is_worked_by_a_rule(name)]
        for name in zeros:
            self._offer(self._take(name, 1), 0, 2)
        while self._waiting:
            cost, _, depth, name = heapq.heappop(self._waiting)
            self._offer(self._take(name, depth), cost, depth + 1)
        others = [name for name in quoted if room.quotes and _is_worked_by_a_rule(name)]
        self.quoted = [name for name in others if self._take(name, _NEAREST)] + zeros

    def _offer(self, lines: list[Line], cost: float, depth: int) -> None:
        for name in (form for line in lines for form in line.mentions if isinstance(form.source, Quantity)):
            quantity = name.source
            if name.type.base not in ("number", "bool") or (name.type.base == "bool" and quantity.given):
                continue
            if quantity.given and quantity.derived and not name.lost:
                self.derived.append(quantity.given)
            if _is_plainly_given(name) and not self.quantities.full:
                self._give(name)
            elif name.lost:
                continue
            elif self.room.depth is not None and depth > self.room.depth:
                self.abridged = True
            else:
                heapq.heappush(self._waiting, (cost + _cost(name), next(self._order), depth, name))

    def _give(self, name: Form) -> None:
        self.given.setdefault(f"{name.label and name.label.text} {name.value!r}", name)

    def _take(self, name: Form, depth: int) -> list[Line]:
        """Returns the lines that it adds."""
        if name.source in self.chosen:
            return []
        left = inf if self.room.lines is None else self.room.lines - self._used
        left += self.room.spare if depth <= _NEAREST and not name.source.given else 0
        if left <= 0:
            self.abridged = True
            if name.source.given and not name.source.derived and name.label and not name.label.worded:
                self._give(name)
            return []
        lines = self._not_carried(self.quantities.lines(name))
        new = [line for line in lines if line.gist not in self._said]
        if sum(map(self.room.height, new)) > left:
            self.abridged = True
            # A formula or a sentence says something even without the work behind it.
            lines = new = new[-1:] if name.source.form or not lines[-1].outcome else []
            if not new or self.room.height(new[0]) > left:
                return []
        self._used += sum(map(self.room.height, new))
        self._said.update(line.gist for line in new)
        self.chosen[name.source] = lines
        return lines

    def _not_carried(self, lines: list[Line]) -> list[Line]:
        """What an earlier explanation worked out is only quoted."""
        if not self.room.earlier:
            return lines
        seen = {id(line): where for line in lines if (where := self.room.earlier.get(line.gist))}
        if id(lines[-1]) in seen:
            if not lines[-1].outcome:
                return lines[-1:]
            lines = lines[-1:]
        self.carried |= {line.gist: (seen[id(line)], line) for line in lines if id(line) in seen and line.outcome}
        return [line for line in lines if id(line) not in seen]

    def explanation(self, sentence: str, work: list[Line], tests: list[Line]) -> Explanation:
        # A line that several quantities share stands where it is first needed.
        steps: dict[object, Line] = {}
        top = [Line(mentions=self.quoted), *work, *tests]
        # A stack of our own, since a chain of definitions may be longer than Python's.
        stack = top[::-1]
        while stack:
            line = stack.pop()
            if name := next((form for form in line.mentions if form.source in self.chosen), None):
                stack += [line, *reversed(self.chosen.pop(name.source))]
            elif line is not top[0] and not any(line is test for test in tests):
                steps.setdefault(line.gist, line)
        derived, carried = list(dict.fromkeys(self.derived)), list(self.carried.values())
        return Explanation(sentence, self._given(), list(steps.values()), tests, derived, self.abridged, carried)

    def _given(self) -> list[Line]:
        system, lines = self.quantities.system, []
        for name in self.given.values():
            parts: list[Part] = [Formula(name, system), "=", value_of(name, system)]
            lines.append(Line(parts=parts, clause=name.source.clause, inputs=self.quantities.inputs(name.source)))
        return lines


def _is_plainly_given(name: Form) -> bool:
    """A given value, or a fixed one, under one of the standard's symbols needs no line of its own."""
    quantity, label = name.source, name.label
    fixed = quantity.fixed and not quantity.tests
    plain = (quantity.given or fixed) and not (quantity.derived or quantity.has_work)
    known = not isinstance(name.value, Unknown)
    if not (plain and known and label and label.rank >= Rank.SYMBOL) or label.worded or label.position:
        return False
    # A symbol such as As,dev is our own, and so is told with its meaning.
    return fixed or "," not in label.text or not label.meaning


def _is_worked_by_a_rule(name: Form) -> bool:
    quantity = name.source
    if not isinstance(quantity, Quantity) or quantity.given or name.type.base != "number":
        return False
    return not (name.label and name.label.position) and bool(quantity.form and (quantity.form.args or quantity.tests))


def _cost(name: Form) -> float:
    """How far a name is from the verdict. What a reader could not work out unaided is nearer."""
    quantity = name.source
    if quantity.given and quantity.has_work and name.type.dimension and name.type.dimension.force:
        # The statics behind a force matter less than the strength that it meets.
        return 3.0
    if quantity.given:
        return 0.5 if quantity.derived else 1.5
    if quantity.has_work:
        return 0.5
    return 2.0 if quantity.fixed else 1.0
