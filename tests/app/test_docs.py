"""The manual's examples, run as a reader would."""

import re
from pathlib import Path

import pytest
import yaml

import beamcheck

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


def test_the_beam_file_and_the_floor_pass():
    assert beamcheck.audit(yaml.safe_load(blocks("beam-file.md", "yaml")[0])).status == "pass"
    assert beamcheck.audit(ROOT / "examples" / "floor.yaml", strict=True).status == "pass"


def test_the_revision_in_the_guide_to_rules(cli, tmp_path):
    new, lint, test, diff, compare = commands("writing-rules.md")
    assert cli(*new).returncode == 0
    added = blocks("writing-rules.md", "yaml")[1].split("defines:\n")
    text = (ROOT / "rules" / "aci318-19" / "22.5.5.1.yaml").read_text(encoding="utf-8")
    text = text.replace("constants:\n", added[0]).replace("defines:\n", f"defines:\n{added[1]}")
    text = text.replace("root_fc_capped), 0)", "root_fc_capped), v_floor)")
    (tmp_path / "vc-floor" / "22.5.5.1.yaml").write_text(text, encoding="utf-8")
    assert cli(*lint).returncode == 0 and "k_lower" in cli(*test).stdout and "k_lower" in cli(*diff).stdout
    flips = cli(compare[0], ROOT / compare[1], *compare[2:]).stdout
    assert all(line.strip() in flips for line in blocks("writing-rules.md")[-1].splitlines())
