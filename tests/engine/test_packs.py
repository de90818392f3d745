from pathlib import Path

import pytest
from engine_toy import BODIES, VOCABULARY, proof_of, rule_text, shelf

from beamcheck.engine import errors
from beamcheck.engine.errors import InputError
from beamcheck.engine.firing import statements
from beamcheck.engine.firing.run import run
from beamcheck.engine.packs import building, cache
from beamcheck.engine.packs.loading import load_pack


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


def test_a_new_edition_inherits_no_mark_and_no_source(load):
    marks = "confirmed: {text: [1.2]}\nsources: {3: Lecture notes}"
    rules = load(f"new_edition: true\n{marks}").rules
    assert [rules[clause].confirmed for clause in ("1.2", "3", "2.9")] == ["text", "secondary", "recalled"]
    assert rules["3"].source == ("Lecture notes",)
    assert load(marks).rules["2.9"].confirmed != "recalled"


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
    merges, merge = [], building.merge
    monkeypatch.setattr(building, "merge", lambda layers: merges.append(1) or merge(layers))
    fresh, cached = run(load(), shelf()), run(load(), shelf())
    assert (len(merges), cached.findings) == (1, fresh.findings)
    assert proof_of(cached, cached.findings[4]).nodes == proof_of(fresh, fresh.findings[4]).nodes
    (entry,) = (tmp_path / "cache").iterdir()
    entry.write_bytes(entry.read_bytes()[:-9])
    assert (run(load(), shelf()).findings, len(merges)) == (fresh.findings, 2)
    changed = load("", {"3": "for: peg\nrequire: reach <= w"})
    assert (run(changed, shelf()).findings[-1].status, changed.digest == fresh.pack.digest) == ("pass", False)


def test_a_cache_that_cannot_be_written_does_no_harm(load, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("BEAMCHECK_CACHE", str(tmp_path / "file" / "cache"))
    assert len(load().rules) == len(BODIES)


def amend(tmp_path, load, clause, body, manifest=""):
    load()
    (tmp_path / "office" / f"{clause}.yaml").write_text(f"amends: '{clause}'\n{body}\n", encoding="utf-8")
    return load(manifest)


def statuses(pack, clause):
    return [f.status for f in run(pack, shelf()).findings if f.clause == clause]


def test_an_amendment_changes_one_constant_and_is_cited_for_it(load, tmp_path):
    # The pegs reach 40, 45 and 80 mm.
    assert sorted(statuses(load(), "3")) == ["fail"]
    pack = amend(tmp_path, load, "3", "constants: {most: 80 mm}")
    assert (statuses(pack, "3"), pack.changed, pack.edition) == (["pass"], ("3",), "base")
    assert str(pack.rules["3"].constants["most"].location).endswith("office/3.yaml:2")
    assert pack.requirements["3"][0].file == "base/3.yaml"


def test_an_amendment_adds_a_let_before_the_one_that_reads_it(load, tmp_path):
    # Board three carries 3000 N and is 450 long; a quarter of 4000 N would not do, and it is not stubby at 400.
    body = "constants: {short: 400 mm}\nlet:\n  half: share * resistance\n  share: 0.75"
    assert statuses(amend(tmp_path, load, "2.10", body), "2.10") == ["pass", "fail", "pass"]
    assert statuses(amend(tmp_path, load, "2.10", body.replace("0.75", "0.74")), "2.10") == ["pass", "fail", "fail"]


def test_an_amendment_can_add_a_part(load, tmp_path):
    pack = amend(tmp_path, load, "2.9", "for: shelf\nrequire: h > w")
    assert [(s.kind, s.line) for s in pack.requirements["2.9"]] == [("board", 6), ("shelf", 3)]


@pytest.mark.parametrize(
    ("clause", "body", "cause"),
    [
        ("3", "constants: {mostt: 80 mm}", "3.yaml:2: nothing in 3 reads mostt. Did you mean 'most'"),
        ("2.10", "let: {haf: 0}", "2.10.yaml:2: nothing in 2.10 reads haf"),
        ("8", "constants: {most: 80 mm}", "8.yaml:1: no clause 8 is inherited"),
        ("3", "require: reach <= nowhere", "office/3.yaml:2: unknown name"),
        ("3", "part: 2\nrequire: reach <= w", "3.yaml:2: 3 has no part 2"),
    ],
)
def test_a_faulty_amendment_names_its_own_line(load, tmp_path, clause, body, cause):
    with pytest.raises(InputError, match=cause):
        amend(tmp_path, load, clause, body)


def test_a_removed_rule_still_lends_its_definitions_and_is_listed_as_not_covered(load):
    pack = load("removed: [1.2, 2.1, 2.10]")
    assert statuses(pack, "2.9") == statuses(load(), "2.9") == ["pass", "fail", "pass"]
    assert statuses(pack, "3") == ["fail"]
    assert pack.not_covered["2.10"] == "Title (removed by office)"
    assert pack.definitions["board", "shared"].clause == "2.1 of base"


def test_statements_hold_only_where_their_conditions_might(load):
    bodies = {
        "6": "for: board\nwhere: size > 20 * h and load < shared\nassumes: A board of {size} is not knotted.",
        "7": "for: shelf\nwhere: p\nbears_on: 4",
    }
    pack = load("", bodies)
    fired = run(pack, shelf(p=False))
    assert statements.assumptions(pack, fired.memory) == ["A board of 450 mm is not knotted."]
    assert statements.not_covered(pack, fired.memory) == ["5"]
    assert statements.not_covered(pack, run(pack, shelf()).memory) == ["4", "5"]


def test_the_key_of_the_cache_covers_every_file_of_the_engine(monkeypatch):
    read, read_bytes = set(), Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda path: read.add(path) or read_bytes(path))
    cache.key([], VOCABULARY, None)
    engine = Path(errors.__file__).parent
    assert read == set(engine.rglob("*.py")) and engine / "proofs" / "proof.py" in read


