"""JSON Schemas of the files that people write."""

from typing import Any

from pydantic import TypeAdapter

from beamcheck.engine.packs.schema import AmendmentFile, PackFile, RuleFile
from beamcheck.kb.model import BeamFile
from beamcheck.kb.readers.schedule.setup import SetupFile
from beamcheck.waiver_file import WaiverFile

_MODELS: dict[str, Any] = {
    "beam": BeamFile,
    "rule": RuleFile | AmendmentFile,
    "pack": PackFile,
    "waivers": WaiverFile,
    "setup": SetupFile,
}


def json_schema(kind: str) -> dict[str, Any]:
    schema = _plain(TypeAdapter(_MODELS[kind]).json_schema(by_alias=True), numbers_as_text=kind in ("rule", "pack"))
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"beamcheck {kind} file", **schema}


def _plain(node: Any, numbers_as_text: bool, is_schema: bool = True) -> Any:
    """Without pydantic's titles. An editor reads a clause such as 22.2 as a number, which is as good as text."""
    if isinstance(node, list):
        return [_plain(item, numbers_as_text) for item in node]
    if not isinstance(node, dict):
        return node
    plain = {}
    for key, value in node.items():
        if not (is_schema and key in ("title", "propertyNames")):
            inner = _plain(value, numbers_as_text, not is_schema or key not in ("properties", "$defs"))
            plain["anyOf" if is_schema and key == "oneOf" else key] = inner
    return (
        plain | {"type": ["string", "number"]}
        if numbers_as_text and is_schema and plain.get("type") == "string"
        else plain
    )
