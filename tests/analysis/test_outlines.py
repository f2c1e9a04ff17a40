import pytest

from booklet.analysis.outlines import frames
from tests.ships import Box


def test_frames_follow_their_changes_of_spacing_within_her_length(tmp_path):
    changes = [{"frame": 10, "spacing": 0.8}, {"frame": 110, "spacing": 0.5}]
    box = Box(tmp_path, frames={"spacing": 0.6, "x": 2.0, "changes": changes})
    found = dict(frames(box.analysis().ship))
    assert (min(found), max(found)) == (-3, 134)
    places = [found[number] for number in (-3, 0, 10, 11, 110, 111, 134)]
    assert places == pytest.approx([0.2, 2, 8, 8.8, 88, 88.5, 100])
