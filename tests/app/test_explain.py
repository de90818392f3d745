import json
import re
from pathlib import Path

import networkx as nx
import pytest
import typer
from simple_beams import cut_short, no_stirrups_given, saved, sound

from beamcheck.cli import app

ROOT = Path(__file__).parents[2]


def test_the_tree_runs_from_the_verdict_to_input_lines(cli, tmp_path):
    saved(tmp_path, cut_short())
    text = cli("explain", "beams.yaml", "--format", "tree").stdout
    assert text.startswith("Beam B2: 9.7.3.3 at b:start: fail")
    assert "bars[b].from = 900  (beams.yaml:" in text and "(assumed)" in text


def test_it_says_why_a_clause_did_not_apply_and_what_would_decide(cli, tmp_path):
    path = saved(tmp_path, sound(), no_stirrups_given())
    excused = cli("explain", path, "--beam", "B1", "--clause", "9.7.3.3", "--subject", "a:start")
    assert "ends within a simple support" in excused.stdout
    assert "Missing: stirrups" in cli("explain", path, "--beam", "B3", "--clause", "9.5.1.1(b)").stdout


@pytest.mark.parametrize(("asked", "cited"), [("12.10.5", {"9.7.3.5"}), ("9.7.3", {"9.7.3.3", "9.7.3.5"})])
def test_old_numbers_and_sections_find_their_clauses(cli, tmp_path, asked, cited):
    data = json.loads(cli("explain", saved(tmp_path, sound()), "--clause", asked, "--format", "json").stdout)
    assert cited <= {node["clause"] for node in data["nodes"] if node["kind"] == "verdict"}


def test_the_graph_formats_hold_one_acyclic_graph(cli, tmp_path):
    path = saved(tmp_path, cut_short('B"<2>'))
    as_json, graphml, dot = (cli("explain", path, "--format", name).stdout for name in ("json", "graphml", "dot"))
    graph = nx.node_link_graph(json.loads(as_json), edges="edges")
    assert nx.is_directed_acyclic_graph(graph)
    assert set(nx.parse_graphml(graphml).edges) == set(graph.edges)
    assert dot.count('" -> "') == graph.number_of_edges()


@pytest.mark.parametrize("option", ["--beam", "--clause", "--subject"])
def test_an_unknown_name_is_bad_input(cli, tmp_path, option):
    done = cli("explain", saved(tmp_path, sound()), option, "77.7")
    assert done.returncode == 2 and "77.7" in done.stderr


def test_the_guide_to_explanations_shows_what_is_printed(cli, tmp_path):
    guide = (ROOT / "docs" / "explanations.md").read_text(encoding="utf-8")
    (_, first), (_, rule), (_, second) = re.findall(r"^```(text|yaml)\n(.*?)^```", guide, re.S | re.M)
    (tmp_path / "pack.yaml").write_text("name: ours\nextends: aci318-19\n")
    (tmp_path / "OFFICE-3.yaml").write_text(rule, encoding="utf-8")
    beams = ROOT / "examples" / "continuous.yaml"
    assert cli("explain", beams, "--clause", "9.7.3.3", "--subject", "b:start").stdout == first
    assert second in cli("explain", beams, "--code", tmp_path, "--clause", "OFFICE-3", "--no-fixes").stdout


def test_the_page_of_commands_names_every_command_and_option():
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    commands = typer.main.get_command(app).commands
    flags = {flag for command in commands.values() for option in command.params for flag in option.opts}
    names = [*commands, *commands["rules"].commands, *(flag for flag in flags if flag.startswith("--"))]
    assert len(names) > 30 and [name for name in names if f"`{name}" not in page] == []
