"""A typical row of a schedule, and short ways to see how a schedule was read."""

import beamcheck
from beamcheck.kb.model import as_data
from beamcheck.kb.readers.project import read_project

# A span of 7000 between supports 600 wide: faces at 300 and 6700, ln = 6400, and bars end at -260 and 7260.
TYPICAL = {
    **{"Beam": "B1", "Length (mm)": 7000, "Support": "fixed", "Support width": 600, "Support breadth": 600},
    **{"bw": 400, "h": 600, "Cover": 40, "fc": 28, "fy": 420, "fyt": 420, "End hooks": 90},
    **{"Top": "4-D20", "Bottom": "4-D20", "Stirrups": "D10@150", "Stirrup shape": "closed", "Stirrup hook": 135},
    **{"Dead": 15, "Live": 8},
}


def project(given):
    return read_project([given["path"]], setup=given.get("setup"))


def data(given):
    return as_data(project(given).entries[0].load())


def audited(given):
    return beamcheck.audit(given["path"], setup=given.get("setup"))


def bars(beam, face="top"):
    keys = ("count", "size", "layer", "from", "to")
    return sorted(tuple(bar.get(key, 1) for key in keys) for bar in beam["bars"] if bar["face"] == face)


def zones(beam):
    return [tuple(zone[key] for key in ("legs", "size", "spacing", "from", "to")) for zone in beam["stirrups"]]
