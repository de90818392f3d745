import pytest
from engine_toy import BODIES, VOCABULARY, rule_text, shelf, trace_of

from beamcheck.engine.errors import InputError
from beamcheck.engine.firing.run import run
from beamcheck.engine.packs import overlay
from beamcheck.engine.packs.pack import load_pack


def write_pack(folder, manifest, bodies):
    folder.mkdir(exist_ok=True)
    (folder / "pack.yaml").write_text(f"name: {folder.name}\n{manifest}", encoding="utf-8")
    for clause, body in bodies.items():
        (folder / f"{clause}.yaml").write_text(rule_text(clause, body), encoding="utf-8")
    return folder


@pytest.fixture
def load(tmp_path):
    builtin = tmp_path / "builtin"
    builtin.mkdir()
    write_pack(builtin / "base", "not_covered: {4: Paint, 5: Glue}", {**BODIES, "3": f"formerly: 12.10\n{BODIES['3']}"})
    return lambda manifest="", bodies=None: load_pack(
        write_pack(tmp_path / "office", f"extends: base\n{manifest}", bodies or {}), VOCABULARY, builtin
    )


def test_a_file_replaces_the_inherited_clause(load):
    pack = load("status: provisional", {"3": "for: peg\nrequire: reach <= w", "4": "for: shelf\nrequire: h <= w"})
    assert [f.status for f in run(pack, shelf()).findings[-2:]] == ["pass", "pass"]
    assert (pack.provisional, pack.extends, pack.not_covered) == (True, ("base",), {"5": "Glue"})
    assert pack.find("12.10") is pack.rules["3"]
    assert pack.rules["2.9"].file == "base/2.9.yaml"


def test_clauses_can_be_removed_swapped_and_moved_onto_a_removed_number(load):
    pack = load("removed: [3]\nrenumbered: {2.9: 2.10, 2.10: 2.9, 1.2: 3}")
    assert {clause: rule.original for clause, rule in pack.rules.items() if clause != rule.original} == {
        "2.9": "2.10",
        "2.10": "2.9",
        "3": "1.2",
    }
    assert {f.clause for f in run(pack, shelf()).findings if f.options} == {"2.9"}


@pytest.mark.parametrize(
    ("manifest", "cause"),
    [("removed: [9]", "no clause 9"), ("renumbered: {3: 2.9}", "two clauses"), ("titel: x", "mean 'title'")],
)
def test_a_faulty_manifest_names_its_line(load, manifest, cause):
    with pytest.raises(InputError, match=rf"pack\.yaml:3: .*{cause}"):
        load(manifest)


def test_packs_that_extend_each_other_are_refused(tmp_path):
    write_pack(tmp_path / "one", "extends: two", {})
    with pytest.raises(InputError, match=r"pack\.yaml:2: .*cycle"):
        load_pack(write_pack(tmp_path / "two", "extends: ../one", {}), VOCABULARY, tmp_path / "none")


def test_two_files_of_one_clause_are_refused(load, tmp_path):
    load()
    (tmp_path / "office" / "copy.yml").write_text(rule_text("7", BODIES["3"]), encoding="utf-8")
    with pytest.raises(InputError, match=r"copy\.yml:1: .*7\.yaml"):
        load("", {"7": BODIES["3"]})


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("require: __import__('os').getcwd()", "cannot be a name"),
        ("require: open('x')", "no function"),
        ("require: h.__class__", "cannot be a name"),
        ("require: (lambda → 1)()", "cannot read"),
        ("require: cuts[0]", "Subscript is not allowed"),
        ("require: !!python/name:os.getcwd x", "tag"),
        ("require: a < 9 ** 9 ** 9", "too large"),
        ("require: a < (1e90 ** 20) ** 20", "has no value"),
        ("require: a < 1" + "0" * 400, "not a number"),
        ("require: " + "(" * 300 + "p" + ")" * 300, "cannot read"),
        ("require: " + "not " * 400 + "p", "nested"),
        ("require: " + "{all_of: [" * 40 + "p" + "]}" * 40, "nest"),
        ("require: h <= 500", "length but `500` is number"),
        ("require: h <= 500 mm", "under `constants`"),
        ("require: h ** a > 0", "must be fixed"),
        ("require: h", "a condition is needed"),
        ("require: strenght > 0", "mean 'strength'"),
        ("require: wood == 'pines'", "mean 'pine'"),
        ("require: count(b for b in cut_boards(cuts)) > 0", "adds subjects"),
        ("require:", "has no value"),
        ("require: {all_of: []}", "at least 1"),
        ("require: [p]", "wrong shape"),
        ("defines: {m: n + 1, n: m}", "cycle: shelf.m"),
        ("defines: {boards: h}", "also defined in base/1.1.yaml:7"),
        ("defines: {h: w}", "given fact"),
        ("defines: {a.b: w}", "cannot be a name"),
        ("defines: {n: {cases: [{if: p, then: 1}]}}", "not complete"),
        ("defines: {n: {cases: [{if: p, then: h}, {else: 1}]}}", "one dimension"),
        ("defines: {n: {value: min(a, b)}}", "quote"),
        ("require: {all_of: [a < min(b, c)]}", "quote"),
        ("constants: {k: {SI: 1 mm, US: 1 psi}}\nrequire: p", "length in SI but stress"),
        ("constants: {k: 1 mm^999}\nrequire: p", "too large"),
        ("constants: {k: {SI: 1 mm}}\nrequire: p", "'US' is missing"),
        ("aplies: p\nrequire: p", "mean 'applies'"),
        ("demand: h\nrequire: p", "without capacity"),
    ],
    ids=lambda text: text[:30],
)
def test_a_faulty_rule_names_its_file_and_line(load, body, cause):
    with pytest.raises(InputError) as caught:
        load("", {"9": f"for: shelf\n{body}"})
    assert "office/9.yaml:6: " in str(caught.value)
    assert cause in str(caught.value)


def test_a_definition_cannot_wait_on_the_subjects_that_it_spawns(load):
    with pytest.raises(InputError, match=r"\.yaml:\d+: these definitions form a cycle"):
        load("", {"9": "for: peg\ndefines:\n  twin: add_peg(reach)"})


def test_the_cache_is_used_until_a_rule_changes_or_it_is_damaged(load, tmp_path, monkeypatch):
    monkeypatch.setenv("BEAMCHECK_CACHE", str(tmp_path / "cache"))
    merges, merge = [], overlay.merge
    monkeypatch.setattr(overlay, "merge", lambda layers: merges.append(1) or merge(layers))
    fresh, cached = run(load(), shelf()), run(load(), shelf())
    assert (len(merges), cached.findings) == (1, fresh.findings)
    assert trace_of(cached, cached.findings[4]) == trace_of(fresh, fresh.findings[4])
    (entry,) = (tmp_path / "cache").iterdir()
    entry.write_bytes(entry.read_bytes()[:-9])
    assert (run(load(), shelf()).findings, len(merges)) == (fresh.findings, 2)
    changed = load("", {"3": "for: peg\nrequire: reach <= w"})
    assert (run(changed, shelf()).findings[-1].status, changed.digest == fresh.pack.digest) == ("pass", False)


def test_a_cache_that_cannot_be_written_does_no_harm(load, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("BEAMCHECK_CACHE", str(tmp_path / "file" / "cache"))
    assert len(load().rules) == len(BODIES)
