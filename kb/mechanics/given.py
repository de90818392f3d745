"""Envelopes from rows of given forces, and the steps in their shear."""

from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from itertools import pairwise

from beamcheck.kb.mechanics.curve import Curve, Quadratic
from beamcheck.kb.mechanics.envelope import FORCE, MOMENT, Demand, LoadStep, SignedShear
from beamcheck.kb.mechanics.given_rows import Step, carried_to_faces, curve_of, steps_of
from beamcheck.kb.mechanics.load_steps import sized_by_moment
from beamcheck.kb.model import Beam, EnvelopeRow


def given_demand(beam: Beam, units: str, settings: Mapping[str, float]) -> Demand:
    rounding = settings["station_rounding"]
    rows, carried = carried_to_faces(beam, units, rounding, settings["short_station_share"])
    steps, gaps = steps_of(beam, rows, rounding)
    force, moment = FORCE[units], MOMENT[units]
    sagging = curve_of(steps, "Mu_max", lambda row: row.Mu_max * moment)
    hogging = curve_of(steps, "Mu_min", lambda row: -row.Mu_min * moment)

    def size_of(key: str, unit: float) -> Curve:
        lengths = _unsigned_at_supports(beam, rows, steps, key)
        return curve_of(lengths, key, lambda row: (getattr(row, key) or 0.0) * unit, both_signs=True)

    shear = size_of("Vu", force)
    greatest = max(abs(row.Vu) for row in rows)
    signed = has_signed_shears(beam, units, settings)
    falls = [*_at_stations(rows, signed, settings["one_station"]), *_steep(beam, steps, signed, greatest, settings)]
    falls = sorted((fall._replace(size=fall.size * force) for fall in falls), key=lambda fall: fall.start)
    if not signed:
        falls = [sized_by_moment(fall, sagging, shear) for fall in falls]
    least = settings["least_shear_step"] * greatest * force
    jumps = sorted({x for fall in falls if fall.size > least for x in (fall.start, fall.end)})
    demand = Demand(sagging, hogging, shear, jumps, set(), gaps=gaps)
    demand.falls, demand.carried = falls, carried
    if any(row.Tu for row in rows):
        demand.torsion = size_of("Tu", moment)
    if any(row.Nu or row.Nu_max for row in rows):
        demand.tension = curve_of(steps, "Nu", lambda row: -min(_axial_forces(row)) * force)
        demand.compression = curve_of(steps, "Nu", lambda row: max(_axial_forces(row)) * force)
    if any(row.V3 for row in rows):
        demand.weak_shear = size_of("V3", force)
    if any(row.M2 for row in rows):
        demand.weak_moment = size_of("M2", moment)
    if signed:
        demand.signed_shears = cache(lambda: _signed_shears(beam, steps, force))
    demand.lifted.update(_lifted(beam, demand, least))
    # Bound to a copy, so that the demand does not keep itself alive in a cycle.
    plain = replace(demand)
    demand.implied = lambda: _implied(plain, steps, _rises(beam, steps, signed, units), moment, settings["least_bulge"])
    return demand


def _axial_forces(row: EnvelopeRow) -> tuple[float, float]:
    """In either order, so that two columns which are swapped hide nothing."""
    Nu = row.Nu or 0.0
    return Nu, Nu if row.Nu_max is None else row.Nu_max


def has_signed_shears(beam: Beam, units: str, settings: Mapping[str, float]) -> bool:
    """Not where a row lacks them, or its Vu was changed and they were not, or they cannot be the moments' slope."""
    count, rows = len(beam.combinations or ()), beam.envelope or ()
    slack = settings["least_shear_step"] * max((abs(row.Vu) for row in rows), default=0.0)
    whole = count > 0 and all(
        row.shears and len(row.shears) == count and abs(max(map(abs, row.shears)) - abs(row.Vu)) <= slack
        for row in rows
    )
    return whole and _misfit(beam, settings["one_station"], MOMENT[units] / FORCE[units]) <= settings["contrary_share"]


