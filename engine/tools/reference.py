"""Reference pages, generated from the packs."""

from collections.abc import Iterable, Sequence

from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.steps import Definition, natural_key
from beamcheck.engine.tools.diff import paired_rules, revised_steps


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def vocabulary_page(pack: Pack) -> str:
    vocabulary = pack.vocabulary
    page = (
        f"# Vocabulary\n\nWhat a rule may speak of, under {pack.name}.\n"
        "`beamcheck rules vocabulary` writes this page.\n\n"
        "A fact with no clause is given by the program; the others are defined by that clause. `-> kind` links to one\n"
        "subject, `[kind]` to several, and an `object` can only be passed to a function.\n"
    )
    page += "".join(kind_section(pack, name) for name in vocabulary.kinds)
    functions = [
        (f"`{name}({', '.join(f.params)}{', ...' * f.variadic})`", f"`{f.returns}`", f.meaning)
        for name, f in sorted(vocabulary.functions.items())
    ]
    return page + "\n## Functions\n\n" + _table(("Function", "Gives", "Meaning"), functions)


def kind_section(pack: Pack, name: str) -> str:
    kind = pack.vocabulary.kinds[name]
    given = [(f"`{fact}`", f"`{about.type}`", about.meaning, "") for fact, about in kind.facts.items()]
    steps = [step for step in pack.steps if type(step) is Definition and step.kind == name]
    steps.sort(key=lambda step: (natural_key(step.clause), step.line or 0))
    defined = [(f"`{step.name}`", f"`{step.value.type}`", step.meaning, step.clause) for step in steps]
    return f"\n## {name}\n\n{kind.meaning}.\n\n" + _table(("Fact", "Type", "Meaning", "Clause"), given + defined)


def coverage_page(base: Pack, packs: Sequence[Pack]) -> str:
    """`packs` are the base and those that extend it, in the order of their columns."""
    rows: dict[str, dict[str, str]] = {}
    for pack in packs:
        for old, new in paired_rules(base, pack):
            if new and not new.reading:
                revised = old is not None and bool(revised_steps(pack, new, base, old))
                row = rows.setdefault(new.original, {"title": (old or new).title})
                row[pack.name] = f"{new.clause}, {new.confirmed or 'unmarked'}" + ", **revised**" * revised
        for clause, how in pack.also_covered.items():
            first = next((c for c, text in base.also_covered.items() if text == how), clause)
            rows.setdefault(f"{first} ", {"title": how})[pack.name] = clause
    names = [pack.name for pack in packs]
    header = [pack.name + " (provisional)" * pack.provisional for pack in packs]
    covered = [
        (rows[key]["title"], *(rows[key].get(name, "none") for name in names)) for key in sorted(rows, key=natural_key)
    ]
    gaps: dict[str, dict[str, str]] = {}
    for pack in packs:
        for clause, why in pack.not_covered.items():
            gaps.setdefault(why, {})[pack.name] = clause
    return (
        "# Clauses covered\n\n`beamcheck rules coverage` writes this page from the packs.\n\n"
        "Each cell gives the edition's own number, and how the rule was confirmed: `text` against the standard's\n"
        "text, `secondary` against other people's notes or programs, `recalled` from a model's memory alone.\n"
        f"**Revised** means that it differs from {base.name}. A clause with no mark has no rule of its own, and\n"
        "its row says how it is met. Prestressed beams are outside all three packs.\n\n"
        + _table(("Rule", *header), covered)
        + "\n## Not covered\n\nA report names those of these that could matter to its beams.\n\n"
        + _table(("Subject", *header), ((why, *(where.get(name, "") for name in names)) for why, where in gaps.items()))
    )
