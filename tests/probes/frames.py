"""The frame beams that the probes start from: 400 by 600 with d = 539, faces at 300 and 6300, and 2h ending at 1500."""

from drawn_beams import HOOKED, bars, stirrups
from frame_beams import BOTTOM, SWAY, TOP, columns, frame_beam, hoops

GRAVITY = [{"case": "D", "w": 20}, {"case": "L", "w": 10}]
TIES = {"size": "D12", "legs": 4, "count": 5, "spacing": 100}
LEFT, RIGHT = {"start": 90}, {"end": 90}


def special(**changes):
    return frame_beam("special", **{"supports": columns(breadth=600, ties=TIES), **changes})


def intermediate(**changes):
    return special(**changes) | {"frame": "intermediate"}


def ordinary(**changes):
    return special(**changes) | {"frame": "ordinary"}


def category_d(**changes):
    return special(**{"loads": GRAVITY, "seismic_category": "D", **changes}) | {"frame": "none"}


def run(face, count, db, mark=None, **more):
    return bars(mark or face[0], face, count, db, -250, 6850, **{"hooks": HOOKED, **more})


def web(bw=400, h=600, **more):
    return {"bw": bw, "h": h, "cover": 40, **more}


def loaded(*more):
    return [*GRAVITY, SWAY, *more]


def two_spans(frame="special", middle=600, top=None, bottom=None, **changes):
    """Faces at 300, 6600 -+ middle/2, and 12900."""
    held = columns(0, 6600, 13200, breadth=600, ties=TIES)
    held[1]["width"] = middle
    zones = [stirrups(350, 6550 - middle / 2, 100, legs=3), stirrups(6650 + middle / 2, 12850, 100, legs=3)]
    drawn = {
        "supports": held,
        "loads": loaded(SWAY | {"span": 2}),
        "bars": [*(top or [TOP | {"to": 13450}]), *(bottom or [BOTTOM | {"to": 13450}])],
        "stirrups": zones,
    }
    return special(**{**drawn, **changes}) | {"frame": frame}


def with_overhang(**changes):
    drawn = {
        "length": 8700,
        "bars": [TOP | {"to": 8650, "hooks": LEFT}, BOTTOM | {"to": 8650, "hooks": LEFT}],
        "stirrups": [*hoops(), stirrups(6950, 8650, 200)],
    }
    return special(**{**drawn, **changes})
