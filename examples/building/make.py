"""Writes the example building's model and its table of beam forces, in the layouts that ETABS uses.

The forces come from PyNiteFEA, a 3D finite-element solver that shares nothing with beamcheck. Units are kN and m.

    python make.py [FOLDER] [--mesh 1.0] [--storeys 3]
"""

import argparse
import math
from datetime import datetime
from itertools import pairwise, product
from pathlib import Path
from typing import NamedTuple

Plan = tuple[float, float]


class Beam(NamedTuple):
    i: Plan
    j: Plan
    section: str = "B350x550"
    pinned: bool = False


HEIGHTS = (4.0, 3.2)  # The ground storey, and each one above it.
FC, FY, E, UNIT_WEIGHT = 30e3, 420e3, 25.74e6, 24.0
# Depth and breadth. A column's depth lies along X until it is turned.
SECTIONS = {"C450x650": (0.65, 0.45), "B350x550": (0.55, 0.35), "B250x450": (0.45, 0.25)}
SLAB, WALL = 0.15, 0.30
# Each column's angle in plan.
COLUMNS = {(0, 0): 0, (6, 0): 0, (12, 0): 0, (0, 6): 90, (6, 6): 0, (12, 6): 90, (0, 12): 0, (12, 12): 0}
WALL_ENDS = ((6, 10), (6, 12))
BEAMS = {
    "B1": Beam((0, 0), (3, 0)),  # B1 and B2 are one span, split where B16 meets it.
    "B2": Beam((3, 0), (6, 0)),
    "B3": Beam((6, 0), (12, 0)),
    "B4": Beam((12, 0), (14, 0)),  # B4 and B7 are cantilevers under a balcony.
    "B5": Beam((0, 6), (6, 6)),
    "B6": Beam((12, 6), (6, 6)),  # Drawn backwards.
    "B7": Beam((12, 6), (14, 6)),
    "B8": Beam((0, 12), (6, 12)),
    "B9": Beam((6, 12), (12, 12)),
    "B10": Beam((0, 0), (0, 6)),
    "B11": Beam((0, 6), (0, 12)),
    "B12": Beam((6, 0), (6, 6)),
    "B13": Beam((6, 6), (6, 10)),  # Ends on the wall, in its plane.
    "B14": Beam((12, 0), (12, 6)),
    "B15": Beam((12, 6), (12, 12)),
    "B16": Beam((3, 0), (3, 6), "B250x450", pinned=True),  # The secondary beam.
}
# Opposite corners of each slab.
SLABS = [((0, 0), (12, 12)), ((12, 0), (14, 6))]
FINISHES, LIVE, BASE_SHEAR = 1.5, 2.5, 0.08
CRACKED = {"beam": 0.35, "column": 0.7, "slab": 0.25, "wall": 0.7, "torsion": 0.1}
PATTERNS = {"Dead": "Dead", "Live": "Live", "EX": "Seismic", "EY": "Seismic"}
# With SDS = 0.4, the vertical earthquake effect is 0.08 D.
STRENGTH = {"1.4D": {"Dead": 1.4}, "1.2D+1.6L": {"Dead": 1.2, "Live": 1.6}} | {
    f"{name}{'+' if sign > 0 else '-'}{quake}": gravity | {quake: sign}
    for name, gravity in {"1.28D+L": {"Dead": 1.28, "Live": 1}, "0.82D": {"Dead": 0.82}}.items()
    for quake, sign in product(("EX", "EY"), (1, -1))
}
COMBINATIONS = STRENGTH | {"Service": {"Dead": 1, "Live": 1}}


class Building:
    def __init__(self, storeys: int, mesh: float) -> None:
        self.mesh = mesh
        self.levels = {f"L{n + 1}": HEIGHTS[0] + n * HEIGHTS[1] for n in range(storeys)}
        places = [*(end for beam in BEAMS.values() for end in beam[:2]), *WALL_ENDS]
        self.points = {place: str(n) for n, place in enumerate(dict.fromkeys([*COLUMNS, *places]), start=1)}
        self.xs, self.ys = (self.divided(sorted({place[axis] for place in places})) for axis in (0, 1))

    def divided(self, stops: list[float]) -> list[float]:
        counts = [(a, b, math.ceil((b - a) / self.mesh - 1e-9)) for a, b in pairwise(stops)]
        return [a + (b - a) * k / n for a, b, n in counts for k in range(n)] + [stops[-1]]

    def nodes_along(self, i: Plan, j: Plan) -> list[Plan]:
        on_it = [p for p in product(self.xs, self.ys) if math.dist(i, p) + math.dist(p, j) < math.dist(i, j) + 1e-9]
        return sorted(on_it, key=lambda place: math.dist(i, place))


