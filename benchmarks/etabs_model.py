"""Time to read ETABS models of about 3,000, 12,000 and 48,000 members and find their beams, tall and then wide."""

import tempfile
import time
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from beamcheck.kb.readers.etabs_model.building import open_building

HEAD = """$ CONTROLS
  UNITS "KN" "M" "C"
  MATERIAL "C30" TYPE "Concrete" FC 30000
  FRAMESECTION "C" MATERIAL "C30" SHAPE "Concrete Rectangular" D 0.6 B 0.5
  FRAMESECTION "B" MATERIAL "C30" SHAPE "Concrete Rectangular" D 0.6 B 0.3
  SHELLPROP "S" PROPTYPE "Slab" MATERIAL "C30" SLABTHICKNESS 0.15"""


def model_lines(bays: int, storeys: int) -> Iterator[str]:
    """A square frame of 6 m bays, with a secondary beam and a slab in each."""
    yield HEAD
    yield from (f'  STORY "L{n}" HEIGHT 3.2' for n in range(storeys, 0, -1))
    yield '  STORY "Base" ELEV 0'
    yield from (f'  POINT "{i},{j}" {3 * i} {6 * j}' for i, j in product(range(2 * bays + 1), range(bays + 1)))
    grid = list(product(range(0, 2 * bays + 1, 2), range(bays + 1)))
    lines = [f'COLUMN "{i},{j}" "{i},{j}" 1' for i, j in grid]
    lines += [f'BEAM "{i},{j}" "{i + 2},{j}" 0' for i, j in grid if i < 2 * bays]
    lines += [f'BEAM "{i},{j}" "{i},{j + 1}" 0' for i, j in product(range(2 * bays + 1), range(bays))]
    slabs = [f'"{i},{j}" "{i + 2},{j}" "{i + 2},{j + 1}" "{i},{j + 1}"' for i, j in grid if i < 2 * bays and j < bays]
    yield from (f'  LINE "{line[0]}{n}" {line}' for n, line in enumerate(lines))
    yield from (f'  AREA "F{n}" FLOOR 4 {corners} 0 0 0 0' for n, corners in enumerate(slabs))
    for storey in range(1, storeys + 1):
        for n, line in enumerate(lines):
            yield f'  LINEASSIGN "{line[0]}{n}" "L{storey}" SECTION "{line[0]}" MAXSTASPC 0.5 AUTOMESH "YES"'
            yield from (
                [f'  LINELOAD "B{n}" "L{storey}" TYPE "UNIFF" DIR "GRAV" LC "Dead" FVAL 10'] * 4 * (line[0] == "B")
            )
        yield from (f'  AREAASSIGN "F{n}" "L{storey}" SECTION "S"' for n in range(len(slabs)))
    yield "  END"


def main(folder: Path) -> None:
    print("| Bays | Storeys | Members | MB | Seconds | µs a member |\n|---|---|---|---|---|---|")
    for bays, storeys in ((8, 10), (8, 40), (8, 160), (17, 10), (34, 10)):
        path = folder / "model.e2k"
        path.write_text("\n".join(model_lines(bays, storeys)), encoding="utf-8")
        began = time.process_time()
        building = open_building(path)
        seconds = time.process_time() - began
        assert len(building.framing.beams) == (3 * bays + 2) * storeys and not building.framing.left_out
        members, size = len(building.model.members) + len(building.model.uprights), path.stat().st_size / 2**20
        print(f"| {bays} | {storeys} | {members:,} | {size:.1f} | {seconds:.2f} | {seconds / members * 1e6:.0f} |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
