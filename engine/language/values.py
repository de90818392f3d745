"""Values that are not known, and the arithmetic and logic that carry them."""

import math
from collections.abc import Callable, Iterable
from math import inf
from typing import Any, NoReturn

TOLERANCE = 1e-9


class UnknownError(Exception):
    """Python code tried to branch on a value that is not known."""

    def __init__(self, value: "Unknown") -> None:
        super().__init__(value)
        self.value = value


class Unknown:
    """A value that is not known: the inputs that would decide it, and what bounds it has."""

    __slots__ = ("high", "low", "missing")

    def __init__(self, missing: Iterable[str], low: Any = -inf, high: Any = inf) -> None:
        self.missing: tuple[str, ...] = (missing,) if isinstance(missing, str) else tuple(sorted(set(missing)))
        self.low, self.high = low, high

    def __repr__(self) -> str:
        return f"{type(self).__name__}({list(self.missing)}, {self.low}, {self.high})"

    def _refuse(self, *_: object) -> NoReturn:
        raise UnknownError(self)

    __bool__ = __float__ = __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = _refuse
    __hash__ = object.__hash__

    def __add__(self, other: Any) -> Any:
        return _interval(_add, self, other)

    def __sub__(self, other: Any) -> Any:
        return _interval(_subtract, self, other)

    def __rsub__(self, other: Any) -> Any:
        return _interval(_subtract, other, self)

    def __mul__(self, other: Any) -> Any:
        return _interval(_multiply, self, other)

    def __truediv__(self, other: Any) -> Any:
        return _interval(_divide, self, other)

    def __rtruediv__(self, other: Any) -> Any:
        return _interval(_divide, other, self)

    def __pow__(self, other: Any) -> Any:
        return _interval(_power, self, other)

    def __rpow__(self, other: Any) -> Any:
        return _interval(_power, other, self)

    def __neg__(self) -> Any:
        return _interval(_subtract, 0.0, self)

    def __abs__(self) -> Any:
        return _interval(lambda a, b: (max(a, -b, 0.0), max(-a, b)), self)

    __radd__ = __add__
    __rmul__ = __mul__


class Undefined(Unknown):
    """No value at all, as after a division by zero. It spreads, and never gains bounds that could decide a check."""

    __slots__ = ()


class NotDefinedHere(Undefined):
    """A defined fact on a subject that its definition does not cover."""

    __slots__ = ()


NOT_A_NUMBER = Undefined(["a result that is not a number"])


def unknown_from(*values: Any) -> Unknown:
    """An unbounded Unknown that lacks all that these values lack."""
    unknowns = [v for v in values if isinstance(v, Unknown)]
    kind = Undefined if any(isinstance(u, Undefined) for u in unknowns) else Unknown
    return kind(name for u in unknowns for name in u.missing)


def bounds(value: Any) -> tuple[Any, Any]:
    return (value.low, value.high) if isinstance(value, Unknown) else (value, value)


def least(*values: Any) -> Any:
    """`min` that takes Unknowns."""
    return _extreme(min, values)


def greatest(*values: Any) -> Any:
    """`max` that takes Unknowns."""
    return _extreme(max, values)


def hull(cause: Unknown, *values: Any) -> Any:
    """One of these values, and `cause` hides which."""
    blank, first = unknown_from(cause, *values), values[0]
    if isinstance(blank, Undefined):
        return blank
    if not any(isinstance(v, Unknown) for v in values) and all(
        v is first or (isinstance(v, str | int | float) and v == first) for v in values
    ):
        return first
    ends = [end for v in values for end in bounds(v)]
    return _between(blank, min(ends), max(ends)) if all(map(is_number, ends)) else blank


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and value == value


def near(a: float, b: float) -> bool:
    """Equal but for rounding. It raises on NaN, so that no comparison is ever decided by one."""
    if a != a or b != b:
        raise UnknownError(NOT_A_NUMBER)
    return math.isclose(a, b, rel_tol=TOLERANCE)


def at_most(a: Any, b: Any) -> Any:
    """a <= b in three values."""
    (a_low, a_high), (b_low, b_high) = bounds(a), bounds(b)
    if not all(map(is_number, (a_low, a_high, b_low, b_high))):
        return unknown_from(a, b, NOT_A_NUMBER)
    if not (isinstance(a, Undefined) or isinstance(b, Undefined)):
        if a_high <= b_low or near(a_high, b_low):
            return True
        if not (a_low <= b_high or near(a_low, b_high)):
            return False
    return unknown_from(a, b)


def negation(truth: Any) -> Any:
    return truth if isinstance(truth, Unknown) else not truth


def kleene(decisive: bool, truths: Iterable[Any]) -> Any:
    """`or` if True is decisive, `and` if False is. It reads no further than it must."""
    unknowns = []
    for truth in truths:
        if isinstance(truth, Unknown):
            unknowns.append(truth)
        elif bool(truth) is decisive:
            return decisive
    return unknown_from(*unknowns) if unknowns else not decisive


def _between(blank: Unknown, low: float, high: float) -> Any:
    if low == high:
        return low
    return Unknown(blank.missing, low, high) if low < high else blank


def _extreme(pick: Callable[..., Any], values: tuple[Any, ...]) -> Any:
    for value in values:
        if isinstance(value, Unknown) or value != value:
            return _interval(lambda *ends: (pick(ends[::2]), pick(ends[1::2])), *values)
    return pick(values)


def _interval(operation: Callable[..., tuple[float, float]], *operands: Any) -> Any:
    """Apply an operation on (low, high, low, high, ...) that gives (low, high)."""
    ends = [end for operand in operands for end in bounds(operand)]
    blank = unknown_from(*operands)
    if any(isinstance(end, float) and end != end for end in ends):
        return unknown_from(blank, NOT_A_NUMBER)
    if isinstance(blank, Undefined) or not all(map(is_number, ends)):
        return blank
    try:
        return _between(blank, *operation(*ends))
    except (ArithmeticError, ValueError):
        return Undefined(blank.missing)


def _add(a: float, b: float, c: float, d: float) -> tuple[float, float]:
    return a + c, b + d


def _subtract(a: float, b: float, c: float, d: float) -> tuple[float, float]:
    return a - d, b - c


def _multiply(a: float, b: float, c: float, d: float) -> tuple[float, float]:
    # An infinite bound is never reached, so it gives 0 with 0; an infinite value may give NaN.
    if (math.isinf(a) and a == b and c <= 0 <= d) or (math.isinf(c) and c == d and a <= 0 <= b):
        raise ValueError
    corners = [x * y if x and y else 0.0 for x in (a, b) for y in (c, d)]
    return min(corners), max(corners)


def _divide(a: float, b: float, c: float, d: float) -> tuple[float, float]:
    if c == d:
        low, high = sorted((a / c, b / c))
        return low, high
    if c < 0 <= d:
        return -inf, inf
    return _multiply(a, b, 1 / d, 1 / c if c else inf)


def _power(a: float, b: float, c: float, d: float) -> tuple[float, float]:
    if c != d or (a < 0 and (c < 0 or c != int(c))) or (a == 0 and c < 0):
        return -inf, inf
    ends = [math.pow(a, c), math.pow(b, c), *([math.pow(0.0, c)] if a < 0 < b else [])]
    return min(ends), max(ends)
