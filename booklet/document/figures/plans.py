"""Where her buoyant volumes, her openings and her solid ballast are."""

from booklet.document.facts.ship import midship
from booklet.document.figures.canvas import FAINT, GREY, PALE
from booklet.document.figures.two_views import spot, two_views, waterline
from booklet.document.figures.view import View
from booklet.document.outline import Drawing
from booklet.document.tables.form import in_service
from booklet.results import Results, ServiceResult
from booklet.text import phrase

__all__ = ["buoyant_volumes", "opening_scheme", "solid_ballast"]


def buoyant_volumes(results: Results, service: ServiceResult | None = None) -> Drawing:
    """1.4.2.5, and Appendix 1, 4.1.6."""

    def paint(side: View, plan: View) -> None:
        for views in (results.outlines.hull, *results.outlines.counted.values()):
            side.fill(views.profile, PALE)
            plan.fill(views.plan, PALE)
        for views in service.buoyant if service else ():
            side.fill(views.profile, FAINT)
            plan.fill(views.plan, FAINT)
        side.fill(results.outlines.hull.profile, width=0.9)
        for opening in results.vessel.openings or ():
            x, y, z = opening.at
            if opening.closure == "open":
                spot(side, [x], [z], is_open=True)
                spot(plan, [x, x], [y, -y if opening.mirrored else y], is_open=True)
        side.line([midship(results)], [0.0], marker="+", markersize=6, markeredgewidth=0.9)
        side.text(midship(results), 0.0, "K", (0, -3), size=8)

    caption = phrase("Volumes counted in the cross-curves (shaded), and openings taken as open")
    name = f"buoyant-volumes:{service.id}" if service else "buoyant-volumes"
    return two_views(results, name, in_service(caption, service), 1, 7, 1, paint)


def opening_scheme(results: Results) -> Drawing:
    def paint(side: View, plan: View) -> None:
        plan.fill(
            [ring for views in results.outlines.counted.values() for ring in views.plan],
            edge=GREY,
            width=0.4,
        )
        waterline(side, results, results.vessel.dimensions.summer_draught, 0.0)
        for number, opening in enumerate(results.vessel.openings or (), start=1):
            (x, y, z), is_open = opening.at, opening.closure == "open"
            spot(side, [x], [z], is_open=is_open)
            spot(plan, [x, x], [y, -y if opening.mirrored else y], is_open=is_open)
            plan.point_to(x, abs(y) if opening.mirrored else y, str(number))
            side.point_to(x, z, str(number))
        side.finish(all_above=True)
        plan.finish()

    caption = phrase("Openings by number: ○ taken as open, ■ kept closed")
    return two_views(results, "opening-scheme", caption, 7, 9, 7, paint)


def solid_ballast(results: Results) -> Drawing:
    def paint(side: View, plan: View) -> None:
        assert results.vessel.lightship is not None
        for number, group in enumerate(results.vessel.lightship.solid_ballast, start=1):
            spot(side, [group.lcg], [group.vcg], is_open=False)
            spot(plan, [group.lcg], [group.tcg], is_open=False)
            plan.point_to(group.lcg, group.tcg, str(number))
        plan.finish()

    return two_views(results, "solid-ballast-sketch", phrase("Solid ballast"), 1, 9, 7, paint)
