"""Bars and stirrups that take several cells: a count beside a size, or a column for each layer."""

from beamcheck.kb.model.quantities import tidy
from beamcheck.kb.readers.schedule.columns import BY_KEY, COLUMNS, FACES
from beamcheck.kb.readers.schedule.notation import is_none

_SIZE = ("size", "dia", "diameter", "barsize", "ø", "φ")
_WORDS = {
    "bars": {
        "count": ("count", "no", "nos", "number", "qty"),
        "size": _SIZE,
        "layer 1": ("layer1", "1stlayer", "firstlayer", "row1"),
        "layer 2": ("layer2", "2ndlayer", "secondlayer", "row2"),
        "layer 3": ("layer3", "3rdlayer", "thirdlayer", "row3"),
    },
    "stirrups": {"size": _SIZE, "spacing": ("spacing", "pitch"), "legs": ("legs", "nooflegs")},
}
# The column whose size and legs serve the others that have none of their own.
_SHARED = {name: f"{face} through" for face in FACES for name in COLUMNS if name.startswith(face)}
_SHARED |= {name: "Stirrups" for name, column in COLUMNS.items() if column.form == "stirrups"}
# One of our columns, and a part of it.
Part = tuple[str, str]


def part_named(key: str) -> Part | None:
    """From a header's key, such as topleftdia. Stirrups have their zone before or after the part."""
    for form, parts in _WORDS.items():
        for part, word in ((part, word) for part, words in parts.items() for word in words if word in key):
            before, _, after = key.rpartition(word)
            column = BY_KEY.get(before + after) or BY_KEY.get(f"{before}s{after}")
            if column and column.form == form and before:
                return column.name, part
    return None


def complete(found: dict[Part, int], whole: set[str]) -> dict[str, dict[str, int]]:
    """The cells of each column, where they are enough for it. `whole` are the columns that have a cell of their own."""
    columns: dict[str, dict[str, int]] = {}
    for name in dict.fromkeys([*(name for name, _ in found), *sorted(whole)]):
        own = {part: i for (column, part), i in found.items() if column == name}
        shared = {part: i for (column, part), i in found.items() if column == _SHARED.get(name)}
        parts = {part: shared[part] for part in ("size", "legs") if part in shared} | own
        needed = {"count" if COLUMNS[name].form == "bars" else "spacing", "size"}
        unused = {*needed, "layer 1"} if name in whole else {"layer 1"} if needed <= parts.keys() else needed
        parts = {part: i for part, i in parts.items() if part not in unused}
        if parts and (name in whole or parts.keys() & {*needed, "layer 1", "layer 2"}):
            columns[name] = parts
    return columns


def joined(own: str, parts: dict[str, str], units: str) -> str:
    """As one cell would have it. `own` is what stands in the column itself, if it has a cell."""
    size = tidy(parts.get("size", ""))
    size = f"{'D' if units == 'SI' else '#'}{size}" if size.replace(".", "", 1).isdigit() else size
    if "count" in parts:
        own = parts["count"] if is_none(parts["count"]) else f"{parts['count']}-{size}"
    elif "spacing" in parts:
        own = parts["spacing"] if is_none(parts["spacing"]) else f"{size}@{parts['spacing']}"
    else:
        own = parts.get("layer 1", own)
    if not is_none(own) and not is_none(parts.get("legs", "")):
        return f"{own} ({parts['legs'].rstrip(' Ll')} legs)"
    layers = [own, parts.get("layer 2", ""), parts.get("layer 3", "")]
    while len(layers) > 1 and is_none(layers[-1]):
        layers.pop()
    return own if len(layers) == 1 else "/".join("0" if is_none(text) else text for text in layers)
