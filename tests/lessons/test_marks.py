"""The keys `figure` and `marks`: what they show, for how long, and their errors."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from camdemo.errors import InputError
from camdemo.lessons.lesson_file import read_lesson
from camdemo.lessons.marks import read_marks
from camdemo.render.legibility import legibility_warnings
from camdemo.render.screen import Screen
from camdemo.settings import Settings
from tests.driving import keys, teaching

ARROW = '{ arrow = [1, 0, 0], label = "mine" }'
RACE = 'keyframes = ["y0", "y90"]'


def words_of(demo):
    return {text.text for text in Screen(demo.snapshot(), (1280, 720)).texts()}


@pytest.mark.parametrize(
    ("marks", "words"),
    [
        ("{ arow = [1, 0, 0] }", "arrow"),
        ("{ cube = 1 }", "cube"),
        ('{ label = "u" }', "exactly one of arrow, dot"),
        ("{ arrow = [1, 0, 0], dot = [1, 0, 0] }", "exactly one"),
        ('{ dot = [1, 0, 0], color = "pink" }', "cyan"),
        ("{ arrow = [0, 0, 0] }", "use a dot"),
        ("{ arrow = [[0, 1, 0], [1, 0, 0]] }", "its start in from"),
        ("{ arrow = [1, 0] }", "three numbers"),
        ("{ arrow = [1, true, 0] }", "three numbers"),
        ("{ arc = [[1, 0, 0], [2, 0, 0]] }", "parallel"),
        ("{ arc = [[1, 0, 0], [-1, 0, 0]] }", "parallel"),
        ("{ dot = [nan, 0, 0] }", "not finite"),
        ("{ sphere = inf }", "not finite"),
        ("{ sphere = -1 }", "positive"),
        ('{ turn = "721 about z" }', "at most 720"),
        ('{ turn = "0 about z" }', "over 0"),
        ('{ turn = "z40" }', "40 about z"),
        ('{ turn = "40 about (0, 0, 0)" }', "40 about z"),
        ('{ turn = "40 y30 about z" }', "40 about z"),
        ('{ turn = "40 about z * 30 about x" }', "40 about z"),
        ("{ turn = 40 }", "quotes"),
        ('{ turn = "40 about z", start = [0, 0, 2] }', "on the axis"),
        ('{ turn = "40 about z", radius = 0 }', "positive"),
        ("{ arrow = [1, 0, 0], radius = 1 }", "only for a turn"),
        ("{ right_angle = [[1, 0, 0], [0.03, 1, 0]] }", "88.3° apart"),
        ("{ right_angle = [[1, 0, 0]] }", "two perpendicular"),
        ('{ camera = "y0", shape = "boat" }', "ship"),
        ('{ dot = [1, 0, 0], shape = "ship" }', "only for a camera"),
        ("{ line = [[1, 0, 0]] }", "from 2 to"),
        ("{ camera = [[1, 0, 0], [0, 1, 0]] }", "three rows"),
        ('{ camera = "sideways" }', "camera"),
        ('{ dot = [1, 0, 0], dashed = "yes" }', "true or false"),
        (", ".join([ARROW] * 200), "limit of 200"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_mark_is_refused_with_its_step_and_the_fix(file, marks, words):
    with pytest.raises(InputError, match=f"step 2: marks: .*{words}"):
        read_lesson(file('say = "a"', f"marks = [{ARROW}, {marks}]"), print)


@pytest.mark.parametrize(
    ("mark", "fix"),
    [
        ("{ arrow = (1, 0, 0) }", "square brackets"),
        ("{ arrow = [1/2, 0, 0] }", "as a decimal"),
        ('{ arrow = [1, 0, 0],\n  label = "u" }', "on the line that opens it"),
    ],
)
def test_a_mark_that_is_not_toml_is_told_its_fix(file, mark, fix):
    with pytest.raises(InputError, match=fix):
        read_lesson(file(f"marks = [{mark}]"), print)


@pytest.mark.parametrize(
    ("steps", "count"),
    [
        (['figure = "two-poses"'], 1),
        ([RACE, 'figure = "rates"'], 1),
        ([f'{RACE}\nfigure = "two-poses"\nask = "Why?"'], 0),
        ([RACE, 'figure = "rates"\nmoves = "y30"'], 0),
    ],
)
def test_a_figure_with_nothing_to_show_in_its_step_gets_a_warning(file, steps, count):
    warnings = legibility_warnings(read_lesson(file(*steps), print), Settings(), (1280, 720))
    assert ["nothing to show" in warning for warning in warnings] == [True] * count


def test_an_unknown_figure_is_refused_with_the_nearest_name(file):
    with pytest.raises(InputError, match=r"step 1: figure: .*rodrigues"):
        read_lesson(file('figure = "rodriguez"'), print)


def test_marks_lie_over_a_figure_and_both_last_one_step(file):
    demo = teaching(file(f'figure = "rodrigues"\nmarks = [{ARROW}]', 'say = "b"'))
    assert {"mine", "n × p"} <= words_of(demo)
    assert "Axis gap" not in words_of(demo)
    assert not {"mine", "n × p"} & words_of(keys(demo, "PAGEDOWN"))
    assert {"mine", "n × p"} <= words_of(keys(demo, "PAGEUP"))


def test_an_answer_appears_after_the_question_and_nothing_else_moves(file):
    answer = '{ dot = [0, 9, 0], label = "target", answer = true }'
    demo = teaching(file(f'ask = "Where?"\nsay = "There."\nmarks = [{ARROW}, {answer}]'))
    before = demo.snapshot().view.viewpoint
    assert "target" not in words_of(demo)
    assert {"mine", "target"} <= words_of(keys(demo, "PAGEDOWN"))
    assert demo.snapshot().view.viewpoint == before


def test_a_figure_stands_beside_other_parts(file):
    step = 'show = "right"\nfigure = "rodrigues"\nonly = ["figure", "quaternion"]'
    assert {"n × p", "Quaternion"} <= words_of(teaching(file(step)))


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ('show = "board"\nboard = "Words."\nfigure = "belt"', "behind a board"),
        ('figure = "belt"\nonly = ["model"]', "only leaves out its figure"),
        ("marks = [{ dot = [1, 0, 0], label = '\\hat{n}' }]", "between dollars"),
        ("marks = [{ dot = [1, 0, 0], label = '$\\frac{n$' }]", "plain text"),
        ('only = ["figure"]', "only names the figure"),
        ("marks = [{ dot = [1, 0, 0], answer = true }]", "add ask"),
    ],
)
def test_a_figure_or_a_mark_that_would_not_show_as_meant_gets_a_warning(file, step, words):
    warnings = []
    read_lesson(file(step), warnings.append)
    assert [words in warning for warning in warnings] == [True]


@pytest.mark.parametrize("seed", range(3))
def test_a_turned_mark_is_turned_about_the_worlds_axes_by_the_panes_orientation(file, seed):
    own, pane = Rotation.random(2, random_state=seed)
    own_text, pose = (f"xyzw{tuple(each.as_quat().tolist())}" for each in (own, pane))
    start = "from = [1, 2, 3], turned = true"
    marks = f'[{{ camera = "{own_text}", {start} }}, {{ arrow = [3, 1, 2], {start} }}]'
    snapshot = teaching(file(f'pose = "{pose}"\nmarks = {marks}')).snapshot()
    *_, camera, arrow = snapshot.figure_in(snapshot.panes[0]).marks
    assert camera.matrix == pytest.approx((pane * own).as_matrix())
    expected = pane.apply([(1, 2, 3), (1, 2, 3), (3, 1, 2)])
    assert np.array([camera.at, arrow.start, arrow.vector]) == pytest.approx(expected)


@pytest.mark.parametrize("degrees", [40, -130, 180, 300, 720])
@pytest.mark.parametrize("axis", [(0, 0, 1), (1, -2, 2)])
def test_a_turn_takes_its_start_round_its_axis(degrees, axis):
    start, centre = np.array((2, 1, -1)), np.array((0, 5, 0))
    table = {"turn": f"{degrees} about {axis}", "start": start.tolist(), "from": centre.tolist()}
    ((arc, *_),) = read_marks([table])
    normal = axis / np.linalg.norm(axis)
    turns = Rotation.from_rotvec(np.linspace(0, degrees, 9)[:, None] * normal, degrees=True)
    assert arc.has_head
    assert replace(arc, growth=0).points(9) == pytest.approx(centre + turns.apply(start))
    assert bool(arc.growth) == (degrees == 720)


def test_a_turn_has_its_radius_and_a_right_angle_is_a_square():
    turn, square = read_marks(
        [
            {"turn": "pi/2 rad about y", "radius": 2},
            {"right_angle": [[0, 5, 0], [0, 0, 9]], "from": [1, 0, 0]},
        ]
    )
    assert turn.mark.points(2) == pytest.approx(np.array(((0, 0, 2), (2, 0, 0))))
    corners = ((1, 0.8, 0), (1, 0.8, 0.8), (1, 0, 0.8))
    assert np.array(square.mark.points) == pytest.approx(np.array(corners))
