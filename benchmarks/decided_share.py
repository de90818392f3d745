"""Counts the beams of the example building that have nothing undecided, for several meshes and sizes of minor force.

python benchmarks/decided_share.py [--meshes 0.5 0.75 1.0 1.25] [--seeds 3] [--folder KEEP_EXPORTS_HERE]
"""

import argparse
import csv
import math
import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from python_calamine import CalamineWorkbook

import beamcheck

BUILDING = Path(__file__).parents[1] / "examples" / "building"
# Peak stresses on the web in two real models, in MPa: the median, and the 90th percentile.
STRESSES = {
    "as solved": {},
    "regular frame": {"P": (0.03, 0.27), "T": (0.97, 2.8), "V3": (0.002, 0.016), "M2": (0.013, 0.09)},
    "irregular building": {"P": (0.08, 0.45), "T": (0.88, 1.9), "V3": (0.064, 0.24), "M2": (1.1, 5.4)},
}


def force_per_stress(label: str) -> dict[str, float]:
    bw, h = (250, 450) if label == "B16" else (350, 550)
    return {"P": bw * h / 1e3, "V3": bw * h / 1e3, "T": (bw * h) ** 2 / (2 * (bw + h)) / 1e6, "M2": h * bw**2 / 6e6}


def with_stresses(rows: list[list], stresses: dict[str, tuple[float, float]], rng: random.Random) -> list[list]:
    """Scales each member's minor forces to a peak drawn from a lognormal spread. One that it lacks is made constant."""
    column = {name: i for i, name in enumerate(rows[1])}
    members: dict[tuple[str, str], list[list]] = {}
    for row in rows[3:]:
        members.setdefault((row[0], row[1]), []).append(list(row))
    for (_, label), own in members.items():
        for name, (median, ninetieth) in stresses.items():
            stress = rng.lognormvariate(math.log(median), math.log(ninetieth / median) / 1.2816)
            wanted, peak = stress * force_per_stress(label)[name], max(abs(row[column[name]]) for row in own)
            for row in own:
                row[column[name]] = round(wanted * (row[column[name]] / peak if peak else 1.0), 4)
    return [*rows[:3], *(row for own in members.values() for row in own)]


def undecided_clauses(forces: Path) -> list[set[str]]:
    options = {"setup": BUILDING / "setup.yaml", "model": BUILDING / "model.e2k"}
    report = beamcheck.audit(BUILDING / "schedule.csv", forces=forces, fixes=False, jobs=1, **options)
    return [
        {"error"} if beam.status == "error" else {f.clause for f in beam.findings if f.status == "undecided"}
        for beam in report.beams
    ]


def measure(folder: Path, meshes: list[float], seeds: int) -> None:
    for mesh in meshes:
        export = folder / f"m{mesh:g}" / "etabs-export.xlsx"
        if not export.exists():
            export.parent.mkdir(parents=True, exist_ok=True)
            subprocess.run([sys.executable, BUILDING / "make.py", export.parent, "--mesh", str(mesh)], check=True)
        rows = CalamineWorkbook.from_path(export).get_sheet_by_index(0).to_python()
        for name, stresses in STRESSES.items():
            beams = []
            for seed in range(seeds if stresses else 1):
                with (folder / "forces.csv").open("w", newline="", encoding="utf-8") as file:
                    csv.writer(file).writerows(with_stresses(rows, stresses, random.Random(f"{mesh} {seed}")))
                beams += undecided_clauses(folder / "forces.csv")
            causes = dict(Counter(clause for clauses in beams for clause in clauses).most_common(6))
            print(f"mesh {mesh:g} m, {name}: {beams.count(set())} of {len(beams)} decided", causes or "", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--meshes", type=float, nargs="+", default=[0.5, 0.75, 1.0, 1.25])
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--folder", type=Path)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        measure(arguments.folder or Path(scratch), arguments.meshes, arguments.seeds)
