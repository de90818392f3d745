"""A formula as a reader is shown it, and its text: in symbols, or with the numbers put in."""

from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from typing import Any, NamedTuple

from beamcheck.engine.language.amounts import amount, number, raised, unit_of
from beamcheck.engine.language.symbols import Label
from beamcheck.engine.language.tree import Type
from beamcheck.engine.language.units import AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER
from beamcheck.engine.language.values import is_number

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
LEAVES = ("name", "number")
_BINDING = {"compare": 5, "+": 6, "-": 6, "*": 7, "/": 7, "neg": 8, "**": 9}
_ATOM = 10
_MOST_ADDED = 8
_OF_STATICS = {FORCE, MOMENT, LINE_LOAD}
_LONG_UNITS = {"SI": ("m", 1e3), "US": ("ft", 12.0)}


@dataclass(slots=True, eq=False)
class Form:
    """
    name      a quantity, with its `label`
    number    a constant, with the `text` that the rule gave if it is a fraction
    compare   two operands, with the sign in `text`; for text, the choices are in `text` and there is one operand
    sum       the items of a generator
    and the arithmetic of a Node.
    """

    op: str
    value: Any
    type: Type
    args: tuple["Form", ...] = ()
    text: str = ""
    label: Label | None = None
    # Where a name's own working is to be found.
    source: Any = None
    # It stands in an argument of min or max that did not govern.
    lost: bool = False

    def leaves(self) -> list["Form"]:
        return [leaf for arg in self.args for leaf in arg.leaves()] if self.args else [self]

    def renamed(self, label: Label | None, source: Any, lost: bool) -> "Form":
        return Form(self.op, self.value, self.type, self.args, self.text, label, source, lost)

    def lose(self) -> None:
        for leaf in self.leaves():
            leaf.lost = True

    @property
    def per_length(self) -> bool:
        if self.label or not self.args:
            return bool(self.label and self.label.per_length)
        if self.op == "/" and (self.args[0].type.dimension, self.args[1].type.dimension) == (AREA, LENGTH):
            return any(leaf.label and leaf.label.text.startswith("s") for leaf in self.args[1].leaves())
        return any(arg.per_length for arg in self.args)

    def amount(self, system: str, figures: int = 4) -> str:
        return amount(self.value, self.type.dimension, system, figures, self.per_length)


class Mode(Enum):
    SYMBOLS = 0
    # Bare numbers serve where they need no conversion among themselves.
    NUMBERS = 1
    NUMBERS_WITH_UNITS = 2
    # Likewise, with lengths in metres or feet, as forces and moments are worked from loads.
    STATICS = 3


