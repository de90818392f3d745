"""Single beams at the stated limits of input, each built to be slow in another way."""

import random
from collections.abc import Callable
from typing import Any

from beams import continuous_beam

Beam = dict[str, Any]
CASES = ("D", "L", "Lr", "S", "W", "E")


def long_beam() -> Beam:
    return continuous_beam(0, 100)


def many_loads(spans: int = 2, cases: tuple[str, ...] = ("D", "L")) -> Beam:
    beam, rng = continuous_beam(0, spans), random.Random(0)
    length = beam["supports"][-1]["x"]
    more = range(1000 - len(beam["loads"]))
    beam["loads"] += [{"case": rng.choice(cases), "P": 0.2, "x": rng.uniform(300, length - 300)} for _ in more]
    return beam


def many_groups(spans: int = 1, groups: int = 600, staggered: int = 0) -> Beam:
    """Nested about the middle; or staggered on both faces, so that each laps about this many that follow it."""
    beam = continuous_beam(0, spans)
    beam["section"] |= {"bw": 2000, "h": 1200}
    length, count = beam["supports"][-1]["x"] - 400, groups - len(beam["bars"])
    for i in range(count):
        step = length / (count + 2 * staggered) if staggered else length / count / 2.5
        ends = {
            "from": 200 + i * step,
            "to": 200 + ((i + 2 * staggered + 1) * step if staggered else length - i * step),
        }
        face = "top" if staggered and i % 2 else "bottom"
        beam["bars"].append({"mark": f"e{i}", "face": face, "layer": 2 + i % 5, "count": 1, "size": "D12", **ends})
    return beam


def many_zones(beam: Beam) -> Beam:
    step, zone = (beam["supports"][-1]["x"] - 400) / 1000, beam["stirrups"][0]
    ends = ({"from": 200 + i * step, "to": 200 + (i + 1) * step, "spacing": 100 + i % 7 * 25} for i in range(1000))
    return beam | {"stirrups": [zone | each for each in ends]}


def in_a_frame(beam: Beam) -> Beam:
    column = {"kind": "column", "breadth": 500, "above": 3000, "below": 3000}
    sway = [{"case": "E", "span": i, "M_left": 60, "M_right": -60} for i in range(1, len(beam["supports"]))]
    loads = [*sway, {"case": "D", "t": 9}, *beam["loads"]][:1000]
    supports = [support | column for support in beam["supports"]]
    return beam | {"frame": "special", "sds": 1.0, "supports": supports, "loads": loads, "fragile_partitions": True}


def many_rows(spans: int) -> Beam:
    beam, rng = continuous_beam(0, spans), random.Random(0)
    xs, count = [support["x"] for support in beam["supports"]], 20_000 // spans
    rows = []
    for left, right in zip(xs, xs[1:], strict=False):
        ln = (right - left) / 1000
        for t in (ln * i / (count - 1) for i in range(count)):
            M, noise = 30 * t * (ln - t) - 5 * ln**2, rng.uniform(0.98, 1.02)
            forces = {"Mu_max": M * noise + 20, "Mu_min": M * noise - 20, "Vu": 30 * (ln - 2 * t) * noise}
            rows.append({"x": left + 1000 * t, **forces, "Tu": 20 * noise, "Nu": -30, "V3": 9 * noise, "M2": 5 * noise})
    del beam["loads"]
    return beam | {"envelope": rows}


def everything() -> Beam:
    return in_a_frame(many_zones(many_groups(100, staggered=5) | {"loads": many_loads(100, CASES)["loads"]}))


EXTREMES: dict[str, Callable[[], Beam]] = {
    "100 spans": long_beam,
    "1,000 loads": many_loads,
    "1,000 loads of six cases, redistributed": lambda: many_loads(3, CASES) | {"redistribution": 10},
    "1,000 loads on 100 spans, redistributed": lambda: many_loads(100, CASES) | {"redistribution": 10},
    "1,000 loads on a twisted frame": lambda: in_a_frame(many_loads(2, CASES)),
    "600 nested groups": many_groups,
    "300 nested groups in a twisted frame": lambda: in_a_frame(many_groups(1, 300)),
    "550 staggered groups in a twisted frame": lambda: in_a_frame(many_groups(2, 550, staggered=4)),
    "108 groups that all lap, in a twisted frame": lambda: in_a_frame(many_groups(1, 108, staggered=54)),
    "185 nested groups on 100 spans": lambda: many_groups(100, 185),
    "1,000 stirrup zones": lambda: many_zones(continuous_beam(0, 2)),
    "20,000 rows on 2 spans": lambda: many_rows(2),
    "20,000 rows on 100 spans": lambda: many_rows(100),
    "every limit at once": everything,
}
