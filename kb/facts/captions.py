"""Words for the parts of the drawing that a subject stands on, for the slots of a rule's sentence."""

from collections.abc import Sequence

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.vocabulary import CAPTION, Function
from beamcheck.kb.facts.layout import Group

_MOST_NAMED = 4


def bars_in_words(groups: Sequence[Group]) -> str:
    """Such as "a (2-D25) and b (1-D20)"."""
    names = [f"{group.bar.mark} ({group.bar.count}-{group.bar.size})" for group in groups[:_MOST_NAMED]]
    names += [f"{len(groups) - _MOST_NAMED} more groups"] if len(groups) > _MOST_NAMED else []
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def the_bars(subject: Subject) -> str:
    groups = list(getattr(subject._place, "groups", ()))
    faces = {group.face for group in groups}
    if not groups:
        return "the bars"
    return f"{faces.pop() + ' ' if len(faces) == 1 else ''}bars {bars_in_words(groups)}"


def the_stirrups(subject: Subject) -> str:
    place = subject._place
    if place is None or place.zone is None:
        return "no stirrups" if place and getattr(subject, "Av", None) == 0 else "the stirrups"
    zone, unit = place.layout.beam.stirrups[place.zone], "mm" if place.layout.units == "SI" else "in"
    return f"{f'{zone.legs}-leg ' * (zone.legs != 2)}stirrups {zone.size} at {zone.spacing:.4g} {unit}"


def the_support(subject: Subject) -> str:
    seat = getattr(subject._place, "seat", None)
    return f"support {seat.support.id}" if seat else "the support"


def the_span(subject: Subject) -> str:
    span = getattr(subject._place, "span", None)
    return f"span {span.index + 1}" if span else "the span"


FUNCTIONS = {
    "the_bars": Function(the_bars, CAPTION, "text", "In a sentence: the subject's bars, by mark, number and size"),
    "the_stirrups": Function(the_stirrups, CAPTION, "text", "In a sentence: the subject's stirrups"),
    "the_support": Function(the_support, CAPTION, "text", "In a sentence: the subject's support"),
    "the_span": Function(the_span, CAPTION, "text", "In a sentence: the subject's span"),
}
