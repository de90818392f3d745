"""beamcheck rules, and beamcheck schema"""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from typer import Argument, Exit, Option

from beamcheck.cli import options
from beamcheck.engine.errors import InputError, did_you_mean
from beamcheck.output import say

if TYPE_CHECKING:
    from beamcheck.engine.packs.pack import Pack
    from beamcheck.engine.tools.diff import Change

_MOST_DOWNSTREAM = 6

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read, write and test rule packs.")
PackArgument = Annotated[
    str | None, Argument(metavar="[PACK]", help="A built-in pack or a folder; by default, all built in.")
]


def _pack(name: str | None) -> "Pack":
    from beamcheck.kb.audit import DEFAULT_PACK, open_pack

    return open_pack(name or DEFAULT_PACK)


def _packs(name: str | None) -> "list[Pack]":
    from beamcheck.engine.packs.folders import builtin_packs
    from beamcheck.kb.audit import BUILTIN_PACKS

    return [_pack(each) for each in ([name] if name else builtin_packs(BUILTIN_PACKS))]


def _title(pack: "Pack") -> str:
    return f"{pack.name}{' (provisional)' * pack.provisional}"


@app.command("list")
def list_rules(pack: Annotated[str | None, Argument(metavar="[PACK]")] = None, code: options.Code = None) -> None:
    """List a pack's rules, and what it does not cover."""
    loaded = _pack(pack or code)
    rules = [
        f"{r.clause:<24} {r.kind:<12} {'reading' if r.reading else r.confirmed or '':<10} {r.title}"
        for r in loaded.clauses
    ]
    gaps = [f"{clause:<24} {why}" for clause, why in loaded.not_covered.items()]
    say("\n".join([f"{_title(loaded)}: {loaded.title}", "", *rules, *["", "Not covered:"] * bool(gaps), *gaps]))


@app.command()
def show(
    clause: Annotated[str, Argument(help="Its number, or its number in ACI 318-11.")], code: options.Code = None
) -> None:
    """Show a rule, without its examples."""
    pack = _pack(code)
    for rule in options.rules_named(pack, clause):
        about = [
            f"{_title(pack)} {rule.clause}: {rule.title}",
            f"File: {rule.file}",
            "Our own reading, and no clause" if rule.reading else f"Confirmed: {rule.confirmed or 'not marked'}",
        ]
        about += [f"Source: {source}" for source in rule.source]
        about += [f"In ACI 318-11: {', '.join(rule.formerly)}"] * bool(rule.formerly)
        amendments = [line for a in rule.amendments for line in ("", f"Amended by {a.file}:", *_changes(a.text))]
        say("\n".join([*about, "", *_body(rule.text), *amendments, ""]))


def _body(text: str) -> list[str]:
    """Without the examples, and without the heading: an inherited file's own may differ from this pack's."""
    heading = r"^(clause|amends|title|confirmed|source|formerly):.*\n([ \t].*\n)*"
    return re.sub(heading, "", text.partition("\nexamples:")[0] + "\n", flags=re.M).splitlines()


def _changes(text: str) -> list[str]:
    """Without the entries that `rules new --amend` left commented out."""
    return [line for line in _body(text) if line.strip() and not line.lstrip().startswith("#")]


@app.command()
def new(
    name: Annotated[
        Path | None, Argument(help="The pack's folder; by default this one if it is a pack, or else office-rules.")
    ] = None,
    extends: Annotated[str, Option(metavar="PACK", help="The pack to build on.")] = "aci318-19",
    amend: Annotated[
        str | None, Option(metavar="CLAUSE", help="Start a file that changes part of this clause.")
    ] = None,
) -> None:
    """Start a pack of your own, laid over another; or add an amendment to one."""
    from beamcheck.scaffold import write_amendment, write_overlay

    name = name or Path("." if amend and Path("pack.yaml").is_file() else "office-rules")
    if amend:
        path = write_amendment(name, extends, lambda pack: options.rules_named(pack, amend))
        say(f"Wrote {path}. Edit it, then try: beamcheck rules test {name}")
    else:
        write_overlay(name, extends)
        say(f"Wrote {name}. Try: beamcheck rules test {name}")


@app.command()
def lint(pack: PackArgument = None, code: options.Code = None) -> None:
    """Look for mistakes. Exits 1 if there are any, and 2 if the pack cannot be loaded."""
    from beamcheck.engine.tools import lint as linter
    from beamcheck.engine.tools.examples import examples_of

    clean = True
    for loaded in _packs(pack or code):
        for rule in linter.own_rules(loaded):
            examples_of(loaded, rule)
        problems = linter.lint(loaded)
        clean &= not problems
        say(
            "\n".join(
                [*map(str, problems), f"{_title(loaded)}: {len(problems) or 'no'} problem{'s' * (len(problems) != 1)}"]
            )
        )
    raise Exit(0 if clean else 1)


