"""Beams for the benchmarks. No two are alike, so no cache can flatter a figure."""

import json
import random
from pathlib import Path
from typing import Any


def continuous_beam(seed: int, spans: int = 2) -> dict[str, Any]:
    """Through bars on both faces, extra top bars over each inner support, and three stirrup zones in each span."""
    rng = random.Random(seed)
    xs = [0]
    for _ in range(spans):
        xs.append(xs[-1] + rng.randrange(5500, 6500))
    ends = {"from": -160, "to": xs[-1] + 160}
    bars = [
        {"mark": "a", "face": "bottom", "count": 3, "size": "D25", **ends},
        {"mark": "t", "face": "top", "count": 2, "size": "D25", **ends},
    ]
    for i, x in enumerate(xs[1:-1]):
        reach = {"from": x - rng.randrange(1700, 2000), "to": x + rng.randrange(1000, 1300)}
        bars.append({"mark": f"u{i}", "face": "top", "count": 3, "size": "D25", **reach})
    stirrups = []
    for left, right in zip(xs, xs[1:], strict=False):
        zone = rng.randrange(1100, 1300)
        stops = [left + 200, left + 200 + zone, right - 200 - zone, right - 200]
        for start, end, spacing in zip(stops, stops[1:], (150, 250, 150), strict=False):
            run = {"size": "D10", "legs": 2, "spacing": spacing, "shape": "closed", "hook": 135}
            stirrups.append({"from": start, "to": end, **run})
    return {
        "id": f"B{seed}",
        "section": {"bw": rng.randrange(380, 420), "h": rng.randrange(570, 630), "cover": 40},
        "concrete": {"fc": round(rng.uniform(25, 35), 2)},
        "steel": {"fy": 420, "fyt": 420},
        "supports": [{"id": f"S{i}", "x": x, "width": 400, "kind": "simple"} for i, x in enumerate(xs)],
        "loads": [{"case": case, "w": round(rng.uniform(18, 25), 2)} for case in "DL"],
        "bars": bars,
        "stirrups": stirrups,
    }


def write_beams(path: Path, count: int, spans: int = 2) -> Path:
    return write_file(path, [continuous_beam(seed, spans) for seed in range(count)])


def write_file(path: Path, beams: list[dict[str, Any]]) -> Path:
    path.write_text(json.dumps({"format": 1, "code": "aci318-19", "units": "SI", "beams": beams}), encoding="utf-8")
    return path
