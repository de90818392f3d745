"""Facts read straight from the drawing: the beam, its spans and its bar groups."""

from math import inf

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.language.values import Unknown
from beamcheck.engine.language.vocabulary import Fact, Kind
from beamcheck.kb.facts import defaults
from beamcheck.kb.facts.forces import Loads
from beamcheck.kb.facts.layout import Group, Layout, Seat, Span, given
from beamcheck.kb.facts.places import (
    Place,
    joined,
    of_area,
    of_bars,
    of_beam,
    of_each,
    of_extent,
    of_position,
    of_section,
    of_support,
)
from beamcheck.kb.mechanics.actions import greatest_area_load
from beamcheck.kb.mechanics.combinations import case
from beamcheck.kb.mechanics.demand import Loading
from beamcheck.kb.mechanics.redistribution import percentage

CASES = ("D", "L", "Lr", "S", "R", "W", "E")
# Force per cubed length inside the rules, for each kN/m3 or pcf.
_WEIGHT_SCALE = {"SI": 1e-6, "US": 1 / 1728}

# Keys of the beam file that are facts as they stand.
_FLAGS = {
    "frame": ("one of none ordinary intermediate special", "The kind of moment frame that the beam is part of"),
    "precast": ("bool", "The beam is precast"),
    "lateral_system": ("bool", "The beam is declared part of the primary lateral system"),
    "perimeter": ("bool", "The beam lies on the building's perimeter"),
    "joist": ("bool", "The beam is a rib of a one-way joist system"),
    "profile": ("one of prismatic tapered stepped sloped", "The declared shape along the length"),
    "loaded_on": ("one of top side bottom", "Where the load enters"),
    "exposure": ("one of sheltered weather ground", "What the concrete is exposed to"),
    "fragile_partitions": ("bool", "The beam carries fragile partitions"),
    "excess_steel_credit": ("bool", "The user asks to shorten ld for excess steel"),
    "detailed_shear": ("bool", "The user asks for the detailed Vc, in editions that have one"),
    "reduced_live_load": ("bool", "The user asks for the lower factor on companion live load"),
}

