"""3.1, 5.2 and 9.7 of the standard: the figures that the master works with."""

from booklet.statics.spaces import AnySpace


def stability_reserve(gm: float, for_damage: float, intact: float) -> float:
    """РЗО, 3.1 and 4.3: her GM, less the larger of the two that are required."""
    return gm - max(for_damage, intact)


def ballasting_factor(tank: AnySpace, density: float, filling: float, draught: float) -> float:
    """ФБ, 5.2: t·m that water in an empty tank adds to Δ·GM. It acts from the waterline of a
    wall-sided ship, and has a free surface until the tank is full."""
    water = tank.filled(filling)
    surface = water.inertia if filling < 1 else 0.0
    return density * (water.volume * (draught - water.vcg) - surface)


def reserve_gained(factor: float, displacement: float) -> float:
    """ΔРЗО, 9.7."""
    return factor / displacement


def lever_gained(moment: float, displacement: float) -> float:
    """Δl, 9.7, from the moment of a tank's volume about the centreplane."""
    return abs(moment) / displacement
