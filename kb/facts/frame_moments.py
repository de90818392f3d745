"""The moment strengths that chapter 18 compares, and those that it takes as demands."""

from typing import Any

from beamcheck.engine.language.vocabulary import Function, Sheet
from beamcheck.kb.facts.workings import show_balance, show_moment_strength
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
    found = _yielded(*section)
    outline, materials, Pu = section[-3:]
    if not found.bars:
        sheet.say("There are no tension bars.")
        return
    show_balance(sheet, found.bars, outline, materials, found.a / materials.beta1, ", which all tension bars reach")
    sheet.know("Pu", Pu, "force")
    sheet.result("total + Pu * y")


FUNCTIONS = {
    "doubly_reinforced": Function(
        lambda *section: overstrength.doubly_reinforced(*section).moment,
        ("area", "length", "area", "length", "object Outline", "object Materials"),
        "moment",
        "Mn of tension steel at a depth, with the steel at another depth if that is in compression",
        monotone=True,
        work=_show_nominal,
    ),
    "with_layer": Function(
        lambda layers, depth, area: (*layers, (depth, area)),
        ("object Layers", "length", "area"),
        "object Layers",
        "These layers of bars with one more, of an area at a depth",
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
