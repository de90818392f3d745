"""Pairs of beams on either side of one limit, and the same beams mirrored or in inch-pound units."""

from copy import deepcopy
from typing import NamedTuple

import beamcheck

EDITIONS = ("aci318-19", "aci318-14", "aci318-25")
SINCE_19 = ("aci318-19", "aci318-25")
BEFORE_25 = ("aci318-19", "aci318-14")
ONLY_14, ONLY_19, ONLY_25 = ("aci318-14",), ("aci318-19",), ("aci318-25",)
_UNITS = {
    "mm": "x from to start length width breadth bw h bf hf web_gap cover cover_top cover_bottom cover_side "
    "spacing leg_spacing depth side_cover above below spread tail bend lap offset tributary brace_spacing "
    "yield_sections",
    "MPa": "fc fy fyt strength",
    "kN": "P Vu Nu Nu_max V3",
    "kN/m": "w w_end gravity_load",
    "kN.m": "M T M_left M_right Mu_max Mu_min Tu M2",
}
_UNIT_OF = {key: unit for unit, keys in _UNITS.items() for key in keys.split()}
_KIP, _KIP_FOOT = 4.448222, 1.355818
_DIVISORS = {"t": _KIP, "shears": _KIP, "stiffness": _KIP_FOOT, "head_area": 25.4**2, "density": 16.01846}


class Probe(NamedTuple):
    """`faulty` must leave a clause that begins with one of `clauses` unmet, and `sound` must pass."""

    name: str
    clauses: tuple[str, ...]
    faulty: dict
    sound: dict
    editions: tuple[str, ...]


def pair(name, clauses, faulty, sound, editions=EDITIONS):
    return Probe(name, tuple(clauses.split()), faulty, sound, editions)


def limit(name, clauses, make, beyond, within, editions=EDITIONS):
    return pair(name, clauses, make(beyond), make(within), editions)


def unmet(beam, code, units="SI"):
    result = beamcheck.audit({"format": 1, "code": code, "units": units, "beams": [beam]})
    assert result.findings, result.beams[0]
    return {finding.clause for finding in result.findings if finding.status in ("fail", "undecided")}


def in_inch_pounds(value, key=None):
    """The same sizes, for a file whose units are US."""
    if key == "hooks":
        return value
    if isinstance(value, dict):
        return {name: in_inch_pounds(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [in_inch_pounds(item, key) for item in value]
    if isinstance(value, str) or value is None:
        return value
    if key in _DIVISORS:
        return value / _DIVISORS[key]
    return f"{value:.4f} {_UNIT_OF[key]}" if key in _UNIT_OF else value


def mirrored(beam):
    """The beam seen from its other side."""
    beam = deepcopy(beam)
    total = beam["supports"][0]["x"] + beam["supports"][-1]["x"]
    spans = len(beam["supports"]) - 1 + ("start" in beam) + ("length" in beam)
    tips = {"length": beam.pop("start", None), "start": beam.pop("length", None)}
    beam |= {key: total - x for key, x in tips.items() if x is not None}
    for key in ("supports", "loads", "bars", "side_bars", "stirrups", "envelope"):
        if key in beam:
            beam[key] = [_turned(item, total, spans) for item in reversed(beam[key])]
    if isinstance(beam["section"], list):
        beam["section"].reverse()
    if "yield_sections" in beam:
        beam["yield_sections"] = [total - x for x in beam["yield_sections"]]
    return beam


def _turned(item, total, spans):
    item = _swapped(_swapped(item, "from", "to"), "M_left", "M_right")
    item = _swapped(item, "w", "w_end") if "w_end" in item else item
    item |= {key: total - item[key] for key in ("x", "from", "to") if key in item}
    item |= {key: _swapped(item[key], "start", "end") for key in ("hooks", "bends") if item.get(key)}
    item |= {key: -item[key] for key in ("M", "Tu") if key in item}
    if "span" in item:
        item["span"] = spans + 1 - item["span"]
    if "shears" in item:
        item |= {"shears": [-V for V in item["shears"]], "Vu": -item["Vu"]}
    return item


def _swapped(item, a, b):
    return {{a: b, b: a}.get(key, key): value for key, value in item.items()}
