"""The text of a model, as ETABS writes it and as it arrives damaged."""

import random
import re
from pathlib import Path

import pytest
from made_up_models import Plan

from beamcheck.engine.errors import InputError
from beamcheck.kb import limits
from beamcheck.kb.readers.etabs_model.building import Building
from beamcheck.kb.readers.etabs_model.drafting import drafted_rows
from beamcheck.kb.readers.etabs_model.model import read_model

TEXT = (Path(__file__).parents[2] / "examples" / "building" / "model.e2k").read_text(encoding="utf-8")
VERSION_9 = """$ CONTROLS
  UNITS  "{force}"  "{length}"
  STORY "R"  HEIGHT {height}
  STORY "BASE"  ELEV 0
  MATERIAL  "CONC"  M 0.24  TYPE "ISOTROPIC"
  MATERIAL  "CONC"  DESIGNTYPE "CONCRETE"  FY {fy}  FC {fc}  FYS {fy}
  FRAMESECTION  "C300x300"  MATERIAL "CONC"  SHAPE "Rectangular"  D {d}  B {b}
  POINT "1"  0 0
  POINT "2"  {span} 0
  LINE  "C1"  COLUMN  "1"  "1"  1
  LINE  "C2"  COLUMN  "2"  "2"  1
  LINE  "B1"  BEAM  "1"  "2"  0
  LINEASSIGN  "C1"  "R"  SECTION "C300x300"  ANG  0
  LINEASSIGN  "C2"  "R"  SECTION "C300x300"  ANG  90
  LINEASSIGN  "B1"  "R"  SECTION "C300x300"
  END
"""


def rows(content):
    building = Building(read_model(content.encode() if isinstance(content, str) else content, "model.e2k"))
    return list(drafted_rows(building, building.units))


def line_of(words):
    return TEXT[: TEXT.index(words)].count("\n") + 1


@pytest.mark.parametrize(
    "saved",
    [
        TEXT.replace("\n", "\r\n"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-8-sig"),
        re.sub(r"(?<= )(\d+)\.(\d+)", r"\1,\2", TEXT),
        re.sub(r'" +(?=[A-Z]{2,} )', '"', TEXT),
        TEXT.replace("B350x550", 'V 14""x22"" (50%, [D])'),
        TEXT.replace("C30", "Hormigón").encode("cp1252"),
        TEXT.replace("  D 0.55", '\n  FRAMESECTION "B350x550" D 0.55'),
        TEXT.encode().replace(b"  END\n", b'$ LOG\n  STARTCOMMENTS\nLINE "saved \xa4\n  ENDCOMMENTS\n  END\n'),
    ],
    ids=["CRLF", "UTF-16", "mark", "commas", "no space", "odd name", "code page", "two lines", "log"],
)
def test_a_model_means_the_same_however_it_is_saved(saved):
    assert saved != TEXT and rows(saved) == rows(TEXT)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (("TON", "M", 3, 42000, 2800, 0.3, 0.25, 5), (5000, 250, 300, 27.46, 411.88, 300, 250, 3000)),
        (("KIP", "FT", 10, 8640, 576, 2, 1.5, 20), (240, 18, 24, 4000, 60000, 24, 18, 120)),
        (("KGF", "CM", 300, 4200, 210, 50, 30, 450), (4500, 300, 500, 20.59, 411.88, 500, 300, 3000)),
    ],
)
def test_units_and_sizes_come_from_the_numbers_and_never_from_a_name(values, expected):
    keys = ("force", "length", "height", "fy", "fc", "d", "b", "span")
    (row,) = rows(VERSION_9.format(**dict(zip(keys, values, strict=True))))
    columns = ("Length", "bw", "h", "fc", "fy", "Left width", "Right width", "Left storey below")
    assert tuple(row[column] for column in columns) == expected


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('POINT "2"  6 0', 'POINT "2"  6x 0', "where a number should"),
        ('POINT "2"  6 0', 'POINT "2"  6', "cut short"),
        ('POINT "2"  6 0', 'POINT "1"  6 0', "defined at line"),
        ('"B3"  BEAM  "2"', '"B3"  BEAM  "99"', "no POINT"),
        ('LINEASSIGN  "C2"  "L1"', 'LINEASSIGN  "C2"  "L9"', "no STORY"),
        ('LINEASSIGN  "C2"  "L1"', 'LINEASSIGN  "C2  "L1"', "quotation mark"),
        ('LINEASSIGN  "C2"  "L1"', 'LINEASSI  "C2"  "L1"', "damaged"),
        ('"B3"  "L2"  SECTION "B350x550"', '"B3"  "L2"  SECTION "B35"', "no FRAMESECTION"),
        ("D 0.55 B 0.35", "D 0.55", "no size B"),
        ('"KN"  "M"', '"KN"  "CUBIT"', "not a unit"),
        ('"L2"  HEIGHT 3.2', '"L2"', "no HEIGHT"),
        ('"L2"  HEIGHT 3.2', '"L2"  ELEV 0', "several towers"),
        ('"1.4D"  TYPE "Linear Add"', '"1.4D"  LOADCOMBO "1.4D" SF 1', "part of itself"),
    ],
)
def test_damage_is_refused_with_its_line(old, new, cause):
    with pytest.raises(InputError, match=cause) as refused:
        rows(TEXT.replace(old, new, 1))
    assert refused.value.location.line == line_of(old)


