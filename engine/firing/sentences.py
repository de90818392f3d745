"""A finding in words: the rule's own sentence with its values put in, or one made from the tests that decided."""

import re
from collections.abc import Callable
from typing import Any

from beamcheck.engine.firing.governing import Governing, Test
from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.firing.verdicts import Measure, utilisation
from beamcheck.engine.language.amounts import amount, feet_and_inches
from beamcheck.engine.language.denial import denied
from beamcheck.engine.language.forms import Form, Formula
from beamcheck.engine.language.symbols import capitalised, in_words, uncapitalised
from beamcheck.engine.language.tree import Node
from beamcheck.engine.language.units import LENGTH, NUMBER
from beamcheck.engine.language.values import Unknown, is_number
from beamcheck.engine.packs.phrasing import route_name
from beamcheck.engine.packs.steps import Requirement, Sentence

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MUST_BE = {"<": "less than ", "<=": "at most ", ">": "more than ", ">=": "at least ", "==": "", "!=": "other than "}
# Past this many inches a length is one along the member, and is spoken of in feet.
_LONG = 120
_MOST_TOLD = 4


def filled(sentence: Sentence, form_of: Callable[[Node], Form], system: str) -> str:
    """With more figures where four would make two different values look alike."""
    forms = {piece: form_of(piece) for piece in sentence if isinstance(piece, Node)}
    values = {(form.type.dimension, f"{form.value:.7g}") for form in forms.values() if is_number(form.value)}
    figures = next((n for n in (4, 5, 6) if len({amount(float(v), d, system, n) for d, v in values}) == len(values)), 4)
    return "".join(piece if isinstance(piece, str) else spoken(forms[piece], system, figures) for piece in sentence)


def spoken(form: Form, system: str, figures: int = 4) -> str:
    value = form.value
    if isinstance(value, Subject):
        return value._id or f"the {in_words(value._kind)}"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return in_words(value) if form.type.choices else value
    if form.type.base != "number" or not (is_number(value) or isinstance(value, Unknown)):
        return "unknown" if isinstance(value, Unknown) else str(value)
    return feet_and_inches(value) if is_along(form, system) else form.amount(system, figures)


def is_along(form: Form, system: str) -> bool:
    """Whether this is a length that US drawings give in feet and inches."""
    if system != "US" or form.type.dimension != LENGTH or not is_number(form.value) or abs(form.value) > 1e9:
        return False
    return bool(form.label and form.label.position) or abs(form.value) >= _LONG


def sentence_of(reader: Governing, step: Requirement) -> str:
    if not step.says:
        return _made_up(reader.tests(step.require), reader.memory.system)
    text = filled(step.says, reader.form, reader.memory.system)
    return " ".join(map(capitalised, re.split(r"(?<=[^ .][.?!]) (?=[a-z])", text)))


def _made_up(tests: list[Test], system: str) -> str:
    told = dict.fromkeys((route_name(t.path[-1]) + " " if t.path else "") + _told(t, system) for t in tests)
    return " ".join(capitalised(words) + "." for words in list(told)[:_MOST_TOLD])


def _told(test: Test, system: str) -> str:
    form = test.form
    if not test.numeric:
        return stated(test, system) if test.met is True else f"{stated(test, system)}, which the rule does not allow"
    left, right = form.args
    figures = figures_to_tell(left, right, system)
    name = str(Formula(left, system))
    if left.label and left.label.meaning:
        name = left.label.meaning if left.label.worded else f"{name} ({uncapitalised(left.label.meaning)})"
    limit = right.amount(system, figures)
    limit = limit if right.op == "number" else f"{Formula(right, system)} = {limit}"
    sign = form.text if test.wanted else OPPOSITE[form.text]
    return f"{name} is {left.amount(system, figures)}, and must be {_MUST_BE[sign]}{limit}"


def stated(test: Test, system: str) -> str:
    """What is true of a test that is not of numbers."""
    form = test.form
    label = (form.args[0] if form.args else form).label
    assert label
    if isinstance(form.value, Unknown):
        doubt = f"{label.text} is {form.text}" if form.args else uncapitalised(label.statement)
        return f"it is not known whether {doubt}"
    if form.args:
        return f"{label.text} is {spoken(form.args[0], system)}"
    return uncapitalised(label.statement) if form.value else denied(uncapitalised(label.statement))


def figures_to_tell(left: Form, right: Form, system: str) -> int:
    """More than four, if four would make two different values look alike."""
    return next((n for n in (4, 5, 6, 7) if left.amount(system, n) != right.amount(system, n)), 4)


def is_maximum(test: Test) -> bool:
    """What is provided stands on the left, so a limit on its right with < is a maximum."""
    return ("<" in test.form.text) == test.wanted


def measure_of(test: Test) -> Measure | None:
    if not test.numeric or test.form.text in ("==", "!=") or not all(is_number(a.value) for a in test.form.args):
        return None
    demand, capacity = test.form.args[:: 1 if is_maximum(test) else -1]
    return demand.value, capacity.value, demand.type.dimension or capacity.type.dimension or NUMBER


def failure(reader: Governing, step: Requirement, measure: Any) -> tuple[str, bool]:
    """The message of a requirement that is not met, and whether it is a maximum that is exceeded."""
    tests = [test for test in reader.tests(step.require) if measure_of(test)] if measure else []
    own = [test for test in tests if (measure_of(test) or ())[:2] == measure[:2]]
    test = max(own or tests, key=lambda test: utilisation(measure_of(test)), default=None)
    over = bool(test and is_maximum(test))
    words = [sentence_of(reader, step) if step.says or not step.review else ""]
    # Of several tests that are not met, the sentence would not say which one the margin is of.
    if step.unmet != "undecided" and (len(tests) <= 1 or step.demand) and measure and all(map(is_number, measure[:2])):
        gap = measure[0] - measure[1]
        size = amount(gap, measure[2], reader.memory.system, per_length=bool(test and test.form.per_length))
        # Of a sentence with several limits, say which one is missed.
        which = f" {route_name(test.path[-1])}" if test and test.path and step.says and not step.demand else ""
        words += [f"{'Over' if over else 'Short'} by {size}{which}."] if 0 < gap < float("inf") else []
    return " ".join(filter(None, [*words, step.review])) or "The requirement is not met.", over
