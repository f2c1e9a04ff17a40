from unittest.mock import Mock

from booklet.workers import Workers


def test_each_other_process_is_roused_once():
    pool = Mock()
    helpers = Workers(pool, count=3)
    helpers.rouse("json")
    helpers.rouse("json")
    assert pool.submit.call_count == 2
