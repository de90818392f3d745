"""Seeded beams that pass the checker with a margin: drawn at random, then mended family by family."""

import random

import numpy as np

from . import anchorage
from .checker import CHECKS, check
from .drawing import FACES
from .frames import capacity_routes
from .gravity import cut_ends, spacing_ratios
from .plans import write
from .standard import UNITS, bar_size

MARGIN = 0.95
# Limits on a dimension or a count, which a sound drawing may meet exactly.
EXACT = {"first hoop", "frame concrete", "proportions", "column depth", "~legs"}
MAIN = {"SI": ["D16", "D18", "D20", "D22", "D25", "D28"], "US": ["#5", "#6", "#7", "#8", "#9"]}
SMALL = {"SI": ["D10", "D12", "D14", "D16"], "US": ["#3", "#4", "#4", "#5"]}
CONCRETE = {"SI": [21, 25, 28, 30, 35, 42, 56], "US": [3000, 4000, 4000, 5000, 6000, 8000]}


def good_practice(beam, state):
    """Clauses outside the checker's scope, by rules of thumb on the safe side, so that they seldom decide a verdict."""
    k = beam.k
    for face in FACES:
        count, db = beam.in_outer_layer(face).astype(float), beam.db[beam.on[face]].max()
        width = beam.bw - 2 * beam.inset
        yield "~crack control", (width - db) / np.maximum(count - 1, 1) / (250 * k.mm * (k.grade60 / beam.fy) ** 1.5)
        yield "~legs", beam.legs / count
        if beam.fy > k.grade60 and beam.edition >= 19:
            yield "~Ktr", db / 2 / (40 * beam.legs * beam.leg / (beam.s * count))
        for bar, start, end in beam.laps:
            count += (bar.face == face) * bar.count * (beam.x >= start) * (beam.x <= end)
        yield "~bar gaps", (count * db + (count - 1) * max(db, 4 / 3 * k.aggregate)) / width
    for bar, start, end in beam.laps:
        yield "~laps", 1.3 * anchorage.straight_length(beam, bar, (start + end) / 2) / (end - start)
        yield "~lap hoops", (beam.frame == "special") * beam.s[(beam.x > start) & (beam.x < end)] / k.in4
    Vu, web = capacity_routes(beam, state)[0][:2] if beam.frame == "special" else (state.Vu, state.web)
    yield from (("~spacing", ratio) for ratio in spacing_ratios(beam, web, Vu, surely=MARGIN))
    yield "~deep", 4 * beam.h / min(right - left for left, right in beam.clear)
    for i, bar, x in cut_ends(beam):
        at = beam.nearest(x)
        yield "~cutoff shear", state.Vu[:, at].max() / (2 / 3 * state.web.strength()[:, at].min())
        peak = (state.Mu[bar.face].max(axis=0) * beam.present[:, i]).argmax()
        yield "~cut length", 1.2 * anchorage.straight_length(beam, bar, x) / max(abs(beam.x[peak] - x), k.mm)
    for bar, hooked, column, embedment in anchorage.ends_in_columns(beam):
        if hooked and beam.frame != "special":
            factor = 1.25 if beam.edition == 25 else 1.0
            yield "~hooks", factor * anchorage.hook_length(beam, bar, column) / embedment
        if hooked and beam.frame == "intermediate":
            yield "~hooks", anchorage.compression_length(beam, bar, column) / (embedment - 4 * bar.db)


def shortfalls(file):
    """The families in which a beam lacks its margin."""
    ratios = check(file, (*CHECKS, good_practice))
    return {name: ratio for name, ratio in ratios.items() if ratio > (1 + 1e-9 if name in EXACT else MARGIN)}