class Analysis:
    def __init__(self, building: Building) -> None:
        from Pynite import FEModel3D

        self.building, self.model = building, FEModel3D()
        self.add_properties()
        levels = list(building.levels.values())
        for (storey, z), below in zip(building.levels.items(), [0.0, *levels], strict=False):
            # Each level's share of the base shear is in proportion to its height.
            self.add_slabs(z, BASE_SHEAR * z * len(levels) / sum(levels))
            self.add_beams(storey, z)
            self.add_columns_and_wall(below, z)
        for case in PATTERNS:
            self.model.add_load_combo(case, {case: 1})
        self.model.analyze_linear(check_stability=False)

    def node(self, place: Plan, z: float) -> str:
        name = f"{place[0]:.4f},{place[1]:.4f},{z:.4f}"
        if name not in self.model.nodes:
            self.model.add_node(name, place[0], z, -place[1])  # PyNite's Y is up.
            if z == 0:
                self.model.def_support(name, *[True] * 6)
        return name

    def add_properties(self) -> None:
        for name, share in {"frame": 1, "slab": CRACKED["slab"], "wall": CRACKED["wall"]}.items():
            self.model.add_material(name, E * share, E * share / 2.4, 0.2, UNIT_WEIGHT)
        for name, (d, b) in SECTIONS.items():
            share = CRACKED["column" if name.startswith("C") else "beam"]
            J = d * b**3 * (1 / 3 - 0.21 * b / d * (1 - (b / d) ** 4 / 12))
            self.model.add_section(name, b * d, share * d * b**3 / 12, share * b * d**3 / 12, CRACKED["torsion"] * J)

    def add_slabs(self, z: float, acceleration: float) -> None:
        dead = SLAB * UNIT_WEIGHT + FINISHES
        mass = dead + 4.0  # With the frame's own weight, spread over the floor.
        loads = [("FY", -dead, "Dead"), ("FY", -LIVE, "Live")]
        loads += [("FX", acceleration * mass, "EX"), ("FZ", -acceleration * mass, "EY")]
        for (x0, x1), (y0, y1) in product(pairwise(self.building.xs), pairwise(self.building.ys)):
            if any(low[0] <= x0 < high[0] and low[1] <= y0 < high[1] for low, high in SLABS):
                corners = [self.node(place, z) for place in ((x0, y0), (x1, y0), (x1, y1), (x0, y1))]
                self.model.add_quad(f"slab {corners[0]}", *corners, SLAB, "slab")
                for corner, (direction, pressure, case) in product(corners, loads):
                    self.model.add_node_load(corner, direction, pressure * (x1 - x0) * (y1 - y0) / 4, case)

    def add_beams(self, storey: str, z: float) -> None:
        for label, beam in BEAMS.items():
            pieces = list(pairwise(self.building.nodes_along(beam.i, beam.j)))
            for n, (a, b) in enumerate(pieces, start=1):
                name = f"{storey} {label} {n}"
                self.model.add_member(name, self.node(a, z), self.node(b, z), "frame", beam.section)
                self.model.add_member_dist_load(name, "FY", -own_weight(beam), -own_weight(beam), case="Dead")
                if beam.pinned:
                    first, last = n == 1, n == len(pieces)
                    self.model.def_releases(name, Ryi=first, Rzi=first, Ryj=last, Rzj=last)

    def add_columns_and_wall(self, below: float, z: float) -> None:
        for place, angle in COLUMNS.items():
            ends = self.node(place, below), self.node(place, z)
            self.model.add_member(f"column {ends[1]}", *ends, "frame", "C450x650", rotation=angle)
        for a, b in pairwise(self.building.nodes_along(*WALL_ENDS)):
            for low, high in pairwise(self.building.divided([below, z])):
                corners = [self.node(*corner) for corner in ((a, low), (b, low), (b, high), (a, high))]
                self.model.add_quad(f"wall {corners[0]}", *corners, WALL, "wall")
            # PyNite's shells take no moment in their plane, so a bar along the wall's top passes the beam's into it.
            self.model.add_member(f"wall top {corners[3]}", corners[3], corners[2], "frame", "B350x550")

    def rows(self, storey: str, label: str, unique: int) -> list[list[object]]:
        """Stations run from face to face, and repeat where one element of the mesh meets the next."""
        beam = BEAMS[label]
        stops = [math.dist(beam.i, place) for place in self.building.nodes_along(beam.i, beam.j)]
        first, last = end_offset(beam, beam.i), stops[-1] - end_offset(beam, beam.j)
        elements = [self.model.members[f"{storey} {label} {n}"] for n in range(1, len(stops))]
        end_i = [{case: element.f(case)[:6, 0] for case in PATTERNS} for element in elements]
        rows = []
        for name, factors in COMBINATIONS.items():
            w = factors["Dead"] * own_weight(beam)
            for n, (start, end) in enumerate(pairwise(stops)):
                Fx, Fy, Fz, Mx, My, Mz = sum(factor * end_i[n][case] for case, factor in factors.items())
                for station in (max(start, first), min(end, last)) if end > first and start < last else ():
                    x = station - start
                    # P is positive in tension and M3 in sagging; V2 = -dM3/dx and V3 = -dM2/dx.
                    forces = (-Fx, w * x - Fy, -Fz, -Mx, My + Fz * x, Fy * x - Mz - w * x**2 / 2)
                    names = [storey, label, str(unique), name, "Combination", "", round(station, 4)]
                    rows.append([*names, *(round(float(f), 2) for f in forces), f"{unique}-{n + 1}", round(x, 4)])
        return rows


