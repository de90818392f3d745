"""Guesses what an unknown column holds, from the words of its header and the look of its cells."""

import re
import unicodedata
from collections import Counter
from contextlib import suppress
from functools import lru_cache
from statistics import median

from beamcheck.kb.model.quantities import Refused, parse_number, tidy
from beamcheck.kb.readers.schedule.notation import is_none, looks_like_steel
from beamcheck.kb.readers.schedule.setup import layer_named

# Words in Latin letters match the start of a word, without accents; the others match anywhere.
_WORDS = {
    "top": "top upper sup oben obere ust atas haut 上 상부 علوي بالا верх บน",
    "bottom": "bot btm lower inf unten untere alt bawah bas 下 하부 سفلي پایین ниж низ ล่าง",
    "left": "left izq esq gauche links$ sol kiri start inicio 左 좌 يسار چپ лев ซ้าย",
    "right": "right der dir droit rechts sag kanan 右 우 يمين راست прав ขวา",
    "mid": "mid cent medio meio milieu mitte feld orta tengah lapangan 中 중앙 وسط середин กลาง",
    "end": "end extrem apoy apoi appui auflager mesnet tumpuan support 端 支 단부 опор",
    "stirrups": (
        "stirrup link tie hoop shear estrib etrier cadre bugel etriye sengkang "
        "箍 あばら 늑근 스터럽 كانات خاموت хомут ปลอก"
    ),
    "side": "side skin sfr piel pele peau lateral govde pinggang 腰 腹",
    "count": "cant qty no\\.?$ n° nº num adet jumlah 支數 根数 本数",
    "size": "ø φ dia diam cap$ 直徑 直径",
    "spacing": "sep spac espac aralik jarak 間距 间距 간격",
    "Story": (
        "stor level floor nivel piso pavim andar etage niveau geschoss kat lantai 樓層 楼层 階 층 طابق طبقه этаж ชั้น"
    ),
    "Cover": "cover recub cobri enrob betondeck paspay selimut 保護層 保护层 かぶり 피복",
    "bw": "width ancho largura largeur breite genislik lebar base 寬 宽 幅 폭 عرض ширин กว้าง",
    "h": "depth height peralte altura hauteur hohe yukseklik tinggi 深 高 せい 춤 عمق ارتفاع высот ลึก",
    "Length": (
        "length span luz long vao compr portee lange spannweite aciklik panjang bentang "
        "長 长 跨 길이 경간 طول пролет ยาว"
    ),
    "Dead": "dead muerta permanent cm$ mati 靜載 恒载 고정",
    "Live": "live viva sobrecarga cv$ hidup 活載 活载 적재",
    "fc": "concret hormig beton$ fc$ f'c$ fcu fck grade$ 混凝土 コンクリート 콘크리트 бетон",
    "Beam": (
        "beam mark viga trabe poutre balken kiris balok marca nombre 編號 编号 符号 梁名 부호 كمرة تیر марка балка คาน"
    ),
}
_PLAIN = ("Story", "Cover", "bw", "h", "Length", "Dead", "Live", "fc", "Beam")
_SIZE = re.compile(r"[\d.,]+ ?\w{0,2} ?[x×*/] ?[\d.,]+ ?\w{0,2}", re.I)
# Bare numbers below these, in an SI schedule, are not millimetres.
_NOT_MILLIMETRES = {"bw": 100, "h": 250, "Length": 1500, "Support width": 150, "Cover": 10, "stirrups": 36}


@lru_cache(maxsize=1024)
def senses_of(header: str) -> set[str]:
    plain = unicodedata.normalize("NFKD", header.casefold().replace("ı", "i"))
    plain = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", plain))
    return {
        sense
        for sense, words in _WORDS.items()
        if any(re.search(rf"(?<![a-z]){word}" if word.isascii() else word, plain) for word in words.split())
    }


def look_of(cells: list[str]) -> str:
    """What most of the cells are: bars, stirrups, side bars, sizes, numbers, layers or text."""

    def look(text: str) -> str:
        if steel := looks_like_steel(text):
            return "side bars" if re.search(r"E\.?[FS]\.?$", text.upper()) else steel
        if _SIZE.fullmatch(tidy(text)):
            return "sizes"
        return "numbers" if re.fullmatch(r"[\d.,]+", tidy(text)) else "text"

    looks = Counter(look(text) for text in cells if not is_none(text))
    layers = {layer_named(text) for text in cells if text}
    if (
        None not in layers
        and {layer[0] for layer in layers if layer} >= {"Top", "Bottom"}
        and len(layers) * 2 <= len(cells)
    ):
        return "layers"
    return looks.most_common(1)[0][0] if looks else ""


def guess_column(header: str, cells: list[str], taken: set[str]) -> str:
    """Our column, or nothing."""
    senses, look = senses_of(header), look_of(cells)
    place = next((place for place in ("left", "right", "mid", "end") if place in senses), "")
    face = next((face.capitalize() for face in ("top", "bottom") if face in senses), "")
    if look == "side bars" or ("side" in senses and look != "numbers"):
        return "Side bars"
    if look == "stirrups":
        place = "left" if place == "end" and "Right stirrups" in taken else place
        return _of_stirrups(place)
    if look == "bars":
        if face:
            return _of_bars(face, place)
        return {"end": ""}.get(place, f"{place} bars".strip().capitalize())
    if look in ("sizes", "layers"):
        return "Size" if look == "sizes" else "Layer"
    part = next((part for part in ("count", "size", "spacing") if part in senses), "")
    if look == "numbers" and part and (face or "stirrups" in senses):
        return f"{_of_bars(face, place) if face else _of_stirrups(place)} {part}"
    if look == "numbers" and "end" in senses and "bw" in senses:
        return "Support width"
    fitting = [name for name in _PLAIN if name in senses and (look == "numbers" or name in ("Story", "Beam"))]
    return fitting[0] if fitting and not face else ""


def _of_bars(face: str, place: str) -> str:
    return f"{face} {'ends' if place == 'end' else place or 'through'}"


def _of_stirrups(place: str) -> str:
    return f"{place} stirrups".strip().capitalize()


def guess_unit(column: str, cells: list[str]) -> str:
    """The unit of an SI column's bare numbers, where they are too small to be millimetres."""
    least = _NOT_MILLIMETRES.get("stirrups" if column.lower().endswith(("stirrups", "spacing")) else column)
    numbers = []
    for text in cells if least else ():
        with suppress(Refused):
            numbers.append(parse_number(re.split("[@/]", tidy(text))[-1]))
    typical = median(number for number in numbers if number) if any(numbers) else None
    if least is None or typical is None or typical >= least:
        return ""
    return "m" if typical < least / 50 else "cm"
