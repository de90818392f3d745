"""How a name in a rule is shown to a reader: as one of the standard's symbols, or as words."""

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

_GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eps": "ε", "theta": "θ", "lam": "λ", "mu": "μ"},
    **{"rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω", "xi": "ξ", "Delta": "Δ"},
}
_SMALL_WORDS = ("at", "by", "in", "is", "no", "of", "on", "to", "up")
_SHORT_SUFFIXES = ("min", "max")
# "cover" and "gap" are words; "fyt", "heff" and "xend" are symbols.
_WORDS = re.compile(r"[A-Za-z]{3,} .*|[a-z]{5,}|[b-df-hj-np-tw](?!eff|agg|end|ext)[aeiou][a-z]{1,2}")
_AREA_OVER_SPACING = re.compile(r"\(?A[^ /]*/s(?![a-z])")


class Rank(IntEnum):
    """Of several names for one value, the reader is given the highest."""

    WORDS = 0
    QUALIFIED = 1
    SYMBOL = 2
    CHOSEN = 3


class Label(NamedTuple):
    text: str
    rank: Rank
    meaning: str = ""
    # A position along the member, which US units give in feet and inches.
    position: bool = False

    @property
    def per_length(self) -> bool:
        """An area over a spacing is a length, but is never written as one."""
        return "/" in self.text and bool(_AREA_OVER_SPACING.match(self.text))

    @property
    def worded(self) -> bool:
        return self.rank == Rank.WORDS or bool(_WORDS.fullmatch(self.text))

    @property
    def statement(self) -> str:
        """For a name that is true or false."""
        return self.meaning or capitalised(self.text)


@lru_cache(maxsize=4096)
def label_of(name: str, symbol: str = "", meaning: str = "") -> Label:
    text, rank = (symbol, Rank.CHOSEN) if symbol else _symbol(name)
    # What follows a semicolon is a note for the writer of a rule.
    return Label(text, rank, meaning.partition("; ")[0], bool(re.fullmatch(r"x(\d|_.*)?", name)))


def _symbol(name: str) -> tuple[str, Rank]:
    """phi_Vn is φVn, As_min is As,min, Av_s is Av/s, and a name made of words stays words."""
    head, *rest = filter(None, name.split("_"))
    letters = head.rstrip("0123456789")
    if letters in _GREEK:
        base = _GREEK[letters] + head[len(letters) :]
        if rest and rest[0][0].isupper():
            text, rank = _symbol("_".join(rest))
            return base + text, rank
        base += rest.pop(0) if rest and len(rest[0]) <= 2 else ""
    elif head[0] == "A" and rest[:1] == ["s"]:
        base, rest = f"{head}/s", rest[1:]
    elif len(head) <= (3 if head[0].isupper() or head[:2] in ("ld", "fy") else 2) and head not in _SMALL_WORDS:
        base = "ℓ" + head[1:] if head[0] == "l" else head
    else:
        return in_words(name), Rank.WORDS
    plain = all(part in _SHORT_SUFFIXES or len(part) <= 2 for part in rest)
    return ",".join([base, *rest]), Rank.SYMBOL if plain else Rank.QUALIFIED


def in_words(name: str) -> str:
    return " ".join(_GREEK.get(word, word) for word in name.split("_") if word)


def capitalised(text: str) -> str:
    """A symbol keeps its case, since d and D differ."""
    first = re.match(r"[a-z]+(?=[ :;.-]|, |$)", text)
    is_word = first and (len(first[0]) > 2 or first[0] in ("a", "an", "it", "as", "if", *_SMALL_WORDS))
    return text[0].upper() + text[1:] if is_word else text


def uncapitalised(text: str) -> str:
    is_word = re.match(r"([A-Z][a-z]{2,}|A|An|It|No|In|On|At|To)(?=[ :;.-]|, |$)", text)
    return text[0].lower() + text[1:] if is_word else text
