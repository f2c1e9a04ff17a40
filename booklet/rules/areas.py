"""The areas of navigation, from the widest to the narrowest."""

from typing import get_args

from booklet.vessel.schema import Area

BY_WIDTH: tuple[Area, ...] = get_args(Area)


def is_wider(area: Area | None, than: Area | None) -> bool:
    return area is not None and than is not None and BY_WIDTH.index(area) < BY_WIDTH.index(than)
