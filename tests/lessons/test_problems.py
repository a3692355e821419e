"""Every number and equation in the course's problems is held to SciPy."""

import pytest
from scipy.spatial.transform import Rotation

from camdemo.lessons.course import BUILT_IN, ONE_LECTURE
from camdemo.lessons.library import built_in_lesson
from tests.lessons.course_facts.checks import assert_equations, assert_numbers
from tests.lessons.problem_facts import blending, cameras, practice, rotations

FACTS = {
    name.replace("_", "-"): function
    for lecture in (rotations, cameras, blending, practice)
    for name, function in vars(lecture).items()
    if getattr(function, "__module__", "") == lecture.__name__
}


@pytest.mark.parametrize("name", [*BUILT_IN, ONE_LECTURE])
def test_every_number_in_a_problem_and_its_solution(name):
    problems = built_in_lesson(name).problems
    assert len(problems) in ((5,) if name == ONE_LECTURE else (2, 3))
    for seed in range(2):
        all_facts = FACTS[name](problems, *Rotation.random(2, random_state=seed))
        for (ask, solution), facts in zip(problems, all_facts, strict=True):
            assert ask.startswith("# ")
            assert solution
            assert_numbers(assert_equations(ask, facts), facts.ask)
            assert_numbers(assert_equations(solution, facts), facts.values)
