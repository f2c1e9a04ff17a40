import pytest
from typer.testing import CliRunner

from booklet.cli.commands import app


@pytest.fixture
def run():
    def invoke(*arguments):
        return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)

    return invoke
