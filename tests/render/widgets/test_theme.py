import math
from itertools import combinations

import pytest

from camdemo.render.text.theme import THEMES
from tests.render.colour import VISION, lab


@pytest.mark.parametrize("name", THEMES)
@pytest.mark.parametrize("vision", VISION)
def test_the_axis_colours_stay_far_apart_for_every_kind_of_eye(name, vision):
    # About 2 is the least difference in CIELAB that can be seen at all.
    for axes in (THEMES[name].axes, THEMES[name].solid_axes):
        for a, b in combinations(axes, 2):
            assert math.dist(lab(a, vision), lab(b, vision)) > 20
