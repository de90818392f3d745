"""Moment, shear and torque under every combination and every pattern of live load."""

from itertools import product

import numpy as np

from .sections import strips

SLICES = (np.arange(400) + 0.5) / 400


def simple_span(beam, loads, left, right, x):
    """M, V and T at x in a span that is pinned at `left` and `right`, and held there against twist."""
    k, length, z = beam.k, right - left, x - left
    forces = np.zeros((3, len(x)))
    for load in loads:
        if "x" not in load:
            a, b = (min(max(load.get(key, end) - left, 0), length) for key, end in (("from", left), ("to", right)))
            passed = np.clip(z, a, b) - a
            shear = (b - a) * (1 - (a + b) / 2 / length) - passed
            moment = (shear + passed) * z - passed * (z - a - passed / 2)
            w, t = load.get("w", 0) * k.line, load.get("t", 0) * k.torque_line
            forces += [w * moment, w * shear, t * shear]
        elif left < load["x"] < right:
            a = load["x"] - left
            share = 1 - a / length - (z > a)
            P, T = load.get("P", 0) * k.force, load.get("T", 0) * k.moment
            forces += [P * (share * z + a * (z > a)), P * share, T * share]
    return forces


class Statics:
    """Each of `combined`, `doubled` and `capacity(...)` is an array of (case, M V T, station)."""

    def __init__(self, beam):
        self.beam = beam
        given = beam.given
        self.dead = [load for load in given["loads"] if load["case"] == "D"]
        self.live = [load for load in given["loads"] if load["case"] == "L"]
        if given.get("self_weight", True):
            self.dead.append({"w": beam.bw * beam.h * beam.k.weight / beam.k.line})
        self.centres = [(a["x"], b["x"]) for a, b in zip(beam.supports, beam.supports[1:], strict=False)]
        self._assemble()
        spans = range(len(self.centres))
        D = self._continuous(self.dead, spans)
        on_one = np.array([self._continuous(self.live, [span]) for span in spans])
        L = np.tensordot(list(product((0, 1), repeat=len(spans))), on_one, 1)
        E = self._sway()
        self.vertical = 0.2 * given.get("sds", 0)

        def quake(times):
            up = times * self.vertical
            gravity = np.concatenate([(1.2 + up) * D + L, [(0.9 - up) * D]])
            return np.concatenate([gravity + times * E, gravity - times * E])

        self.combined = np.concatenate([[1.4 * D], 1.2 * D + 1.6 * L, *([quake(1)] if "sds" in given else [])])
        self.doubled = quake(2)
        self.doubled[:, 2] = quake(1)[:, 2]  # 18.4.2.3 doubles the earthquake for shear alone

    def _assemble(self):
        """The joints' stiffness, from each span's flexibility by virtual work."""
        beam = self.beam
        y, area = strips(beam, "bottom")
        self.EI = beam.k.Ec * beam.root * (area @ (y - area @ y / area.sum()) ** 2)
        self.unit = np.array([1 - SLICES, -SLICES])  # moments from a clockwise couple on each end
        springs = [1e9 * self.EI if s["kind"] == "fixed" else s["stiffness"] * beam.k.moment for s in beam.supports]
        self.joints, self.members = np.diag(np.array(springs, float)), []
        for i, (left, right) in enumerate(self.centres):
            self.members.append(np.linalg.inv(self.unit @ self.unit.T * (right - left) / len(SLICES) / self.EI))
            self.joints[i : i + 2, i : i + 2] += self.members[i]

    def _continuous(self, loads, loaded):
        beam = self.beam
        forces, held, unbalanced = np.zeros((3, len(beam.x))), {}, np.zeros(len(beam.supports))
        for i in loaded:
            left, right = self.centres[i]
            free = simple_span(beam, loads, left, right, left + SLICES * (right - left))[0]
            held[i] = -self.members[i] @ (self.unit @ free) * (right - left) / len(SLICES) / self.EI
            unbalanced[i : i + 2] -= held[i]
            forces[:, beam.spans[i]] = simple_span(beam, loads, left, right, beam.x[beam.spans[i]])
        turns = np.linalg.solve(self.joints, unbalanced)
        for i, (left, right) in enumerate(self.centres):
            first, second = self.members[i] @ turns[i : i + 2] + held.get(i, 0)
            forces[:, beam.spans[i]] += _between(first, -second, left, right, beam.x[beam.spans[i]])
        return forces

    def _sway(self):
        beam = self.beam
        forces = np.zeros((3, len(beam.x)))
        for load in beam.given["loads"]:
            if load["case"] == "E":
                i = load["span"] - 1
                ends = load["M_left"] * beam.k.moment, load["M_right"] * beam.k.moment
                forces[:, beam.spans[i]] += _between(*ends, *beam.clear[i], beam.x[beam.spans[i]])
        return forces

    def capacity(self, strength):
        """Both ends of each span at `strength[face]`, either way, under heavy and light gravity; and the sway alone."""
        beam = self.beam
        up = self.vertical if beam.edition >= 19 else 0
        cases, sways = np.zeros((2, 6, 3, len(beam.x)))
        for span, faces, centres in zip(beam.spans, beam.clear, self.centres, strict=True):
            x, sag, hog = beam.x[span], strength["bottom"][span], strength["top"][span]
            D, L = (simple_span(beam, loads, *faces, x) for loads in (self.dead, self.live))
            D[2], L[2] = (simple_span(beam, loads, *centres, x)[2] for loads in (self.dead, self.live))
            gravity = [(1.2 + up) * D + L, (1.2 + up) * D, (0.9 - up) * D]
            ways = [_between(-hog[0], sag[-1], *faces, x), _between(sag[0], -hog[-1], *faces, x)]
            cases[:, :, span] = [way + load for way in ways for load in gravity]
            sways[:, :, span] = [way for way in ways for _ in gravity]
        return cases, sways


def _between(first, second, left, right, x):
    shear = (second - first) / (right - left)
    return np.array([first + shear * (x - left), np.full(len(x), shear), np.zeros(len(x))])


def at_critical_sections(beam, values, key):
    """Magnitudes, with those within d of a face no more than that at d, unless a point load `key` lies there."""
    values = abs(values)
    points = [load["x"] for load in beam.given["loads"] if key in load]
    for faces, sections in zip(beam.clear, beam.critical, strict=True):
        for face, section in zip(faces, sections, strict=True):
            low, high = sorted((face, section))
            if not any(low <= x <= high for x in points):
                near = (beam.x >= low) & (beam.x <= high)
                values[:, near] = np.minimum(values[:, near], values[:, [beam.nearest(section)]])
    return values
