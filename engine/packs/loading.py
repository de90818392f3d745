"""Opens a pack by its name or its folder, from the cache where it can."""

import dataclasses
import os
from pathlib import Path

from beamcheck.engine.language.units import SYSTEMS
from beamcheck.engine.language.vocabulary import Vocabulary
from beamcheck.engine.packs import cache
from beamcheck.engine.packs.compiler import compiled
from beamcheck.engine.packs.folders import builtin_packs, read_layers
from beamcheck.engine.packs.pack import Pack

_STORED = [field.name for field in dataclasses.fields(Pack) if field.name not in ("vocabulary", "programs", "place")]


def load_pack(
    name_or_folder: str | os.PathLike[str], vocabulary: Vocabulary, builtin: Path, as_released: bool = False
) -> Pack:
    """A pack of the folder `builtin` by its name, or any other by its path. Raises InputError."""
    layers = read_layers(name_or_folder, builtin)
    archive = None if layers[-1].builtin and not as_released else next(builtin.glob("release-*.zip"), None)
    # A pack that extends no built-in one may still borrow from them.
    lenders = [read_layers(name, builtin)[-1] for name in builtin_packs(builtin)] if not layers[0].builtin else []
    key = cache.key([*lenders, *layers], vocabulary, (archive and archive.name, as_released))
    place = layers[-1].label if layers[-1].builtin else os.path.abspath(layers[-1].label)
    fields = cache.recall(key, builtin / "precompiled")
    if fields is not None:
        return Pack(**fields, vocabulary=vocabulary, place=place)
    from beamcheck.engine.packs import building

    if as_released and archive:
        pack = building.pack_as_released(layers, vocabulary, builtin, archive)
    else:
        pack = building.pack_of_layers(layers, vocabulary, builtin, archive)
    pack.place = place
    if cache.folder() is not None:
        pack.code = {system: compiled(pack.blocks, system) for system in SYSTEMS}
        cache.store(key, {name: getattr(pack, name) for name in _STORED})
    return pack
