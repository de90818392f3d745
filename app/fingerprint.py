"""The digest that ties a waiver to its finding.

Stored waivers depend on every detail here, so the inputs are spelt out in this module's own way, and not as a report
happens to show them.
"""

import hashlib
import json
from typing import Any

from beamcheck.engine.firing.findings import Finding
from beamcheck.engine.proofs.proof import InputNote
from beamcheck.kb.audit import BeamAudit
from beamcheck.kb.facts import defaults
from beamcheck.kb.model import as_data
from beamcheck.kb.model.base import Part

_BY_UNITS = {"aggregate": defaults.AGGREGATE, "unit_weight": defaults.UNIT_WEIGHT, "layer_gap": defaults.LAYER_GAP}


def fingerprint(audit: BeamAudit, finding: Finding, carried: tuple[str, ...]) -> str:
    """Of the inputs that the finding's proof rests on, and of its result; not of where they were written."""
    proof = audit.prover.proof(finding, lambda path: _input(audit, path))
    leaves = sorted((n["label"], n["value"]) for _, n in proof.nodes(data=True) if n["kind"] in ("input", "assumption"))
    numbers = [None if value is None else f"{value:.5g}" for value in (finding.demand, finding.capacity)]
    behind: list[Any] = [leaves, finding.status, numbers, audit.units]
    if finding.status == "undecided":
        # An engineer's review looks at more than the rule did, so any change to the beam reopens it.
        behind.append(audit.beam.model_dump(mode="json", exclude_defaults=True, warnings=False))
        behind += carried
    return hashlib.sha256(json.dumps(behind, sort_keys=True).encode()).hexdigest()[:20]


def _input(audit: BeamAudit, path: tuple[Any, ...]) -> InputNote | None:
    value: Any = audit.beam
    written = True
    for key in path:
        if isinstance(value, Part):
            written = written and key in value.model_fields_set
            value = getattr(value, key, None)
        elif value is not None:
            value = value[key]
    if value is None and path[-1] in _BY_UNITS:
        value = _BY_UNITS[path[-1]][audit.units]
    if value is None or (value == [] and not written):
        return None
    keys = [*path[:-1], {"start": "from", "end": "to"}.get(path[-1], path[-1]) if len(path) == 3 else path[-1]]
    label = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in keys).lstrip(".")
    if len(path) > 1 and path[0] in ("bars", "side_bars", "supports"):
        item = getattr(audit.beam, path[0])[path[1]]
        label = label.replace(f"[{path[1]}]", f"[{getattr(item, 'mark', None) or item.id}]", 1)
    return InputNote(label, _text(value))


def _text(value: Any) -> str:
    if isinstance(value, Part):
        value = as_data(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_text, value)) + "]" if len(value) <= 4 else f"{len(value)} entries"
    if isinstance(value, bool):
        return str(value).lower()
    return f"{value:.10g}" if isinstance(value, float) else str(value)
