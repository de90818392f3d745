"""Keeps checked and compiled packs in the user's cache folder, since checking one takes longer than an audit.

An entry is named by a digest of all that it was made from. One that cannot be written or read is passed over.
BEAMCHECK_CACHE names another folder, or turns the cache off if it is empty.
"""

import hashlib
import marshal
import os
import pickle
import sys
from contextlib import suppress
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from typing import Any

from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs.folders import Layer

_MOST_ENTRIES = 32


def folder() -> Path | None:
    chosen = os.environ.get("BEAMCHECK_CACHE")
    if chosen is not None:
        return Path(chosen) if chosen else None
    variable, usual = {"win32": ("LOCALAPPDATA", "~/AppData/Local"), "darwin": ("", "~/Library/Caches")}.get(
        sys.platform, ("XDG_CACHE_HOME", "~/.cache")
    )
    base = Path(os.path.expanduser(os.environ.get(variable) or usual))
    return base / "beamcheck" if base.is_absolute() else None


def key(layers: list[Layer], vocabulary: Vocabulary, purpose: object) -> str:
    facts = [
        (k, kind.formerly, name, f.type, f.derived, f.formerly, f.symbol, f.meaning)
        for k, kind in vocabulary.kinds.items()
        for name, f in kind.facts.items()
    ]
    functions = [
        (name, f.params, f.returns, f.spawns, f.variadic, f.defaults, f.formerly)
        for name, f in vocabulary.functions.items()
    ]
    packs = [(layer.label, layer.digest()) for layer in layers]
    digest = hashlib.sha256(
        repr((MAGIC_NUMBER, vocabulary.root, [*vocabulary.kinds], facts, functions, packs, purpose)).encode()
    )
    for module in sorted(Path(__file__).parents[1].rglob("*.py")):
        digest.update(module.read_bytes())
    return digest.hexdigest()[:40]


def recall(name: str, installed: Path) -> dict[str, Any] | None:
    """The fields of a pack. `installed` holds the entries that were made with the program, and is trusted as it is."""
    home, file = folder(), f"{name}.pack"
    return _read(installed / file, trusted=True) or (_read(home / file, trusted=False) if home else None)


def _read(path: Path, trusted: bool) -> dict[str, Any] | None:
    try:
        with open(path, "rb") as file:
            # An entry holds code, so it must be the user's own.
            status = os.fstat(file.fileno())
            if not trusted and sys.platform != "win32" and (status.st_uid != os.getuid() or status.st_mode & 0o022):
                return None
            checksum, body = file.read(32), file.read()
        if hashlib.sha256(body).digest() != checksum:
            return None
        fields = pickle.loads(body)
        return {**fields, "code": marshal.loads(fields["code"])}
    except (OSError, pickle.UnpicklingError):
        return None


def store(name: str, fields: dict[str, Any]) -> None:
    import tempfile

    home = folder()
    if home is None:
        return
    with suppress(OSError, RecursionError):
        body = pickle.dumps({**fields, "code": marshal.dumps(fields["code"])}, pickle.HIGHEST_PROTOCOL)
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=home, suffix=".pack", delete=False) as file:
            file.write(hashlib.sha256(body).digest() + body)
        os.replace(file.name, home / f"{name}.pack")
        for stale in sorted(home.glob("*.pack"), key=os.path.getmtime)[:-_MOST_ENTRIES]:
            stale.unlink()