KINDS = {
    "beam": Kind(
        "The whole beam. Every subject can read its facts",
        {
            **{key: Fact(kind, meaning, of_beam(key)) for key, (kind, meaning) in _FLAGS.items()},
            "h": Fact("length", "Overall depth; the greatest of the spans", of_section("h")),
            "bw": Fact("length", "Web width; the least of the spans", of_section("bw")),
            "cover": Fact("length", "Clear cover to the stirrups; the least of the spans", of_section("cover")),
            "stepped": Fact("bool", "The depth differs between spans", of_section("h")),
            "fc": Fact("stress", "Specified concrete strength", of_beam("concrete.fc"), symbol="f'c"),
            "fy": Fact("stress", "Specified yield strength of the main bars", of_beam("steel.fy")),
            "fyt_specified": Fact("stress", "Specified yield strength of the stirrups", of_beam("steel.fyt")),
            "stirrup_kind": Fact("one of bar welded_wire", "What the stirrups are", of_beam("steel.stirrup_kind")),
            "epoxy": Fact("bool", "The bars are epoxy-coated", of_beam("steel.coating")),
            "weight": Fact(
                "one of normal all_lightweight fine_blend sand_lightweight coarse_blend",
                "The concrete's class, by aggregate",
                of_beam("concrete.weight"),
            ),
            "wc_given": Fact(
                "bool", "A density or unit weight is given", of_beam("concrete.density", "concrete.unit_weight")
            ),
            "wc": Fact("density", "Density of the concrete", of_beam("concrete.density", "concrete.unit_weight")),
            "fct_given": Fact("bool", "A splitting strength is given", of_beam("concrete.fct")),
            "fct": Fact("stress", "Measured splitting strength", of_beam("concrete.fct")),
            "fcm": Fact("stress", "Measured compressive strength", of_beam("concrete.fcm")),
            "d_agg": Fact("length", "Largest aggregate size", of_beam("concrete.aggregate")),
            "steel_fibres": Fact("bool", "The concrete has steel fibres", of_beam("concrete.steel_fibres")),
            "seismic_category": Fact("one of A B C D E F", "Seismic design category", of_beam("seismic_category")),
            "determinate": Fact("bool", "The beam is statically determinate", of_each("supports")),
            "has_torsion": Fact(
                "bool", "The loads or given forces include torque", joined(of_each("loads"), of_beam("envelope"))
            ),
            "torsion": Fact(
                "one of equilibrium compatibility", "Whether the torque can redistribute", of_beam("torsion")
            ),
            "has_earthquake": Fact("bool", "The loads include case E", of_each("loads")),
            "has_wind": Fact("bool", "The loads include case W", of_each("loads")),
            "has_snow": Fact("bool", "The loads include case S", of_each("loads")),
            "has_live_load": Fact("bool", "The loads include case L", of_each("loads")),
            "q_live": Fact("stress", "The greatest area load of case L; 0 if there is none", of_each("loads")),
            "has_roof_load": Fact("bool", "The loads include case Lr, S or R", of_each("loads")),
            "has_factored_loads": Fact("bool", "The loads are of the factored case U", of_each("loads")),
            "has_service_loads": Fact("bool", "Unfactored loads are given, by case", of_each("loads")),
            "asks_for_coefficients": Fact("bool", "The loads are to be analysed by coefficients", of_beam("analysis")),
            "asks_to_redistribute": Fact(
                "bool", "Moments are to be redistributed", joined(of_beam("redistribution"), of_each("supports"))
            ),
            "sds_given": Fact("bool", "The short-period design acceleration is given", of_beam("sds")),
            "forces_given": Fact("bool", "Factored forces are given in place of loads", of_beam("envelope")),
            "sds": Fact("number", "Short-period design acceleration, for vertical earthquake load", of_beam("sds")),
            "has_axial_force": Fact("bool", "The given forces include Nu", of_beam("envelope")),
            "has_unchecked_forces": Fact(
                "bool", "Some forces are missing, in doubt or not checked", of_beam("unchecked")
            ),
            **{name: Fact("force", f"Load case {name}; nothing if the beam has none") for name in CASES},
            "loads": Fact(
                "object Loads",
                "The loads or given forces, on the supports",
                joined(of_each("loads"), of_each("envelope"), of_each("supports"), of_beam("self_weight")),
            ),
            "layout": Fact("object Layout", "The bars as drawn", of_each("bars")),
            "stirrups": Fact("object Stirrups", "The stirrups as drawn"),
            "spans": Fact("[span]", "The spans, overhangs included"),
        },
    ),
    "span": Kind(
        "A span between two supports, or an overhang",
        {
            "x": Fact("length", "Middle of the clear span", of_position),
            "x0": Fact("length", "Start of the clear span, or of a cantilever past its free end", of_position),
            "x1": Fact("length", "End of the clear span", of_position),
            "ln": Fact("length", "Clear length", of_position),
            "span_length": Fact(
                "length",
                "Length between support centres, or faces of wide supports; of a cantilever, its projection",
                of_position,
                symbol="ℓ",
            ),
            "cantilever": Fact("bool", "One end is free", of_position),
            "continuous_ends": Fact(
                "number", "Ends that run on into another span or are built in", of_support("kind", "stiffness")
            ),
            "sways_under_E": Fact("bool", "End moments of case E are given for the span", of_each("loads")),
            "sways_under_W": Fact("bool", "End moments of case W are given for the span", of_each("loads")),
            "bears_on_soffit": Fact("bool", "A support acts on the underside, unlike a girder", of_support("kind")),
            "bw": Fact("length", "Web width", of_section("bw")),
            "h": Fact("length", "Overall depth", of_section("h")),
            "cover": Fact("length", "Clear cover to the stirrups", of_section("cover")),
            "flange": Fact("one of none T L isolated", "The kind of top flange", of_section("bf", "flange")),
            "bf": Fact("length", "Flange width as drawn; bw if there is none", of_section("bf")),
            "hf": Fact("length", "Flange thickness; zero if there is none", of_section("hf")),
            "web_gap": Fact("length", "Clear gap to the next web; inf if not given", of_section("web_gap")),
            "Ag": Fact("area", "Gross area", of_section("bw", "h", "bf", "hf")),
            "centroid": Fact("length", "From the top to the centroid of the gross area", of_section("h", "bf", "hf")),
            "place": Fact("object Span", "The span, for functions"),
        },
    ),
    "bar_group": Kind(
        "Bars of one mark",
        {
            "x": Fact("length", "Middle of the bars", of_extent),
            "face": Fact("one of bottom top", "The face that they lie on", of_bars("face")),
            "db": Fact("length", "Diameter", of_bars("size")),
            "n": Fact("number", "Number of bars", of_bars("count")),
            "area": Fact("area", "Area of the bars", of_area, symbol="As"),
            "length": Fact("length", "Straight length", of_extent),
            "hooked_90": Fact("bool", "An end has a 90-degree hook", of_bars("hooks.start", "hooks.end")),
            "hooked_180": Fact("bool", "An end has a 180-degree hook", of_bars("hooks.start", "hooks.end")),
            "headed": Fact("bool", "An end has a head", of_bars("hooks.start", "hooks.end")),
            "tail_given": Fact("bool", "The hooks' tail is given", of_bars("hook_tail")),
            "tail": Fact("length", "Straight tail of the hooks", of_bars("hook_tail")),
            "bend_given": Fact("bool", "The hooks' bend is given", of_bars("hook_bend")),
            "bend": Fact("length", "Inside diameter of the hooks' bend", of_bars("hook_bend")),
        },
    ),
}


