"""A beam file's one beam, as arrays over closely spaced stations between the faces of its supports."""

from dataclasses import dataclass, replace
from itertools import permutations

import numpy as np

from .standard import UNITS, bar_size

STATIONS = 80  # to a span, besides those on either side of every change
FACES = ("bottom", "top")  # in tension under sagging, and under hogging


@dataclass
class Bar:
    mark: str
    face: str  # or "side", for one level of side bars
    layer: int
    count: int
    db: float
    area: float  # of all `count` bars
    y: float  # above the soffit
    start: float
    end: float
    hooked: tuple[bool, bool]


class Drawing:
    def __init__(self, file):
        self.given = beam = file["beams"][0]
        self.k = UNITS[file["units"]]
        self.edition = int(file["code"][-2:])
        self.frame = beam.get("frame", "none")
        section = beam["section"]
        self.bw, self.h, self.cover = section["bw"], section["h"], section["cover"]
        self.bf, self.hf = section.get("bf", self.bw), section.get("hf", 0)
        self.fc, self.fy, self.fyt = beam["concrete"]["fc"], beam["steel"]["fy"], beam["steel"]["fyt"]
        self.epoxy = beam["steel"].get("coating") == "epoxy"
        self.lightweight = beam["concrete"].get("weight") == "sand_lightweight"
        self.lam = 0.85 if self.lightweight else 1.0
        self.root = self.fc**0.5
        self.capped_root = min(self.root, self.k.root_cap)
        self.bond_root = self.capped_root * (0.75 if self.lightweight else 1.0)
        self.supports = beam["supports"]
        pairs = zip(self.supports, self.supports[1:], strict=False)
        self.clear = [(a["x"] + a["width"] / 2, b["x"] - b["width"] / 2) for a, b in pairs]
        self.yielding = [*np.ravel(self.clear), *beam.get("yield_sections", [])]
        self.zones = beam["stirrups"]
        self.ds, self.leg = bar_size(self.zones[0]["size"])
        self.inset = self.cover + self.ds
        self.bars, self.laps = self._join_laps(self._main_bars())
        self.bars += self._side_bars()
        self._place_stations()
        self._read_stations()

    def _main_bars(self):
        bars = []
        for group in self.given["bars"]:
            db, area = bar_size(group["size"])
            inset, layer = self.inset + db / 2, group.get("layer", 1)
            if layer == 2:
                outer = [g for g in self.given["bars"] if g["face"] == group["face"] and g.get("layer", 1) == 1]
                inset += max(bar_size(g["size"])[0] for g in outer) + self.k.layer_gap
            y = inset if group["face"] == "bottom" else self.h - inset
            count = group["count"]
            bars.append(Bar(group["mark"], group["face"], layer, count, db, count * area, y, *_extent(group)))
        return bars

    def _join_laps(self, bars):
        """Equal groups that overlap work as one bar, declared or not. Each lap is kept apart, as (bar, from, to)."""
        marks, laps = {bar.mark: bar for bar in bars}, []
        for left, right in permutations(bars, 2):
            unlapped = marks.get(left.mark) is left and marks.get(right.mark) is right
            alike = (left.y, left.area) == (right.y, right.area)
            if unlapped and alike and left.start < right.start < left.end < right.end:
                del marks[right.mark]
                marks[left.mark] = replace(left, end=right.end, hooked=(left.hooked[0], right.hooked[1]))
                laps.append((marks[left.mark], right.start, left.end))
        return list(marks.values()), laps

    def _side_bars(self):
        low, high = min(bar.y for bar in self.bars), max(bar.y for bar in self.bars)
        bars = []
        for group in self.given.get("side_bars", []):
            db, area = bar_size(group["size"])
            for y in np.linspace(low, high, group["count"] + 2)[1:-1]:
                bars.append(Bar(group["mark"], "side", 1, 2, db, 2 * area, y, *_extent(group)))
        return bars

    def depth(self, face, x):
        """d of the bars that are on a face at x."""
        there = [bar for bar in self.bars if bar.face == face and bar.start <= x <= bar.end]
        y = sum(bar.y * bar.area for bar in there) / sum(bar.area for bar in there)
        return y if face == "top" else self.h - y

    def _place_stations(self):
        changes = [load[key] for load in self.given["loads"] for key in ("x", "from", "to") if key in load]
        changes += [zone[end] for zone in self.zones for end in ("from", "to")]
        changes += [x for bar in self.bars for x in (bar.start, bar.end)]
        hair, spans, self.critical = 0.01 * self.k.mm, [], []
        for left, right in self.clear:
            at_d = left + max(self.depth(f, left) for f in FACES), right - max(self.depth(f, right) for f in FACES)
            self.critical.append(at_d)
            marks = np.array([*changes, *(x + way * 2 * self.h for x in self.yielding for way in (-1, 1))])
            even = np.linspace(left, right, STATIONS + 1)
            even[1:-1] += hair / 3  # so that none falls on a change
            x = np.unique(np.concatenate([even, marks - hair, marks + hair, at_d]))
            spans.append(x[(x >= left) & (x <= right)])
        self.x = np.concatenate(spans)
        stops = np.cumsum([len(x) for x in spans])
        self.spans = [slice(stop - len(x), stop) for stop, x in zip(stops, spans, strict=True)]
        self.hinges = [
            (abs(self.x - x) <= 2 * self.h) & (self.x >= left) & (self.x <= right)
            for left, right in self.clear
            for x in self.yielding
            if left <= x <= right
        ]
        self.hinge = np.any(self.hinges, axis=0)

    def _read_stations(self):
        x = self.x[:, None]
        self.area, self.y, self.db, self.count = (
            np.array([getattr(bar, name) for bar in self.bars]) for name in ("area", "y", "db", "count")
        )
        self.on = {face: np.array([bar.face == face for bar in self.bars]) for face in (*FACES, "side")}
        self.outer = np.array([bar.layer == 1 for bar in self.bars])
        self.present = (x >= [bar.start for bar in self.bars]) & (x <= [bar.end for bar in self.bars])
        self.As = {face: self.present @ (self.area * self.on[face]) for face in FACES}
        level = {face: self.present @ (self.area * self.y * self.on[face]) / self.As[face] for face in FACES}
        self.d = {"top": level["top"], "bottom": self.h - level["bottom"]}
        self.greater_d = np.maximum(*self.d.values())
        # The zones of a span abut, and the first and last serve up to the faces.
        outside = np.maximum([zone["from"] for zone in self.zones] - x, x - [zone["to"] for zone in self.zones])
        zone = outside.argmin(axis=1)
        self.s, self.legs = (np.array([z[key] for z in self.zones], float)[zone] for key in ("spacing", "legs"))
        self.closed = np.array([z["shape"] == "closed" for z in self.zones])[zone]
        self.hooked_135 = np.array([z["hook"] == 135 for z in self.zones])[zone]

    def in_outer_layer(self, face):
        """How many bars lie next to a face, at each station."""
        return self.present @ (self.count * self.on[face] * self.outer)

    def through_bars(self, face):
        """The bars of a face that run from the first column to the last."""
        return [b for b in self.bars if b.face == face and b.start < self.clear[0][0] and b.end > self.clear[-1][1]]

    def nearest(self, x):
        return int(abs(self.x - x).argmin())


def _extent(group):
    hooks = group.get("hooks", {})
    return group["from"], group["to"], ("start" in hooks, "end" in hooks)
