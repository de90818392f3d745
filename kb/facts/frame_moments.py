"""The moment strengths that chapter 18 compares, and those that it takes as demands."""

from typing import Any

from beamcheck.engine.language.vocabulary import Function, Sheet
from beamcheck.kb.facts.workings import show_moment_strength
from beamcheck.kb.mechanics import overstrength
from beamcheck.kb.mechanics.section import Layers, Materials, Outline


def _show_nominal(sheet: Sheet, *section: Any) -> None:
    _, c, bars = overstrength.doubly_reinforced(*section)
    outline, materials = section[-2:]
    show_moment_strength(sheet, bars if c > 0 else (), outline, materials, 0.0, c)


def _yielded(
    tension: Layers, both: Layers, sides: Layers, outline: Outline, materials: Materials, Pu: float
) -> overstrength.Yielded:
    return overstrength.yielded(tension, (*both[len(tension) :], *sides), outline, materials, Pu)


def _show_yielded(sheet: Sheet, *section: Any) -> None:
    _, a, push, arm, bars = _yielded(*section)
    outline, materials, Pu = section[-3:]
    rows = [("Concrete", arm, push / materials.block_stress, -materials.block_stress, -push)]
    rows += [("Bars", depth, area, fs, area * fs) for depth, area, fs in sorted(bars)]
    rows += [("Axial load", outline.centroid, 0.0, 0.0, Pu)] if Pu else []
    sheet.know("a", a, "length")
    sheet.say("With a block a = {a} deep these forces balance, tension positive. The last column sums to the moment.")
    columns = {"Part": "text", "Depth": "length", "Area": "area", "Stress": "stress", "Force": "force"}
    sheet.table({**columns, "Force × depth": "moment"}, [(*row, row[1] * row[4]) for row in rows])


FUNCTIONS = {
    "doubly_reinforced": Function(
        lambda *section: overstrength.doubly_reinforced(*section).moment,
        ("area", "length", "area", "length", "object Outline", "object Materials"),
        "moment",
        "Mn of tension steel at a depth, with the steel at another depth if that is in compression",
        monotone=True,
        work=_show_nominal,
    ),
    "yield_moment": Function(
        lambda *section: _yielded(*section).moment,
        ("object Layers", "object Layers", "object Layers", "object Outline", "object Materials", "force"),
        "moment",
        "The moment with every tension bar yielding, from those bars, both faces' bars, side bars and a compression",
        monotone=True,
        work=_show_yielded,
    ),
}
