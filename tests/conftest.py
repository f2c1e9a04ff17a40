import gc
import os
from pathlib import Path

import pytest
from hypothesis import settings

from booklet.workers import collect_rarely

ROOT = Path(__file__).parent.parent
LONGEST = (
    "test_examples",
    "document/test_appendix",
    "formats/test_formats",
    "test_tutorial",
    "document/test_awkward_vessel",
    "document/test_same_bytes",
    "document/test_gatherings",
    "reference/test_files",
    "revision/test_any_input",
    "archive/test_verification",
    "analysis/test_search",
    "cli/test_fleet",
    "cli/test_build",
)

# As the command line does: the matrices are small, and BLAS threads only get in each other's way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference():
    """The folder of real ships, which is not part of the project."""
    folder = Path(os.environ.get("BOOKLET_REFERENCE", ROOT / ".." / "shared" / "reference"))
    if not folder.is_dir():
        pytest.skip(f"no reference ships in {folder}: set BOOKLET_REFERENCE")
    return folder.resolve()


def pytest_collection_finish():
    """As the command line does. What was imported and collected stays to the end, so the garbage
    collector need never look through it."""
    collect_rarely()
    gc.freeze()


@pytest.hookimpl(tryfirst=True)  # before xdist reads the marks
def pytest_collection_modifyitems(items):
    """A file runs in one process, so that its fixtures are made once. The longest start first, so
    that the processes end together."""
    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(file_of(item)))
    places = {name: place for place, name in enumerate(LONGEST)}
    items.sort(key=lambda item: places.get(file_of(item), len(places)))


def file_of(item):
    return item.nodeid.partition("::")[0].removeprefix("tests/").removesuffix(".py")
