"""The standard's coefficients, in N, mm and MPa or in lb, in and psi."""

from types import SimpleNamespace

SI = SimpleNamespace(
    mm=1.0, force=1e3, line=1.0, moment=1e6, torque_line=1e3, weight=24e-6, layer_gap=25, aggregate=20,
    Es=200_000, Ec=4700, beta=(28, 7, 55), root_cap=8.3, grade60=420, grade80=550, min_steel=(0.25, 1.4),
    vc=0.17, vc_rho=0.66, vc_max=0.42, vc_floor=0.083, size=0.004, vs_max=0.66, vs_close=0.33,
    min_stirrups=(0.062, 0.35), wide_spacing=600,
    threshold=0.083, cracking=0.33, al_min=(0.42, 0.175), torsion_bar=10,
    ld=1 / 1.1, ld_simple=(2.1, 1.7), small_bar=19.1, ldh14=0.24, ldh19=23, ldh25=4.2, hook_fc=(105, 42),
    hook_cover=65, ldc=(0.24, 0.043, 200), joint_tie=12.7, joint_hook=5.4, light_hook=190, frame_fc=21,
    in2=50, in4=100, in6=150, in10=250, in12=300, in14=350,
)  # fmt: skip
US = SimpleNamespace(
    mm=1 / 25.4, force=1e3, line=1e3 / 12, moment=12e3, torque_line=1e3, weight=150 / 1728, layer_gap=1, aggregate=0.75,
    Es=29e6, Ec=57_000, beta=(4000, 1000, 8000), root_cap=100, grade60=60_000, grade80=80_000, min_steel=(3, 200),
    vc=2, vc_rho=8, vc_max=5, vc_floor=1, size=0.1, vs_max=8, vs_close=4,
    min_stirrups=(0.75, 50), wide_spacing=24,
    threshold=1, cracking=4, al_min=(5, 25), torsion_bar=0.375,
    ld=3 / 40, ld_simple=(25, 20), small_bar=0.75, ldh14=1 / 50, ldh19=55, ldh25=50, hook_fc=(15_000, 6000),
    hook_cover=2.5, ldc=(1 / 50, 0.0003, 8), joint_tie=0.5, joint_hook=65, light_hook=7.5, frame_fc=3000,
    in2=2, in4=4, in6=6, in10=10, in12=12, in14=14,
)  # fmt: skip
UNITS = {"SI": SI, "US": US}

PHI_SHEAR = 0.75
SURELY = 1.01  # a threshold must be passed by this much before what follows from it is demanded
INCH_BARS = {
    "#3": (0.375, 0.11), "#4": (0.5, 0.20), "#5": (0.625, 0.31), "#6": (0.75, 0.44),
    "#7": (0.875, 0.60), "#8": (1.0, 0.79), "#9": (1.128, 1.00),
}  # fmt: skip


def bar_size(name):
    """The diameter and area of `D20` or `#6`."""
    if name in INCH_BARS:
        return INCH_BARS[name]
    db = float(name[1:])
    return db, 0.7853981634 * db * db
