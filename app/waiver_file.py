"""The file in which an engineer records accepted findings."""

from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import PlainValidator, ValidationError

from beamcheck.engine.errors import InputError
from beamcheck.engine.yaml_source import parse_yaml, read_bytes
from beamcheck.kb import limits
from beamcheck.kb.model.base import Name, Part, choice
from beamcheck.kb.model.quantities import Refused
from beamcheck.kb.readers.entry import explained
from beamcheck.kb.readers.text import decode


def _reason(value: Any) -> str:
    if not isinstance(value, str) or not value.strip():
        raise Refused("a reason is needed", "say why the finding is accepted")
    return value.strip()


class Waiver(Part):
    beam: Name
    clause: Name
    subject: Name
    reason: Annotated[str, PlainValidator(_reason, json_schema_input_type=str)]
    who: Name
    inputs: Name | None = None


class WaiverFile(Part):
    format: Annotated[int, choice(1)]
    waivers: list[Waiver] = []


def read_waivers(path: Path) -> list[Waiver]:
    text, _ = decode(read_bytes(path, limits.BEAM_FILE_BYTES), str(path))
    document = parse_yaml(text.replace("\u00a0", " "), str(path), typed=False)
    if not isinstance(document.data, dict):
        raise InputError(document.locate(()), "this is not a waiver file", "give format: 1, then a list of waivers")
    try:
        waivers = WaiverFile.model_validate(document.data).waivers
    except ValidationError as error:
        raise explained(error, document.locate, "") from None
    return waivers


def with_waivers(path: Path, new: list[Waiver]) -> str:
    """The file's text with these waivers in place of any for the same findings. Its comment lines are kept."""
    text = decode(read_bytes(path, limits.BEAM_FILE_BYTES), str(path))[0] if path.exists() else ""
    replaced = {(waiver.beam, waiver.clause, waiver.subject) for waiver in new}
    kept = [w for w in (read_waivers(path) if text.strip() else ()) if (w.beam, w.clause, w.subject) not in replaced]
    comments = "".join(f"{line.strip()}\n" for line in text.splitlines() if line.lstrip().startswith("#"))
    data = {"format": 1, "waivers": [waiver.model_dump(exclude_none=True) for waiver in (*kept, *new)]}
    return comments + yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=110)
