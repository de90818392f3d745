"""What a drawing office would write down: round steps and stock sizes. None of it comes from the standard."""

from math import ceil, floor
from typing import NamedTuple

from beamcheck.kb.model import BarSize, parse_size
from beamcheck.kb.model.sizes import ASTM


class Practice(NamedTuple):
    unit: str
    # Steps for a bar's length in a fix and in a design, for the ends of a stirrup zone, and for a section.
    extension: float
    bar_end: float
    zone_end: float
    section: float
    cover: float
    strength: float
    shortest_zone: float
    # From widest to closest. A design stops at `closest_designed`.
    spacings: tuple[float, ...]
    closest_designed: float
    bars: tuple[str, ...]
    stirrups: tuple[str, ...]
    # Mass of steel for each cubed length.
    density: float
    mass_unit: str


PRACTICE = {
    "SI": Practice(
        "mm",
        *(10.0, 50.0, 50.0, 25.0, 5.0, 1.0, 400.0),
        (*map(float, range(600, 99, -25)), 90.0, 80.0, 75.0, 70.0, 60.0, 50.0),
        75.0,
        ("D12", "D16", "D20", "D25", "D28", "D32"),
        ("D10", "D12", "D16"),
        7850e-9,
        "kg",
    ),
    "US": Practice(
        "in",
        *(0.5, 2.0, 2.0, 1.0, 0.25, 250.0, 16.0),
        (*map(float, range(24, 5, -1)), 5.5, 5.0, 4.5, 4.0, 3.5, 3.0, 2.5, 2.0),
        3.0,
        ("#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"),
        ("#3", "#4", "#5"),
        490 / 1728,
        "lb",
    ),
}
_DIAMETERS = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)


def series_of(size: BarSize, units: str) -> list[BarSize]:
    """The stock sizes named as this one is, from thinnest to thickest."""
    if size.name.startswith("D"):
        return [parse_size(f"D{diameter}", units) for diameter in _DIAMETERS]
    return [parse_size(f"No.{row[0]}" if units == "SI" else f"#{number}", units) for number, row in ASTM.items()]


def up(value: float, step: float) -> float:
    return round(ceil(value / step - 1e-6) * step, 6)


def down(value: float, step: float) -> float:
    return round(floor(value / step + 1e-6) * step, 6)


def number(value: float) -> str:
    return f"{round(value, 2) + 0.0:,.10g}"
