"""Lays packs over one another: a file amends or replaces its clause, and pack.yaml removes or renumbers others."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from beamcheck.engine.errors import InputError
from beamcheck.engine.language.syntax import suggestion
from beamcheck.engine.packs.amending import amended
from beamcheck.engine.packs.folders import READINGS, Layer
from beamcheck.engine.packs.reading import is_amendment, read_rule, validated
from beamcheck.engine.packs.rules import Rule
from beamcheck.engine.packs.schema import PackFile
from beamcheck.engine.packs.sharing import share_constants


@dataclass
class Merged:
    names: list[str] = field(default_factory=list)
    title: str = ""
    provisional: bool = False
    # The name and title of the last built-in pack.
    edition: tuple[str, str] = ("", "")
    rules: dict[str, Rule] = field(default_factory=dict)
    # The rules that were removed or replaced, latest first.
    spares: list[Rule] = field(default_factory=list)
    not_covered: dict[str, str] = field(default_factory=dict)
    also_covered: dict[str, str] = field(default_factory=dict)
    guards: list[str] = field(default_factory=list)
    gap_numbers: dict[str, str] = field(default_factory=dict)
    former_numbers: dict[str, str] = field(default_factory=dict)


def merge(layers: list[Layer], retired: frozenset[str] = frozenset()) -> Merged:
    """`layers` runs from the base pack to the one asked for. A stored pack may name `retired` clauses in vain."""
    merged = Merged()
    for generation, layer in enumerate(layers):
        manifest = validated(PackFile, _without_blanks(layer.manifest.data), layer.manifest.locate)
        if not layer.builtin:
            _bring_up_to_date(manifest, merged, retired)
        _remove_and_renumber(merged, manifest, layer)
        _mark_inherited(merged, manifest, layer)
        for rule in by_clause(read_rule(text, file) for file, text in layer.texts()).values():
            rule.pack, rule.generation, rule.stored = manifest.name, generation, not layer.builtin
            rule.reading = rule.file.startswith(f"{layer.label}/{READINGS}/")
            rule.clause = merged.former_numbers.get(rule.clause, rule.clause)
            _lay(merged, rule)
        share_constants(merged.rules, merged.spares)
        merged.not_covered |= manifest.not_covered
        merged.gap_numbers = {clause: clause for clause in manifest.not_covered} | merged.gap_numbers
        merged.also_covered |= manifest.also_covered
        merged.guards += manifest.guards
        merged.former_numbers |= manifest.former_numbers
        merged.names.append(manifest.name)
        merged.title = manifest.title or manifest.name
        merged.provisional |= manifest.status == "provisional"
        if layer.builtin:
            merged.edition = manifest.name, merged.title
    if not merged.rules:
        raise InputError(layers[-1].manifest.locate(()), "the pack has no rules", "Add a rule file, or `extends`.")
    return merged


def by_clause(rules: Iterable[Rule]) -> dict[str, Rule]:
    keyed: dict[str, Rule] = {}
    for rule in rules:
        if keyed.setdefault(rule.clause, rule) is not rule:
            cause = f"clause {rule.clause} is also in {keyed[rule.clause].file}"
            raise InputError(rule.locate(("clause",)), cause, "Keep one file for each clause.")
    return keyed


def as_spare(rule: Rule, pack: str = "") -> Rule:
    """Its number may now be another rule's, so it is cited with its pack."""
    return replace(rule, clause=f"{rule.clause} of {pack or rule.pack}", spare=True)


def _lay(merged: Merged, rule: Rule) -> None:
    clause, inherited = rule.clause, merged.rules.get(rule.clause)
    if is_amendment(rule):
        if inherited is None:
            cure = suggestion(clause, merged.rules, "Name a clause that `beamcheck rules list` shows.")
            raise InputError(rule.locate(("amends",)), f"no clause {clause} is inherited", cure)
        rule = amended(inherited, rule)
    elif inherited:
        rule.original, rule.formerly, rule.replaces = inherited.original, rule.formerly or inherited.formerly, True
        rule.reading |= inherited.reading
        merged.spares.insert(0, as_spare(inherited))
    elif any(other.original == clause for other in merged.rules.values()):
        # It takes the number that a renumbered clause gave up, and is not that clause.
        rule.original = f"{clause} of {rule.pack}"
    merged.not_covered.pop(clause, None)
    merged.rules[clause] = rule