def test_a_model_cut_off_anywhere_is_refused_at_its_last_line():
    for end in range(100, TEXT.index("  END\n"), 197):
        with pytest.raises(InputError) as refused:
            rows(TEXT[:end])
        assert refused.value.location.line == TEXT[:end].rstrip().count("\n") + 1


def test_other_files_and_too_large_a_model_are_refused(monkeypatch):
    for content in (b"", b"PK\x03\x04 $ A", bytes(range(256)) * 9, b"Beam,Span\nB1,1\n"):
        with pytest.raises(InputError, match="not the text of an ETABS model"):
            rows(content)
    monkeypatch.setattr(limits, "MODEL_OBJECTS", 50)
    with pytest.raises(InputError, match="over 50 members"):
        rows(TEXT)


def mutated(chance):
    lines = TEXT.splitlines()
    odd = ["0", "-1", "1e300", "1E14", "1e-12", "nan", "3", "0,5", '""', '"1"', '"L1"', '"Base"', "BRACE", "ANG", "\0"]
    for _ in range(chance.randint(1, 4)):
        i, action = chance.randrange(len(lines)), chance.random()
        tokens = lines[i].split() or [""]
        tokens[chance.randrange(len(tokens))] = chance.choice([*odd, "", str(chance.uniform(-20, 20))])
        lines[i] = " ".join(tokens) if action < 0.8 else "" if action < 0.9 else chance.choice(lines)
    return "\n".join(lines)


def test_a_mutated_model_is_read_or_refused_and_loses_no_member():
    outcomes = set()
    for seed in range(200):
        try:
            building = Building(read_model(mutated(random.Random(seed)).encode(), "model.e2k"))
            list(drafted_rows(building, "SI"))
        except InputError as error:
            assert error.location.line or "no beam" in error.cause, seed
            outcomes.add("refused")
            continue
        audited = {piece.member for spans in building.framing.beams for span in spans for piece in span.pieces}
        assert audited | set(building.framing.left_out) == set(building.model.members), seed
        outcomes.add("read")
    assert outcomes == {"read", "refused"}


def purposes(**combinations):
    patterns = {"D": "Dead", "L": "Live", "E": "Seismic", "W": "Wind", "X": "Other"}
    plan = Plan().add('LOADCASE "R" TYPE "Response Spectrum"')
    for name, kind in patterns.items():
        plan.add(f'LOADPATTERN "{name}" TYPE "{kind}"', f'LOADCASE "{name}" TYPE "Linear Static" LOADPAT "{name}" SF 1')
    for name, terms in combinations.items():
        plan.add(f'COMBO "{name}" TYPE "{"Envelope" if name.startswith("env") else "Linear Add"}"')
        for factor, part in re.findall(r"(-?[\d.]+)(\w+)", terms):
            plan.add(f'COMBO "{name}" {"LOADCASE" if len(part) == 1 else "LOADCOMBO"} "{part}" SF {factor}')
        plan.add(*[f'COMBO "{name}" DESIGN "Concrete" COMBOTYPE "Strength"'] * ("chosen" in terms))
    return read_model(plan.text().encode(), "model.e2k").purposes


@pytest.mark.parametrize(
    ("terms", "strength", "seismic"),
    [
        ("1.2D 1.6L", True, False),
        ("1D 1L", False, False),
        ("1D 1L chosen", True, False),
        ("0.9D -1E", True, True),
        ("1D 0.7E", False, True),
        ("0.6D 0.7E", False, True),
        ("1D 1L 1E", None, True),
        ("1.2D 1W", True, False),
        # No combination shows that this wind, or this spectrum, is meant to have a greater factor.
        ("1D 0.6W", None, False),
        ("0.9D 0.2R", None, True),
        ("1D 1X", None, None),
        ("1.4gravity", True, False),
        ("1.2gravity 1R", True, True),
        ("1E", False, True),
    ],
)
def test_a_combination_is_left_out_only_if_it_is_surely_not_for_strength(terms, strength, seismic):
    assert purposes(gravity="1D 1L", sway="1.2D 1L 1E", tried=terms)["tried"] == (strength, seismic)


def test_an_envelope_is_kept_if_any_part_of_it_is():
    found = purposes(dead="1D", service="1D 1L", sway="0.9D 1E", env1="1dead 1service", env2="1service 1sway")
    assert found["env1"].strength is False and found["env2"].strength is not False
