"""Piecewise polynomial diagrams, on which maxima and crossings are solved for and never sampled."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from math import copysign, sqrt

# c0 + c1 t + c2 t² + c3 t³, with t measured from the start of the piece. Only a sloping load gives a c3.
Cubic = tuple[float, float, float, float]
Quadratic = tuple[float, float, float]
_TOUCH = 1e-7


def value(q: Cubic | Quadratic, t: float) -> float:
    return q[0] + t * (q[1] + t * (q[2] + t * q[3] if len(q) == 4 else q[2]))


def shifted(q: Cubic | Quadratic, t: float) -> Cubic:
    c0, c1, c2, c3 = q if len(q) == 4 else (*q, 0.0)
    return c0 + t * (c1 + t * (c2 + t * c3)), c1 + t * (2 * c2 + 3 * t * c3), c2 + 3 * t * c3, c3


def derivative(q: Cubic) -> Cubic:
    return q[1], 2 * q[2], 3 * q[3], 0.0


def roots(c0: float, c1: float, c2: float, low: float, high: float, c3: float = 0.0) -> list[float]:
    """Where the polynomial changes sign strictly between low and high, in order."""
    if c3:
        q, stops = (c0, c1, c2, c3), [low, *roots(c1, 2 * c2, 3 * c3, low, high), high]
        pairs = zip(stops, stops[1:], strict=False)
        found = [crossing(lambda t: value(q, t), a, b) for a, b in pairs if value(q, a) * value(q, b) < 0]
    elif c2 == 0:
        found = [-c0 / c1] if c1 else []
    else:
        discriminant = c1 * c1 - 4 * c2 * c0
        if discriminant <= 0:
            return []
        half = -(c1 + copysign(sqrt(discriminant), c1)) / 2
        a, b = half / c2, c0 / half
        found = [a, b] if a < b else [b, a]
    return [t for t in found if low + _TOUCH < t < high - _TOUCH]


def crossing(f: Callable[[float], float], low: float, high: float) -> float:
    """The zero of a function that has opposite signs at low and high, to the last figure of a float."""
    rising = f(low) < 0
    for _ in range(52):
        middle = (low + high) / 2
        low, high = (middle, high) if (f(middle) < 0) == rising else (low, middle)
    return (low + high) / 2


class Curve:
    """It may jump between pieces, and holds its end values beyond them."""

    __slots__ = ("_maxima", "names", "pattern", "pieces", "xs")

    def __init__(self, start: float) -> None:
        self.xs: list[float] = [start]
        self.pieces: list[Cubic] = []
        self.names: list[str] = []
        # Several rules ask about the same length. The key holds the number of pieces, since a curve may grow.
        self._maxima: dict[tuple[float, float, int], tuple[float, float]] = {}
        # Says where the live load stands, from an x and the name of the combination that governs there.
        self.pattern: Callable[[float, str], str] | None = None

    def extend(self, end: float, piece: Cubic | Quadratic, name: str = "") -> None:
        self.xs.append(end)
        self.pieces.append(piece if len(piece) == 4 else (*piece, 0.0))
        self.names.append(name)

    def join(self, other: "Curve") -> None:
        """Carries on with a curve further right. Each holds its end value over half of any gap."""
        end, start = self.xs[-1], other.xs[0]
        if start > end + _TOUCH:
            self.extend((end + start) / 2, (self.at(end, -1), 0.0, 0.0), self.names[-1])
            self.extend(start, (other.at(start, 1), 0.0, 0.0), other.names[0])
        self.xs += other.xs[1:]
        self.pieces += other.pieces
        self.names += other.names

    def negated(self) -> "Curve":
        curve = Curve(self.xs[0])
        curve.xs, curve.names = list(self.xs), list(self.names)
        curve.pieces = [(-c0, -c1, -c2, -c3) for c0, c1, c2, c3 in self.pieces]
        return curve

    def extend_with_greatest(self, end: float, candidates: Sequence[tuple[Cubic | Quadratic, str]]) -> None:
        start = self.xs[-1]
        length = end - start
        cubics = [q if len(q) == 4 else (*q, 0.0) for q, _ in candidates]
        cuts = [length]
        for i, (p0, p1, p2, p3) in enumerate(cubics):
            for q0, q1, q2, q3 in cubics[:i]:
                cuts += roots(p0 - q0, p1 - q1, p2 - q2, 0.0, length, p3 - q3)
        t, last = 0.0, None
        for cut in sorted(cuts):
            if cut - t <= _TOUCH:
                continue
            # Off the middle, where two symmetric curves may touch without crossing.
            inside, best, top = t + 0.45 * (cut - t), 0, -float("inf")
            for i, (c0, c1, c2, c3) in enumerate(cubics):
                y = c0 + inside * (c1 + inside * (c2 + inside * c3))
                if y > top + 1e-12 * abs(y):
                    best, top = i, y
            if best == last:
                self.xs[-1] = start + cut
            else:
                self.extend(start + cut, shifted(cubics[best], t) if t else cubics[best], candidates[best][1])
            t, last = cut, best
        if last is not None:
            self.xs[-1] = end

    def at(self, x: float, side: int = 0) -> float:
        """The limit from the left (-1) or the right (1); with no side, the greater."""
        if not side:
            return max(self.at(x, -1), self.at(x, 1))
        i, xs = self._index(x, side), self.xs
        c0, c1, c2, c3 = self.pieces[i]
        t = (xs[0] if x < xs[0] else xs[-1] if x > xs[-1] else x) - xs[i]
        return c0 + t * (c1 + t * (c2 + t * c3))

    def slope(self, x: float, side: int) -> float:
        i = self._index(x, side)
        return shifted(self.pieces[i], x - self.xs[i])[1]

    def name_at(self, x: float, side: int = 0) -> str:
        return self.names[self._index(x, side or (1 if self.at(x, 1) >= self.at(x, -1) else -1))]

    def arrangement_at(self, x: float, side: int = 0) -> str:
        """The governing combination with its pattern, as in "1.2D + 1.6L, live load on span 1"."""
        side = side or (1 if self.at(x, 1) >= self.at(x, -1) else -1)
        name = self.name_at(x, side)
        pattern = self.pattern(x + side * 1e-3, name) if self.pattern else ""
        return f"{name}, {pattern}" if pattern else name

    def max(self, start: float, end: float) -> tuple[float, float]:
        """The greatest value and where it is; on a plateau, its middle."""
        xs = self.xs
        i = bisect_right(xs, start + _TOUCH) - 1
        if 0 <= i < len(xs) - 1 and start + 2 * _TOUCH < end <= xs[i + 1]:
            # Most calls fall within one piece that only rises or only falls.
            c0, c1, c2, c3 = self.pieces[i]
            a, b = start - xs[i], end - xs[i]
            ya, yb = c0 + a * (c1 + a * c2), c0 + b * (c1 + b * c2)
            if not c3 and (c1 + 2 * a * c2) * (c1 + 2 * b * c2) > 0 and abs(ya - yb) > 1e-8 * abs(ya):
                return (ya, start) if ya > yb else (yb, end)
        key = start, end, len(xs)
        if key not in self._maxima:
            self._maxima[key] = self._greatest(start, end)
        return self._maxima[key]

    def _greatest(self, start: float, end: float) -> tuple[float, float]:
        points = self._turning_points(start, end)
        top = max([y for _, y in points])
        near = top - 1e-9 * abs(top)
        first = last = next(i for i, (_, y) in enumerate(points) if y >= near)
        while last + 1 < len(points) and points[last + 1][1] >= near:
            last += 1
        return top, (points[first][0] + points[last][0]) / 2

    def above(self, level: float, start: float, end: float) -> list[tuple[float, float]]:
        found: list[tuple[float, float]] = []
        for origin, (c0, c1, c2, c3), low, high in self._parts(start, end):
            t = low
            for cut in (*roots(c0 - level, c1, c2, low, high, c3), high):
                # Two points, since a curve may only touch the level at the middle.
                a, b = t + (cut - t) / 3, cut - (cut - t) / 3
                if c0 + a * (c1 + a * (c2 + a * c3)) > level or c0 + b * (c1 + b * (c2 + b * c3)) > level:
                    if found and origin + t - found[-1][1] <= 2 * _TOUCH:
                        found[-1] = (found[-1][0], origin + cut)
                    else:
                        found.append((origin + t, origin + cut))
                t = cut
        return found

    def peaks(self, start: float, end: float) -> list[float]:
        """Local maxima strictly inside; of a plateau, both ends."""
        points = self._turning_points(start, end)
        flat = 1e-9 * max([abs(y) for _, y in points])
        found: list[float] = []
        risen_to = None
        for (x0, y0), (x1, y1) in zip(points, points[1:], strict=False):
            if y1 > y0 + flat:
                risen_to = x1
            elif y1 < y0 - flat and risen_to is not None:
                found += [risen_to, x0] if x0 - risen_to > 1e-4 * (end - start) else [(risen_to + x0) / 2]
                risen_to = None
        return found

    def points(self, start: float, end: float, steps: int = 80) -> list[tuple[float, float]]:
        """For drawing: every corner, and about `steps` more points along the curved parts."""
        found = []
        for origin, q, low, high in self._parts(start, end):
            n = 1 + int(steps * (high - low) / (end - start)) if q[2] or q[3] else 1
            found += [(origin + t, value(q, t)) for t in (low + (high - low) * k / n for k in range(n + 1))]
        return found

    def _index(self, x: float, side: int) -> int:
        i = bisect_right(self.xs, x + _TOUCH) if side > 0 else bisect_left(self.xs, x - _TOUCH)
        return i - 1 if 0 < i < len(self.xs) else 0 if i == 0 else i - 2

    def _parts(self, start: float, end: float) -> Iterator[tuple[float, Cubic, float, float]]:
        """(origin, cubic, from t, to t) for each piece that start..end meets."""
        xs, pieces = self.xs, self.pieces
        if start < xs[0] - _TOUCH:
            yield start, (pieces[0][0], 0.0, 0.0, 0.0), 0.0, min(end, xs[0]) - start
        for i in range(max(bisect_right(xs, start + _TOUCH) - 1, 0), len(pieces)):
            origin = xs[i]
            if origin >= end - _TOUCH:
                return
            yield origin, pieces[i], start - origin if start > origin else 0.0, min(end, xs[i + 1]) - origin
        if end > xs[-1] + _TOUCH:
            origin = max(start, xs[-1])
            yield origin, (self.at(xs[-1], -1), 0.0, 0.0, 0.0), 0.0, end - origin

    def _turning_points(self, start: float, end: float) -> list[tuple[float, float]]:
        points = []
        for origin, (c0, c1, c2, c3), low, high in self._parts(start, end):
            points.append((origin + low, c0 + low * (c1 + low * (c2 + low * c3))))
            if c3:
                points += [(origin + t, value((c0, c1, c2, c3), t)) for t in roots(c1, 2 * c2, 3 * c3, low, high)]
            elif c2 and low < (t := -c1 / (2 * c2)) < high:
                points.append((origin + t, c0 + t * (c1 + t * c2)))
            points.append((origin + high, c0 + high * (c1 + high * (c2 + high * c3))))
        return points or [(start, self.at(start))]
