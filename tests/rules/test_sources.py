"""A mark says how a rule was confirmed for the edition that it is used in, and not for some other one."""

import re
from pathlib import Path

import pytest
import yaml

from beamcheck.kb.audit import BUILTIN_PACKS, open_pack

# The public repositories that were read, by the edition that each is about.
REPOSITORIES = {
    "aci318-14": ("hhpadma/rc_beam_design", "Kodestruct/Kodestruct.Design"),
    "aci318-19": ("Ninjaa009/ACI318-19",),
    "aci318-25": ("wilterwhite/ingeo-structures", "Beicker29/StructureLab_RC", "albertp16/concretedesignpy"),
}


@pytest.mark.parametrize("name", REPOSITORIES)
def test_every_clause_is_marked_and_a_secondary_one_names_a_source_for_its_own_edition(name):
    clauses = [rule for rule in open_pack(name).clauses if not rule.reading]
    assert [rule.clause for rule in clauses if not rule.confirmed] == []
    sources = {rule.clause: "".join(rule.source) for rule in clauses if rule.confirmed == "secondary"}
    assert sources and [clause for clause, text in sources.items() if not text.startswith(REPOSITORIES[name])] == []


@pytest.mark.parametrize("name", ["aci318-14", "aci318-25"])
def test_an_edition_marks_no_clause_in_two_places(name):
    manifest = yaml.load((BUILTIN_PACKS / name / "pack.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    named = [*manifest["sources"], *(clause for listed in manifest.get("confirmed", {}).values() for clause in listed)]
    named += [file.stem for file in (BUILTIN_PACKS / name).glob("*.yaml")]
    assert sorted(clause for clause in set(named) if named.count(clause) > 1) == []


def test_the_page_of_readings_names_every_reading_and_no_other():
    page = (Path(__file__).parents[2] / "docs" / "readings.md").read_text(encoding="utf-8")
    files = {file.name for file in (BUILTIN_PACKS / "aci318-19" / "readings").iterdir()}
    assert set(re.findall(r"`([\w-]+\.yaml)`", page)) == files
