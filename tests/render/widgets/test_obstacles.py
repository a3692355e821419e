"""Whether a label touches a line, against the distance between many points of each."""

import numpy as np
from scipy.spatial.distance import cdist

from camdemo.render.widgets.label_placement import Capsule, Obstacles
from camdemo.render.widgets.shapes import Rect

# In pixels. The points lie close enough to give a distance this exactly.
DOUBT = 2


def test_a_pill_touches_a_capsule_when_their_middle_lines_are_near():
    random = np.random.default_rng(1)
    outcomes = []
    for _ in range(600):
        # On a coarse grid, so that some capsules are level, upright, or only a point.
        start, end = (50 * random.integers(0, 4, (2, 2))).tolist()
        capsule = Capsule(start, end, random.uniform(0, 12))
        pill = Rect(*random.integers(-40, 150, 2).tolist(), int(random.integers(30, 120)), 30)
        middle = np.linspace((pill.x + 15, pill.y + 15), (pill.right - 15, pill.y + 15), 60)
        gap = cdist(middle, np.linspace(start, end, 120)).min() - capsule.radius - 15
        if abs(gap) > DOUBT:
            touches = Obstacles((0, 0), 0, [capsule]).touch(pill)
            assert touches == (gap < 0), (capsule, pill)
            outcomes.append(touches)
    assert min(outcomes.count(True), outcomes.count(False)) > 100
