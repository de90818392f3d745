"""Lays packs over one another: a file replaces its clause, and pack.yaml removes or renumbers others."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from beamcheck.engine.errors import InputError
from beamcheck.engine.language.syntax import suggestion
from beamcheck.engine.packs.folders import Layer
from beamcheck.engine.packs.reading import read_rule, validated
from beamcheck.engine.packs.rules import Rule
from beamcheck.engine.packs.schema import PackFile


@dataclass
class Merged:
    names: list[str] = field(default_factory=list)
    title: str = ""
    provisional: bool = False
    rules: dict[str, Rule] = field(default_factory=dict)
    not_covered: dict[str, str] = field(default_factory=dict)


def merge(layers: list[Layer]) -> Merged:
    """`layers` runs from the base pack to the one asked for."""
    merged = Merged()
    for generation, layer in enumerate(layers):
        manifest = validated(PackFile, _without_blanks(layer.manifest.data), layer.manifest.locate)
        _remove_and_renumber(merged, manifest, layer)
        _mark_inherited(merged, manifest, layer)
        own = by_clause(read_rule(text, file) for file, text in layer.texts())
        for clause, rule in own.items():
            rule.pack, rule.generation = manifest.name, generation
            if clause in merged.rules:
                rule.original = merged.rules[clause].original
                rule.formerly = rule.formerly or merged.rules[clause].formerly
            elif any(other.original == clause for other in merged.rules.values()):
                # It takes the number that a renumbered clause gave up, and is not that clause.
                rule.original = f"{clause} of {manifest.name}"
            merged.not_covered.pop(clause, None)
        merged.rules |= own
        merged.not_covered |= manifest.not_covered
        merged.names.append(manifest.name)
        merged.title = manifest.title or manifest.name
        merged.provisional |= manifest.status == "provisional"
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


def _remove_and_renumber(merged: Merged, manifest: PackFile, layer: Layer) -> None:
    inherited = {*merged.rules, *merged.not_covered}
    named: list[tuple[tuple[str | int, ...], str]] = [(("removed", i), c) for i, c in enumerate(manifest.removed)]
    for path, clause in named + [(("renumbered", old), old) for old in manifest.renumbered]:
        if clause not in inherited:
            cure = suggestion(clause, inherited, "Name a clause of the pack that this one extends.")
            raise InputError(layer.manifest.locate(path), f"no clause {clause} is inherited", cure)
    rules: dict[str, Rule] = {}
    for old, rule in merged.rules.items():
        if old in manifest.removed:
            continue
        new = manifest.renumbered.get(old, old)
        if new in rules:
            moved = next(before for before, after in manifest.renumbered.items() if after == new)
            cure = f"Remove or renumber the other {new} too."
            raise InputError(layer.manifest.locate(("renumbered", moved)), f"two clauses become {new}", cure)
        rules[new] = rule if new == old else replace(rule, clause=new)
    merged.rules = rules
    merged.not_covered = {
        manifest.renumbered.get(old, old): why for old, why in merged.not_covered.items() if old not in manifest.removed
    }


def _mark_inherited(merged: Merged, manifest: PackFile, layer: Layer) -> None:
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