def _misfit(beam: Beam, apart: float, arm: float) -> float:
    """In the worst span, the share of the change in moment that lies outside what the combinations' shears allow."""
    xs = [support.x for support in beam.supports]
    total: dict[int, float] = defaultdict(float)
    outside: dict[int, float] = defaultdict(float)
    for first, second in pairwise(beam.envelope or ()):
        span, length = bisect(xs, (first.x + second.x) / 2), second.x - first.x
        if length > apart and not any(first.x <= x <= second.x for x in xs[max(span - 1, 0) : span + 1]):
            shears = [V * length / arm for V in (*(first.shears or ()), *(second.shears or ()))]
            for change in (second.Mu_max - first.Mu_max, second.Mu_min - first.Mu_min):
                total[span] += abs(change)
                # An envelope that is written as zero where its face is never in tension has no slope there.
                outside[span] += max(min(shears) - change, change - max(shears), 0.0) if change else 0.0
    return max((outside[span] / change for span, change in total.items() if change), default=0.0)


def _signed_shears(beam: Beam, steps: list[Step], force: float) -> list[SignedShear]:
    def of_combination(i: int) -> Curve:
        return curve_of(steps, "", lambda row: row.shears[i] * force)

    return [
        SignedShear(c.name, c.seismic, c.enveloped, of_combination(i)) for i, c in enumerate(beam.combinations or ())
    ]


def _changes(first: EnvelopeRow, second: EnvelopeRow) -> list[float]:
    """How far each combination's shear falls."""
    return [a - b for a, b in zip(first.shears or (), second.shears or (), strict=True)]


def _signed_fall(first: EnvelopeRow, second: EnvelopeRow) -> tuple[float, bool]:
    """The greatest change in any combination's shear, and whether all of them rise."""
    changes = _changes(first, second)
    return max(map(abs, changes)), max(changes) <= 0


def _at_stations(rows: list[EnvelopeRow], signed: bool, apart: float) -> Iterator[LoadStep]:
    """The step in shear at each station that is written more than once."""
    first = 0
    for i, row in enumerate(rows):
        if i + 1 < len(rows) and rows[i + 1].x - rows[first].x <= apart:
            continue
        if i > first:
            before = rows[first]
            size, upward = _signed_fall(before, row) if signed else (abs(before.Vu - row.Vu), None)
            yield LoadStep(before.x, row.x, size, upward)
        first = i + 1


def _steep(
    beam: Beam, steps: list[Step], signed: bool, greatest: float, settings: Mapping[str, float]
) -> Iterator[LoadStep]:
    """Each step between two stations in which the shear falls as only a concentrated load could make it."""
    low, high = beam.extent
    faces = [low, *(s.x + side * s.width / 2 for s in beam.supports for side in (-1, 1)), high]
    for start, end, first, second in steps:
        i = bisect(faces, start + 1e-6)
        if i % 2 and i < len(faces) and start + settings["one_station"] < end <= faces[i] + 1e-6:
            fall, upward = _signed_fall(first, second) if signed else (abs(abs(first.Vu) - abs(second.Vu)), None)
            uniform = 2 * greatest * (end - start) / (faces[i] - faces[i - 1])
            if fall > max(settings["intensity_ratio"] * uniform, settings["least_shear_fall"] * greatest):
                yield LoadStep(start + (end - start) / 100, end - (end - start) / 100, fall, upward)


def _unsigned_at_supports(beam: Beam, rows: list[EnvelopeRow], steps: list[Step], key: str) -> list[Step]:
    """A lone row on an inner support has one side's sign, which must not pull the other side's force through zero."""
    rows_at = Counter(row.x for row in rows)
    lone = {s.x for s in beam.supports if rows[0].x < s.x < rows[-1].x and rows_at[s.x] == 1}
    return [
        step._replace(second=step.second.model_copy(update={key: -getattr(step.second, key)}))
        if (step.start in lone or step.end in lone)
        and (getattr(step.first, key) or 0.0) * (getattr(step.second, key) or 0.0) < 0
        else step
        for step in steps
    ]


