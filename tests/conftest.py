import os
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).parent.parent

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
