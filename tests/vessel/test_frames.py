from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.vessel.frames import Framing, frame_range

# Frame 10 is at 1 + 10 × 0.6 = 7, frame 24 at 7 + 14 × 0.7 = 16.8.
FRAMES = "frames: {spacing: 0.6, x: 1, changes: [{frame: 10, spacing: 0.7}]}\n"


def light(lcg):
    return f"lightship:\n  mass: 3000\n  vcg: 5\n  lcg: {lcg}\n"


@pytest.mark.parametrize(
    ("typed", "x"),
    [
        ("fr 24+0.3", 17.1),
        ("fr24", 16.8),
        ("Fr. 24 + 300 mm", 17.1),
        ("шп. 24-0,3", 16.5),
        ("ШП.№24–0,3", 16.5),
        ("24 шп.", 16.8),
        ("24 шп. + 0,250", 17.05),
        ("frame 10.5", 7.35),
        ("fr -2", -0.2),
        ("fr −2-0.1", -0.3),
        ('"#24"', 16.8),
    ],
)
def test_an_x_may_be_a_frame(yard, typed, x):
    assert yard.load(light(typed) + FRAMES).file.lightship.lcg == x


def test_in_points_outlines_and_boxes(yard):
    file = yard.load(
        """
        frames: {spacing: 0.5}
        holds: [{id: H, box: [fr 40, fr 80+0.2, -5, 5, 1, 9]}]
        openings: [{id: V, at: [fr 20, 5, 12]}]
        windage: [{id: W, outline: [[fr 4, 10], [fr 8, 10], [fr 8, 14]]}]
        draught_marks: {aft: fr 10, fore: fr 190}
        """,
        dimensions="lpp: 98, breadth: 20, depth: 10, summer_draught: 5, x_ap: 2",
    ).file
    assert file.holds[0].box == (22, 42.2, -5, 5, 1, 9)
    assert file.openings[0].at == (12, 5, 12)
    assert file.windage[0].outline == ((4, 10), (6, 10), (6, 14))
    assert file.draught_marks.fore == 97


@pytest.mark.parametrize(
    ("rest", "key", "words"),
    [
        (light("fr 24") + "openings: [{id: V, at: [fr 2, 5, 12]}]", "lightship.lcg", "no `frames`"),
        (light("fr 24") + "frames: {spacing: wide}", "frames.spacing", "not a number"),
        (light("fr 24") + "frames: absent.csv", "frames", "no file"),
        (light("fr 24+300") + FRAMES, "lightship.lcg", "+300 mm"),
        (light("fr 3-8") + FRAMES, "lightship.lcg", "ambiguous"),
        (light("fr 24+") + FRAMES, "lightship.lcg", "not a frame"),
        (light("fr A") + FRAMES, "lightship.lcg", "no frame `A`"),
        (light("#24") + FRAMES, "lightship.lcg", "begins a comment"),
        (FRAMES + "openings: [{id: V, at: [2, fr 5, 12]}]", "openings[0].at[1]", "not a number"),
        (FRAMES + "openings: [{id: V, at: [fr 2+0,3, 12]}]", "openings[0].at", "ambiguous"),
    ],
)
def test_one_mistake_gives_one_message(yard, rest, key, words):
    problem = yard.problem(rest)
    assert problem.key == key
    assert words in problem.message


@given(st.dictionaries(st.integers(-20, 20), st.sampled_from([0.5, 0.6, 0.74])))
def test_a_frame_is_the_sum_of_the_spacings_before_it(changes):
    def spacing(frame):
        return changes.get(max((start for start in changes if start <= frame), default=None), 0.55)

    walked = [0, *accumulate(map(spacing, range(-30, 30)))]
    framing = Framing(3.0, 0.55, sorted(changes.items()))
    found = [framing.x(f"fr {frame}") for frame in range(-30, 31)]
    assert found == pytest.approx([3 + x - walked[30] for x in walked])


@pytest.mark.parametrize("text", ["-6-8", "−6…8", "шп. -6 ÷ 8", "-6 to 8", "-6...8", "-6–8 шп."])
def test_a_range(text):
    assert frame_range(text) == ("fr -6", "fr 8")


@pytest.mark.parametrize(
    "table",
    [
        "frame,x_m\n-2,-0.2\n10,7\n30,21",
        "№ шп.;X, мм\n30;21000\n11;7700\n10;7000\n5;4000",
    ],
)
def test_a_table_of_frames(yard, table):
    yard.write("frames.csv", table)
    file = yard.load("frames: frames.csv\n" + light("fr 24")).file
    assert file.lightship.lcg == 16.8
    assert file.frames == yard.load(FRAMES).file.frames


def test_an_insert_has_lettered_frames(yard):
    insert = "".join(f"{letter},{50 + step}\n" for step, letter in enumerate("ABCDEFG", start=1))
    yard.write("frames.csv", f"frame,x\n0,0\n100,50\n{insert}101,58\n121,68")
    file = yard.load("frames: frames.csv\ndraught_marks: {aft: 0, midship: шп. В+0.1, fore: 99}")
    assert file.file.draught_marks.midship == 52.1
    assert yard.load("frames: frames.csv\n" + light("fr 103")).file.lightship.lcg == 59
    assert "outside the table" in yard.problem("frames: frames.csv\n" + light("fr 122")).message


@pytest.mark.parametrize(
    ("table", "line", "words"),
    [
        ("frame,x\n0,0", 1, "two numbered"),
        ("frame,x\n0,0\n1,600", 3, "x, mm"),
        ("frame,x\n0,0\n1,0.6\n1,1.2", 4, "also on line 3"),
        ("frame,x\n0,0\n2,1.2\n1,1.8", 4, "in order"),
        ("frame,x\n0,90\n10,84", 1, "toward the stern"),
        ("frame,x\n0,0\n1.5,1", 3, "whole"),
    ],
)
def test_mistakes_in_the_table(yard, table, line, words):
    path = yard.write("frames.csv", table)
    problem = yard.problem("frames: frames.csv")
    assert (problem.file, problem.line) == (str(path), line)
    assert words in problem.message
