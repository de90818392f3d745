"""The columns of a beam schedule, and the other names that they go by."""

from functools import cache
from typing import NamedTuple

from beamcheck.kb.readers.tables import key_of


class Column(NamedTuple):
    name: str
    # The kind of quantity in it, if it holds one.
    kind: str = ""
    synonyms: tuple[str, ...] = ()
    # The shorthand that its cells are written in, if they are not plain values.
    form: str = ""


SIDES = {-1: "Left", 1: "Right"}
FACES = ("Top", "Bottom")
# Columns whose value belongs to the whole beam, with where it goes in the beam file.
OF_THE_BEAM = {
    "Story": ("story",),
    "fc": ("concrete", "fc"),
    "fy": ("steel", "fy"),
    "fyt": ("steel", "fyt"),
    "Concrete weight": ("concrete", "weight"),
    "Density": ("concrete", "density"),
    "Unit weight": ("concrete", "unit_weight"),
    "Aggregate": ("concrete", "aggregate"),
    "Coating": ("steel", "coating"),
    **{
        key.replace("_", " ").capitalize(): (key,)
        for key in (
            *("frame", "precast", "lateral_system", "perimeter", "joist", "profile", "loaded_on", "exposure"),
            *("fragile_partitions", "self_weight", "torsion", "seismic_category", "sds", "gravity_load", "layer_gap"),
            *("excess_steel_credit", "detailed_shear", "reduced_live_load", "analysis", "redistribution"),
            "drift_checked",
        )
    },
    **{
        key.replace("_", " ").capitalize(): ("deflection", key)
        for key in ("sustained_live", "sustained_months", "attached_after_months", "nothing_attached")
    },
}
OF_THE_SECTION = {
    "bw": "bw",
    "h": "h",
    "Cover": "cover",
    "bf": "bf",
    "hf": "hf",
    "Flange": "flange",
    "Web gap": "web_gap",
    **{f"{at} {key}": f"{key}_{at.lower()}" for key in ("cover", "exposure") for at in (*FACES, "Side")},
    "Brace spacing": "brace_spacing",
    "Structural fillers": "structural_fillers",
}
# What follows Left or Right in a column's name, with where it goes in the support.
OF_A_SUPPORT = {
    "support": ("kind",),
    "width": ("width",),
    "stiffness": ("stiffness",),
    "breadth": ("breadth",),
    "girder depth": ("girder", "h"),
    "drop": ("girder", "drop"),
    "girder": ("girder", "beam"),
    "girder at": ("girder", "at"),
    "hangers": ("girder", "hangers"),
    "storey above": ("above",),
    "storey below": ("below",),
    "held down": ("held_down",),
    "redistribution": ("redistribution",),
    "column ties": ("ties",),
    "column side cover": ("side_cover",),
    "bars in core": ("bars_in_core",),
}
OF_THE_STIRRUPS = {
    "Stirrup shape": "shape",
    "Stirrup hook": "hook",
    "Stirrup tail": "tail",
    "Crossties": "crossties",
    "Crosstie hook": "crosstie_hook",
    "Crossties alternate": "crossties_alternate",
    "Inner stirrup size": "inner_size",
    "Leg spacing": "leg_spacing",
}
# The column that serves both ends, where the one for a single end is empty.
BOTH_ENDS = {
    one.format(Side=side, side=side.lower()): both
    for side in SIDES.values()
    for one, both in {
        "{Side} support": "Support",
        "{Side} width": "Support width",
        "{Side} breadth": "Support breadth",
        "{Side} stiffness": "Support stiffness",
        "{Side} girder depth": "Girder depth",
        "{Side} hangers": "End hangers",
        "{Side} storey above": "Storey above",
        "{Side} storey below": "Storey below",
        "{Side} held down": "Held down",
        "{Side} column ties": "Column ties",
        "{Side} column side cover": "Column side cover",
        "{Side} bars in core": "Bars in core",
        "{Side} stirrups": "End stirrups",
        "{Side} zone": "End zone",
        "{Side} hooks": "End hooks",
        **{f"{face} {{side}}{length}": f"{face} ends{length}" for face in FACES for length in ("", " length")},
    }.items()
}
# The column whose cells hold several values, this one among them.
PART_OF = {"bw": "Size", "h": "Size", "fc": "Materials", "fy": "Materials", "fyt": "Materials"}
GIVES = {
    whole: [name for name, other in (BOTH_ENDS | PART_OF).items() if other == whole]
    for whole in (BOTH_ENDS | PART_OF).values()
}
# In a schedule with a row for each layer: what each column of bars is, once the row has given its face.
OF_A_LAYER = {"Left bars": "left", "Mid bars": "mid", "Right bars": "right", "Bars": "through"}
# Each column of line loads, with its case and the column that gives that load by area.
LINE_LOADS = {"Dead": ("D", "Dead area"), "SDL": ("D", "SDL area"), "Live": ("L", "Live area")}


