"""From rules to a pack that is checked and ordered."""

import hashlib
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs import ordering
from beamcheck.engine.packs.checker import check_rules
from beamcheck.engine.packs.folders import Layer, read_layers
from beamcheck.engine.packs.names import Names, Release
from beamcheck.engine.packs.overlay import Merged, as_spare, by_clause, merge
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.released import Archive
from beamcheck.engine.packs.rules import Rule
from beamcheck.engine.packs.steps import natural_key


def build_pack(
    rules: Iterable[Rule],
    vocabulary: Vocabulary,
    name: str = "rules",
    spares: Sequence[Rule] = (),
    release: Release | None = None,
    leading: Collection[str] = (),
) -> Pack:
    """From rules in memory; see `read_rule`. The `leading` clauses fire as they would alone. Raises InputError."""
    names = Names(vocabulary, by_clause(rules).values(), spares, release)
    graph = ordering.dependency_graph(check_rules(names), vocabulary)
    steps = ordering.order_led_by(graph, leading) if leading else ordering.firing_order(graph)
    for index, step in enumerate(steps):
        step.index = index
    lenders = {step.clause for step in steps}
    used = [*names.rules, *(rule for rule in (*spares, *names.release.rules) if rule.clause in lenders)]
    keyed = {rule.clause: rule for rule in sorted(used, key=lambda rule: natural_key(rule.clause))}
    ordering.mark_recalled(graph, steps, {clause for clause, rule in keyed.items() if rule.confirmed == "recalled"})
    for rule in keyed.values():
        rule.forget_source()
    digest = hashlib.sha256("\0".join(rule.text for rule in keyed.values()).encode()).hexdigest()
    pack = Pack(name, name, False, digest, {}, (), keyed, steps, ordering.blocks_of(steps), vocabulary)
    pack.other_names = names.former | {key: own for key, (_, own) in names.private.items()}
    return pack


def pack_of_layers(layers: list[Layer], vocabulary: Vocabulary, builtin: Path, archive: Path | None) -> Pack:
    """`archive` holds the release that a user's layers may have been written for."""
    if archive is None:
        return _built(merge(layers), layers, vocabulary)
    past = Archive(archive)
    edition = next((layer.label for layer in reversed(layers) if layer.builtin), None)
    if edition is None and (edition := past.copied_by(layers[0])):
        layers = [*read_layers(edition, builtin), _as_overlay(layers[0], past.merged(edition)), *layers[1:]]
    edition = edition if edition in past.packs else None
    merged = merge(layers, past.clauses(edition or past.base))
    if not layers[0].builtin:
        _borrow(merged, past.base, builtin)
    return _built(merged, layers, vocabulary, past.release(edition or past.base))


def pack_as_released(layers: list[Layer], vocabulary: Vocabulary, builtin: Path, archive: Path) -> Pack:
    """The same layers, with the built-in ones as they stood in that release."""
    past = Archive(archive)
    layers = [past.packs[layer.label] if layer.builtin else layer for layer in layers]
    merged = merge(layers)
    merged.spares = []
    # A subject that two rules share is credited to the first, so the order of firing shapes a proof.
    released = set(merged.rules)
    _borrow(merged, past.base, builtin)
    pack = _built(merged, layers, vocabulary, Release((), past.facts), released)
    ours = {key for key, step in pack.definitions.items() if pack.rules[step.clause].spare}
    given = {(k, name) for k, kind in vocabulary.kinds.items() for name in kind.facts}
    pack.newer_facts = frozenset(key for key in ours | given if _formerly(vocabulary, *key) not in past.facts)
    return pack


def _formerly(vocabulary: Vocabulary, kind: str, name: str) -> tuple[str, str]:
    fact = vocabulary.kinds[kind].facts.get(name)
    return vocabulary.kinds[kind].formerly or kind, (fact and fact.formerly) or name


def _borrow(merged: Merged, name: str, builtin: Path) -> None:
    """What the program once did for a pack that extends nothing, a built-in pack now does."""
    lender = merge(read_layers(name, builtin))
    guards = {clause: lender.rules.pop(clause) for clause in lender.guards}
    merged.rules = guards | merged.rules
    merged.spares += map(as_spare, lender.rules.values())


def _as_overlay(copy: Layer, original: Merged) -> Layer:
    """A whole copy of an edition would miss the checks that have since moved into rules, so it is laid over today's."""
    left_out = sorted(original.rules.keys() - merge([copy]).rules.keys())
    return replace(copy, manifest=replace(copy.manifest, data=copy.manifest.data | {"removed": left_out}))


def _built(
    merged: Merged,
    layers: list[Layer],
    vocabulary: Vocabulary,
    release: Release | None = None,
    leading: Collection[str] = (),
) -> Pack:
    # An edition must hold all that it reads; only a user's pack may borrow.
    spares = () if layers[-1].builtin else merged.spares
    pack = build_pack(merged.rules.values(), vocabulary, merged.names[-1], spares, release, leading)
    pack.title, pack.provisional, pack.not_covered = merged.title, merged.provisional, merged.not_covered
    pack.also_covered = merged.also_covered
    pack.edition, pack.edition_title = merged.edition
    pack.changed = tuple(clause for clause, rule in pack.rules.items() if rule.stored and not rule.spare)
    pack.former_numbers, pack.gap_numbers = merged.former_numbers, merged.gap_numbers
    pack.extends = tuple(reversed(merged.names[:-1]))
    pack.digest = hashlib.sha256(b"".join(layer.digest() for layer in layers)).hexdigest()
    return pack
