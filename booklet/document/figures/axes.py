"""Axes without five artists for every tick, which cost more than the curves do."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.axis import Axis, XAxis, YAxis
from matplotlib.backend_bases import RendererBase
from matplotlib.ticker import FuncFormatter
from matplotlib.transforms import Bbox


class _OneTick(Axis):
    """Draws its first tick at each place in turn."""

    def draw(self, renderer: RendererBase) -> None:
        if not self._is_plain():
            super().draw(renderer)
            return
        places = self.get_majorticklocs()
        low, high = sorted(self.get_view_interval())
        slack = 1e-10 * (high - low)
        tick, per_point = self.majorTicks[0], self.axes.figure.dpi / 72
        marks = tick.get_tick_padding() if tick.tick1line.get_visible() else 0.0
        boxes = [self.axes.bbox.padded(marks * per_point)]
        texts = self.get_major_formatter().format_ticks(list(places))
        for place, text in zip(places, texts, strict=True):
            if low - slack <= place <= high + slack:
                tick.update_position(place)
                tick.label1.set_text(text)
                tick.label2.set_text(text)
                tick.draw(renderer)
                if tick.label1.get_visible() and self.label.get_text():
                    boxes.append(tick.label1.get_window_extent(renderer))
        taken, pad = Bbox.union(boxes), self.labelpad * per_point
        if isinstance(self, XAxis):
            self.label.set_y(taken.y0 - pad)
        else:
            self.label.set_x(taken.x0 - pad)
        self.label.draw(renderer)

    def _is_plain(self) -> bool:
        """Ticks that were made one by one may differ, and are left to matplotlib."""
        return (
            self.get_visible()
            and len(self.majorTicks) == 1
            and self.get_scale() == "linear"
            and not len(self.get_minor_locator()())
            and self.get_label_position() in ("left", "bottom")
            and isinstance(self.get_major_formatter(), FuncFormatter)
            and self.label.get_transform() != self.axes.transAxes  # not placed by hand
        )


class _Along(_OneTick, XAxis):
    pass


class _Up(_OneTick, YAxis):
    pass


class Graph(Axes):
    def _init_axis(self) -> None:
        """As matplotlib's own projections choose their kind of axis."""
        self.xaxis, self.yaxis = _Along(self, clear=False), _Up(self, clear=False)
        for side in ("bottom", "top"):
            self.spines[side].register_axis(self.xaxis)
        for side in ("left", "right"):
            self.spines[side].register_axis(self.yaxis)


class _NoTicks(Axis):
    def set_tick_params(self, *args: Any, **kwargs: Any) -> None:
        pass

    def set_clip_path(self, *args: Any, **kwargs: Any) -> None:
        pass


class _BareAlong(_NoTicks, XAxis):
    pass


class _BareUp(_NoTicks, YAxis):
    pass


class Bare(Axes):
    """Only a system of coordinates, for a drawing to scale."""

    def _init_axis(self) -> None:
        self.xaxis, self.yaxis = _BareAlong(self, clear=False), _BareUp(self, clear=False)