class Formula(NamedTuple):
    """A form, ready to be set as text or as MathML."""

    form: Form
    system: str
    mode: Mode = Mode.SYMBOLS

    @classmethod
    def in_numbers(cls, form: Form, system: str) -> "Formula":
        dimensions = {leaf.type.dimension for leaf in form.leaves()} - {None, NUMBER}
        scaled = any(unit_of(dimension, system)[1] != 1 for dimension in dimensions)
        mixed = scaled and len({*dimensions, form.type.dimension} - {None, NUMBER}) > 1
        if (
            LENGTH in dimensions
            and dimensions - {LENGTH}
            and dimensions - {LENGTH} | {form.type.dimension} <= _OF_STATICS
        ):
            return cls(form, system, Mode.STATICS)
        return cls(form, system, Mode.NUMBERS_WITH_UNITS if mixed else Mode.NUMBERS)

    def __str__(self) -> str:
        return self.text(self.form)

    def leaf(self, form: Form, factor: bool) -> str:
        """A constant that is a factor goes without its unit, as in the standard."""
        if self.mode is Mode.SYMBOLS and form.op == "name" and form.label:
            return form.label.text
        unit, size = unit_of(form.type.dimension, self.system, form.per_length)
        if self.mode is Mode.STATICS and form.type.dimension == LENGTH:
            unit, size = _LONG_UNITS[self.system]
        with_unit = size != 1 or not factor if self.mode is Mode.SYMBOLS else self.mode is not Mode.NUMBERS
        if not is_number(form.value):
            return f"({form.amount(self.system)})" if factor else form.amount(self.system)
        text = form.text or number(form.value / size, 4 if form.op == "name" else 6)
        return f"{text} {unit}" if with_unit and unit and form.value else text

    def shape(self, form: Form) -> Form:
        """A sum over a list is Σ of its item in symbols, and its items added up in numbers."""
        if form.op != "sum":
            return form
        if self.mode is Mode.SYMBOLS and len({self.text(arg) for arg in form.args}) == 1:
            return Form("Σ", form.value, form.type, form.args[:1])
        if len(form.args) > _MOST_ADDED:
            return Form("number", form.value, form.type)
        total = form.args[0]
        for arg in form.args[1:]:
            total = Form("+", None, form.type, (total, arg))
        return total

    def bracketed(self, op: str, i: int, arg: Form, text: str) -> bool:
        """Whether this operand needs brackets. `text` is that of a name or a number."""
        outer = _BINDING.get(op, 0)
        if not outer and op not in ("sqrt", "Σ"):
            return False
        inner = _binding_of(text) if arg.op in LEAVES else 7 if arg.op == "Σ" else _BINDING.get(arg.op, _ATOM)
        if inner == _ATOM or op in ("sqrt", "**"):
            return inner < _ATOM
        if op in ("neg", "Σ"):
            return inner < 7
        if op == "+":
            return bool(i) and (arg.op == "neg" or (arg.op in LEAVES and text.startswith("−")))
        if inner == 7 and (op == "*" or (op == "/" and not i)):
            divides = arg.op == "/" or (arg.op in LEAVES and "/" in text)
            return divides and not (op == "*" and not i and is_fraction(arg))
        return inner < outer or (inner == outer and bool(i)) or (bool(i) and outer > 5 and arg.op == "neg")

    def juxtaposed(self, left: Form, right: Form) -> bool:
        """Whether a product needs no sign."""
        if self.mode is not Mode.SYMBOLS:
            return False
        while left.op in ("*", "neg", "sqrt"):
            left = left.args[-1]
        while right.op in ("*", "**"):
            right = right.args[0]
        worded = any(side.op == "name" and side.label and side.label.worded for side in (left, right))
        return not worded and right.op != "number" and left.op != "Σ"

    def text(self, form: Form, factor: bool = False) -> str:
        form = self.shape(form)
        op = form.op
        if op in LEAVES:
            return self.leaf(form, factor)
        args = [self.shape(arg) for arg in form.args]
        parts = [self.text(arg, op in ("*", "/", "**", "sqrt") or (factor and op in "+-")) for arg in args]
        parts = [
            f"({p})" if self.bracketed(op, i, a, p) else p for i, (a, p) in enumerate(zip(args, parts, strict=True))
        ]
        match op:
            case "+" | "-":
                return f" {op.replace('-', '−')} ".join(parts)
            case "*":
                return (" " if self.juxtaposed(*args) else " × ").join(parts)
            case "/":
                return " / ".join(parts)
            case "**":
                whole = args[1].op == "number" and args[1].value == int(args[1].value)
                return parts[0] + (raised(args[1].value) if whole else f"^{parts[1]}")
            case "compare":
                return f" {SIGNS[form.text]} ".join(parts)
            case "abs":
                return f"|{parts[0]}|"
            case "neg" | "sqrt" | "Σ":
                return {"neg": "−", "sqrt": "√", "Σ": "Σ "}[op] + parts[0]
            case "sin" | "cos" | "tan":
                return f"{op}({parts[0]}{'°' if args[0].op == 'number' or self.mode is not Mode.SYMBOLS else ''})"
        return f"{op}({', '.join(parts)})"


@lru_cache(maxsize=4096)
def _binding_of(text: str) -> int:
    """A value with a sign or a unit is no atom, and nor is a symbol such as Av/s."""
    if text.startswith("(") and (text.endswith(")") or text.rpartition(")")[2].isalpha()):
        return _ATOM
    if text.startswith("−") or " + " in text or " − " in text:
        return 6
    return 7 if "/" in text.split(" ")[0] or "×" in text else 8 if " " in text else _ATOM


def is_fraction(form: Form) -> bool:
    return form.op == "number" and "/" in form.text


def constant(value: float, type_: Type, written: str = "") -> Form:
    """`written` is the rule's own text, of which a fraction such as 40/3 is kept."""
    top, _, bottom = written.split(" ")[0].partition("/")
    exact = top.isdigit() and bottom.isdigit() and abs(int(top) - value * int(bottom)) < 1e-9
    return Form("number", value, type_, text=f"{top}/{bottom}" if exact else "")


def operation(op: str, value: Any, type_: Type, *args: Form) -> Form:
    if op == "/" and all(arg.op == "number" and arg.type.dimension == NUMBER and not arg.text for arg in args):
        top, bottom = (arg.value for arg in args)
        if bottom and top == int(top) and bottom == int(bottom):
            return constant(top / bottom, type_, f"{top:.0f}/{bottom:.0f}")
    if op == "**" and args[1].op == "number" and args[1].value == 0.5:
        return Form("sqrt", value, type_, args[:1])
    return Form(op, value, type_, args)
