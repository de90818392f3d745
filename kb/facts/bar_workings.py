"""How the lengths and gaps of bars were found, for explanations."""

from math import isclose, isfinite

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.values import is_number
from beamcheck.engine.language.vocabulary import Sheet
from beamcheck.kb.facts.captions import bars_in_words
from beamcheck.kb.facts.places import of_area, of_each
from beamcheck.kb.facts.statics import moment_formula, section_at


def show_cutoff(sheet: Sheet, cutoff: Subject) -> None:
    found = cutoff.found
    if found.x is None:
        return
    search = found.search
    curve = search.forces.demand.moment(search.group.face)
    sheet.know("x", found.x, "length")
    sheet.know("loading", curve.arrangement_at(found.x, -search.outward), "text")
    under = ", under {loading}" if cutoff.combination else ""
    loads = [*of_each("loads")(cutoff), *of_each("envelope")(cutoff)]
    if found.remainder is None:
        sheet.say(
            f"No bars continue, so these are needed as far as their face is in tension: to xcut, {{x}}{under}.", loads
        )
        return
    sheet.use("phi_Mn", found.remainder, "phi_Mn")
    sheet.know("bars", bars_in_words(found.remainder._place.groups), "text")
    words = f"The bars that continue, {{bars}}, give φMn of {{phi_Mn}}. Mu reaches that at xcut, {{x}}{under}."
    if search.forces.loading and isclose(
        Mu := curve.at(found.x, -search.outward), found.remainder.phi_Mn, rel_tol=1e-3
    ):
        place = section_at(cutoff.beam, found.x, -search.outward)
        if formula := moment_formula(sheet, place, search.group.face, cutoff.combination, Mu):
            sheet.let("Mu", formula, "Factored moment at the cutoff")
    sheet.say(words, [*of_area(found.remainder), *loads])


def show_run(sheet: Sheet, anchorage: Subject) -> None:
    group, direction = anchorage._place.groups[0], anchorage.along.direction
    tips = [group.tip(way) for way in (direction, -direction)]
    tip = next((x for x in tips if is_number(anchorage.run) and abs(abs(x - anchorage.x) - anchorage.run) < 1e-3), None)
    if tip is not None:
        _show_difference(sheet, ("xend", tip), ("x", anchorage.x))


def show_overlap(sheet: Sheet, lap: Subject) -> None:
    _show_difference(sheet, ("xend", lap.x1), ("xstart", lap.x0))


def _show_difference(sheet: Sheet, *ends: tuple[str, float]) -> None:
    (low, _), (high, _) = sorted(ends, key=lambda end: end[1])
    for name, x in ends:
        sheet.know(name, x, "length", name)
    sheet.result(f"{high} - {low}")


def show_clear_gap(sheet: Sheet, layer: Subject) -> None:
    if not (is_number(layer.clear_gap) and isfinite(layer.clear_gap) and is_number(layer.side_cover) and layer.n > 1):
        return
    bw = layer._place.span.section.bw
    sheet.know("bw", bw, "length")
    sheet.know("cc", layer.side_cover, "length")
    sheet.know("n", layer.n)
    if not layer._place.groups[0].in_flange:
        sheet.know("bars", bw - 2 * layer.side_cover - layer.clear_gap * (layer.n - 1), "length", "Σdb")
        sheet.result("(bw - 2 * cc - bars) / (n - 1)")
