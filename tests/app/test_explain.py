import json

import networkx as nx
import pytest
from simple_beams import cut_short, no_stirrups_given, saved, sound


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
