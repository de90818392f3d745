"""Beams that each hide one defect, worked out without the program, beside the nearest beam that is sound."""

from probes import (
    cages,
    column_storeys,
    frame_bars,
    frame_forces,
    gravity,
    hoops,
    joints,
    live_loads,
    omissions,
    pinned_columns,
    slab_at_hooks,
    splices_and_sway,
    torsion,
    torsion_bars,
)

_KINDS = (hoops, frame_bars, joints, frame_forces, torsion, torsion_bars, gravity, omissions, splices_and_sway)
_KINDS_OF_DETAIL = (live_loads, pinned_columns, column_storeys, slab_at_hooks, cages)
PROBES = [probe for module in (*_KINDS, *_KINDS_OF_DETAIL) for probe in module.PROBES]