def sharer(constant):
    return {"7": f"constants: {{limit: {constant}}}\nfor: peg\nrequire: reach <= limit"}


def test_a_shared_constant_follows_an_amendment_of_its_clause_under_any_number(load, tmp_path):
    # The pegs reach 40, 45 and 80 mm.
    assert "fail" in statuses(load("", sharer("{as_in: 3, name: most}")), "7")
    top = write_pack(tmp_path / "top", "extends: ../office\nrenumbered: {3: 33}", {})
    (top / "33.yaml").write_text("amends: '33'\nconstants: {most: 80 mm}", encoding="utf-8")
    assert set(statuses(load_pack(top, VOCABULARY, tmp_path / "builtin"), "7")) == {"pass"}


@pytest.mark.parametrize(
    ("manifest", "bodies"),
    [("removed: [3]", {}), ("", {"3": "constants: {most: 2}\nfor: peg\nrequire: reach <= most * w"})],
)
def test_a_shared_constant_keeps_its_value_when_its_clause_no_longer_states_it(load, tmp_path, manifest, bodies):
    before = load("", sharer("{as_in: 3, name: most}")).rules["7"].constants["limit"].values
    top = write_pack(tmp_path / "top", f"extends: ../office\n{manifest}", bodies)
    assert load_pack(top, VOCABULARY, tmp_path / "builtin").rules["7"].constants["limit"].values == before


def test_amending_a_shared_constant_where_it_is_used_leaves_its_clause_alone(load, tmp_path):
    load("", sharer("{as_in: 3, name: most}"))
    top = write_pack(tmp_path / "top", "extends: ../office", {})
    (top / "7.yaml").write_text("amends: '7'\nconstants: {limit: 80 mm}", encoding="utf-8")
    pack = load_pack(top, VOCABULARY, tmp_path / "builtin")
    assert (set(statuses(pack, "7")), statuses(pack, "3")) == ({"pass"}, ["fail"])


@pytest.mark.parametrize(
    ("constant", "words"),
    [
        ("{as_in: 99}", "no clause 99"),
        ("{as_in: 3}", "3 has no constant limit"),
        ("{as_in: 7}", "from another clause"),
        ("{as_in: 3, value: 1 mm}", "as_in and no value"),
        ("{name: most, value: 1 mm}", "as_in and no value"),
    ],
)
def test_a_shared_constant_must_name_the_one_place_where_it_is_stated(load, constant, words):
    with pytest.raises(InputError, match=rf"(?s)7\.yaml:\d+.*{words}"):
        load("", sharer(constant))