def _each_side(name: str, kind: str = "", *synonyms: str, form: str = "") -> list[Column]:
    return [
        Column(f"{side} {name}", kind, (f"{name} {side}", *(f"{side} {other}" for other in synonyms)), form)
        for side in SIDES.values()
    ]


# A header that is nearly the name of one of these is taken for a slip, and refused.
_PRINCIPAL = [
    Column("Beam", "", ("Mark", "Beam mark", "Beam ID", "Beam name", "Beam no", "ID", "Name", "Member")),
    Column("Span", "", ("Span no", "Span number", "Bay")),
    Column("Story", "", ("Storey", "Level", "Floor")),
    Column("Label", "", ("ETABS label", "Frame label", "Unique name")),
    Column("Reversed", form="flag"),
    Column("Frame", "", ("Frame type", "Moment frame", "Seismic frame")),
    Column("Length", "length", ("Span length", "L")),
    *_each_side("support", "", "support kind", "support type", form="support"),
    *_each_side("width", "length", "support width"),
    Column("bw", "length", ("b", "Width", "Web width", "Beam width")),
    Column("h", "length", ("Depth", "Height", "Overall depth", "Beam depth")),
    Column("Cover", "length", ("Clear cover", "cc")),
    Column("bf", "length", ("Flange width",)),
    Column("hf", "length", ("Flange thickness", "Slab thickness")),
    Column("Flange"),
    Column("Web gap", "length"),
    Column("fc", "stress", ("Concrete strength", "fc prime"), "concrete"),
    Column("fy", "stress", ("Steel strength",), "steel"),
    Column("fyt", "stress", ("fys", "fyv", "Stirrup fy"), "steel"),
    Column("Top through", "", ("Top thru", "Top continuous", "Top bars", "Top"), "bars"),
    Column("Top left", "", ("Left top", "Top left extra"), "bars"),
    Column("Top left length", "length", form="reach"),
    Column("Top right", "", ("Right top", "Top right extra"), "bars"),
    Column("Top right length", "length", form="reach"),
    Column("Bottom through", "", ("Bottom thru", "Bot through", "Bottom continuous", "Bottom bars", "Bottom"), "bars"),
    Column("Bottom extra", "", ("Bot extra", "Extra bottom"), "bars"),
    Column("Extra from left", "length", form="reach"),
    Column("Extra from right", "length", form="reach"),
    Column("Side bars", "length", ("Skin bars",), "side bars"),
    Column("End hooks", "", ("End hook",), "hook"),
    Column("End stirrups", "length", ("End links", "End ties"), "stirrups"),
    Column("End zone", "length", ("End zone length",), "reach"),
    Column("Mid stirrups", "length", ("Middle stirrups", "Mid links", "Mid ties"), "stirrups"),
    Column("Stirrups", "length", form="stirrups"),
    Column("Stirrup shape"),
    Column("Stirrup hook", "", ("Stirrup hooks",), "stirrup hook"),
    *_each_side("girder depth", "length", "girder h"),
    *_each_side("hangers", "", "girder hangers", form="hangers"),
    *_each_side("stiffness", "stiffness", "girder stiffness"),
    *_each_side("drop", "length", "girder drop"),
    *_each_side("girder", "", "girder beam"),
    *_each_side("girder at", "length"),
    *_each_side("breadth", "length"),
    Column("Hangers", "length", form="placed"),
    Column("Dead", "line load", ("Dead load", "DL", "wD"), "load"),
    Column("Live", "line load", ("Live load", "LL", "wL"), "load"),
    Column("Density", "density"),
    Column("Unit weight", "unit weight"),
    Column("Aggregate", "length"),
    Column("Gravity load", "line load"),
    Column("Layer gap", "length"),
]
_SIZES = [f"{a} x {b}" for w in ("b", "W", "Width") for d in ("h", "D", "Depth") for a, b in ((w, d), (d, w))]
_FURTHER = [
    Column("Size", "length", ("Section", "Beam size", "Section size", "Dimensions", *_SIZES), "size"),
    Column("Clear span", "length", ("ln", "Clear length")),
    Column("Materials", "", ("Material",), "materials"),
    Column("Layer", "", ("Bar layer",)),
    *(Column(name, form="bars") for name in (*OF_A_LAYER, "Top mid", "Bottom left", "Bottom mid", "Bottom right")),
    *(Column(f"{name} length", "length", form="reach") for name in ("Top mid", "Bottom mid")),
    *(Column(f"Bottom {side} length", "length", form="reach") for side in ("left", "right")),
    *(Column(f"{face} lap", "length", (f"{face} laps", f"{face} splice"), "placed") for face in FACES),
    *(Column(f"{face} bundle") for face in FACES),
    Column("Side bar hooks", "", ("Side bar hook",), "hook"),
    Column("Flange bars", form="bars"),
    Column("Flange bars width", "length"),
    *_each_side("stirrups", "length", form="stirrups"),
    *_each_side("zone", "length", "zone length", form="reach"),
    *_each_side("hooks", "", "hook", form="hook"),
    *_each_side("storey above", "length", "story above"),
    *_each_side("storey below", "length", "story below"),
    *_each_side("held down"),
    *_each_side("redistribution", "percentage"),
    *_each_side("column ties", "length", "joint ties", form="ties"),
    *_each_side("column side cover", "length"),
    *_each_side("bars in core"),
    *(Column(f"{at} cover", "length", (f"Cover {at}",)) for at in (*FACES, "Side")),
    *(Column(name, "length") for name in ("Brace spacing", "Stirrup tail", "Leg spacing")),
    *(Column(name, "percentage") for name in ("Redistribution", "Sustained live")),
    Column("Inner stirrup size", form="bar size"),
    Column("SDL", "line load", ("SIDL", "Superimposed dead", "Superimposed dead load"), "load"),
    *(Column(by_area, "area load", (f"{by_area} load",)) for _, by_area in LINE_LOADS.values()),
    Column("Tributary width", "length", ("Tributary", "Trib width")),
    Column("Panels", "length", form="placed"),
    *(
        Column(f"Point {case}", "force", (f"{case} point", f"{case} point loads"), "placed")
        for case in ("dead", "live")
    ),
    Column("Point loads", "force", ("Point load",), "placed"),
    Column("Framing beams", "length", form="placed"),
    *_each_side("E moment", "moment"),
    *_each_side("W moment", "moment"),
]
COLUMNS = {name: Column(name) for name in (*OF_THE_BEAM, *OF_THE_SECTION, *OF_THE_STIRRUPS)}
COLUMNS |= {column.name: column for column in (*_PRINCIPAL, *_FURTHER)}
COLUMNS |= {
    both: Column(both, COLUMNS[one].kind, (), COLUMNS[one].form)
    for one, both in BOTH_ENDS.items()
    if both not in COLUMNS
}

