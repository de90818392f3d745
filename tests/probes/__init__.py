"""Beams that each hide one defect, worked out without the program, beside the nearest beam that is sound."""

from probes import (
    column_storeys,
    frame_bars,
    frame_forces,
    gravity,
    hoops,
    joints,
    live_loads,
    omissions,
    pinned_columns,
    splices_and_sway,
    torsion,
    torsion_bars,
)

_KINDS = (hoops, frame_bars, joints, frame_forces, torsion, torsion_bars, gravity, omissions, splices_and_sway)
PROBES = [probe for module in (*_KINDS, live_loads, pinned_columns, column_storeys) for probe in module.PROBES]
