"""Columns that the analysis takes as pins, although the beam is cast with them. In mm, MPa and kN."""

from drawn_beams import stirrups
from frame_beams import SWAY, columns

from probes.frames import RIGHT, TIES, category_d, intermediate, run
from probes.pairs import ONLY_19, limit

PINS = columns(breadth=600, ties=TIES, stiffness=0)
LIGHT = [{"case": "D", "w": 15}]


def drifting(spacing):
    """Three D25 a face give a sway shear of 130 kN, and gravity 63. With no Vc, two legs of D10 carry 26,600/s."""
    heavy = [run("top", 3, 25), run("bottom", 3, 25)]
    return category_d(supports=PINS, loads=LIGHT, bars=heavy, stirrups=[stirrups(350, 6250, spacing)])


def one_pin(count):
    """Five D25 on top resist about 480 kN.m. Three D16 below give less than a third of that, and five give more."""
    extra = run("top", 2, 25, "u", layer=2) | {"to": 2600, "hooks": {"start": 90}}
    return intermediate(
        supports=[PINS[0], columns(breadth=600, ties=TIES)[1]],
        loads=[{"case": "D", "w": 8}, SWAY],
        bars=[run("top", 3, 25), extra, run("bottom", count, 16)],
        stirrups=[stirrups(350, 6250, 100, legs=3)],
    )


def top_bars_from(x):
    top = run("top", 4, 22) | ({"from": x, "hooks": RIGHT} if x > 0 else {})
    return category_d(supports=PINS, loads=LIGHT, bars=[top, run("bottom", 3, 22)])


PROBES = [
    limit("top bars stop short in a pinned column", "18.14.3.2", top_bars_from, 150, -250),
    limit("weak concrete on pinned columns", "18.14.3.3", lambda fc: drifting(130) | {"concrete": {"fc": fc}}, 20, 28),
    limit("capacity shear on pinned columns", "18.14.3.3", drifting, 142, 134, ONLY_19),
    limit("the positive strength at a pinned column", "18.4.2.2", one_pin, 3, 5),
]
