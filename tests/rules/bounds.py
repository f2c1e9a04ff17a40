"""Where a figure in a vessel file begins to be refused."""

import pytest

from booklet.errors import InputError


def assert_bound(box_with, accepted, refused, words):
    """Of two figures close together, the second alone is refused, and with one message."""
    assert box_with(accepted).analysis().rules
    with pytest.raises(InputError) as refusal:
        _ = box_with(refused).analysis().rules
    (problem,) = refusal.value.problems
    assert words in str(problem)