@app.command()
def test(
    pack: PackArgument = None,
    code: options.Code = None,
    mutate: Annotated[bool, Option("--mutate", help="Also list the small changes that no example notices.")] = False,
    clause: Annotated[list[str] | None, Option(help="Only this clause or section; may be repeated.")] = None,
) -> None:
    """Run the examples in a pack's own files, and report branch coverage. Exits 1 if one does not hold."""
    from beamcheck.engine.tools.testing import run_examples

    clean = True
    for loaded in _packs(pack or code):
        chosen = [
            r.clause for r in loaded.clauses for c in clause or () if re.match(rf"{re.escape(c)}($|[.(])", r.clause)
        ]
        if clause and not chosen:
            # Another edition may have the clause; a pack that was named must.
            chosen = [rule.clause for rule in options.rules_named(loaded, clause[0])] if pack or code else [""]
        results = run_examples(loaded, mutate, chosen)
        clean &= not results.failures
        listed = {"FAILED": results.failures, "Untested": results.untested}
        listed |= {"Not covered": results.untaken, "Survived": results.survivors}
        failed = len({problem.location for problem in results.failures})
        summary = f"{_title(loaded)}: {results.examples - failed} of {results.examples} examples hold"
        summary += f"; files with no examples: {len(results.untested)}" if results.untested else ""
        summary += f"; branch coverage {_share(results.branches, len(results.untaken))}" if results.branches else ""
        summary += f"; mutants killed {_share(results.mutants, len(results.survivors))}" if mutate else ""
        say("\n".join([*(f"{word}: {problem}" for word, problems in listed.items() for problem in problems), summary]))
    raise Exit(0 if clean else 1)


def _share(total: int, missed: int) -> str:
    # Rounded down, so that nothing short of all reads as 100%.
    return f"{(1000 * (total - missed) // total if total else 1000) / 10:g}% ({total - missed} of {total})"


@app.command()
def diff(
    old: Annotated[str, Argument(metavar="A")],
    new: Annotated[str, Argument(metavar="B")],
    format: options.TextOrJson = options.Plain.text,
) -> None:
    """Show what pack B adds to, removes from, renumbers and changes in pack A."""
    from beamcheck.engine.tools.diff import diff as differences

    a, b = _pack(old), _pack(new)
    changes = differences(a, b)
    gaps = [f"{clause} ({why})" for clause, why in b.not_covered.items() if why not in a.not_covered.values()]
    if format == options.Plain.json:
        about = {"format": 1, "from": a.name, "to": b.name, "provisional": [p.name for p in (a, b) if p.provisional]}
        say(
            json.dumps(
                {**about, "changes": [{"kind": c.kind, **asdict(c)} for c in changes], "newly_not_covered": gaps},
                indent=1,
            )
        )
        return
    count = "1 clause differs" if len(changes) == 1 else f"{len(changes) or 'no'} clauses differ"
    lines = [f"From {_title(a)} to {_title(b)}: {count}"]
    lines += [line for change in changes if change.kind != "renumbered" for line in ("", *_change_lines(change))]
    renumbered = [_heading(change) for change in changes if change.kind == "renumbered"]
    lines += ["", *renumbered] * bool(renumbered)
    say("\n".join(lines + ["", "Newly not covered:", *(f"  {gap}" for gap in gaps)] * bool(gaps)))


def _heading(change: "Change") -> str:
    numbers = " -> ".join(dict.fromkeys(number for number in (change.before, change.after) if number))
    return f"{change.kind.capitalize()} {numbers}  {change.title}" + " (our reading)" * change.reading


def _change_lines(change: "Change") -> Iterator[str]:
    from beamcheck.reports.plain import wrapped
    from beamcheck.reports.wording import listed

    yield _heading(change)
    before, after = change.summaries
    if before != after:
        labelled = [("Was: ", before), ("Now: ", after)] if before and after else [("", before or after)]
        yield from (line for label, text in labelled for line in wrapped(f"{label}{text}", "  ", " " * len(label)))
    for detail in change.details:
        yield "  " + ": ".join(filter(None, (detail.what, change.meanings[detail.what])))
        for sign, text in (("-", detail.before), ("+", detail.after)):
            yield from wrapped(f"{sign} {text}", "    ", "    ") if text is not None else ()
    if change.nearest:
        yield from wrapped(f"Verdicts that may change: {listed(change.nearest, _MOST_DOWNSTREAM)}", "  ", "  ")


@app.command()
def vocabulary(
    kind: Annotated[str | None, Argument(metavar="[KIND]", help="Only this kind of subject.")] = None,
    code: options.Code = None,
) -> None:
    """Print the subjects, facts and functions that rules may use, as Markdown."""
    from beamcheck.engine.tools.reference import kind_section, vocabulary_page

    pack = _pack(code)
    if kind and kind not in pack.vocabulary.kinds:
        raise InputError(None, f"there is no kind of subject {kind}", did_you_mean(kind, pack.vocabulary.kinds))
    say((kind_section(pack, kind) if kind else vocabulary_page(pack)).strip())


@app.command()
def coverage(code: options.Code = None) -> None:
    """Print the clauses covered and not covered by each edition, and by any pack named, as Markdown."""
    from beamcheck.engine.tools.reference import coverage_page

    packs = {pack.name: pack for pack in (*_packs(None), _pack(code))}
    say(coverage_page(_pack(None), list(packs.values())).rstrip())


class FileKind(StrEnum):
    beam = "beam"
    rule = "rule"
    pack = "pack"
    setup = "setup"
    waivers = "waivers"


def schema(kind: Annotated[FileKind, Argument(help="The kind of file.")]) -> None:
    """Print the JSON Schema of a kind of file, for editors."""
    from beamcheck.schemas import json_schema

    say(json.dumps(json_schema(kind.value), indent=1))
