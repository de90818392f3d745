"""Columns whose storeys are smaller than the support that stands for them. In mm, MPa and kN."""

from probes.frames import intermediate, special, two_spans
from probes.pairs import SINCE_19, limit, pair


def with_storeys(beam, at, above, below, **more):
    held = [dict(support) for support in beam["supports"]]
    del held[at]["stiffness"]
    held[at] |= {key: {"height": "3.2 m", **size} for key, size in (("above", above), ("below", below))} | more
    held[at] = {key: value for key, value in held[at].items() if value is not None}
    return beam | {"supports": held}


def middle(above, below):
    """D22 bars that pass through need 20 db = 440 mm of column."""
    return with_storeys(two_spans(), 1, {"width": above}, {"width": below})


def outer(frame, **size):
    """The hooks lie 250 mm beyond the column's centre, and so outside a column of 450."""
    return with_storeys(frame(), 0, size, size)


def narrow(breadth):
    """A beam of 400 overhangs a column of 130 by 135 each side, and 18.6.2.1(c) allows 130."""
    return with_storeys(special(), 0, {"breadth": breadth}, {"breadth": breadth}, breadth=None)


PROBES = [
    pair("bars through a column smaller than its support", "joint-size", middle(430, 430), middle(430, 600)),
    limit("hooks beyond a special column", "joint-size", lambda c: outer(special, width=c), 450, 600),
    limit(
        "hooks beyond an intermediate column", "joint-size", lambda c: outer(intermediate, width=c), 450, 600, SINCE_19
    ),
    limit("a breadth that only the storeys give", "joint-size", narrow, 130, 400),
]
