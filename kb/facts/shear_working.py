"""Says, for an explanation, which section a design shear comes from."""

from math import isclose

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.values import is_number
from beamcheck.engine.language.vocabulary import Sheet


def show_design_shear(sheet: Sheet, shear: Subject) -> None:
    curve = shear.beam.forces.demand.shear
    for face in (face for face in shear.beam.support_faces if face._place.span is shear._place.span):
        offset, added = face.shear_offset, getattr(face, "shear_added_back", 0.0)
        if not (is_number(offset) and is_number(added)) or abs(shear.x - face.x) > offset + 1e-3:
            continue
        at_section = curve.at(face.x + face.inward * offset, int(-face.inward if offset else face.inward))
        sheet.know("at_face", curve.at(face.x, int(face.inward)), "force")
        sheet.know("offset", offset, "length")
        sheet.know("Vd", at_section, "force", symbol="Vu,d")
        if not offset and isclose(shear.Vu, at_section):
            sheet.say("The shear is taken at the face, since the conditions of 9.4.3.2 for taking it at d do not hold.")
        elif offset and isclose(shear.Vu, at_section + added):
            sheet.say(
                "The shear is {at_face} at the face, and {Vd} at the critical section, {offset} from it (9.4.3.2)."
            )
            if added:
                sheet.use("added", face, "shear_added_back")
                sheet.result("Vd + added")
