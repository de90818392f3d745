"""Turns a saved file into text, whatever encoding it was saved in."""

import re
import unicodedata
from pathlib import Path

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.yaml_source import unicode_text

# The first and last of the bytes that open a common character. Korean text is common Chinese too, so it comes first.
_COMMON = {"cp949": (0xB0, 0xC8), "cp932": (0x82, 0x98), "gbk": (0xB0, 0xD7), "cp950": (0xA4, 0xC6)}
_CODE_PAGES = ("cp1252", "cp1251", "cp1256", "cp1250", "cp1253", "cp1254", "cp1255", *_COMMON, "cp874")
_SCRIPTS = {"cp1251": "CYRILLIC", "cp1256": "ARABIC", "cp1253": "GREEK", "cp1255": "HEBREW", "cp874": "THAI"}


def decode(content: bytes, file: str) -> tuple[str, list[str]]:
    """The text, and a note if its encoding had to be inferred."""
    text = unicode_text(content)
    if text is not None:
        return text, []
    sample = b" ".join(re.findall(rb"[A-Za-z]?[\x80-\xff][\x40-\xff]*", content[: 2**20])[:500])
    for page in sorted(_CODE_PAGES, key=lambda page: -_likelihood(sample, page)):
        try:
            text = content.decode(page)
        except UnicodeError:
            continue
        return text, [f"{file} is not Unicode and was read as {page}; if names look wrong, save it as UTF-8."]
    raise InputError(Location(file), "is not text in any known encoding", "save it as UTF-8")


def refuse_a_model(path: Path) -> None:
    if path.suffix.lower() in (".e2k", ".$et"):
        raise InputError(Location(str(path)), "this is an ETABS model", "pass it with --model")


def _likelihood(sample: bytes, page: str) -> float:
    """Western text has accents among plain letters; other scripts come in whole words of their own letters."""
    try:
        words = sample.decode(page).split()
    except UnicodeError:
        return -1.0
    foreign = [word for word in words if sum(not c.isascii() for c in word) >= max(2, len(word) - 1)]
    if len(foreign) * 2 < len(words) or not foreign:
        return 0.0
    letters = [c for word in foreign for c in word if not c.isascii()]
    script = _SCRIPTS.get(page, "LATIN")
    if page in _COMMON:
        return sum(_is_common(c, page) for c in letters) / len(letters)
    native = sum(_is_letter(c) and unicodedata.name(c, "?").split()[0] == script for c in letters) / len(letters)
    # A wrong page scatters capitals through a word.
    tidy_case = sum(word[1:] in (word[1:].lower(), word.upper()[1:]) for word in foreign) / len(foreign)
    # Almost any bytes are letters in Latin, and in Thai.
    return native * tidy_case * {"LATIN": 0.5, "THAI": 0.85}.get(script, 1.0)


def _is_letter(character: str) -> bool:
    return character.isalpha() or unicodedata.category(character) == "Mn"


def _is_common(character: str, page: str) -> bool:
    code, (first, last) = character.encode(page, "replace"), _COMMON[page]
    # Korean and Chinese keep their common characters where the second byte is high too.
    return len(code) == 2 and first <= code[0] <= last and (code[1] > 0xA0 or page in ("cp932", "cp950"))
