"""Compression bars that a section relies on, and the stirrups that hold them."""

from math import inf

from beamcheck.engine.firing.memory import Memory, Subject
from beamcheck.engine.language.values import least
from beamcheck.engine.language.vocabulary import Fact, Function, Kind
from beamcheck.kb.facts.bars import Steel
from beamcheck.kb.facts.flexure import Length
from beamcheck.kb.facts.forces import Forces
from beamcheck.kb.facts.layout import HAIR
from beamcheck.kb.facts.places import Place, joined, of_area, of_bars, of_cage, of_each, of_extent, of_section
from beamcheck.kb.facts.spacing import rows_of
from beamcheck.kb.facts.stirrups import Stirrups
from beamcheck.kb.mechanics.section import Layers

KINDS = {
    "compression_steel": Kind(
        "The compression bars of a section, over the length in which they are needed",
        {
            "zones": Fact("[stirrup_zone]", "The stirrups along that length", of_each("stirrups"), derived=True),
            "groups": Fact("[compression_bar]", "The bar groups"),
            "n": Fact("number", "Bars in the outer layer", of_area),
            "clear_gap": Fact("length", "Clear gap between them", joined(of_area, of_section("bw"), of_cage)),
        },
    ),
    "compression_bar": Kind(
        "One group of those bars",
        {
            "db": Fact("length", "Diameter", of_bars("size")),
            "bundle": Fact("number", "Bars in its bundle; 1 if it is in none", of_bars("count")),
            "run": Fact("length", "Its length on the shorter side of the greatest moment", of_extent, derived=True),
        },
    ),
}


def zones_between(stirrups: Stirrups, start: float, end: float) -> list[Subject]:
    return list(dict.fromkeys(reach.zone for reach in stirrups.over(start, max(end, start + 4 * HAIR))))


def compression_steel(memory: Memory, steel: Steel, forces: Forces, length: Length, above: float) -> Subject:
    span, face, start, end, x, groups = length
    needed = forces.demand.moment(face).above(above, start, end) or [(start, end)]
    clear = [(max(a, span.clear[0]), min(b, span.clear[1])) for a, b in needed]
    zones = [zone for a, b in clear if b > a for zone in zones_between(memory.root.stirrups, a, b)]
    bars = []
    for group in groups:
        # A declared lap carries the bar on, and is checked as a lap.
        lapped = group.lapped_to.keys() - group.coupled_to.keys()
        runs = [inf if side in lapped else group.run_past(x, side) for side in (-1, 1)]
        facts = {"db": group.db, "bundle": float(group.bundle), "run": least(*runs)}
        bars.append(memory.add("compression_bar", None, facts, Place(steel.layout, span, (group,))))
    row = rows_of(steel, span, groups)[0]
    held = {"zones": zones, "groups": bars, "n": float(row.n), "clear_gap": row.clear_gap}
    return memory.add("compression_steel", None, held, Place(steel.layout, span, groups))


def keeping(layers: Layers, kept: list[bool]) -> Layers:
    """The flags stand for the last layers; any before them are kept."""
    flags = [True] * (len(layers) - len(kept)) + kept
    return tuple(layer for layer, keep in zip(layers, flags, strict=True) if keep)


FUNCTIONS = {
    "zones_between": Function(
        zones_between,
        ("object Stirrups", "length", "length"),
        "[stirrup_zone]",
        "The stirrups, and gaps, between two x",
    ),
    "widest_step": Function(
        Stirrups.widest_step,
        ("object Stirrups", "length", "length"),
        "length",
        "The widest step from one zone of stirrups to the next that lies partly between two x",
    ),
    "compression_steel_of": Function(
        compression_steel,
        ("object Steel", "object Forces", "object Length", "moment"),
        "-> compression_steel",
        "A section's compression bars, where the moment is above this value",
        spawns=("compression_steel", "compression_bar"),
    ),
    "keeping": Function(
        keeping,
        ("object Layers", "each bool"),
        "object Layers",
        "These bars, less those of the last whose flag is false",
    ),
}
