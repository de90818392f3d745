"""Writes the first files of an overlay: its pack.yaml, and a new rule or an amendment."""

import json
import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import yaml

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.packs.folders import MANIFEST
from beamcheck.engine.packs.pack import Pack
from beamcheck.engine.packs.rules import Rule
from beamcheck.kb.audit import open_pack
from beamcheck.output import atomic_path

_PACK = """\
name: {name}
title: Office rules
extends: {extends}
# A file here adds a rule, or amends an inherited one: see `beamcheck rules new --amend`. Other changes go below.
# removed: [R9.7.6.2.1]
# renumbered: {{9.7.3.3: NA.9.7.3.3}}
# not_covered: {{OFFICE-2: Fire rating}}
"""
_RULE = """\
# A first rule to edit or delete. `beamcheck rules vocabulary` lists what a rule may speak of.
clause: {clause}
title: Width limit
kind: requirement
summary: Webs must be wide enough for the office's standard formwork.
for: span
constants:
  bw_min: {{SI: 200 mm, US: 8 in, symbol: "bw,min", meaning: Narrowest form}}
require: bw >= bw_min
says: The web is {{bw}} wide. It must be at least {{bw_min}}.
examples:
  - {{name: at the limit, given: {{bw: 200}}, expect: pass}}
  - {{name: too narrow, given: {{bw: 199}}, expect: fail}}
  - {{name: at the limit, units: US, given: {{bw: 8}}, expect: pass}}
  - {{name: too narrow, units: US, given: {{bw: 7.95}}, expect: fail}}
"""
_AMENDMENT = """\
# {title}, as {pack} has it. `beamcheck rules show {clause}` prints the whole rule.
# Take the "# " off an entry and edit it, or add your own beside it. What stays commented out follows {pack}.
amends: {quoted}
source: Office practice
"""
_MOST_EXAMPLES = 3


def write_overlay(folder: Path, extends: str) -> None:
    base = open_pack(extends)
    clause = next(name for n in range(1, len(base.rules) + 2) if (name := f"OFFICE-{n}") not in base.rules)
    _write_pack(folder, extends, base, {f"{clause}.yaml": _RULE.format(clause=clause)})


def write_amendment(folder: Path, extends: str, rules_in: Callable[[Pack], list[Rule]]) -> Path:
    """Into the pack in this folder, which is made if there is none."""
    is_pack = (folder / MANIFEST).is_file()
    base = open_pack(folder if is_pack else extends)
    rule, *others = rules_in(base)
    if others:
        listed = ", ".join(each.clause for each in (rule, *others))
        raise InputError(Location("--amend"), "several rules go by this number", f"name one of {listed}")
    path = folder / f"{rule.clause}.yaml"
    if path.exists() or (is_pack and rule.generation == len(base.extends)):
        raise InputError(Location(str(folder)), f"this pack has a file for {rule.clause} already", "edit that file")
    text = _amendment(rule, base.extends[0] if is_pack else base.name)
    if is_pack:
        with atomic_path(path, ()) as temporary:
            temporary.write_text(text, encoding="utf-8")
    else:
        _write_pack(folder, extends, base, {path.name: text})
    return path


def _amendment(rule: Rule, pack: str) -> str:
    quoted = _lines({"key": rule.clause})[0].removeprefix("key: ")
    lines = [_AMENDMENT.format(title=rule.title, pack=pack, clause=rule.clause, quoted=quoted)]
    lines += ["constants:"]
    for name, constant in rule.constants.items():
        one = constant.texts["SI"] == constant.texts["US"]
        value = "{" + ", ".join(f"{system}: {text}" for system, text in constant.texts.items()) + "}"
        lines += _entry([f"{name}: {constant.texts['SI'] if one else value}"], constant.meaning)
    for key in ("let", "defines"):
        entries = {name: value for _, part in rule.parts for name, value in part.get(key, {}).items()}
        lines += [f"{key}:"] * bool(entries)
        for name, value in entries.items():
            about = value if isinstance(value, dict) else {"value": value}
            body = about["value"] if "value" in about else {k: about[k] for k in about.keys() & {"cases", "undecided"}}
            lines += _entry(_lines({name: body}), about.get("meaning", ""))
    checks = [(n, part) for n, (_, part) in enumerate(rule.parts, 1) if "require" in part]
    kept = ("where", "applies", "require", "says")
    parts = [{"part": number} | {key: part[key] for key in kept if key in part} for number, part in checks]
    lines += [f"# {line}" for line in _lines({"parts": parts})] if parts else []
    lines += ["", "# Inherited examples, as patterns. Write your own on both sides of the new limit.", "examples:"]
    for example in (rule.latest.document.data.get("examples") or [])[:_MOST_EXAMPLES]:
        lines += [f"  # {line}" for line in _lines([example], flow=None)]
    return "\n".join([*lines, ""])


def _entry(lines: list[str], meaning: str) -> list[str]:
    first = f"{lines[0]}    # {meaning}" if meaning else lines[0]
    return [f"  # {line}" for line in (first, *lines[1:])]


def _lines(data: Any, flow: bool | None = False) -> list[str]:
    # Through JSON, so that what the file shared by an alias is written out.
    plain = json.loads(json.dumps(data))
    return yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=1000, default_flow_style=flow).splitlines()


def _write_pack(folder: Path, extends: str, base: Pack, files: dict[str, str]) -> None:
    where = Location(str(folder))
    if folder.name in (base.name, *base.extends) or folder.exists():
        raise InputError(where, "a folder or pack of this name exists already", "choose another name")
    if Path(extends, MANIFEST).is_file():
        same_drive = Path(extends).resolve().anchor == folder.resolve().anchor
        extends = Path(os.path.relpath(extends, folder) if same_drive else Path(extends).resolve()).as_posix()
    name, extends = (json.dumps(text, ensure_ascii=False) for text in (folder.name, extends))
    try:
        folder.mkdir(parents=True)
        for file, text in {MANIFEST: _PACK.format(name=name, extends=extends), **files}.items():
            (folder / file).write_text(text, encoding="utf-8")
    except OSError as error:
        shutil.rmtree(folder, ignore_errors=True)
        cure = "choose a folder that you can write to"
        raise InputError(where, f"cannot be written: {error.strerror}", cure) from None
