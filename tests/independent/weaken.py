"""Turn one choice of a sound plan for the worse, until the checker just fails the beam."""

from .checker import check
from .generator import MAIN, MARGIN, SMALL
from .plans import write
from .standard import UNITS

JUST_FAILS = (1.01, 1.02)
STRENGTHS = {"shear", "capacity shear", "capacity shear with torsion", "torsion section", "torsion bars"}


def ways_to_weaken(plan):
    """(name, key, its worst value or a list of ever worse ones, other changes that the way needs)."""
    k, h, span = UNITS[plan["units"]], plan["h"], min(plan["clear"])
    main, small = MAIN[plan["units"]], SMALL[plan["units"]]
    twisted = any("t" in load or "T" in load for load in plan["loads"])
    yield "end spacing", "odd_spacing", 0.7 * h, {}
    yield "middle spacing", "mid_spacing", 0.9 * h, {}
    yield "end zone", "odd_zone", -1.8 * h, {}
    yield "gravity load", "gravity", 4 * plan["gravity"], {}
    yield "concrete", "fc", 0.82 * k.frame_fc, {}
    yield "outer column", "outer_column", k.in10, {}
    yield "legs", "legs", list(range(plan["legs"] - 1, 1, -1)), {}
    yield "stirrup size", "stirrup", small[: small.index(plan["stirrup"])], {}
    for face in ("top", "bottom"):
        count, size = plan[f"{face}_count"], main.index(plan[f"{face}_size"])
        yield "fewer bars", f"{face}_count", list(range(count - 1, 0, -1)), {}
        yield "smaller bars", f"{face}_size", main[:size][::-1], {}
        if plan[f"{face}_extra"]:
            yield "cut length", f"{face}_reach", 0.03, {}
        if plan["frame"] != "none":
            yield "more bars", f"{face}_count", list(range(count + 1, 9)), {}
            yield "larger bars", f"{face}_size", main[size + 1 :], {}
    if plan["frame"] != "none":
        yield "end spacing", "odd_spacing", 0.7 * h, {}
        yield "middle spacing", "mid_spacing", 2 * h, {}
        yield "sway", "sway", 6 * plan["sway"], {}
        yield "sds", "sds", 3.0, {}
        yield "first hoop", "odd_first", k.in2, {}
        yield "hook position", "end_gap", plan["outer_column"] / 2, {}
        yield "straight bars", "outer_column", k.in12, {"hooked": False, "outer_column": 2 * h}
        yield "inner column", "inner_column", k.in10, {}
        yield "column breadth", "breadth", 0.25 * plan["bw"], {}
        yield "web width", "bw", 0.8 * k.in10, {}
    if plan["frame"] == "special" and all("at" not in load for load in plan["loads"]):
        yield (
            "span",
            "shortened_by",
            span - 3 * h,
            {"end_zone": 1.2 * h, "mid_spacing": plan["end_spacing"], "lap": None},
        )
    if plan["lap"]:
        yield "lap length", "lap_length", k.in6, {}
        yield "lap length", "lap_length", k.in6, {"lap_declared": not plan["lap_declared"]}
        yield "lap position", "lap_shift", 0.9, {}
    if plan["frame"] != "none" or twisted:
        yield "stirrup hook", "odd_hook", [90], {}
        yield "stirrup hook", "mid_hook", [90], {}
    if twisted:
        yield "torque", "torque", 6 * plan["torque"], {}
        yield "torque", "torque", 3 * plan["torque"], {}
        yield "open stirrups", "mid_shape", ["open"], {}
        yield "side bars", "sides", list(range(plan["sides"] - 1, -1, -1)), {}
        yield "side bars", "side_size", small[: small.index(plan["side_size"])][::-1], {}
        yield "side bar anchorage", "side_start", span / 2, {"side_start": -plan["outer_column"]}


def weaken(plan, way, rng):
    """(the weakened beam, its ratios, the last beam on the way with a margin), or None if the way fails nothing.

    Half of the time this stops at the first family to fail. Otherwise it goes on to a family chosen at random,
    since limits on spacing would else hide the strengths behind them.
    """
    _, key, worst, changes = way
    plan = plan | changes
    sound = check(write(plan))
    if max(sound.values()) > 1 + 1e-9:
        return None

    def at(value):
        file = write(plan | {key: value})
        return file, check(file)

    if isinstance(worst, list):
        tried = (at(value) for value in worst)
        return next(((file, ratios, None) for file, ratios in tried if failing(ratios)), None)
    aims = failing(at(worst)[1])
    if not aims:
        return None
    aims = aims if rng.random() < 0.5 else rng.choices(aims, [5 if aim in STRENGTHS else 1 for aim in aims])
    good, bad, held = plan[key], worst, None
    for _ in range(12):
        middle = (good + bad) / 2
        file, ratios = at(middle)
        ratio = max(ratios.get(family, 0) for family in aims)
        if JUST_FAILS[0] <= ratio <= JUST_FAILS[1]:
            return file, ratios, held
        good, bad = (middle, bad) if ratio < JUST_FAILS[0] else (good, middle)
        if all(ratio <= max(MARGIN, sound.get(family, 0)) for family, ratio in ratios.items()):
            held = plan | {key: middle}
    # The ratio jumps here, as where Vc is lost or a hinge ends. Step clear of the jump.
    file, ratios = at(bad + 0.015 * (worst - plan[key]))
    return (file, ratios, held) if failing(ratios) else None


def failing(ratios):
    return [family for family, ratio in ratios.items() if ratio >= JUST_FAILS[0]]
