from functools import partial
from unittest.mock import Mock

from booklet.workers import Workers, workers


def test_each_other_process_is_roused_once():
    pool = Mock()
    helpers = Workers(pool, count=3)
    helpers.rouse("json")
    helpers.rouse("json")
    assert pool.submit.call_count == 2


def test_with_no_semaphores_the_work_is_done_in_turn(monkeypatch):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: {0, 1}, raising=False)
    monkeypatch.setattr("_multiprocessing.SemLock", Mock(side_effect=OSError(38, "No function")))
    with workers() as helpers:
        assert (helpers.count, helpers.start(partial(pow, 2, 3))()) == (1, 8)
