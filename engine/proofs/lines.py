"""The lines of a hand calculation, which reports set as text or on a page."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from beamcheck.engine.firing.governing import Test
from beamcheck.engine.firing.sentences import (
    OPPOSITE,
    figures_to_tell,
    is_along,
    is_maximum,
    measure_of,
    spoken,
    stated,
)
from beamcheck.engine.language.amounts import amount, feet_and_inches
from beamcheck.engine.language.forms import SIGNS, Form, Formula
from beamcheck.engine.language.symbols import capitalised
from beamcheck.engine.language.values import Unknown, is_number

Part = str | Formula


@dataclass(slots=True)
class Line:
    # What the line is about, before a colon; then its words and formulas, with spaces between.
    label: str = ""
    parts: Sequence[Part] = ()
    clause: str = ""
    # The entries of the input that it tells of.
    inputs: Sequence[tuple] = ()
    # For a test of the requirement itself.
    status: str = ""
    # A table, headings first.
    rows: Sequence[Sequence[str]] = ()
    # The names in it, whose own lines come before it.
    mentions: list[Form] = field(default_factory=list)

    @property
    def gist(self) -> object:
        """Alike for lines that say the same, and cheaper than their text."""
        if self.rows:
            return tuple(map(tuple, self.rows))
        names = (leaf.label for part in self.parts[:1] if isinstance(part, Formula) for leaf in part.form.leaves())
        words = (part for part in self.parts if isinstance(part, str))
        return self.label, *names, *words, *(form.value for form in self.mentions if is_number(form.value))

    @property
    def outcome(self) -> Sequence[Part]:
        """The symbol and its value, of a line that works one out. Empty for any other."""
        worked = len(self.parts) > 2 and isinstance(self.parts[0], Formula) and self.parts[1] == "="
        value = next((p for p in self.parts[2:] if isinstance(p, str) and p != "="), None)
        return (self.parts[0], "=", value) if worked and value else ()

    @property
    def text(self) -> str:
        body = " ".join(map(str, self.parts)).replace(" ,", ",").replace(" :", ":").replace(" ;", ";")
        colon = "" if self.label.startswith("(") and self.label.endswith(")") else ":"
        return f"{self.label}{colon} {body}" if self.label and body else self.label or body


def value_of(form: Form, system: str, figures: int = 4) -> str:
    """In a calculation a position also needs its inches, since those are what the formulas take."""
    if form.type.base != "number":
        return spoken(form, system)
    plain = form.amount(system, figures)
    return f"{plain} ({feet_and_inches(form.value)})" if is_along(form, system) else plain


def worked(form: Form, value: str, system: str, symbols: bool = True) -> list[Part]:
    """The formula, its numbers and its value, without any that only repeats the last."""
    steps: list[Part] = [Formula(form, system)] if symbols and form.op != "number" else []
    leaves = form.leaves() if form.args else []
    if leaves and all(is_number(leaf.value) for leaf in leaves) and (not steps or any(f.op == "name" for f in leaves)):
        steps.append(Formula.in_numbers(form, system))
    return joined([*steps, value], "=")


def joined(parts: Iterable[Part], sign: str) -> list[Part]:
    return [piece for part in parts for piece in (sign, part)][1:]


def relation(test: Test, system: str, symbols: bool = True) -> list[Part]:
    """Both sides worked out, with the sign that is true of them."""
    form = test.form
    if not test.numeric:
        return [stated(test, system)]
    left, right = form.args
    figures = figures_to_tell(left, right, system)
    truth = form.value
    sign = "against" if isinstance(truth, Unknown) else SIGNS[form.text if truth else OPPOSITE[form.text]]
    values = (
        amount(side.value, side.type.dimension or other.type.dimension, system, figures, form.per_length)
        for side, other in ((left, right), (right, left))
    )
    first, second = (worked(side, value, system, symbols) for side, value in zip(form.args, values, strict=True))
    return [*first, sign, *second]


def test_line(test: Test, system: str) -> Line:
    """What the requirement asks, what was found, and by how much it is missed."""
    form = test.form
    status = "undecided" if isinstance(form.value, Unknown) else "pass" if test.met else "fail"
    if not test.numeric:
        return Line(parts=[answer(test, system)], status=status, mentions=form.leaves())
    asked = Form("compare", None, form.type, form.args, form.text if test.wanted else OPPOSITE[form.text])
    parts: list[Part] = [Formula(asked, system), ":", *relation(test, system, symbols=False)]
    measure = measure_of(test)
    if status == "fail" and measure and 0 < measure[0] - measure[1] < float("inf"):
        gap = amount(measure[0] - measure[1], measure[2], system, per_length=form.per_length)
        parts.append(f", {'over' if is_maximum(test) else 'short'} by {gap}")
    return Line(parts=parts, status=status, mentions=form.leaves())


def answer(test: Test, system: str) -> str:
    label = test.form.label
    return f"{label.statement}: {spoken(test.form, system)}" if label else capitalised(stated(test, system))
