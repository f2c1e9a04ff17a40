import pytest

from tests.revision.barge import analysed, convert


@pytest.fixture(scope="session")
def old(tmp_path_factory):
    return analysed(tmp_path_factory.mktemp("old"))


@pytest.fixture(scope="session")
def new(tmp_path_factory):
    return analysed(tmp_path_factory.mktemp("new"), convert)