def add_members(memory: Memory, layout: Layout, implied: bool) -> None:
    _add_beam(memory, layout, implied)
    for span in layout.spans:
        _add_span(memory, layout, span)
    memory.root.spans = [span.subject for span in layout.spans]
    for group in layout.groups:
        _add_group(memory, layout, group)


def _add_beam(memory: Memory, layout: Layout, implied: bool) -> None:
    beam, units = layout.beam, layout.units
    concrete, steel, sections = beam.concrete, beam.steel, beam.sections
    weight = defaults.unit_weight(beam, units)
    loading = Loading(beam, units, weight * _WEIGHT_SCALE[units], layout.settings["wide_support"])
    cases = loading.cases
    covers = [section.cover for section in sections if section.cover is not None]
    facts = {
        **{key: getattr(beam, key) for key in _FLAGS},
        **{name: case(name, name in cases) for name in CASES},
        "h": max(section.h for section in sections),
        "bw": min(section.bw for section in sections),
        "cover": min(covers) if len(covers) == len(sections) else Unknown(["section.cover"]),
        "stepped": len({section.h for section in sections}) > 1,
        "fc": given(concrete.fc, "concrete.fc"),
        "fy": given(steel.fy, "steel.fy"),
        "fyt_specified": given(steel.fyt, "steel.fyt"),
        "stirrup_kind": steel.stirrup_kind,
        "epoxy": steel.coating == "epoxy",
        "weight": concrete.weight,
        "wc_given": concrete.density is not None or concrete.unit_weight is not None,
        "wc": concrete.density or weight * defaults.DENSITY_PER_WEIGHT[units],
        "fct_given": concrete.fct is not None,
        "fct": given(concrete.fct, "concrete.fct"),
        "fcm": given(concrete.fcm, "concrete.fcm"),
        "d_agg": concrete.aggregate or defaults.AGGREGATE[units],
        "steel_fibres": concrete.steel_fibres,
        "seismic_category": beam.seismic_category or Unknown(["seismic_category"]),
        "determinate": sum(1 if seat.free_to_rotate else 2 for seat in layout.seats) <= 2,
        "has_torsion": any(load.t or load.T for load in beam.loads or ()) or any(row.Tu for row in beam.envelope or ()),
        "torsion": beam.torsion,
        "has_earthquake": "E" in cases,
        "has_wind": "W" in cases,
        "has_snow": "S" in cases,
        "has_live_load": "L" in cases,
        "q_live": greatest_area_load(beam, "L", units),
        "has_roof_load": not cases.isdisjoint(("Lr", "S", "R")),
        "has_factored_loads": "U" in cases,
        "has_service_loads": beam.loads is not None and "U" not in cases,
        "asks_for_coefficients": beam.analysis == "coefficients" and beam.loads is not None,
        "asks_to_redistribute": beam.loads is not None and any(percentage(beam, s) for s in beam.supports),
        "sds_given": beam.sds is not None,
        "forces_given": beam.envelope is not None,
        "sds": Unknown(["sds"], 0.0, layout.settings["sds_greatest"]) if beam.sds is None else beam.sds,
        "has_axial_force": any(row.Nu or row.Nu_max for row in beam.envelope or ()),
        "has_unchecked_forces": bool(beam.doubts),
        "loads": Unknown(loading.missing) if loading.missing else Loads(layout, loading, implied),
        # For other modules of facts, which need it even where the rules' `loads` is unknown.
        "loading": loading,
        "layout": Unknown(["bars"]) if beam.bars is None else layout,
    }
    memory.add("beam", "beam", facts, Place(layout))