def draw(rng, frame, twisted):
    """The choices that make one beam, with lengths in the file's units. `write` turns them into a beam file."""
    units = rng.choice(["SI", "SI", "US"])
    k = UNITS[units]

    def length(low, high):
        return rng.randrange(low, high + 1, 50) / (1 if units == "SI" else 25)

    edition = rng.choice([14, 19, 19, 25])
    strong = rng.random() < 0.2 and (edition > 14 or frame != "special")
    spans, h = rng.choice([1, 1, 2, 2, 3]), length(450, 800)
    flange, fc = rng.choice([None, None, "T", "L"]), rng.choice(CONCRETE[units])
    plan = {
        "units": units, "edition": edition, "frame": frame, "h": h, "bw": length(300, 550), "flange": flange,
        "cover": 40 if units == "SI" else 1.5, "hf": length(100, 150), "overhang": length(150, 250),
        "fc": fc, "fy": k.grade80 if strong else k.grade60,
        "fyt": k.grade80 if strong and rng.random() < 0.5 else k.grade60, "epoxy": rng.random() < 0.1,
        "clear": [round(h * rng.uniform(5.5, 11.5)) for _ in range(spans)],
        "outer_column": length(500, 800), "inner_column": length(500, 800), "breadth": length(550, 700),
        "stiffness": None if frame == "none" and rng.random() < 0.4 else rng.uniform(1e5, 6e5) * (h / k.mm / 600) ** 3,
        "end_gap": length(50, 50) * 1.2, "tie_spacing": length(100, 150 if frame == "special" else 100), "hooked": True,
        "sds": None if frame == "none" else round(rng.uniform(0.3, 1.5 if frame == "special" else 0.5), 2),
        "compatibility": twisted and rng.random() < 0.2,
        "stirrup": rng.choice(SMALL[units][:2]), "legs": rng.choice([2, 2, 3, 4]), "first": k.in2,
        "end_zone": 2 * h + length(100, 300), "end_spacing": length(150, 250), "mid_spacing": length(200, 350),
        "mid_hook": 135, "mid_shape": "closed", "odd_end": (rng.randrange(spans), rng.randrange(2)),
        "odd_first": 0, "odd_zone": 0, "odd_spacing": 0, "odd_hook": 135, "plain_support": rng.randrange(2 * spans + 2),
        "weight": "sand_lightweight" if not strong and fc <= 1.5 * k.frame_fc and rng.random() < 0.2 else "normal",
        "yields_at": rng.uniform(0.2, 0.8) if frame == "special" and rng.random() < 0.1 else None,
        "sides": int(h / k.mm // 330) if twisted else 0, "side_size": rng.choice(SMALL[units][1:]),
        "side_start": None, "shortened_by": 0,
        "lap": rng.choice([None, None, *FACES]) if frame != "none" else None, "lap_length": length(700, 1000),
        "lap_declared": rng.random() < 0.6, "not_lapped": rng.choice([0, 0, 1, 2, 2]),
        "lap_shift": 0.0, "top_reach": rng.uniform(0.22, 0.33), "bottom_reach": rng.uniform(0.25, 0.38),
        "gravity": 1.0, "sway": 1.0, "torque": 1.0,
    }  # fmt: skip
    size = rng.randrange(len(MAIN[units]))
    for face in FACES:
        plan[f"{face}_size"] = MAIN[units][max(size - rng.choice([0, 0, 1]), 0)]
        plan[f"{face}_count"] = rng.choice([2, 3, 3, 4, 5])
        plan[f"{face}_extra"] = rng.choice([0, 2, 2, 3] if face == "top" else [0, 0, 2])
        plan[f"{face}_extra_size"] = MAIN[units][max(size - rng.choice([0, 0, 1, 2]), 0)]
        plan[f"{face}_layer"] = rng.choice([1, 2])
    plan["loads"] = draw_loads(rng, plan, twisted)
    return plan


def draw_loads(rng, plan, twisted):
    """Loads of about the size that the bars can carry. A point's place is a span and a fraction of it."""
    k = UNITS[plan["units"]]
    span = max(plan["clear"])
    moment = (plan["top_count"] + plan["top_extra"]) * bar_size(plan["top_size"])[1] * plan["fy"] * 0.7 * plan["h"]
    sway = rng.uniform(0.1, 0.6) if plan["sds"] else 0
    w = (1 - sway) * moment * 7 / span**2 * rng.uniform(0.5, 1.0)
    live = rng.uniform(0.15, 0.5)
    loads = [{"case": "D", "w": w * (1 - live) / k.line}, {"case": "L", "w": w * live / k.line}]
    for i in range(len(plan["clear"])):
        if rng.random() < 0.35:
            clear_of_ends = 2.05 * plan["h"] / plan["clear"][i]  # or the end would be a deep region
            P = w * span * rng.uniform(0.1, 0.6) / k.force
            loads.append({"case": rng.choice("DL"), "P": P, "at": (i, rng.uniform(clear_of_ends, 1 - clear_of_ends))})
        if rng.random() < 0.25:
            over = i, rng.uniform(0, 0.4), rng.uniform(0.5, 1)
            loads.append({"case": rng.choice("DL"), "w": w * rng.uniform(0.2, 1) / k.line, "over": over})
        if sway:
            left, right = (sway * moment * rng.uniform(0.7, 1) / k.moment for _ in range(2))
            loads.append({"case": "E", "span": i + 1, "M_left": left, "M_right": -right})
    if twisted:
        threshold = (
            0.75 * k.threshold * plan["fc"] ** 0.5 * (plan["bw"] * plan["h"]) ** 2 / (plan["bw"] + plan["h"]) / 2
        )
        torque = threshold * rng.uniform(0.5, 5)
        if rng.random() < 0.2:
            over = rng.randrange(len(plan["clear"])), rng.uniform(0.2, 0.4), rng.uniform(0.5, 0.8)
            loads.append({"case": rng.choice("DL"), "t": 4 * torque / span / k.torque_line, "over": over})
        elif rng.random() < 0.6:
            loads.append({"case": rng.choice("DDL"), "t": 2 * torque / span / k.torque_line})
        else:
            at = rng.randrange(len(plan["clear"])), rng.uniform(0.04, 0.96)
            loads.append({"case": rng.choice("DL"), "T": 1.2 * torque / k.moment, "at": at})
    return loads


def mend(plan, family):
    """One step toward a margin in `family`. False if there is none to take."""
    step = 10 if plan["units"] == "SI" else 0.5

    def closer(*keys):
        for key in keys:
            plan[key] = round(plan[key] * 0.87 / step) * step
        if plan["end_spacing"] < 7 * step and plan["legs"] < 4:
            plan["legs"], plan["end_spacing"] = plan["legs"] + 1, 10 * step
        return min(plan[key] for key in keys) >= 6 * step

    def scale(factor, *keys):
        plan.update({key: plan[key] * factor for key in keys})
        return True

    def add(amount, *keys):
        plan.update({key: plan[key] + amount for key in keys})
        return True

    match family:
        case "flexure" | "torsion chord":
            return scale(0.85, "gravity", "sway")
        case "cutoff" | "~cut length":
            return add(0.03, "top_reach", "bottom_reach") and plan["top_reach"] < 0.45 and plan["bottom_reach"] < 0.48
        case "hoop spacing":
            return closer("end_spacing") and (not plan["yields_at"] or closer("mid_spacing"))
        case "spacing between hinges" | "stirrup spacing" | "torsion spacing" | "frame laps" | "minimum stirrups":
            return closer("mid_spacing")
        case "~Ktr" | "~lap hoops" | "~spacing":
            return closer("mid_spacing")
        case "shear" | "capacity shear" | "capacity shear with torsion" | "torsion stirrups" | "~cutoff shear":
            return closer("mid_spacing" if plan["mid_spacing"] > 1.6 * plan["end_spacing"] else "end_spacing")
        case "torsion section" | "torsion bars":
            return scale(0.8, "torque")
        case "torsion minimum bars" | "perimeter bars":
            return add(1, "sides") and plan["sides"] <= 3
        case "held bars":
            return add(1, "legs") and plan["legs"] <= 4
        case "lap length" | "continuity" | "~laps":
            return add(20 * step, "lap_length") and plan["lap_length"] < min(plan["clear"]) - 4.4 * plan["h"]
        case "joint anchorage" | "joint compression" | "frame anchorage" | "~hooks":
            return add(10 * step, "outer_column") and plan["outer_column"] <= 2 * plan["h"]
        case "column depth":
            return add(10 * step, "inner_column") and plan["inner_column"] <= 2 * plan["h"]
    return False


def sound_plan(seed):
    """The plan of a beam that has a margin in every family."""
    rng = random.Random(seed)
    # The kind is drawn once, or the kinds that are hardest to satisfy would be the rarest.
    frame = rng.choice(["special", "special", "intermediate", "none"])
    twisted = frame == "none" or rng.random() < 0.25
    while True:
        plan = draw(rng, frame, twisted)
        for _ in range(14):
            short = shortfalls(write(plan))
            if not short:
                return plan
            if not all(mend(plan, family) for family in short):
                break
