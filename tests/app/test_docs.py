"""The manual's examples, run as a reader would."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

import beamcheck
from beamcheck.kb.model import BeamFile

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language=""):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return [body for kind, body in re.findall(r"^```(\w*)\n(.*?)^```", text, re.S | re.M) if kind == language]


def commands(page):
    return [line.split()[1:] for block in blocks(page) for line in block.splitlines() if line.startswith("beamcheck ")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)[^)]*\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_key_of_a_beam_file_is_described():
    schema = BeamFile.model_json_schema()
    keys = {key for part in (schema, *schema["$defs"].values()) for key in part.get("properties", ())}
    described = set(re.findall(r"`(\w+)`", (ROOT / "docs" / "beam-file.md").read_text(encoding="utf-8")))
    assert len(keys) > 100 and keys - described == set()


def test_the_beam_files_and_the_floor_pass():
    files = [yaml.safe_load(block) for block in blocks("beam-file.md", "yaml") if "beams:" in block]
    assert [beamcheck.audit(file).status for file in files] == ["pass", "pass"]
    assert beamcheck.audit(ROOT / "examples" / "floor.yaml", strict=True).status == "pass"


def test_the_revisions_in_the_guide_to_rules(cli, tmp_path):
    first, second, lint, test, diff, compare = commands("writing-rules.md")
    assert [cli(*command).returncode for command in (first, second)] == [0, 0]
    for name, text in zip(("9.7.3.5", "9.7.3.3", "OFFICE-1"), blocks("writing-rules.md", "yaml"), strict=True):
        (tmp_path / "office" / f"{name}.yaml").write_text(text, encoding="utf-8")
    shutil.copy(ROOT / "examples" / "continuous.yaml", tmp_path / "beams.yaml")
    assert [cli(*command).returncode for command in (lint, test)] == [0, 0]
    differences = cli(*diff).stdout
    assert all(text in differences for text in (blocks("writing-rules.md")[-2], "least_run", "OFFICE-1"))
    changes = cli(*compare).stdout
    assert all(line.strip() in changes for line in blocks("writing-rules.md")[-1].splitlines())
