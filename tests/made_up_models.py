"""Small ETABS models, drawn in metres on two storeys: L1 at 4 m and L2 at 7 m."""

from beamcheck.kb.readers.etabs_model.building import open_building

HEAD = """$ CONTROLS
  UNITS  "KN"  "M"  "C"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "L2"  HEIGHT 3
  STORY "L1"  HEIGHT 4
  STORY "Base"  ELEV 0
$ MATERIAL PROPERTIES
  MATERIAL  "C28"  TYPE "Concrete"  WEIGHTPERVOLUME 24
  MATERIAL  "C28"  FC 28000
  MATERIAL  "Light"  TYPE "Concrete"  WEIGHTPERVOLUME 18  FC 21000
  MATERIAL  "A992"  TYPE "Steel"
$ FRAME SECTIONS
  FRAMESECTION  "C"  MATERIAL "C28"  SHAPE "Concrete Rectangular"  D 0.6 B 0.4
  FRAMESECTION  "Round"  MATERIAL "C28"  SHAPE "Concrete Circle"  D 0.5
  FRAMESECTION  "B"  MATERIAL "C28"  SHAPE "Concrete Rectangular"  D 0.6 B 0.3
  FRAMESECTION  "Small"  MATERIAL "C28"  SHAPE "Concrete Rectangular"  D 0.4 B 0.25
  FRAMESECTION  "Tee"  MATERIAL "C28"  SHAPE "Concrete Tee"  D 0.6 B 0.9
  FRAMESECTION  "W12"  MATERIAL "A992"  SHAPE "W12X26"
  SHELLPROP  "Wall"  PROPTYPE  "Wall"  MATERIAL "C28"  WALLTHICKNESS 0.25
$ OBJECTS
"""


class Plan:
    def __init__(self, *columns):
        self.points, self.records, self.count = {}, [], 0
        for place in columns:
            self.column(place)

    def point(self, place):
        return self.points.setdefault(place, f'"{len(self.points) + 1}"')

    def add(self, *records):
        self.records += records
        return self

    def column(self, place, more="", section="C", story="L1"):
        self.count += 1
        label, point = f'"C{self.count}"', self.point(place)
        return self.add(
            f"LINE {label} COLUMN {point} {point} 1", f'LINEASSIGN {label} "{story}" SECTION "{section}" {more}'
        )

    def beam(self, label, i, j, more="", section="B", kind="BEAM", down=0):
        return self.add(
            f'LINE "{label}" {kind} {self.point(i)} {self.point(j)} {down}',
            f'LINEASSIGN "{label}" "L1" SECTION "{section}" {more}',
        )

    def wall(self, label, i, j):
        a, b = self.point(i), self.point(j)
        return self.add(f'AREA "{label}" PANEL 4 {a} {b} {b} {a} 1 1 0 0', f'AREAASSIGN "{label}" "L1" SECTION "Wall"')

    def text(self):
        points = [f"POINT {name} {' '.join(map(str, place))}" for place, name in self.points.items()]
        return HEAD + "".join(f"  {record}\n" for record in (*points, *self.records, "END"))

    def saved(self, folder):
        (folder / "model.e2k").write_text(self.text(), encoding="utf-8")
        return folder / "model.e2k"

    def opened(self, folder, *forces):
        return open_building(self.saved(folder), forces)


def framed(building):
    """Each beam as its supports, with their faces in mm, and the members of each span between them."""

    def support(one):
        return (one.kind, round(one.start), round(one.end)) if one else "free"

    return {
        mark.partition("/")[2]: [support(spans[0].left)]
        + [part for span in spans for part in ("+".join(p.member.label for p in span.pieces), support(span.right))]
        for mark, spans in building.marks().items()
        if mark.startswith("L1/")
    }
