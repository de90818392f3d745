"""Writes a beam file as a person would: one line for each support, load, bar group and stirrup zone."""

import json
from pathlib import Path
from typing import Any

import yaml

from beamcheck.engine.errors import InputError, Location
from beamcheck.kb.model import BeamFile, as_data
from beamcheck.kb.readers.project import TABLE_SUFFIXES


def dump_beam_file(beam_file: BeamFile, path: Path | None = None) -> str:
    """In the form that a file at this path will be read in."""
    data, suffix = as_data(beam_file), path.suffix.lower() if path else ""
    if suffix in TABLE_SUFFIXES:
        raise InputError(Location(str(path)), "a beam file is not a table", "end its name in .yaml or .json")
    if suffix == ".json":
        return json.dumps(data, indent=1) + "\n"
    lines = [f"{key}: {_inline(value)}" for key, value in data.items() if key != "beams"] + ["beams:"]
    for beam in data["beams"]:
        body = []
        for key, value in beam.items():
            if isinstance(value, list) and value and isinstance(value[0], dict):
                body += [f"{key}:", *(f"  - {_inline(item)}" for item in value)]
            else:
                body.append(f"{key}: {_inline(value)}")
        lines += [f"  - {body[0]}", *(f"    {line}" for line in body[1:])]
    return "\n".join(lines) + "\n"


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, float):
        return f"{value + 0.0:.12g}"
    if isinstance(value, str) and value.isidentifier() and value.lower() not in _YAML_WORDS:
        return value
    style = '"' if isinstance(value, str) and not value.isprintable() else None
    return yaml.safe_dump(
        [value], default_flow_style=True, default_style=style, allow_unicode=True, width=2**30
    ).strip()[1:-1]


_YAML_WORDS = ("null", "true", "false", "yes", "no", "on", "off")
