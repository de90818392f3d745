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
    _, a, compression, bars = _yielded(*section)
    sheet.know("a", a, "length")
    sheet.know("C", compression, "force")
    sheet.say("The stress block is a = {a} deep and carries C = {C}. With tension positive, the bars carry:")
    columns = {"Depth": "length", "As": "area", "fs": "stress", "Force": "force"}
    sheet.table(columns, [(depth, area, fs, area * fs) for depth, area, fs in bars])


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