def own_weight(beam: Beam) -> float:
    return UNIT_WEIGHT * math.prod(SECTIONS[beam.section])


def end_offset(beam: Beam, end: Plan) -> float:
    if end not in COLUMNS:
        return 0.0
    depth, breadth = SECTIONS["C450x650"]
    along_x = beam.i[1] == beam.j[1]
    return (depth if along_x == (COLUMNS[end] == 0) else breadth) / 2


def write_export(path: Path, building: Building) -> None:
    import xlsxwriter

    analysis = Analysis(building)
    members = list(product(reversed(building.levels), BEAMS))
    header = ["Story", "Beam", "Unique Name", "Output Case", "Case Type", "Step Type", "Station"]
    header += ["P", "V2", "V3", "T", "M2", "M3", "Element", "Elem Station", "Location"]
    units = [*[""] * 6, "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m", "", "m"]
    rows = [["TABLE:  Element Forces - Beams"], header, units]
    rows += [row for n, (storey, label) in enumerate(members, start=101) for row in analysis.rows(storey, label, n)]
    with xlsxwriter.Workbook(path) as workbook:
        workbook.set_properties({"created": datetime(2026, 1, 1)})
        sheet = workbook.add_worksheet("Element Forces - Beams")
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)


def model_text(building: Building) -> str:
    point = {place: f'"{name}"' for place, name in building.points.items()}
    storeys = list(reversed(building.levels))
    columns = {f"C{n}": place for n, place in enumerate(COLUMNS, start=1)}
    a, b = (point[end] for end in WALL_ENDS)
    shell = 'MATERIAL "C30"  MODELINGTYPE "ShellThin"'
    parts = {
        "PROGRAM INFORMATION": ['PROGRAM  "ETABS"  VERSION "22.0.0"'],
        "CONTROLS": ['UNITS  "KN"  "M"  "C"', 'TITLE1  "A made-up building, written by make.py"'],
        "STORIES - IN SEQUENCE FROM TOP": [
            *(f'STORY "{name}"  HEIGHT {HEIGHTS[name != "L1"]:g}' for name in storeys),
            'STORY "Base"  ELEV 0',
        ],
        "MATERIAL PROPERTIES": [
            f'MATERIAL  "C30"    TYPE "Concrete"    WEIGHTPERVOLUME {UNIT_WEIGHT:g}',
            f'MATERIAL  "C30"    SYMTYPE "Isotropic"  E {E:G}  U 0.2',
            f'MATERIAL  "C30"    FC {FC:g}',
            'MATERIAL  "Gr420"    TYPE "Rebar"    WEIGHTPERVOLUME 77',
            f'MATERIAL  "Gr420"  FY {FY:g}',
        ],
        "FRAME SECTIONS": [
            f'FRAMESECTION  "{name}"  MATERIAL "C30"  SHAPE "Concrete Rectangular"  D {d} B {breadth}'
            for name, (d, breadth) in SECTIONS.items()
        ],
        "CONCRETE SECTIONS": [
            f'CONCRETESECTION  "{name}"  LONGBARMATERIAL "Gr420"  CONFINEBARMATERIAL "Gr420"  TYPE "{kind}"'
            for name in SECTIONS
            for kind in ["Column" if name.startswith("C") else "Beam"]
        ],
        "SLAB PROPERTIES": [f'SHELLPROP  "S150"  PROPTYPE  "Slab"  {shell}  SLABTYPE "Slab"  SLABTHICKNESS {SLAB}'],
        "WALL PROPERTIES": [f'SHELLPROP  "W300"  PROPTYPE  "Wall"  {shell}  WALLTHICKNESS {WALL}'],
        "POINT COORDINATES": [f"POINT {name}  {x} {y}" for (x, y), name in point.items()],
        "LINE CONNECTIVITIES": [
            *(f'LINE  "{label}"  COLUMN  {point[place]}  {point[place]}  1' for label, place in columns.items()),
            *(f'LINE  "{label}"  BEAM  {point[beam.i]}  {point[beam.j]}  0' for label, beam in BEAMS.items()),
        ],
        "AREA CONNECTIVITIES": [
            f'AREA "W1"  PANEL  4  {a}  {b}  {b}  {a}  1  1  0  0',
            *(
                f'AREA "F{n}"  FLOOR  4  {point[x0, y0]}  {point[x1, y0]}  {point[x1, y1]}  {point[x0, y1]}  0  0  0  0'
                for n, ((x0, y0), (x1, y1)) in enumerate(SLABS, start=1)
            ),
        ],
        "POINT ASSIGNS": [
            f'POINTASSIGN  {point[place]}  "Base"  RESTRAINT "UX UY UZ RX RY RZ"' for place in (*COLUMNS, *WALL_ENDS)
        ],
        "LINE ASSIGNS": [
            f'LINEASSIGN  "{label}"  "{storey}"  SECTION "C450x650"  ANG {COLUMNS[place]}  MINNUMSTA 3'
            for storey, (label, place) in product(storeys, columns.items())
        ]
        + [
            f'LINEASSIGN  "{label}"  "{storey}"  SECTION "{beam.section}"  '
            + 'RELEASE "M2I M2J M3I M3J"  ' * beam.pinned
            + 'CARDINALPT 8  AUTOMESH "YES"  MESHATINTERSECTIONS "YES"'
            for storey, (label, beam) in product(storeys, BEAMS.items())
        ],
        "AREA ASSIGNS": [
            f'AREAASSIGN  "{label}"  "{storey}"  SECTION "{section}"'
            for storey, (label, section) in product(storeys, {"W1": "W300", "F1": "S150", "F2": "S150"}.items())
        ],
        "LOAD PATTERNS": [
            f'LOADPATTERN "{name}"  TYPE  "{kind}"  SELFWEIGHT  {name == "Dead":d}' for name, kind in PATTERNS.items()
        ],
        "LOAD CASES": [
            f'LOADCASE "{name}"  {text}'
            for name in PATTERNS
            for text in ('TYPE  "Linear Static"  INITCOND  "PRESET"', f'LOADPAT  "{name}"  SF  1')
        ],
        "LOAD COMBINATIONS": [
            f'COMBO "{name}"  {text}'
            for name, factors in COMBINATIONS.items()
            for text in (
                'TYPE "Linear Add"',
                *['DESIGN "Concrete"  COMBOTYPE "Strength"'] * (name in STRENGTH),
                *(f'LOADCASE "{case}"  SF {factor}' for case, factor in factors.items()),
            )
        ],
        "CONCRETE DESIGN PREFERENCES": ['CONCRETEPREFERENCE  CODE "ACI 318-19"  SDC "C"  RHO 1  SDS 0.4'],
    }
    body = "\n".join(f"$ {heading}\n" + "".join(f"  {line}\n" for line in lines) for heading, lines in parts.items())
    return f"{body}\n  END\n$ END OF MODEL FILE\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=Path(__file__).parent)
    parser.add_argument("--mesh", type=float, default=1.0, help="the greatest size of a slab element, in m")
    parser.add_argument("--storeys", type=int, default=3)
    arguments = parser.parse_args()
    building = Building(arguments.storeys, arguments.mesh)
    (arguments.folder / "model.e2k").write_text(model_text(building), encoding="utf-8")
    write_export(arguments.folder / "etabs-export.xlsx", building)


if __name__ == "__main__":
    main()
