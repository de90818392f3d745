"""Values as a reader sees them, in report units."""

import math
from typing import Any, NamedTuple

from beamcheck.engine.firing.memory import Subject
from beamcheck.engine.language.tree import Type
from beamcheck.engine.language.units import NUMBER, figure, report_unit
from beamcheck.engine.language.values import NotDefinedHere, Unknown, is_number


class Shown(NamedTuple):
    value: str
    unit: str = ""
    # For a finite number.
    number: float | None = None

    @property
    def text(self) -> str:
        return f"{self.value} {self.unit}" if self.unit else self.value


def rounded(value: Any, size: float) -> float | None:
    """Seven figures in a unit of this size; None for anything but a finite number."""
    if isinstance(value, (float, int)) and -math.inf < value < math.inf:
        return float(f"{value / size:.7g}") + 0.0
    return None


def shown(value: Any, type_: Type, system: str, figures: int = 4) -> Shown:
    unit, size = report_unit(type_.dimension or NUMBER, system)
    if isinstance(value, Unknown):
        ends = value.low, value.high
        if all(map(is_number, ends)) and any(map(math.isfinite, ends)):
            return Shown(f"[{figure(ends[0] / size, figures)} to {figure(ends[1] / size, figures)}]", unit)
        return Shown("not defined here" if isinstance(value, NotDefinedHere) else "unknown")
    if type_.base == "bool":
        return Shown("true" if value else "false")
    if is_number(value):
        return Shown(figure(value / size, figures), unit if math.isfinite(value) else "", rounded(value, size))
    if isinstance(value, Subject):
        return Shown(value._id or value._kind.replace("_", " "))
    if type_.base == "list":
        return Shown(f"{len(value)} × {type_.name.replace('_', ' ')}")
    # An object's default text holds its address, which differs from run to run.
    has_text = value is None or type(value).__str__ is not object.__str__
    return Shown(str(value) if has_text else type_.name or type(value).__name__)
