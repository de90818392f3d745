"""What a load combination is for: as the model states it, or else as its name suggests."""

import re
from typing import NamedTuple

_EARTHQUAKE = re.compile(
    r"seis|sis|quake|spec|espec|deprem|gempa"
    r"|(?<![a-z])(e|eq[a-z]?|ev|eh|el|rsa?|qe|[sq]d?(?=[xy])|sp(?=[xy]))[ _-]?([xyz]{1,2}[pne]{0,2})?(?![a-z])",
    re.I,
)
_FACTORED_TERM = r"[\d.]* *\*? *\(? *(dead|live|wind|snow|rain|roof|s?i?dl?|ll?r?|sw|w[lxy]?|s|r|cm|cv|pp)[ )]*"
_WITHOUT_EARTHQUAKE = re.compile(rf"(?:[a-z]*\d* *[:=_] *)?(?=.*\d){_FACTORED_TERM}(?:[+-] *{_FACTORED_TERM})*", re.I)
_UNFACTORED_TERM = r"(1([.,]0*)? *\*? *)?(dead|live|s?i?dl?|ll?r?|sw|cm|cv|pp)"
_SERVICE = re.compile(
    rf"serv|(?<![a-z])(sls|asd|els)(?![a-z])|working|deflec|unfactored|^{_UNFACTORED_TERM}( *\+ *{_UNFACTORED_TERM})+$",
    re.I,
)


class Purpose(NamedTuple):
    """What a model says of one of its combinations. None is "cannot tell"."""

    strength: bool | None = None
    seismic: bool | None = None


def seismic_by_name(name: str) -> bool | None:
    """True for 1.2D+L+EX, False for 1.2D+1.6L, and None for DCon3."""
    if _EARTHQUAKE.search(name):
        return True
    # A bare S is snow in English and earthquake in Spanish.
    plain = len(name) <= 60 and _WITHOUT_EARTHQUAKE.fullmatch(name) and not re.search(r"(?<![a-z])s\b", name, re.I)
    return False if plain else None


def is_service_name(name: str) -> bool:
    """True for SLS1, Servicio and D+L."""
    return bool(_SERVICE.search(name[:100].strip()))