def _bring_up_to_date(manifest: PackFile, merged: Merged, retired: frozenset[str]) -> None:
    gone = retired - merged.rules.keys() - merged.not_covered.keys()

    def now(clauses: Iterable[str]) -> dict[str, str]:
        numbers = {clause: merged.former_numbers.get(clause, clause) for clause in clauses}
        return {old: new for old, new in numbers.items() if new not in gone}

    manifest.removed = list(now(manifest.removed).values())
    manifest.renumbered = {new: manifest.renumbered[old] for old, new in now(manifest.renumbered).items()}
    manifest.sources = {new: manifest.sources[old] for old, new in now(manifest.sources).items()}
    manifest.confirmed = {mark: list(now(clauses).values()) for mark, clauses in manifest.confirmed.items()}


def _remove_and_renumber(merged: Merged, manifest: PackFile, layer: Layer) -> None:
    inherited = {*merged.rules, *merged.not_covered, *merged.also_covered}
    named: list[tuple[tuple[str | int, ...], str]] = [(("removed", i), c) for i, c in enumerate(manifest.removed)]
    for path, clause in named + [(("renumbered", old), old) for old in manifest.renumbered]:
        if clause not in inherited:
            cure = suggestion(clause, inherited, "Name a clause of the pack that this one extends.")
            raise InputError(layer.manifest.locate(path), f"no clause {clause} is inherited", cure)
    number = manifest.renumbered.get
    gaps = {number(old, old): why for old, why in merged.not_covered.items() if old not in manifest.removed}
    rules: dict[str, Rule] = {}
    for old, rule in merged.rules.items():
        new = number(old, old)
        if old in manifest.removed:
            merged.spares.insert(0, as_spare(rule))
            if not layer.builtin and rule.kind != "definition":
                gaps[old] = f"{rule.title} (removed by {manifest.name})"
        elif new in rules:
            moved = next(before for before, after in manifest.renumbered.items() if after == new)
            cure = f"Remove or renumber the other {new} too."
            raise InputError(layer.manifest.locate(("renumbered", moved)), f"two clauses become {new}", cure)
        else:
            rules[new] = rule if new == old else replace(rule, clause=new)
    merged.rules, merged.not_covered = rules, gaps
    merged.also_covered = {number(c, c): how for c, how in merged.also_covered.items() if c not in manifest.removed}
    merged.gap_numbers = {first: number(old, old) for first, old in merged.gap_numbers.items()}


def _mark_inherited(merged: Merged, manifest: PackFile, layer: Layer) -> None:
    if manifest.new_edition:
        for clause, rule in merged.rules.items():
            mark = "secondary" if clause in manifest.sources else "recalled"
            merged.rules[clause] = rule if rule.reading else replace(rule, confirmed=mark, source=())
    changes: list[tuple[tuple[str, ...], str, dict[str, Any]]] = [
        (("confirmed", mark), clause, {"confirmed": mark})
        for mark, clauses in manifest.confirmed.items()
        for clause in clauses
    ]
    for clause, texts in manifest.sources.items():
        changes.append((("sources", clause), clause, {"source": (texts,) if isinstance(texts, str) else tuple(texts)}))
    for path, clause, change in changes:
        if clause not in merged.rules:
            cure = suggestion(clause, merged.rules, "Name an inherited clause, by its number in this pack.")
            raise InputError(layer.manifest.locate(path), f"no clause {clause} is inherited", cure)
        merged.rules[clause] = replace(merged.rules[clause], **change)


def _without_blanks(data: Any) -> Any:
    return {key: value for key, value in data.items() if value is not None} if isinstance(data, dict) else data
