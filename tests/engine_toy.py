"""A small vocabulary and pack for the engine's tests: a shelf that spawns its boards."""

from beamcheck.engine.firing.memory import Memory
from beamcheck.engine.firing.run import run
from beamcheck.engine.language.vocabulary import Fact, Function, Kind, Vocabulary
from beamcheck.engine.packs.building import build_pack
from beamcheck.engine.packs.reading import read_rule
from beamcheck.engine.proofs.proof import Prover


def cut_boards(memory, cuts):
    boards = []
    for i, (name, length, load) in enumerate(cuts):
        facts = {"size": length, "load": load, "x": 100.0 * i, "combination": f"U{i}"}
        boards.append(memory.add("board", name, facts, i))
    for board, other in zip(boards, boards[1:] + boards[:1], strict=True):
        board.neighbour = other
    return boards


def add_peg(memory, size):
    return memory.add("peg", "peg", {"reach": size / 10})


VOCABULARY = Vocabulary(
    root="shelf",
    kinds={
        "shelf": Kind(
            "A shelf",
            {
                "h": Fact("length", "Height", lambda _: [("h",)]),
                "w": Fact("length", "Width", lambda _: [("w",)]),
                "strength": Fact("stress", "Strength", lambda _: [("strength",)]),
                **{name: Fact("number", "A number") for name in "abc"},
                **{name: Fact("bool", "A truth") for name in "pq"},
                "wood": Fact("one of oak pine", "Species"),
                "cuts": Fact("object Cuts", "The boards to cut", lambda _: [("cuts",)]),
                "pegs": Fact("[peg]", "Loose pegs"),
            },
        ),
        "board": Kind(
            "A board",
            {
                "size": Fact("length", "Length", lambda board: [("cuts", board._place)]),
                "load": Fact("force", "Load", derived=True),
                "x": Fact("length", "Position"),
                "combination": Fact("text", "Load case"),
                "neighbour": Fact("-> board", "The next board"),
            },
        ),
        "peg": Kind("A peg", {"reach": Fact("length", "Reach", derived=True), "low": Fact("number", "A number")}),
    },
    functions={
        "cut_boards": Function(cut_boards, ("object Cuts",), "[board]", "The boards", spawns=("board",)),
        "add_peg": Function(add_peg, ("length",), "-> peg", "A board's peg", spawns=("peg",)),
        "double": Function(lambda n: 2 * n, ("number",), "number", "Twice", monotone=True),
        "ignore": Function(lambda _: 1.0, ("number",), "number", "One"),
        "how_many": Function(lambda ns: float(len(ns)), ("each number",), "number", "A count"),
    },
)


def rule_text(clause, body, kind=None):
    kind = kind or ("requirement" if "require:" in body else "definition")
    return f"clause: {clause}\ntitle: Title\nkind: {kind}\nsummary: Summary.\n{body}\n"


BODIES = {
    "1.1": "for: shelf\ndefines:\n  boards: cut_boards(cuts)",
    "1.2": "for: board\ndefines:\n  peg: add_peg(size)",
    "2.1": """confirmed: recalled
constants: {k: {SI: 0.5 MPa^0.5, US: 6 psi^0.5}}
for: board
defines:
  resistance: k * sqrt(strength) * w * h
  shared: (resistance + neighbour.resistance) / 2""",
    "2.9": "for: board\nrequire: load <= shared",
    "2.10": """constants: {short: 500 mm}
for: board
applies: [{if: wood == 'pine', else: oak needs no check}, {if: load > 0, else: nothing stands on it}]
let: {half: resistance / 2}
require:
  any_of:
    light: load <= half
    stubby: {all_of: [size <= short, load <= resistance]}""",
    "3": "constants: {most: 60 mm}\nfor: peg\nrequire: reach <= most",
}


def pack_of(bodies):
    rules = [read_rule(rule_text(clause, body), f"{clause}.yaml") for clause, body in bodies.items()]
    return build_pack(rules, VOCABULARY)


def shelf(system="SI", **facts):
    """Each board resists 0.5 * sqrt(16) * 100 * 20 = 4000 N."""
    cuts = (("one", 400.0, 1000.0), ("two", 800.0, 5000.0), ("three", 450.0, 3000.0), (None, 100.0, 9e9))
    memory = Memory(system, "shelf")
    memory.add("shelf", "shelf", {"h": 20.0, "w": 100.0, "strength": 16.0, "wood": "pine", "cuts": cuts, **facts})
    return memory


def verdict(body, engine="compiled", **facts):
    """The one finding of a rule on the shelf itself."""
    (finding,) = run(pack_of({"1": f"for: shelf\n{body}"}), shelf(**facts), engine).findings
    return finding


def proof_of(fired, finding, describe=None):
    return Prover(fired.pack, fired.memory).proof(finding, describe)
