"""Gives each constant with `as_in` the value that its clause states, so that a number is written only once."""

from dataclasses import replace

from beamcheck.engine.errors import InputError
from beamcheck.engine.language.syntax import suggestion
from beamcheck.engine.packs.rules import Rule, Shared


def share_constants(rules: dict[str, Rule], spares: list[Rule]) -> None:
    """To be run after each pack is laid on, so that a shared constant follows every amendment. Raises InputError.

    Where its clause is later removed, or rewritten without that number, it keeps the value that it had.
    """
    by_original = {rule.original: rule for rule in rules.values()}
    for rule in (*rules.values(), *spares):
        for name, shared in rule.shared.items():
            if name not in rule.constants:
                # A later pack may renumber the clause, so from here on it goes by its first number.
                shared = rule.shared[name] = shared._replace(clause=_stating(shared, rules).original)
            source, held = by_original.get(shared.clause), rule.constants.get(name)
            stated = source.constants.get(shared.name) if source else None
            if stated and (held is None or held.dimension == stated.dimension):
                here = replace(stated, name=name, location=shared.location, symbol=shared.symbol)
                rule.constants[name] = replace(here, meaning=shared.meaning or stated.meaning)


def _stating(shared: Shared, rules: dict[str, Rule]) -> Rule:
    source = rules.get(shared.clause)
    if source is None:
        cure = suggestion(shared.clause, rules, "Name a clause that `beamcheck rules list` shows.")
        raise InputError(shared.location, f"there is no clause {shared.clause}", cure)
    if shared.name in source.shared:
        cause = f"{shared.clause} takes {shared.name} from another clause"
        raise InputError(shared.location, cause, "Name the clause that states the number.")
    if shared.name not in source.constants:
        cure = suggestion(shared.name, source.constants, "Add `name`, with what that clause calls it.")
        raise InputError(shared.location, f"{shared.clause} has no constant {shared.name}", cure)
    return source