def _lifted(beam: Beam, demand: Demand, least: float) -> Iterator[int]:
    """The reaction is the rise in shear across a support. Where its sign is not given, the moment's slope shows it."""
    low, high = beam.extent
    signed = demand.signed_shears() if any(s.kind == "simple" for s in beam.supports) else []
    shears: list[Callable[[float, int], float]] = [each.shear.at for each in signed]
    if not signed or any(each.name.endswith((" Max", " Min")) for each in signed):
        shears += [demand.sagging.slope, lambda x, side: -demand.hogging.slope(x, side)]
    for i, support in enumerate(beam.supports):
        left, right = support.x - support.width / 2, support.x + support.width / 2
        for shear in shears:
            before = shear(left, -1) if left > low + 1e-6 else 0.0
            after = shear(right, 1) if right < high - 1e-6 else 0.0
            if after - before < -least:
                yield i


def _rises(beam: Beam, steps: list[Step], signed: bool, units: str) -> list[tuple[float, float]]:
    """For each step, how far the moment may stand above its chord at mid-step, and how far below."""
    force, moment = FORCE[units], MOMENT[units]
    if signed:
        falls = [(_changes(first, second), (end - start) * force / 8) for start, end, first, second in steps]
        return [(max(changes) * arm, -min(changes) * arm) for changes, arm in falls]
    supports = [support.x for support in beam.supports]
    spans = [bisect(supports, (step.start + step.end) / 2) for step in steps]
    # Only a span whose shear changes sign shows that its rows are not bare sizes.
    shears = [(span, V) for span, s in zip(spans, steps, strict=True) for V in (s.first.Vu, s.second.Vu)]
    signs = {(span, V > 0) for span, V in shears if V}
    has_signs = [(span, True) in signs and (span, False) in signs for span in spans]
    rises = [_rise(step, force, moment, sign) for step, sign in zip(steps, has_signs, strict=True)]
    return [(rise, -rise) for rise in rises]


def _implied(
    demand: Demand, steps: list[Step], rises: list[tuple[float, float]], moment: float, least: float
) -> Demand | None:
    greatest = max(max(abs(step.first.Mu_max), abs(step.first.Mu_min)) for step in steps) * moment
    if max(map(max, rises)) <= least * greatest:
        return None

    def bulged(key: str, other: str, sign: float) -> Curve:
        bulges: list[list[Quadratic]] = []
        for (start, end, first, second), rise in zip(steps, rises, strict=True):
            # An envelope written as zero where its face is never in tension rises from the other envelope.
            base = key if getattr(first, key) or getattr(second, key) else other
            a, b, length = sign * getattr(first, base) * moment, sign * getattr(second, base) * moment, end - start
            lift = 4 * rise[sign < 0] / length
            bulges.append([(a, (b - a) / length + lift, -lift / length)] if lift > 0 else [])
        return curve_of(steps, key, lambda row: sign * getattr(row, key) * moment, bulges=bulges)

    return replace(demand, sagging=bulged("Mu_max", "Mu_min", 1.0), hogging=bulged("Mu_min", "Mu_max", -1.0))


def _rise(step: Step, force: float, moment: float, signed: bool) -> float:
    """How far the moment stands above the chord at mid-step, with the shears signed to fit the moments best."""
    start, end, first, second = step
    length, V1, V2 = end - start, first.Vu * force, second.Vu * force
    changes = [(second.Mu_max - first.Mu_max) * moment, (second.Mu_min - first.Mu_min) * moment]
    if any((first.Mu_max, first.Mu_min, second.Mu_max, second.Mu_min)):
        ends = ((first.Mu_max, second.Mu_max), (first.Mu_min, second.Mu_min))
        changes = [change for change, pair in zip(changes, ends, strict=True) if any(pair)]
    shears = [(V1, V2), (-V1, -V2)] + ([] if signed else [(V1, -V2), (-V1, V2)])
    scale = (abs(V1) + abs(V2)) * length or 1.0

    def misfit(pair: tuple[float, float]) -> tuple[float, float]:
        return round(min(abs(sum(pair) / 2 * length - change) for change in changes) / scale, 3), pair[1] - pair[0]

    V1, V2 = min(shears, key=misfit)
    return 0.0 if first is second else (V1 - V2) * length / 8
