"""Applies a file with `amends` to the rule that it names. What it does not name stays as inherited."""

import re
from copy import deepcopy
from dataclasses import replace
from typing import Any

from beamcheck.engine.errors import InputError
from beamcheck.engine.language.syntax import suggestion
from beamcheck.engine.packs.reading import AMENDMENT, STATEMENTS, check_parts
from beamcheck.engine.packs.rules import Path, Rule

_NAMED = ("let", "defines")
_WORDING = ("symbol", "meaning", "formerly")
Part = dict[str, Any]


def amended(base: Rule, amendment: Rule) -> Rule:
    """Raises InputError."""
    rule = replace(
        base,
        title=amendment.title or base.title,
        kind=base.kind if amendment.kind == AMENDMENT else amendment.kind,
        summary=amendment.summary or base.summary,
        # What confirmed the inherited rule says nothing of the change.
        confirmed=amendment.confirmed or (base.confirmed if base.confirmed == "recalled" else None),
        source=amendment.source,
        formerly=amendment.formerly or base.formerly,
        constants={name: value for name, value in base.constants.items() if name not in amendment.shared},
        shared={name: s for name, s in base.shared.items() if name not in amendment.constants} | amendment.shared,
        parts=deepcopy(base.parts),
        pack=amendment.pack,
        generation=amendment.generation,
        stored=amendment.stored,
        amendments=[*base.amendments, amendment],
        amended={**base.amended, ("clause",): amendment.locate(("amends",))},
    )
    for name, constant in amendment.constants.items():
        old = base.constants.get(name, constant)
        symbol, meaning = constant.symbol or old.symbol, constant.meaning or old.meaning
        rule.constants[name] = replace(constant, symbol=symbol, meaning=meaning)
    for path, change in amendment.parts:
        _change_parts(rule, amendment, path, change)
    _refuse_idle_names(rule, base, amendment)
    check_parts(rule)
    return rule


def _change_parts(rule: Rule, amendment: Rule, written: Path, change: Part) -> None:
    candidates = _candidates(rule, amendment, written, change)
    names = [(key, name) for key in _NAMED for name in change.get(key, ())]
    keys = [key for key in change if key not in (*_NAMED, "for", "part")]
    holders = {(key, name): [c for c in candidates if name in c[1].get(key, ())] for key, name in names}

    def the_part() -> tuple[Path, Part]:
        """The one that takes new names, and keys such as `require`."""
        checking = [c for c in candidates if c[1].keys() & {"require", *STATEMENTS}] if keys else []
        holding = [c for c in checking or candidates if any(c in held for held in holders.values())]
        found = holding or checking or candidates
        if len(found) > 1:
            numbers = " or ".join(f"{rule.parts.index(c) + 1} (for {', '.join(c[1]['for'])})" for c in found)
            cause = f"{rule.clause} has several parts that this could change"
            raise InputError(amendment.locate(written), cause, f"Add `part:` with {numbers}.")
        return found[0]

    # New names come last and backwards, so that each new let can go before the first one that reads it.
    for key, name in [n for n in names if holders[n]] + [n for n in reversed(names) if not holders[n]]:
        for path, part in holders[key, name] or [the_part()]:
            _set(part.setdefault(key, {}), name, change[key][name])
            rule.amended[*path, key, name] = amendment.locate((*written, key, name))
    for key in keys:
        path, part = the_part()
        part[key] = change[key]
        rule.amended[*path, key] = amendment.locate((*written, key))


def _candidates(rule: Rule, amendment: Rule, written: Path, change: Part) -> list[tuple[Path, Part]]:
    """The parts that a change may mean. A kind or a number that the rule lacks makes a new part."""
    if "part" in change:
        found = rule.parts[change["part"] - 1 : change["part"]]
    else:
        found = [(path, part) for path, part in rule.parts if set(change.get("for", ())) <= set(part["for"])]
    if found:
        return found
    if "for" not in change:
        cause = f"{rule.clause} has no part {change['part']}"
        raise InputError(amendment.locate((*written, "part")), cause, "Correct it, or add `for` to make a new part.")
    path = ("added", len(rule.parts))
    rule.amended[path] = amendment.locate(written)
    rule.parts.append((path, {"for": change["for"]}))
    return rule.parts[-1:]


def _set(values: dict[str, Any], name: str, value: Any) -> None:
    if name in values:
        old = values[name] if isinstance(values[name], dict) else {}
        new = value if isinstance(value, dict) else {"value": value}
        reworded = not new.keys() & {"value", "cases", "undecided"}
        kept = (old or {"value": values[name]}) if reworded else {key: old[key] for key in _WORDING if key in old}
        values[name] = kept | new
        return
    items = list(values.items())
    place = next((i for i, (_, body) in enumerate(items) if _mentions(body, name)), len(items))
    values.clear()
    values.update([*items[:place], (name, value), *items[place:]])


def _mentions(written: Any, name: str) -> bool:
    if isinstance(written, dict):
        return any(_mentions(value, name) for key, value in written.items() if key not in _WORDING)
    if isinstance(written, list):
        return any(_mentions(value, name) for value in written)
    return re.search(rf"(?<![\w.]){re.escape(name)}\b", str(written)) is not None


def _refuse_idle_names(rule: Rule, base: Rule, amendment: Rule) -> None:
    """A misspelt name would add something that nothing reads, and leave the rule as it was."""
    known = {*base.constants, *(name for _, part in base.parts for key in _NAMED for name in part.get(key, ()))}
    constants = (*amendment.constants, *amendment.shared)
    added: list[Path] = [("constants", name) for name in constants if name not in base.constants]
    added += [(*path, "let", name) for path, part in amendment.parts for name in part.get("let", ())]
    for path in added:
        name = str(path[-1])
        if not _mentions([part for _, part in rule.parts], name):
            cure = suggestion(name, known - {name}, f"See `beamcheck rules show {rule.clause}` for its names.")
            raise InputError(amendment.locate(path), f"nothing in {rule.clause} reads {name}", cure)