def _add_span(memory: Memory, layout: Layout, span: Span) -> None:
    section, seats = span.section, [seat for seat, _, _ in span.seats()]
    bw, h, bf, hf = section.bw, section.h, section.bf or section.bw, section.hf or 0.0
    overhangs = (bf - bw) * hf
    loading: Loading = memory.root.loading
    sway = loading.sway_cases(span.index)
    acts_at = [x if loading.is_wide(seat.support, section) else seat.support.x for seat, x, _ in span.seats()]
    facts = {
        "x": (span.start + span.end) / 2,
        "x0": span.clear[0],
        "x1": span.clear[1],
        "ln": span.end - span.start,
        "span_length": span.end - span.start if span.cantilever else acts_at[1] - acts_at[0],
        "cantilever": span.cantilever,
        "continuous_ends": float(sum(map(_is_continuous, seats))),
        "sways_under_E": "E" in sway,
        "sways_under_W": "W" in sway,
        "bears_on_soffit": any(seat.support.kind != "girder" for seat in seats),
        "bw": bw,
        "h": h,
        "cover": span.cover,
        "flange": section.flange if bf > bw else "none",
        "bf": bf,
        "hf": hf,
        "web_gap": inf if section.web_gap is None else section.web_gap,
        "Ag": bw * h + overhangs,
        "centroid": (bw * h * h + overhangs * hf) / 2 / (bw * h + overhangs),
        "place": span,
    }
    span.subject = memory.add("span", f"span:{span.index + 1}", facts, Place(layout, span))


def _is_continuous(seat: Seat) -> bool:
    """A girder's torsional stiffness is too slight, once it cracks, to hold an outer end."""
    return not seat.outermost or not (seat.free_to_rotate or seat.support.kind == "girder")


def _add_group(memory: Memory, layout: Layout, group: Group) -> None:
    bar, hooks = group.bar, (group.hook(-1), group.hook(1))
    facts = {
        "x": (group.start + group.end) / 2,
        "face": group.face,
        "db": group.db,
        "n": float(bar.count),
        "area": group.area,
        "length": group.end - group.start,
        "hooked_90": 90 in hooks,
        "hooked_180": 180 in hooks,
        "headed": "head" in hooks,
        "tail_given": bar.hook_tail is not None,
        "tail": given(bar.hook_tail, "hook_tail"),
        "bend_given": bar.hook_bend is not None,
        "bend": given(bar.hook_bend, "hook_bend"),
    }
    memory.add("bar_group", bar.mark, facts, Place(layout, groups=(group,)))
