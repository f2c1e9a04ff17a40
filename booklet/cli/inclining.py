"""`booklet inclining`."""

from booklet.cli.options import AsJson, AsPdf, Languages, VesselPath
from booklet.cli.running import analysing, finish, wrote


def inclining(
    vessel: VesselPath,
    output: AsPdf = None,
    lang: Languages = Languages.BOTH,
    as_json: AsJson = False,
) -> None:
    """Report on the light ship: her inclining test, her weighing, and her changes."""
    from booklet.cli import lightship
    from booklet.results import to_json

    with analysing(vessel) as analysis:
        light = analysis.lightship
        if output:
            from booklet.document.pdf import pdf_bytes
            from booklet.files import write_together

            write_together({output: pdf_bytes(analysis.results("inclining"), lang.value)})
    if as_json:
        print(to_json(light))
        lightship.warnings(light)
    else:
        lightship.report(light)
    if output:
        wrote(output, as_json=as_json)
    test = light.inclining
    finish(complies=not (light.preliminary or (test and (test.disagreements or not test.accepted))))
