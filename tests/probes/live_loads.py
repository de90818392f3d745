"""The lower factor on live load beside an earthquake. In mm, MPa and kN."""

from frame_beams import SWAY, columns

from probes.frames import special
from probes.pairs import limit


def reduced(q):
    """A fixed end hogs by 2.69 w at its face, and resists 291 kN.m. With L = 24, sway of 170 brings 278 or 310."""
    fixed = [support | {"kind": "fixed", "stiffness": None} for support in columns(breadth=600)]
    live = {"case": "L", "q": f"{q} kPa", "tributary": 24000 / q}
    loads = [{"case": "D", "w": 20}, live, SWAY | {"M_left": 170, "M_right": -170}]
    return special(supports=fixed, loads=loads, reduced_live_load=True)


PROBES = [limit("half the live load of a heavy floor", "9.5.1.1(a)", reduced, 4.85, 4.8)]
