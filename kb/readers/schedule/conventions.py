"""The shorthand that offices use in two senses: which sense a schedule has, and which are still open."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from beamcheck.kb.model.sizes import ASTM
from beamcheck.kb.readers.entry import Question


class Senses(NamedTuple):
    """Each sense by its name in a setup file, with its words. The first is taken where nothing settles it."""

    words: dict[str, str]
    # What settles it, where that is not a line of the setup's notation.
    setting: str = ""


SENSES = {
    "hash": Senses({"astm": "{} is an ASTM bar", "mm": "{} is a diameter in millimetres"}),
    "plus": Senses({"sizes": "{} lies in one layer", "layers": "the + of {} starts the next layer"}),
    "support_bars": Senses({"extra": "{} is extra to the through bars", "total": "{} includes the through bars"}),
    "stirrup_count": Senses({"legs": "{} counts legs", "hoops": "{} counts hoops of two legs each"}),
    "stirrup_number": Senses(
        {"legs": "{} counts legs", "number": "{} counts the stirrups in the run, of two legs each"},
        "`stirrup_count: legs` or `stirrup_count: number`, under `notation` in a setup file",
    ),
    "d_bars": Senses({"diameter": "{} is a true diameter", "jis": "{} is a JIS or KS size"}),
    "side_bars": Senses({"each_face": "{} is on each face", "both_faces": "{} is shared between the two faces"}),
    "size": Senses({"width_first": "{} gives the width first", "depth_first": "{} gives the depth first"}),
    "concrete_grade": Senses({"cylinder": "{} is a cylinder strength", "cube": "{} is a cube strength"}),
    "span_share": Senses({"clear": "{} is a share of the clear span", "centres": "{} is a share of the Length"}),
    "zone": Senses(
        {"long": "the end stirrups run nearly to midspan", "short": "they stop after one spacing"}, "End zone"
    ),
    "stirrup_hook": Senses(
        {"90": "a standard stirrup hook is of 90 degrees", "135": "it is of 135 degrees"}, "Stirrup hook (90 or 135)"
    ),
}
_INCH_NUMBERS = frozenset(ASTM) - {10}
_METRIC_NUMBERS = frozenset(row[0] for row in ASTM.values()) - {10}
# No bar is rolled to this many millimetres.
_ONLY_ASTM = frozenset({3, 4, 5, 7, 11})
_HASH = re.compile(r"#\s?(\d{1,2})(?!\d)")


def hash_numbers(texts: Iterable[str]) -> frozenset[int]:
    return frozenset(int(number) for text in texts if "#" in text for number in _HASH.findall(text))


def hash_evidence(numbers: frozenset[int]) -> dict[str, int]:
    """Each sense of # that some number can only have, with that number."""
    shown = {"astm": numbers & _ONLY_ASTM, "mm": {n for n in numbers - _INCH_NUMBERS - _METRIC_NUMBERS - {10} if n > 5}}
    return {sense: min(found) for sense, found in shown.items() if found}


@dataclass
class Conventions:
    """One way of reading a beam. It keeps the questions that the reading has met."""

    units: str
    settled: dict[str, str] = field(default_factory=dict)
    # The numbers that follow # anywhere in the schedule.
    numbers: frozenset[int] = frozenset()
    # Whether some Size has its greater number first, as a depth would be.
    has_flat_sizes: bool = False
    # The open questions that this reading answers the other way.
    turned: frozenset[str] = frozenset()
    asked: dict[str, Question] = field(default_factory=dict)

    def sense(self, name: str, example: str = "") -> str:
        if name in self.settled:
            return self.settled[name]
        words, setting = SENSES[name]
        first, second = words
        if name not in self.asked:
            setting = setting or f"`{name}: {first}` or `{name}: {second}`, under `notation` in a setup file"
            self.asked[name] = Question(words[first].format(example[:40]), words[second].format(example[:40]), setting)
        return second if name in self.turned else first

    def ten_is_inch_pound(self) -> bool | None:
        """Whether a main bar of ASTM size 10 is 32 mm thick or 9.5; None if the schedule uses both series."""
        if not self.numbers & _METRIC_NUMBERS:
            return True
        return None if self.numbers & _INCH_NUMBERS and "hash" in self.settled else False
