"""Tells a model's combinations for strength from those for service, and its seismic ones from the others."""

import re
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

from beamcheck.kb.readers.etabs_model.records import Record, Records, named
from beamcheck.kb.readers.forces.purposes import Purpose

# What each type of load pattern or case is, by the start of its name in the model.
_NATURES = {
    "dead": "(super ?)?dead",
    "live": "(reduc\\w+ |roof ?)?live|snow|rain",
    "earthquake": "seismic|quake|response spectrum|.*history",
    "wind": "wind",
}
_LATERAL = ("earthquake", "wind")
# Allowable-stress combinations put at most this on a lateral load, and a dead load outside this range.
_SERVICE_LATERAL, _RELIEVING_DEAD = 0.75, (0.6, 1.0)
# No gravity load has this factor in service.
_FACTORED = 1.2
# Each load, with its nature, and the greatest size of its factor.
Factors = dict[tuple[str, str], float]


def purposes_of(records: Records) -> dict[str, Purpose]:
    cases = _cases(records)
    combinations: dict[str, list[Record]] = defaultdict(list)
    for record in records["COMBO"]:
        combinations[record.text(0)].append(record)
    terms = {
        name: _terms(lines, ("LOADCASE", "LOADCOMBO", "LOAD", "COMBO", "SPEC")) for name, lines in combinations.items()
    }
    parts = {
        name: [part for key, part, _ in listed if "COMBO" in key and part in combinations]
        for name, listed in terms.items()
    }
    try:
        order = list(TopologicalSorter(parts).static_order())
    except CycleError as error:
        raise combinations[error.args[1][0]][0].fault("this combination is a part of itself") from None
    kinds = {name: kind.text("TYPE").lower() for name, kind in named(records["COMBO"]).items()}
    factors: dict[str, Factors] = {}
    for name in order:
        loads = [((factors if "COMBO" in key else cases).get(part), scale) for key, part, scale in terms[name]]
        factors[name] = _summed(loads, enveloped=kinds[name].startswith("enve"))
    strength = {name: _marked(combinations[name]) for name in order}
    for name in (name for name in order if strength[name] is None and _is_factored(factors[name])):
        strength[name] = True
    greatest = _summed([(factors[name], 1.0) for name in order if strength[name]], enveloped=True)
    for name in (name for name in order if strength[name] is None):
        if kinds[name].startswith("enve") and any(strength[part] is not False for part in parts[name]):
            continue
        strength[name] = False if _is_service(factors[name], greatest) else None
    bare = {name: Purpose(False, _is_seismic(loads)) for name, loads in cases.items()}
    return bare | {name: Purpose(strength[name], _is_seismic(factors[name])) for name in order}


def _nature(kind: str) -> str:
    return next((nature for nature, start in _NATURES.items() if re.match(start, kind[:60], re.I)), "other")


def _cases(records: Records) -> dict[str, Factors]:
    """In ETABS 9, a LOADCASE is what later versions call a pattern."""
    patterns = {name: {(name, _nature(load.text("TYPE"))): 1.0} for name, load in named(records["LOADPATTERN"]).items()}
    lines: dict[str, list[Record]] = defaultdict(list)
    for record in records["LOADCASE"]:
        lines[record.text(0)].append(record)
    cases = {name: {(name, "earthquake"): 1.0} for name in named(records["RSCASE"] + records["THCASE"])}
    for name, case in named(records["LOADCASE"]).items():
        nature = _nature(case.text("TYPE"))
        loads = [(patterns.get(part), scale) for _, part, scale in _terms(lines[name], ("LOADPAT",))]
        cases[name] = _summed(loads) if loads and nature == "other" and "ACCEL" not in case else {(name, nature): 1.0}
    return cases


def _terms(lines: list[Record], keys: tuple[str, ...]) -> list[tuple[str, str, float]]:
    terms = []
    for record in lines:
        found = dict(record.keys(1))
        for key in found.keys() & keys:
            terms.append((key, record.text(found[key]), record.number(found["SF"]) if "SF" in found else 1.0))
    return terms


def _summed(loads: list[tuple[Factors | None, float]], enveloped: bool = False) -> Factors:
    total: Factors = defaultdict(float)
    for factors, scale in loads:
        for load, factor in ({("", "other"): 1.0} if factors is None else factors).items():
            total[load] = max(total[load], abs(scale * factor)) if enveloped else total[load] + scale * factor
    return {load: factor for load, factor in total.items() if factor}


def _marked(lines: list[Record]) -> bool | None:
    """Whether the engineer chose it for the design of concrete: for strength, or for service alone."""
    marks = set()
    for record in lines:
        words = [(key, record.text(i).lower()) for key, i in record.keys(1) if key in ("DESIGN", "COMBOTYPE")]
        if ("DESIGN", "concrete") in words:
            marks.add(dict(words).get("COMBOTYPE", "strength") == "strength")
    return any(marks) if marks else None


def _greatest(factors: Factors, *natures: str) -> float:
    return max((abs(factor) for (_, nature), factor in factors.items() if nature in natures), default=0.0)


def _is_factored(factors: Factors) -> bool:
    dead = _greatest(factors, "dead")
    relieving = 0 < dead < _RELIEVING_DEAD[1] and _greatest(factors, *_LATERAL) >= 1
    return relieving or (dead > 0 and _greatest(factors, "dead", "live") >= _FACTORED - 1e-9)


def _is_service(factors: Factors, for_strength: Factors) -> bool:
    """Or a mere part of other combinations. Where in doubt it is not, and so it is kept."""
    natures = {nature for _, nature in factors}
    if "other" in natures or not natures:
        return False
    if natures.isdisjoint(_LATERAL):
        return _greatest(factors, "dead", "live") <= 1
    lateral = {load: abs(factor) for load, factor in factors.items() if load[1] in _LATERAL}
    if natures <= {*_LATERAL}:
        return lateral.keys() <= for_strength.keys()
    lighter = all(factor <= _SERVICE_LATERAL * for_strength.get(load, 0.0) for load, factor in lateral.items())
    relieving = _RELIEVING_DEAD[0] < _greatest(factors, "dead") < _RELIEVING_DEAD[1]
    return lighter and not relieving and max(lateral.values()) <= _SERVICE_LATERAL


def _is_seismic(factors: Factors) -> bool | None:
    natures = {nature for _, nature in factors}
    return True if "earthquake" in natures else None if "other" in natures or not natures else False
