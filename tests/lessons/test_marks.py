"""The keys `figure` and `marks`: what they show, for how long, and their errors."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from camdemo.errors import InputError
from camdemo.lessons.lesson_file import read_lesson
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
        ("marks = [{ dot = [1, 0, 0], label = '$\\hat{n}$' }]", "plain text"),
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
