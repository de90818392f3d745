"""Finds a pack's folder, and those of the packs that it extends."""

import hashlib
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from beamcheck.engine.errors import InputError, Location
from beamcheck.engine.yaml_source import Document, parse_yaml, read_bytes, unicode_text

MANIFEST, READINGS = "pack.yaml", "readings"
_LARGEST_FILE, _MOST_FILES, _MOST_LAYERS = 2**20, 5000, 32


@dataclass
class Layer:
    """One folder."""

    # How messages and proofs name it: a built-in pack by its name alone, so that reports hold no machine's path.
    label: str
    manifest: Document
    # By file name, pack.yaml included.
    files: dict[str, bytes]
    builtin: bool

    def texts(self) -> Iterator[tuple[str, str]]:
        """The name and text of each rule file."""
        return ((f"{self.label}/{name}", _text(body)) for name, body in self.files.items() if name != MANIFEST)

    def digest(self) -> bytes:
        # Git may change line ends on checkout.
        bodies = (name.encode("utf-8", "replace") + b"\0" + b.replace(b"\r\n", b"\n") for name, b in self.files.items())
        return hashlib.sha256(b"\0".join(bodies)).digest()


def builtin_packs(builtin: Path) -> list[str]:
    return sorted(manifest.parent.name for manifest in builtin.glob(f"*/{MANIFEST}"))


def read_layers(name_or_folder: str | os.PathLike[str], builtin: Path) -> list[Layer]:
    """From the base pack to the one asked for."""
    names = builtin_packs(builtin)
    layers: list[Layer] = []
    seen: set[str] = set()
    wanted, near, asked_at = os.fspath(name_or_folder), [Path()], None
    while True:
        folder, label = _find(wanted, near, builtin, names, asked_at)
        if os.path.realpath(folder) in seen or len(seen) == _MOST_LAYERS:
            raise InputError(asked_at, f"the packs extend each other in a cycle, at {wanted}", "Correct `extends`.")
        seen.add(os.path.realpath(folder))
        layers.append(_read(folder, label, builtin=label in names and folder == builtin / label))
        manifest = layers[-1].manifest
        base = manifest.data.get("extends") if isinstance(manifest.data, dict) else None
        if base is None:
            return layers[::-1]
        wanted, near, asked_at = str(base), [folder, folder / os.pardir], manifest.locate(("extends",))


def _find(wanted: str, near: list[Path], builtin: Path, names: list[str], at: Location | None) -> tuple[Path, str]:
    if wanted.lower() in names:
        return builtin / wanted.lower(), wanted.lower()
    for folder in (start / wanted for start in near):
        if folder.name == MANIFEST:
            folder = folder.parent
        if os.path.isfile(folder / MANIFEST):
            return folder, Path(os.path.normpath(folder)).as_posix()
    if os.path.isdir(near[0] / wanted):
        raise InputError(at or Location(wanted), f"the folder has no {MANIFEST}", "Add one, with `name` and `extends`.")
    raise InputError(at, f"there is no pack {wanted[:200]!r}", f"Name a folder, or one of {', '.join(names)}.")


def layer_of(label: str, files: dict[str, bytes], builtin: bool) -> Layer:
    return Layer(label, parse_yaml(_text(files[MANIFEST]), f"{label}/{MANIFEST}"), files, builtin)


def _read(folder: Path, label: str, builtin: bool) -> Layer:
    try:
        readings = os.listdir(folder / READINGS) if os.path.isdir(folder / READINGS) else []
        listed = [*os.listdir(folder), *(f"{READINGS}/{name}" for name in readings if name[0] != ".")]
    except OSError as error:
        raise InputError(Location(label), f"cannot be read: {error.strerror}", "Check its permissions.") from None
    names = sorted(name for name in listed if name.lower().endswith((".yaml", ".yml")) and name[0] != ".")
    if len(names) > _MOST_FILES:
        raise InputError(Location(label), f"the pack has more than {_MOST_FILES} files", "Keep only rules in it.")
    files = {name: read_bytes(folder / name, _LARGEST_FILE) for name in dict.fromkeys([MANIFEST, *names])}
    return layer_of(label, files, builtin)


def _text(body: bytes) -> str:
    text = unicode_text(body)
    return body.decode("cp1252", "replace") if text is None else text
