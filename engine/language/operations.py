"""What each operator and function call means, for values that may be unknown."""

import math
import operator
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

from beamcheck.engine.language.values import (
    NOT_A_NUMBER,
    Undefined,
    Unknown,
    UnknownError,
    at_most,
    bounds,
    greatest,
    hull,
    is_number,
    kleene,
    least,
    negation,
    unknown_from,
)
from beamcheck.engine.language.vocabulary import Function

_MOST_CORNERS = 64

ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "min": least,
    "max": greatest,
    "sqrt": math.sqrt,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}


def _wave(angle: Unknown) -> Unknown:
    return angle if isinstance(angle, Undefined) else Unknown(angle.missing, -1.0, 1.0)


_OF_UNKNOWNS: dict[str, Callable[..., Any]] = {
    **ARITHMETIC,
    "**": operator.pow,
    "sqrt": lambda value: value**0.5,
    "sin": _wave,
    "cos": _wave,
    "tan": unknown_from,
}


def checked(value: Any) -> Any:
    return NOT_A_NUMBER if isinstance(value, float) and value != value else value


def calculate(op: str, operands: Sequence[Any]) -> Any:
    """Raises ArithmeticError, ValueError or TypeError where there is no result."""
    if not any(isinstance(operand, Unknown) for operand in operands):
        result = ARITHMETIC[op](*operands)
        if checked(result) is NOT_A_NUMBER:
            raise ValueError
        return result
    if all(isinstance(operand, Unknown) or is_number(operand) for operand in operands):
        return _OF_UNKNOWNS[op](*operands)
    return unknown_from(*operands)


def compare(sign: str, a: Any, b: Any, numeric: bool) -> Any:
    if sign == "!=":
        return negation(compare("==", a, b, numeric))
    if not numeric:
        return unknown_from(a, b) if isinstance(a, Unknown) or isinstance(b, Unknown) else a == b
    if sign == "==":
        return kleene(False, (at_most(a, b), at_most(b, a)))
    truth = at_most(a, b) if sign in ("<=", ">") else at_most(b, a)
    return truth if "=" in sign else negation(truth)


def reduce(name: str, items: list[tuple[Any, Any]], default: Any) -> Any:
    """`items` are (chosen, value), where `chosen` is True, or Unknown if the filter is."""
    if name == "any":
        return kleene(True, (kleene(False, item) for item in items))
    if name == "all":
        return kleene(False, (kleene(True, (negation(chosen), value)) for chosen, value in items))
    if name == "count":
        name, items = "sum", [(chosen, 1.0) for chosen, _ in items]
    if name == "sum":
        return checked(sum((value if chosen is True else hull(chosen, value, 0.0) for chosen, value in items), 0.0))
    certain = [value for chosen, value in items if chosen is True]
    if not certain:
        return hull(unknown_from(*(c for c, _ in items)), default, *(v for _, v in items)) if items else default
    extreme = calculate(name, certain)
    return calculate(name, [extreme, *(hull(chosen, value, extreme) for chosen, value in items if chosen is not True)])


def call(name: str, function: Function, args: Sequence[Any]) -> Any:
    unknowns = [arg for arg in args if isinstance(arg, Unknown)]
    if not unknowns:
        return call_on_known(name, function, args)
    blank = unknown_from(*unknowns)
    if not function.monotone or 2 ** len(unknowns) > _MOST_CORNERS or isinstance(blank, Undefined):
        return blank
    if any(isinstance(end, float) and math.isinf(end) for unknown in unknowns for end in bounds(unknown)):
        return blank
    corners = product(*(bounds(arg) if isinstance(arg, Unknown) else (arg,) for arg in args))
    return hull(blank, *(call_on_known(name, function, corner) for corner in corners))


def call_on_known(name: str, function: Function, args: Sequence[Any]) -> Any:
    try:
        return checked(function.call(*args))
    except UnknownError as error:
        return unknown_from(error.value)
    except (ArithmeticError, ValueError) as error:
        return Undefined([f"a value for {name} ({error})"])
