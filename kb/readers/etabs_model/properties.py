"""The units, materials and sections of a model, in N and mm."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb.model.quantities import Refused, unit_size
from beamcheck.kb.readers.etabs_model.records import EXPORT_AGAIN, OTHER_SECTION, Properties, Records, named

# Under these codes, ETABS takes FC for the strength of a cube.
_CUBE_CODES = re.compile(r"IS ?456|BS ?8110|Chinese|Hong Kong|Singapore", re.I)
# Unit weights of lightweight concrete, in N/mm³. A material with next to none is a modelling device.
_LIGHT = (10e-6, 21e-6)
_BAR_MATERIALS = ("LONGBARMATERIAL", "CONFINEBARMATERIAL")


class Stated(NamedTuple):
    value: float
    at: Location


@dataclass(frozen=True)
class Section:
    name: str
    at: Location
    # rectangle, circle, or the model's own word for another shape.
    shape: str
    depth: float
    breadth: float
    concrete: bool
    fc: Stated | None = None
    fy: Stated | None = None
    fyt: Stated | None = None
    lightweight: bool = False


class Library:
    def __init__(self, records: Records, file: str) -> None:
        self.length, self.force, self.units = _units(records, file)
        self.materials = named(records["MATERIAL"])
        self.frames, self.shells = named(records["FRAMESECTION"]), named(records["SHELLPROP"])
        self.reinforcement = named(records["CONCRETESECTION"])
        self.otherwise_defined = {record.text(0) for record in records[OTHER_SECTION]}
        self.preferences = {
            key: record.text(index)
            for record in records["CONCRETEPREFERENCE"]
            for key, index in record.keys(0)
            if key in ("CODE", "SDC", "SDS")
        }
        self.cubes = bool(_CUBE_CODES.search(self.preferences.get("CODE", "")))
        self._sections: dict[tuple[str, str], Section] = {}

    def section(self, assigned: Properties) -> Section | None:
        """Of a beam or a column. None for a line that is no member."""
        key = name, overwrite = assigned.text("SECTION"), assigned.text("MATERIALOVERWRITE")
        if name not in self.frames:
            return self._absent(assigned, "FRAMESECTION")
        if key not in self._sections:
            frame = self.frames[name]
            word = frame.text("SHAPE")
            shape = {"rectangular": "rectangle", "circle": "circle"}.get(word.lower().removeprefix("concrete "), word)
            depth = self._size(frame, shape in ("rectangle", "circle"), "D")
            breadth = depth if shape == "circle" else self._size(frame, shape == "rectangle", "B")
            section = Section(name, frame.at("D", "SHAPE"), shape or "unknown", depth, breadth, True)
            self._sections[key] = self._with_material(section, frame, overwrite)
        return self._sections[key]

    def shell(self, assigned: Properties) -> Section | None:
        """Of a wall or a slab, with its thickness as its breadth."""
        name = assigned.text("SECTION")
        if name not in self.shells:
            return self._absent(assigned, "SHELLPROP")
        shell, keys = self.shells[name], ("WALLTHICKNESS", "SLABTHICKNESS", "TM")
        thickness = self._size(shell, False, *keys)
        section = Section(name, shell.at(*keys), "rectangle" if thickness else "unknown", 0.0, thickness, True)
        return self._with_material(section, shell, "")

    def _absent(self, assigned: Properties, keyword: str) -> Section | None:
        name = assigned.text("SECTION")
        if name.upper() in ("", "NONE"):
            return None
        if name in self.otherwise_defined:
            return Section(name, assigned.at("SECTION"), "unknown", 0.0, 0.0, True)
        raise InputError(assigned.at("SECTION"), f"no {keyword} defines the section {name[:60]!r}", EXPORT_AGAIN)

    def _size(self, section: Properties, needed: bool, *keys: str) -> float:
        size = (section.number(*keys) or 0.0) * self.length
        if size < 0 or (needed and not size):
            raise section.first.fault(f"the section {section.first.text(0)[:60]!r} has no size {keys[0]}")
        return size

    def _with_material(self, section: Section, defined: Properties, overwrite: str) -> Section:
        name = overwrite if overwrite in self.materials else defined.text("MATERIAL")
        if not name:
            return replace(section, concrete=not re.search("steel|auto", section.shape, re.I))
        if name not in self.materials:
            raise InputError(defined.at("MATERIAL"), f"no MATERIAL defines {name[:60]!r}", EXPORT_AGAIN)
        material, bars = self.materials[name], self.reinforcement.get(section.name)
        main, ties = (self.materials.get(bars.text(key)) if bars else None for key in _BAR_MATERIALS)
        weight = (material.number("WEIGHTPERVOLUME", "W") or 0.0) * self.force / self.length**3
        return replace(
            section,
            concrete=material.text("DESIGNTYPE", "TYPE").lower() == "concrete",
            fc=None if self.cubes else self._stress(material, "FC"),
            # ETABS 9 keeps the strengths of the bars with the concrete.
            fy=self._stress(main or material, "FY"),
            fyt=self._stress(ties, "FY") if ties else self._stress(material, "FYS"),
            lightweight=_LIGHT[0] < weight < _LIGHT[1],
        )

    def _stress(self, material: Properties, key: str) -> Stated | None:
        value = material.number(key)
        return Stated(value * self.force / self.length**2, material.at(key)) if value else None


def _units(records: Records, file: str) -> tuple[float, float, str]:
    """The model's unit of length in mm, its unit of force in N, and their system."""
    if not records["UNITS"]:
        raise InputError(Location(file, 1), "the model states no UNITS", EXPORT_AGAIN)
    record = records["UNITS"][0]
    force, length = record.text(0).lower(), record.text(1).lower()
    try:
        sizes = unit_size("length", length, "SI"), 1e3 * unit_size("force", {"ton": "tonf"}.get(force, force), "SI")
    except Refused as refusal:
        raise record.fault(refusal.cause, "export the model in kN and m, or in kip and in") from None
    return *sizes, "US" if length in ("in", "ft") else "SI"
