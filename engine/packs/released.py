"""The built-in packs as an earlier release had them, for the packs and waivers that users stored then.

The archive holds that release's rule files unchanged, and `facts.txt`, with every `kind.fact` that a rule could name.
"""

from dataclasses import replace
from functools import cached_property
from pathlib import Path
from zipfile import ZipFile

from beamcheck.engine.packs.folders import READINGS, Layer, layer_of
from beamcheck.engine.packs.names import Release
from beamcheck.engine.packs.overlay import Merged, as_spare, merge


class Archive:
    def __init__(self, path: Path) -> None:
        with ZipFile(path) as archive:
            files = {name: archive.read(name) for name in archive.namelist()}
        self.version = path.stem.removeprefix("release-")
        self.facts = frozenset(
            (k, f) for k, _, f in (n.partition(".") for n in files.pop("facts.txt").decode().split())
        )
        by_pack: dict[str, dict[str, bytes]] = {}
        for name, body in files.items():
            pack, _, file = name.partition("/")
            by_pack.setdefault(pack, {})[file] = body
        # Such files use the names of their day, as a user's own do.
        self.packs = {name: layer_of(name, bodies, builtin=False) for name, bodies in by_pack.items()}
        self._merged: dict[str, Merged] = {}

    def layers(self, name: str) -> list[Layer]:
        base = self.packs[name].manifest.data.get("extends")
        return [*(self.layers(base) if base else ()), self.packs[name]]

    @cached_property
    def base(self) -> str:
        return next(name for name in self.packs if len(self.layers(name)) == 1)

    def merged(self, name: str) -> Merged:
        if name not in self._merged:
            self._merged[name] = merge(self.layers(name))
        return self._merged[name]

    def clauses(self, name: str) -> frozenset[str]:
        return frozenset({*self.merged(name).rules, *self.merged(name).not_covered})

    def release(self, name: str) -> Release:
        rules = self.merged(name).rules.values()
        return Release([as_spare(replace(r, generation=0), f"release {self.version}") for r in rules], self.facts)

    def copied_by(self, layer: Layer) -> str | None:
        """The edition of which a pack that extends nothing is a whole copy, if it is one."""
        if any(name.startswith(f"{READINGS}/") for name in layer.files):
            return None
        own = {name.rpartition(".")[0] for name in layer.files}
        nearest = min(self.packs, key=lambda name: len(own ^ self.merged(name).rules.keys()))
        rules = self.merged(nearest).rules.keys()
        return nearest if 2 * len(own & rules) > len(rules) else None
