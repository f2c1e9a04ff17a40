"""Several vessels at once, and builds that are cut short."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from booklet.errors import InputError
from booklet.files import stop, write_together
from tests.ships import COASTER, Box

BOOKLET = [sys.executable, "-m", "booklet"]
FILES = ["booklet.pdf", "results.json", "tables.xlsx"]
# The pages are not the subject here, and would take most of the time.
ONE_PAGE = '{% extends "page.html" %}{% block body %}<p>{{ results.format }}</p>{% endblock %}'


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def box_in(folder, kg):
    (folder / "yard").mkdir(parents=True)
    (folder / "yard" / "booklet.html").write_text(ONE_PAGE)
    box = Box(folder, document={"templates": "yard"})
    box.write(box.loaded(5, kg))
    return folder


def test_one_bad_vessel_does_not_stop_the_others(run, tmp_path):
    fleet = [box_in(tmp_path / name, kg) for name, kg in (("bad", 6), ("good", 6), ("tender", 9.1))]
    (fleet[0] / "vessel.yaml").write_text("format: 1\nhul: {}")
    result = run("build", *fleet, "-o", tmp_path / "out", "--lang", "en", "--json")
    assert result.exit_code == 2
    report = json.loads(result.stdout)
    assert [(each["status"], each["complies"]) for each in report] == [
        (2, None),
        (0, True),
        (1, False),
    ]
    assert "hul" in result.stderr
    assert names(tmp_path / "out") == ["good", "tender"]
    for name, kg in (("good", 6), ("tender", 9.1)):
        assert names(tmp_path / "out" / name) == FILES
        results = json.loads((tmp_path / "out" / name / "results.json").read_bytes())
        assert results["cases"][0]["kg"] == pytest.approx(kg)


def test_two_vessels_never_share_a_folder(run, tmp_path):
    fleet = [box_in(tmp_path / yard / "ship", 6) for yard in "ab"]
    result = run("build", *fleet, "-o", tmp_path / "out")
    assert (result.exit_code, "would both go to" in result.stderr) == (2, True)
    assert not (tmp_path / "out").exists()


def earlier_output(folder):
    for name in FILES:
        (folder / name).write_text("earlier")


def is_whole(folder):
    return {path.name: path.read_text() for path in folder.iterdir()} == dict.fromkeys(
        FILES, "earlier"
    )


def living(group):
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            state, _, own = path.read_text().rpartition(")")[2].split()[:3]
        except OSError:
            continue
        found += [path] * (int(own) == group and state != "Z")
    return found


def soon(condition):
    end = time.monotonic() + 60
    while not condition() and time.monotonic() < end:
        time.sleep(0.1)
    return condition()


@pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="needs /proc, and two cores"
)
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_a_build_that_is_stopped_leaves_the_earlier_output_and_no_worker(tmp_path, name):
    earlier_output(tmp_path)
    with subprocess.Popen(
        [*BOOKLET, "build", COASTER, "-o", tmp_path],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as build:
        assert soon(lambda: len(living(build.pid)) >= 3)  # with a worker and Python's tracker
        time.sleep(1)
        # A terminal sends Ctrl-C to the whole group.
        (os.killpg if name == "SIGINT" else os.kill)(build.pid, getattr(signal, name))
        assert b"Traceback" not in build.communicate(timeout=60)[1]
    assert build.returncode not in (0, 1)
    assert soon(lambda: not living(build.pid))
    assert is_whole(tmp_path)


def test_a_full_disk_leaves_the_earlier_output(tmp_path):
    resource = pytest.importorskip("resource")
    earlier_output(tmp_path)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    contents = {tmp_path / name: b"new" * 10**power for power, name in enumerate(FILES, 5)}
    resource.setrlimit(resource.RLIMIT_FSIZE, (10**7, limits[1]))
    try:
        with pytest.raises(InputError, match="Free some space"):
            write_together(contents)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert is_whole(tmp_path)


def test_ctrl_c_among_the_renames_waits_for_the_last(tmp_path, monkeypatch):
    earlier_output(tmp_path)
    rename = Path.replace

    def interrupted(draft, path):
        rename(draft, path)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(Path, "replace", interrupted)
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            write_together({tmp_path / name: b"new" for name in FILES})
    finally:
        signal.signal(signal.SIGINT, earlier)
    assert {path.read_text() for path in tmp_path.iterdir()} == {"new"}


def test_a_stop_that_a_library_swallowed_still_leaves_the_earlier_output(tmp_path, monkeypatch):
    monkeypatch.setattr("booklet.files._stops", [])
    (path := tmp_path / "booklet.pdf").write_bytes(b"earlier")
    with pytest.raises(SystemExit):
        stop(signal.SIGINT, None)
    with pytest.raises(SystemExit, match="130"):
        write_together({path: b"later"})
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"earlier"]


# The first process alone has this loader, which swallows the signal and then finds a fault.
SWALLOWING = """
import contextlib, multiprocessing, os, signal, time
from booklet.cli import fleet, main
from booklet.errors import InputError

def soon(condition):
    end = time.monotonic() + 10
    while not condition() and time.monotonic() < end:
        time.sleep(0.02)

def load(path):
    soon(multiprocessing.active_children)
    with contextlib.suppress(SystemExit):
        signal.raise_signal(signal.SIGTERM)
    soon(lambda: not multiprocessing.active_children())
    print("workers:", len(multiprocessing.active_children()))
    raise InputError("a fault")

os.sched_getaffinity = lambda _: {0, 1}
fleet.load_any = load
main()
"""


def test_a_stop_that_a_library_swallowed_ends_the_workers_and_the_fleet(tmp_path):
    fleet = [tmp_path / name for name in "abcd"]
    command = [sys.executable, "-c", SWALLOWING, "build", *fleet, "-o", tmp_path / "out"]
    build = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert build.returncode == 128 + signal.SIGTERM
    assert [line for line in build.stdout.splitlines() if "workers:" in line] == ["workers: 0"]
    assert "Traceback" not in build.stderr
    assert "memory" not in build.stderr