_PLACES = {
    "left": ("left", "left end", "left support", "start", "end i", "l"),
    "mid": ("mid", "middle", "midspan", "centre", "center", "span", "m", "c"),
    "right": ("right", "right end", "right support", "end j", "r"),
    "ends": ("ends", "support", "supports"),
}
_STIRRUP_WORDS = ("stirrups", "stirrup", "links", "ties", "hoops")
_OTHER_NAMES = {
    **{
        f"{word}{bars} {place}": f"{face} {name}"
        for face, words in {"Top": ("top",), "Bottom": ("bottom", "bot", "btm")}.items()
        for word in words
        for bars in ("", " bars", " steel", " reinforcement")
        for name, places in _PLACES.items()
        for place in places
    },
    **{
        written: f"{name.capitalize().removesuffix('s')} stirrups"
        for word in _STIRRUP_WORDS
        for name, places in _PLACES.items()
        for place in (*places, name.removesuffix("s"))
        for written in (f"{word} {place}", f"{place} {word}")
    },
    **{f"{face} {side} total": f"{face} {side}" for face in FACES for side in ("left", "right")},
    **{f"Bottom {side} extra": f"Bottom {side}" for side in ("left", "right")},
    **{f"{face} {word}": f"{face} through" for face in FACES for word in ("cont", "bars cont", "bars continuous")},
    **dict.fromkeys(("Links", "Hoops"), "Stirrups"),
    **dict.fromkeys(("SFR", "Side face bars", "Web bars"), "Side bars"),
    **dict.fromkeys(("Supports", "Support type"), "Support"),
    "Column width": "Support width",
    "Story above": "Storey above",
    "Story below": "Storey below",
    "Joint ties": "Column ties",
    **dict.fromkeys(("Beam length", "Span c/c", "Length c/c"), "Length"),
    **dict.fromkeys(("ETABS", "ETABS member", "ETABS beam"), "Label"),
    "Concrete grade": "fc",
    "Steel grade": "fy",
}
BY_KEY = {key_of(other): COLUMNS[name] for other, name in _OTHER_NAMES.items()}
BY_KEY |= {key_of(name): column for column in COLUMNS.values() for name in (*column.synonyms, column.name)}
PRINCIPAL_KEYS = {
    key_of(name): column.name
    for column in (*(COLUMNS[name] for name in ("Perimeter", "Exposure", "Precast", "Torsion", "Coating")), *_PRINCIPAL)
    for name in (*column.synonyms, column.name)
}
# The template's sheet of explanations.
GUIDE_SHEET = "Guide"
REQUIRED = ("Beam", "Length", "Left support", "Left width", "Right support", "Right width", "bw", "h")


@cache
def givers(name: str) -> tuple[str, ...]:
    """The columns that can give this one's value, the most particular first."""
    other = BOTH_ENDS.get(name) or PART_OF.get(name)
    return (name, other) if other else (name,)
